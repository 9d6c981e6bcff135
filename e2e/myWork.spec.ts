import { strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test, Workbench } from './workbench.ts';

const row = (page, title) => page.getByRole('listitem', { name: title, exact: true });
const LESSON = 'Words.\n\n```staircase\n01\n11\n```\n';

test('a backup comes back whole in another profile, picked, dropped or unpacked', async ({
  app,
  page,
  browser,
  baseURL,
}) => {
  await app.open('01/10');
  await app.pick(LESSON, 'notes.md');
  await expect(page.locator('.lesson-figure')).toBeVisible();
  const address = page.url();
  await page.evaluate(() => localStorage.setItem('staircase:learn:name', 'Student A'));
  await app.command('My work');
  await row(page, 'matrix.csv').getByRole('button', { name: 'Duplicate' }).dblclick();
  await expect(page.getByText('No backup yet')).toBeVisible();
  await expect(row(page, 'matrix.csv (copy)')).toHaveCount(1);
  const { name, bytes } = await app.download('Download all');
  await expect(page.getByText('Last backup')).toBeVisible();
  const titles = ['Untitled lesson', 'matrix.csv', 'matrix.csv (copy)'];

  const other = new Workbench(await browser.newPage({ baseURL, serviceWorkers: 'block' }));
  await other.page.goto('./');
  await other.pick(bytes, name);
  await expect(other.page.getByText('Restored 3 works, and your answers')).toBeVisible();
  expect(await other.savedTitles()).toEqual(titles);
  expect(await other.page.evaluate(() => localStorage['staircase:learn:name'])).toBe('Student A');
  await other.page.goto(address);
  await expect(other.page.locator('.lesson-figure')).toBeVisible();

  const files = Object.entries(unzipSync(bytes)).map(([path, content]) => [path, [...content]]);
  const dataTransfer = await other.page.evaluateHandle((all) => {
    const transfer = new DataTransfer();
    for (const [path, content] of all)
      transfer.items.add(new File([new Uint8Array(content)], path));
    return transfer;
  }, files);
  await other.page.dispatchEvent('body', 'drop', { dataTransfer });
  await expect(other.page.getByText('My work had 3 already')).toBeVisible();
  await other.page.close();
});

test('a backup without an index comes back, and several other files open together', async ({
  app,
  page,
}) => {
  const document = (title) =>
    strToU8(
      JSON.stringify({
        ...{ format: 'staircase', version: 1, title },
        variables: ['x', 'y'].map((name) => ({ name, values: ['1', '2'] })),
        constraints: [{ name: 'c1', source: 'matrix', scope: ['x', 'y'], relation: 0 }],
        relations: [{ rows: ['01', '11'] }],
      }),
    );
  const files = { 'a.json': document('A'), 'b.json': document('B'), 'c.md': strToU8('Words.') };
  await app.pick(Buffer.from(zipSync(files)), 'Staircase-my-work.zip');
  await expect(page.getByText('Restored 3 works')).toBeVisible();
  await page.getByLabel('Open file').setInputFiles(
    Object.entries({ 'bad.csv': '1,0\n2', 'good.csv': '1,0\n0,1' }).map(([name, text]) => ({
      ...{ name, mimeType: 'text/csv', buffer: Buffer.from(text) },
    })),
  );
  await expect(page.getByRole('alert')).toContainText(/bad\.csv was not opened.*Opened good\.csv/);
  expect(await app.savedTitles()).toEqual(['A', 'B', 'Untitled lesson', 'good.csv']);
  await app.command('My work');
  await row(page, 'A').getByText('A', { exact: true }).click();
  await app.expectPicture('01/11');
});

test.describe('a deleted work', () => {
  test.use({ hasClock: true });

  test('goes once on a double click, and can be restored for 30 days', async ({ app, page }) => {
    for (const [name, text] of [
      ['a.csv', '01\n11'],
      ['b.csv', '00\n01'],
      ['c.csv', '10\n01'],
    ]) {
      await app.pick(text, name);
      await expect(page.getByRole('heading', { name })).toBeVisible();
    }
    await app.command('My work');
    await row(page, 'c.csv').getByRole('button', { name: 'Delete' }).dblclick({ delay: 80 });
    await expect(page.getByText('Deleted “c.csv”')).toBeVisible();
    await page.reload();
    expect(await app.savedTitles()).toEqual(['a.csv', 'b.csv']);
    await app.command('My work');
    await page.getByText('Deleted in the last 30 days (1)').click();
    await app.press('Restore');
    await row(page, 'c.csv').getByRole('button', { name: 'Delete' }).press('Enter');
    await expect(page.getByText('Deleted “c.csv”')).toBeVisible();
    await expect(page.locator('dialog :focus')).toHaveCount(1);
    await app.keys('Escape');
    await page.clock.setSystemTime(Date.now() + 31 * 86_400_000);
    await app.command('My work');
    await expect(row(page, 'a.csv')).toBeVisible();
    await expect(page.getByText('Deleted in the last')).toHaveCount(0);
  });
});

test('a tab hears that another has deleted its work, and can restore it', async ({ app, page }) => {
  await page.evaluate(() => {
    navigator.storage.persist = async () => (window.hasAsked = true);
  });
  await app.open('01/10');
  await app.expectSaved();
  expect(await page.evaluate(() => window.hasAsked)).toBe(true);
  const other = await app.newTab();
  await other.command('My work');
  await other.press('Delete');
  await expect(page.getByRole('alert')).toContainText('deleted from My work in another tab');
  await expect(page.locator('[data-saving]')).toHaveText('Not saved');
  await app.press('Restore it');
  await app.expectSaved();
  await expect(row(other.page, 'matrix.csv')).toBeVisible();
});

test('a large lesson that is reloaded before it is stored stays one lesson', async ({
  app,
  page,
}) => {
  await app.pick(
    `# Long\n\n## One\n\n![](data:image/png;base64,${'A'.repeat(170_000)})\n`,
    'long.md',
  );
  await app.expectSaved();
  await page.goto(`${page.url()}?edit`);
  const editor = page.locator('.cm-content');
  // The reload then comes before the database has the edit, however slow the test is.
  await page.evaluate(
    () =>
      void (IDBObjectStore.prototype.put = function () {
        this.transaction.abort();
      }),
  );
  await editor.press('End');
  await page.keyboard.type('er');
  await page.reload();
  await editor.press('End');
  await page.keyboard.type(' still');
  await app.expectSaved();
  await app.command('My work');
  await expect(page.locator('.saved-work strong')).toHaveText(['Longer still']);
});
