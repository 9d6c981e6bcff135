import { expect, test } from './workbench.ts';

const field = (page, name) => page.getByRole('textbox', { name });

test('the matrix follows a formula and its domains, and a spell of typing is one step of undo', async ({
  app,
  page,
}) => {
  await app.openLettered();
  const start = await app.picture();
  await field(page, 'Formula').pressSequentially('abs(x - y) <= 1');
  await expect.poll(app.picture).toMatch(/^11000000\/11100000\//);
  await field(page, 'Domain of the rows').fill('x: 1..3');
  await field(page, 'Domain of the columns').fill('2, 4');
  await app.expectPicture('10/10/11');
  for (let steps = 0; steps < 3; steps++) await app.press('Undo');
  await app.expectPicture(start);
  await expect(field(page, 'Formula')).toHaveValue('');
});

test('a mistake is pointed at in place, and the last good matrix stays', async ({ app, page }) => {
  await app.example('x ≠ y');
  await field(page, 'Formula').fill('x < zed + 1');
  await expect(page.getByRole('alert')).toContainText('“zed” is neither a variable');
  await expect(page.locator('.formula mark')).toHaveText('zed');
  await app.expectPicture('011/101/110');
  await field(page, 'Formula').fill('x < y');
  await expect(page.getByRole('alert')).toHaveCount(0);
  await app.expectPicture('011/001/000');
});

test('a formula outlives reordering but not painting, and never overwrites a painted matrix', async ({
  app,
  page,
}) => {
  await app.example('x + y even');
  await app.press('Reorder');
  await expect(field(page, 'Formula')).toHaveValue('(x + y) mod 2 = 0');
  await app.cell(0, 0).click();
  await expect(field(page, 'Formula')).toHaveValue('');
  await field(page, 'Formula').fill('x < y');
  expect(await app.savedTitles()).toEqual(['x + y even', 'x < y']);
});

const opacityOf = (locator) => locator.evaluate((node) => Number(getComputedStyle(node).opacity));

test('a mistake dims the verdict, survives Escape, and is corrected with one press', async ({
  app,
  page,
}) => {
  await app.example('x ≠ y');
  await field(page, 'Formula').fill('x => y');
  await expect(page.getByRole('alert')).toContainText('Did you mean “x >= y”?');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('alert')).toHaveCount(0);
  await expect(field(page, 'Formula')).toHaveValue('x => y');
  await expect.poll(() => opacityOf(page.locator('.verdict'))).toBeLessThan(0.5);
  await app.press('Syntax');
  await expect(page.getByText('x is even')).toBeVisible();
  await app.press('Correct it');
  await app.expectPicture('100/110/111');
  await expect.poll(() => opacityOf(page.locator('.verdict'))).toBe(1);
});

test('a surprise in a formula or a domain is said, and its offer applied', async ({
  app,
  page,
}) => {
  await app.example('x ≠ y');
  await field(page, 'Formula').fill('x / 2 = y');
  await app.expectPicture('000/100/100');
  await app.press('Use “x = 2 * y”');
  await app.expectPicture('000/100/000');
  await field(page, 'Domain of the rows').fill('[2, 4]');
  await app.press('Use “2..4”');
  await app.expectPicture('100/000/010');
  await expect(page.getByRole('note')).toHaveCount(0);
});

test('text survives Escape in dialogs, and its comments survive Apply and a reload', async ({
  app,
  page,
}) => {
  const text = field(page, 'Statements');
  const editAsText = () => app.choose('Edit', 'Edit as text');
  const typed = '# Three colours\nA, B, C ∈ 1-3\nA ≠ B ≠ C';
  await page.getByRole('link', { name: 'Network' }).click();
  await page.getByRole('tablist', { name: 'Views' }).waitFor();
  await editAsText();
  await text.fill(typed);
  await page.keyboard.press('Escape');
  await editAsText();
  await expect(text).toHaveValue(typed);
  await app.press('Apply');
  await expect(page.getByRole('note')).toContainText('not all-different');
  await app.press('Use “allDifferent(A, B, C)”');
  await app.press('Apply');
  await expect(text).toHaveCount(0);
  await page.reload();
  await editAsText();
  await expect(text).toHaveValue(/^# Three colours\nvar A: 1\.\.3\n[^]*c3: B != C/);
});

test('the Paste dialog keeps its text through Escape, but not through Cancel', async ({
  app,
  page,
}) => {
  const text = field(page, 'Matrix as text');
  await app.command('Paste');
  await text.fill('x < y, x: 1-3, y: 1-3');
  await page.keyboard.press('Escape');
  await app.command('Paste');
  await expect(text).toHaveValue('x < y, x: 1-3, y: 1-3');
  await app.press('Cancel');
  await app.command('Paste');
  await expect(text).toHaveValue('');
});
