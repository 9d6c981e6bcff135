import axe from 'axe-core';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test, Workbench } from './workbench.ts';
import { Editor } from './writing.ts';

const LESSON = '# Week 3\n\n## Queens\n\n```staircase\n  1 2\na 0 1\nb 1 1\n```\n';
const row = (page, title) => page.getByRole('listitem', { name: title, exact: true });

test('the editor previews, names errors at their lines, completes and undoes', async ({
  app,
  page,
}) => {
  const editor = new Editor(app);
  await page.goto('#/learn/my/new');
  await expect(editor.check).toHaveText('No errors · 2 sections, 1 prediction');
  await editor.replace(LESSON);
  await app.expectPicture('01/11');
  await app.cell(1, 1).click();
  await editor.append('\n## Next\n\nBad $\\nope$.\n\n```staircase view=grph\n01\n11\n```\n');
  await expect(editor.check).toHaveText('2 errors');
  await app.expectPicture('01/10');
  await expect(page.getByRole('button', { name: /Line 13 The TeX/ })).toBeVisible();
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }));
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  await page.getByRole('button', { name: /Line 15 view cannot be/ }).click();
  await app.keys('End', 'Backspace', 'Backspace', 'a');
  await page.getByRole('option', { name: 'graph' }).click();
  await expect(editor.check).toHaveText('1 error');

  const before = await editor.text();
  await editor.insert('Exercise', 'Find an order');
  await page.keyboard.type('pl?');
  await expect(editor.preview.getByRole('heading', { name: 'pl?' })).toBeInViewport();
  await editor.present();
  await expect(page.getByRole('status', { name: 'Slide' })).toContainText('Week 3');
  await app.keys('PageDown', 'Escape');
  await expect(editor.field).toBeFocused();
  await app.keys('Control+z', 'Control+z');
  expect(await editor.text()).toBe(before);

  const long = `${before}${'## More\n'.repeat(500)}`;
  await editor.replace(long);
  await expect(page.getByRole('button', { name: /the limit is 500/ })).toBeVisible();
  await page.reload();
  await expect(editor.preview).toContainText('Your text is kept whole');
  expect(await editor.text()).toBe(long);
});

