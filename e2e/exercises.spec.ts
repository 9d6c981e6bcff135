import { expect, test } from './workbench.ts';

const SET = '#/learn/exercises?set=4711&level=1&kind=mixed';
test.use({ startAt: SET });

const judgement = (page) => page.getByRole('status', { name: 'Judgement' });

async function check(app, outcome: string, words: string) {
  await app.press('Check');
  await expect(judgement(app.page)).toHaveAttribute('data-outcome', outcome);
  await expect(judgement(app.page)).toContainText(words);
}

async function toggle(app, labels: string) {
  for (const label of labels)
    await (/\d/.test(label) ? app.columnLabel(label) : app.rowLabel(label)).click();
}

test('each kind is answered wrongly and then rightly, and progress is kept', async ({
  app,
  page,
}) => {
  await app.expectPicture('0011/0101/1101/0100');
  await toggle(app, 'a');
  await check(app, 'wrong', 'x = b should go: it has no support in y');
  await expect(app.mark('strike')).toBeAttached();
  // The student's own removal stays on its label, and both mistakes are marked apart.
  await expect(app.grid.locator('.removed')).toHaveText('a');
  await expect(app.grid.locator('.disputed')).toHaveText(['a', 'b']);
  await toggle(app, 'b');
  await check(app, 'wrong', 'x = a should stay: y = 3 supports it');
  await expect(app.mark('support')).toBeVisible();
  await toggle(app, 'a');
  await check(app, 'right', 'Right.');
  await app.press('Next exercise');

  await app.expectPicture('1011/1011/1100');
  await toggle(app, 'a12');
  await check(app, 'wrong', 'BC and AC both remove the values ringed in red, and leave');
  await toggle(app, '4');
  await check(app, 'right', 'AC goes on and removes y = 2');
  await app.press('Next exercise');

  await app.expectPicture('0110/1101/1001/1110');
  await check(app, 'wrong', 'A 0 splits the 1s of row b');
  await expect.poll(app.litCells).toHaveLength(3);
  await expect(judgement(page)).toContainText(/Try column\s\d just (left|right) of column\s\d/);
  await app.drag(app.grip('row c'), app.grip('row d'));
  await app.drag(app.rowLabel('b'), app.rowLabel('d'));
  await app.expectLabels('a d b c | 1 2 3 4');
  await app.columnLabel('4').focus();
  await app.keys('Alt+ArrowLeft', 'Alt+ArrowLeft', 'Alt+ArrowLeft');
  await check(app, 'right', 'staircases');
  await app.press('Next exercise');

  await app.expectPicture('1110/1000/0110/1111');
  await toggle(app, 'abd');
  await check(app, 'wrong', '3 rows and 0 columns');
  await toggle(app, '123');
  await check(app, 'wrong', 'It forms staircases when ordered');
  await toggle(app, 'ac34');
  await check(app, 'right', 'not nested');
  await app.press('Next exercise');

  await app.expectPicture('00111/11111/11100/01100');
  await app.cell(1, 2).click();
  await check(app, 'wrong', 'A 0 splits the 1s of');
  await expect(app.mark('own-flip')).toBeVisible();
  await app.cell(3, 0).click();
  await app.expectPicture('00111/11111/11100/11100');
  await check(app, 'right', 'Right.');

  await page.goto('#/learn/exercises');
  await page.reload();
  await expect(app.panel('Exercise 6')).toBeVisible();
  const ticks = page.getByRole('link', { name: 'solved' });
  await expect(ticks).toHaveCount(5);

  // A tick goes with its answer.
  await ticks.first().click();
  await expect(judgement(page)).toContainText('Right.');
  await toggle(app, 'a');
  await expect(ticks).toHaveCount(4);
  await ticks.first().click();
  await app.button('Reset').dblclick();
  await expect(ticks).toHaveCount(3);
  await page.goto('#/learn');
  await expect(page.getByText('You have worked on 4.')).toBeVisible();
});

test('hints lead up to a solution, which does not count as solved', async ({ app, page }) => {
  for (let number = 1; number <= 5; number++) {
    await expect(app.panel(`Exercise ${number}`)).toBeVisible();
    await app.press('Hint');
    await app.press('Hint');
    await expect(page.getByRole('list', { name: 'Hints' }).getByRole('listitem')).toHaveCount(2);
    await app.press('Show a solution');
    await expect(judgement(page)).toHaveAttribute('data-outcome', 'shown');
    await app.press('Next exercise');
  }
  await expect(page.getByRole('link', { name: 'shown' })).toHaveCount(5);
  await expect(page.getByRole('link', { name: 'solved' })).toHaveCount(0);
});

test('a clicker shows a solution, takes it back, and goes on, and is recorded only if an answer follows', async ({
  app,
  page,
}) => {
  await expect(app.grid).toBeVisible();
  await app.press('Present');
  await app.keys('PageDown');
  await expect(judgement(page)).toContainText('AC removes x = b');
  await app.keys('PageUp');
  await expect(judgement(page)).toBeEmpty();
  await app.keys('PageDown', 'PageDown');
  await expect(app.panel('Exercise 2')).toBeVisible();
  expect(await page.evaluate(() => Object.keys(localStorage).join())).not.toContain('exercise:');

  await app.keys('PageDown');
  await toggle(app, 'aa');
  await app.press('Check');
  await expect(page.getByText('It earns no point')).toBeVisible();
});

test('a class link gives everyone the set, and its worksheet has the key on a page of its own', async ({
  app,
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.getByRole('combobox', { name: 'Level' }).selectOption('3');
  await page.getByRole('combobox', { name: 'Kind' }).selectOption('order');
  await app.press('New set');
  await expect(page).not.toHaveURL(/set=4711&/);
  await app.press('Copy class link');
  const picture = await app.picture();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await page.evaluate(() => localStorage.clear());
  await page.goto('about:blank');
  await page.goto(link);
  await app.expectPicture(picture);

  await page.getByRole('link', { name: 'Worksheet' }).click();
  await page.getByRole('combobox', { name: 'Length' }).selectOption('4');
  await expect(page.getByRole('img', { name: `The matrix ${picture}` })).toBeVisible();
  await expect(app.panel('Answer key').getByRole('listitem')).toHaveCount(4);
  // Four exercises and their key would fit on one page.
  expect(
    (await page.pdf({ format: 'A3' })).toString('latin1').match(/\/Type \/Page\b/g),
  ).toHaveLength(2);
});
