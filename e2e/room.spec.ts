import { expect, test } from './workbench.ts';

const csv = (
  labels: string[],
  width: number,
  isAllowed: (row: number, column: number) => boolean,
) => {
  const columns = Array.from({ length: width }, (_, column) => column);
  return [
    ['', ...columns.map((column) => `topic ${column}`)],
    ...labels.map((label, row) => [
      label,
      ...columns.map((column) => Number(isAllowed(row, column))),
    ]),
  ].join('\n');
};

test('a tall matrix shows every label, keeps long ones apart, and stays put during an edit', async ({
  app,
  page,
}) => {
  const labels = Array.from(
    { length: 53 },
    (_, row) => `Unidentified species of the northern survey no. ${row} (adult)`,
  );
  await app.pick(csv(labels, 27, (row, column) => (row * column) % 7 === 1));
  await expect(app.grid.locator('.value:not(.unseen)')).toHaveCount(80);
  expect(new Set(await app.grid.getByRole('rowheader').allTextContents()).size).toBe(53);
  await expect(app.rowLabel(labels[12])).toHaveText(/^Unid.*12…$/);
  expect(await page.evaluate(() => document.documentElement.scrollHeight - innerHeight)).toBe(0);
  const box = await app.cell(0, 0).boundingBox();
  await app.cell(0, 0).click();
  await expect(app.cell(0, 0)).toHaveText('1');
  expect(await app.cell(0, 0).boundingBox()).toEqual(box);
});

test('a panel is enlarged, and Escape or Back returns to all of them', async ({ app, page }) => {
  const enlarge = (name: string) =>
    app.panel(name).getByRole('button', { name: 'Enlarge this panel' });
  await enlarge('Graph of zeros').click();
  await expect(app.grid).toBeHidden();
  await app.tab('Map').click();
  expect((await app.panel('Subdomains').boundingBox()).width).toBeGreaterThan(1300);
  await app.keys('Escape');
  await expect(app.grid).toBeVisible();
  await page.getByRole('link', { name: 'Network' }).click();
  await enlarge('Views').click();
  await expect(app.verdict).toBeHidden();
  await app.press('Back to all panels');
  await expect(enlarge('Views')).toBeFocused();
});

test('dense zeros are drawn as chains, linked with the matrix and exported', async ({
  app,
  page,
}) => {
  await app.open('011111/000001/000010/000100/001000/010000/100000');
  const panel = app.panel('Graph of zeros');
  await expect(panel).toContainText('The linked rows break it');
  await expect(panel.locator('[data-role=break]')).toHaveCount(2);
  await app.cell(3, 0).hover();
  await expect(page.locator('[data-mark=bar][data-lit]')).toHaveAccessibleName(/^Row d: 5 zeros/);
  await page.mouse.move(0, 0);
  await app.button('View').focus();
  await app.keys('Tab', 'ArrowDown');
  await expect(app.nodes.nth(1)).toBeFocused();
  await expect(panel).toContainText('Row a: 1 zero, inside those of row b');
  await expect.poll(app.litCells).toEqual([[0, 0]]);
  await app.command('Export');
  await page.getByRole('radio', { name: 'Graph of zeros' }).check();
  expect(String((await app.download('Download SVG')).bytes)).toContain('5 rows outside it');
});

test('a sample without a case says so, and plays the counterexample of the verdict', async ({
  app,
}) => {
  const labels = Array.from({ length: 40 }, (_, row) => `r${row}`);
  await app.pick(csv(labels, 40, (row, column) => row !== 20 || column !== 20));
  await expect(app.grid).toHaveAttribute('aria-rowcount', '41');
  await app.tab('Map').click();
  const panel = app.panel('Subdomains');
  await expect(panel).toContainText('only BC ≠ RC: none in the sample');
  await panel.getByRole('button', { name: 'Play this counterexample' }).click();
  await expect.poll(app.selected).toContain('r20');
  await expect.poll(async () => (await app.selected()).includes('r5')).toBe(false);
});