test('Add to lesson takes the view on screen, from each screen', async ({ app, page }) => {
  const add = async (title: string) => {
    await app.command('Add to lesson');
    await page.getByRole('textbox', { name: 'Section title' }).fill(title);
    await app.press('Add');
    await expect(page.getByText(`Added “${title}” to “My lesson”`)).toBeVisible();
  };
  await app.open('011/101/110');
  await app.rowLabel('b').click();
  await app.press('Step forward');
  await add('Pruned');
  await app.keys('l');
  await page.getByRole('combobox', { name: 'Show it as' }).selectOption('exercise order');
  await app.press('Add');
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('no answer');
  await app.press('Cancel');
  await page.goto('#/network');
  await page.getByRole('tab', { name: 'Search' }).click();
  await add('Searched');
  await page.goto('#/atlas?rows=2&columns=2');
  await expect(page.getByRole('list', { name: 'Matrices' })).toBeVisible();
  await add('Found');
  await app.press('Edit the lesson');
  const editor = new Editor(app);
  await expect(editor.check).toHaveText('No errors · 3 sections');
  expect((await editor.text()).match(/(?<=```staircase ).*/g)).toEqual([
    'view=pruning keep="x=a,c" level=bc step=1',
    'view=solutions',
    'view=matrix',
  ]);
});

test('a lesson outlives its tab, follows another tab, and is never restored as a matrix', async ({
  app,
  page,
  context,
}) => {
  await app.open('01/10');
  await app.pick(`\uFEFF${LESSON.replaceAll('\n', '\r\n')}`, 'week.txt');
  await expect(page.getByRole('heading', { name: 'Week 3' })).toBeVisible();
  await app.press('Edit');
  const editor = new Editor(app);
  await editor.append('\nFirst.\n');
  const address = page.url();
  await page.close();
  const other = await app.newTab();
  await other.expectPicture('01/10');
  await other.page.goto(address);
  const third = new Workbench(await context.newPage());
  // This tab hears nothing of the others, as when both are written to at once.
  await third.page.addInitScript(() =>
    ['storage', 'focus'].forEach((type) =>
      addEventListener(type, (event) => event.stopImmediatePropagation()),
    ),
  );
  await third.page.goto(address);
  const [follower, deaf] = [new Editor(other), new Editor(third)];
  await expect(deaf.field).toContainText('First.');
  await follower.append('Second.\n');
  await other.expectSaved();
  await deaf.append('Third.\n');
  await expect(third.page.getByText('your edits go on in “Week 3 (copy)”')).toBeVisible();
  await other.page.goto(third.page.url());
  await expect(follower.field).toContainText('Third.');
  await deaf.append('Fourth.\n');
  await expect(follower.field).toContainText('Fourth.');

  await other.press('My work');
  const files = unzipSync((await other.download('Download all')).bytes);
  expect(Object.keys(files).sort()).toEqual([
    'Week-3-copy.md',
    'Week-3.md',
    'matrix.json',
    'staircase-backup.json',
  ]);
  expect(strFromU8(files['Week-3.md'])).toBe(`${LESSON}\nFirst.\nSecond.\n`);
  expect(strFromU8(files['Week-3-copy.md'])).toBe(
    `${LESSON.replace('3', '3 (copy)')}\nFirst.\nThird.\nFourth.\n`,
  );
});

test('My work lists a reopened file once, names what is pasted, and finds and renames it @long', async ({
  app,
  page,
}) => {
  await app.open('01/10');
  await app.paste('x < y, x: 1..2, y: 1..3');
  await app.expectPicture('011/001');
  await app.expectSaved();
  await page.reload();
  await app.open('01/10');
  await expect(page.getByText('under My work already')).toBeVisible();
  await app.cell(0, 0).click();
  await app.open('01/10');
  await app.pick(LESSON, 'week.md');
  await expect(page.getByText('Opened week.md as a lesson of 1 section.')).toBeVisible();
  await app.paste(LESSON);
  await expect(page.getByText('under My work already, as “Week 3”')).toBeVisible();
  await app.pick(`---\nstaircase: 2\n---\n${LESSON}`, 'newer.md');
  await expect(page.getByRole('alert')).toContainText('newer.md was not opened');
  expect(await app.savedTitles()).toEqual(['Week 3', 'matrix.csv', 'matrix.csv', 'x < y']);

  await app.press('My work');
  await page.getByRole('searchbox').fill('QUEENS');
  await expect(page.locator('.saved-work strong')).toHaveText(['Week 3']);
  await row(page, 'Week 3').getByRole('button', { name: 'Rename' }).click();
  await page.keyboard.type('Week *4*\n');
  await row(page, 'Week *4*').getByRole('button', { name: 'Delete' }).click();
  await app.press('Undo the deletion');
  await expect(row(page, 'Week *4*')).toBeVisible();
  await app.press('Close');
  await expect(page.getByRole('heading', { name: 'Week *4*' })).toBeVisible();
});

test('a copy of our lesson can be edited and downloaded when the storage is full', async ({
  app,
  page,
}) => {
  await page.goto('#/learn/1');
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = Storage.prototype.setItem = () => {
      throw new DOMException('No room', 'QuotaExceededError');
    };
  });
  await app.press('Copy and edit');
  await new Editor(app).append('\nMy own ending.\n');
  await expect(page.getByRole('alert')).toContainText('storage is full');
  const { name, bytes } = await app.download('Download the work');
  expect(name).toMatch(/\.md$/);
  expect(String(bytes)).toMatch(/```staircase[^]*My own ending\.\n$/);
});
