// What the user has typed, selected or stepped through is never lost without a word.
import { expect, test } from './workbench.ts';

const formula = (page) => page.getByRole('textbox', { name: 'Formula' });

test('a formula never overwrites a work that was reordered or reopened', async ({ app, page }) => {
  await formula(page).fill('x + y even');
  await app.press('Reorder');
  await app.expectSaved();
  const labels = await app.labels();
  await page.close();
  const later = await app.newTab();
  await formula(later.page).fill('x < y');
  await expect(later.page.getByText('The formula starts a new work')).toBeVisible();
  await formula(later.page).fill('x <= y');
  await later.press('Go back');
  await later.expectLabels(labels);
  expect(await later.savedTitles()).toEqual(['x + y even', 'x <= y']);
});

test('another spelling of a formula changes nothing, and half a formula stays', async ({
  app,
  page,
}) => {
  await app.example('x + y even');
  await app.press('Reorder');
  await app.rowLabel('1').click();
  const before = [await app.labels(), await app.selected()];
  await formula(page).press('End');
  await page.keyboard.type(' ');
  await formula(page).fill('(x + y)  mod 2 == 0');
  await formula(page).fill('abs(x -');
  await expect(page.getByRole('alert')).toBeVisible();
  expect([await app.labels(), await app.selected()]).toEqual(before);
  await app.choose('Arrange', 'Reverse the rows');
  await expect.poll(app.labels).not.toBe(before[0]);
  await expect(formula(page)).toHaveValue('abs(x -');
  await page.reload();
  await expect(formula(page)).toHaveValue('abs(x -');
  expect(await app.savedTitles()).toEqual(['x + y even']);
});

test('Undo brings back the selection after a counterexample, and one press too many does nothing', async ({
  app,
}) => {
  await app.open('111/101/110');
  await app.cell(0, 0).click();
  await app.rowLabel('a').click();
  const selected = await app.selected();
  await app.press('Show counterexample');
  await expect.poll(app.selected).not.toBe(selected);
  await app.press('Undo');
  await expect.poll(app.selected).toBe(selected);
  await app.expectPicture('011/101/110');
  await app.button('Undo').focus();
  await app.keys('Enter', 'Enter', 'Enter', 'Enter');
  await expect(app.button('Undo')).toBeDisabled();
  await expect(app.button('Undo')).toBeFocused();
  await app.expectPicture('111/101/110');
  await app.press('Redo');
  await app.expectPicture('011/101/110');
});

test('the click that chooses where to paste leaves the former work as it was', async ({
  app,
  page,
}) => {
  await app.open('11/11');
  await app.cell(0, 0).click();
  await app.cell(1, 1).click();
  await app.paste('\tMon\tTue\tWed\nAnn\t0\t1\t1\nBo\t1\t1\t0');
  await app.expectPicture('011/110');
  await page.goBack();
  await app.expectPicture('01/11');
});

test('a selection in a link outlives a reload', async ({ app, page }) => {
  await app.open('01/11');
  await app.command('Share');
  await page.goto(await page.getByRole('textbox', { name: 'Link' }).first().inputValue());
  await page.reload();
  await app.rowLabel('a').click();
  await page.reload();
  await expect.poll(app.selected).toBe('1 2 b');
});

test('in a network, a double click deletes once, a table starts filled in, and steps are kept', async ({
  app,
  page,
}) => {
  await app.pick('var x, y, z: 1..3\nx < y\ny <= z\nx != z\nx + z > 2', 'network.txt');
  await app.press('Change…');
  await page.getByRole('radio', { name: 'Table' }).check();
  const tuples = page.getByRole('textbox', { name: 'Allowed tuples' });
  await expect(tuples).toHaveValue('(1, 2) (1, 3) (2, 3)');
  await tuples.fill('');
  await app.press('Change');
  await expect(page.getByRole('alert')).toContainText('is empty');
  await app.press('Cancel');

  await page.getByRole('tab', { name: 'Propagation' }).click();
  await page.locator('[data-level=ac]').getByRole('radio').check();
  const arcs = page.locator('.arc-queue li button');
  for (const at of [2, 1]) await arcs.nth(at).click();
  const moment = async () => [await app.slider.inputValue(), await arcs.allTextContents()];
  const byHand = await moment();
  await page.locator('[data-level=bc]').getByRole('radio').check();
  await expect(app.slider).toHaveValue('0');
  await page.locator('[data-level=ac]').getByRole('radio').check();
  await expect.poll(moment).toEqual(byHand);

  await page.getByRole('tab', { name: 'Constraint' }).click();
  await app.button('Delete').dblclick();
  await app.command('My work');
  await expect(page.locator('.saved-work')).toContainText('3 variables, 3 constraints');
});
