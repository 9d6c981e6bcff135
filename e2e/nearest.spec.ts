import { expect, test } from './workbench.ts';

/** Two shuffled staircases with one cell of each kind out of place. */
const NEAR_MISS = '101101/111001/101111/011001/101110/110110';
const AS_OPENED = 'a b c d e f | 1 2 3 4 5 6';

const lossLine = (app) => app.page.locator('.loss-line');
const marks = (app, kind: string) => app.page.locator(`.flip-marks [data-mark=${kind}]`);

test('the best order is one step of undo, and the loss follows a line that is still held', async ({
  app,
  page,
}) => {
  await app.open('011/001/100');
  await expect(lossLine(app)).toContainText('2 of the 49 subdomains');
  await app.press('Best order');
  await expect(lossLine(app)).toContainText(
    '1 of the 49 subdomains (2.0%). Best possible, down from 4.1%',
  );
  await expect(app.panel('Best order')).toContainText('every order was tried');
  await expect(page.locator('.button.primary')).toHaveText('Least repair');
  await app.press('Undo');
  await app.expectPicture('011/001/100');
  await expect(lossLine(app)).toContainText('2 of the 49 subdomains (4.1%). Best possible: 2.0%');

  await app.hold(page.locator('[data-grip]').nth(1), page.locator('[data-grip]').nth(0));
  await expect(lossLine(app)).toContainText('1 of the 49');
});

test('a search is called best found, and leads back to its order', async ({ app }) => {
  await app.open(NEAR_MISS);
  await app.press('Best order');
  await expect(lossLine(app)).toContainText('Best found, down from 15.8%');
  const best = await app.labels();
  await app.press('Undo');
  await app.expectLabels(AS_OPENED);
  await app.press('Best order');
  await app.expectLabels(best);
});

test('a repair is only a preview until it is applied, and shows its proof', async ({
  app,
  page,
}) => {
  await app.open(NEAR_MISS);
  await app.press('Least repair');
  await expect(app.panel('Least repair')).toContainText('2 flips give a working order');
  await expect(app.mark('staircase')).toHaveCount(2);
  for (const kind of ['allows', 'forbids'])
    await expect(marks(app, kind)).toHaveAttribute('data-flips', '1');

  await app.press('Show the obstructions');
  const first = await app.litCells();
  await app.press('Next obstruction');
  expect(new Set([...first, ...(await app.litCells())].map(String)).size).toBe(18);
  await app.keys('Escape', 'Escape');
  await app.expectPicture(NEAR_MISS);
  await expect(app.button('Undo')).toBeDisabled();

  await app.press('Least repair');
  await app.press('Apply');
  await app.expectVerdict('equivalent');
  await expect(page.getByText('The constraint has changed: 2 cells flipped')).toBeVisible();
  await app.press('Undo');
  await app.expectPicture(NEAR_MISS);
  await app.expectLabels(AS_OPENED);
});

test('an edit during a repair keeps the order on screen, and makes none of its flips', async ({
  app,
}) => {
  await app.open(NEAR_MISS);
  await app.press('Least repair');
  await expect(app.button('Apply')).toBeVisible();
  const [labels, picture] = [await app.labels(), await app.picture()];
  await app.cell(0, 0).click();
  await app.expectPicture(String(1 - Number(picture[0])) + picture.slice(1));
  await app.expectLabels(labels);
  await expect(marks(app, 'allows')).toHaveCount(0);
});
