import { expect, test } from './workbench.ts';

const SORTED = 'a b c d e f g h | 1 2 3 4 5 6 7 8';

test('the first click pays off, and one undo takes it back', async ({ app }) => {
  await app.openLettered();
  const scrambled = await app.labels();
  await app.press('Reorder');
  await app.expectVerdict('equivalent');
  await app.expectLabels(SORTED);
  await app.press('Undo');
  await app.expectLabels(scrambled);
});

test.describe('with motion', () => {
  test.use({ reducedMotion: 'no-preference', hasClock: true });

  test('lines slide through the places between', async ({ app, page }) => {
    await app.openLettered();
    const top = async () => (await app.rowLabel('a').boundingBox()).y;
    const [start, end] = [await top(), (await app.rowLabel('c').boundingBox()).y];
    await page.clock.pauseAt(Date.now() + 60_000);
    await app.press('Reorder');
    await page.clock.runFor(420);
    await expect.poll(top).toBeLessThan(start - 5);
    expect(await top()).toBeGreaterThan(end + 5);
    await page.clock.runFor(2000);
    await expect.poll(top).toBe(end);
    await expect(app.mark('staircase')).toHaveCount(2);
  });

  test('a scrambled 1,000×1,000 staircase settles', async ({ app }) => {
    await app.generate('Random staircase', 1000, 1000, true);
    await app.expectVerdict('reorderable');
    await app.press('Reorder');
    await app.expectVerdict('equivalent');
    await expect(app.mark('staircase')).toHaveCount(2);
  });
});

test('the steps tell the algorithm, and the order is kept only at their end', async ({
  app,
  page,
}) => {
  await app.openLettered();
  const scrambled = await app.labels();
  const current = page.locator('[aria-current=step]');
  await app.press('How the order is found');
  const grey = await app.colourOf(0, 1);
  await app.press('Step forward');
  await expect(current).toHaveText('Drop unsupported values');
  await app.press('Step forward');
  await expect(app.narration).toContainText('2 components');
  expect(await app.colourOf(0, 1)).not.toBe(grey);
  await app.press('Step forward');
  await app.expectLabels('c a d b f h g e | 4 1 3 2 7 8 6 5');
  await app.press('Step forward');
  await app.expectLabels('a b c d f g h e | 1 2 3 4 6 7 8 5');
  await app.press('Close');
  await app.expectLabels(scrambled);

  await app.press('How the order is found');
  await page.getByRole('combobox', { name: 'Speed' }).selectOption('16');
  await app.press('Play');
  await app.press('Keep this order');
  await app.expectLabels(SORTED);
  await app.press('Undo');
  await app.expectLabels(scrambled);
});

for (const [title, step, cause] of [
  ['x ≠ y', 'Colour the components', '3 components'],
  ['|x − y| ≤ 1', 'Sort each block', 'not nested'],
]) {
  test(`${title} stops at “${step}”, with an obstruction that opens on its own`, async ({
    app,
    page,
  }) => {
    await app.example(title);
    await app.press('Arrange');
    await app.page.getByRole('menuitem', { name: 'How the order is found' }).click();
    await app.press('Go to the end');
    await expect(page.locator('[aria-current=step][data-state=fails]')).toHaveText(step);
    await expect(app.narration).toContainText(cause);
    const [cells, rows] = [await app.litCells(), (await app.picture()).split('/')];
    expect(cells).toHaveLength(9);
    await app.why();
    await app.press('Open as a matrix');
    await expect(page.getByRole('heading', { name: 'Obstruction in' })).toBeVisible();
    expect((await app.picture()).replaceAll('/', '')).toBe(
      cells.map(([row, column]) => rows[row][column]).join(''),
    );
    await app.expectVerdict('impossible');
  });
}

test('a matrix with nested rows can be made monotone', async ({ app }) => {
  await app.open('101/111/100');
  await expect(await app.why()).toContainText('can be made monotone');
  await app.choose('Arrange', 'Make monotone');
  await app.expectPicture('111/110/100');
  await expect(await app.why()).toContainText('this one is monotone');
});

test('Before and after shows one subdomain in both orders, and outlasts a reload', async ({
  app,
  page,
}) => {
  await app.press('Show counterexample');
  await app.press('Reorder');
  await app.press('Before and after');
  const panel = app.panel('Before and after');
  const words = /BC keeps 1 value that AC removes.*BC leaves just what AC leaves/;
  await expect(panel).toContainText(words);
  await expect(page.getByRole('button', { name: 'Back to the matrix' })).toBeFocused();
  await page.reload();
  await expect(panel).toContainText(words);
  await app.press('Back to the matrix');
  await expect(app.cell(0, 0)).toBeVisible();
});
