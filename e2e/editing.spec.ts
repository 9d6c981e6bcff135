import { expect, test } from './workbench.ts';

test('a click flips a cell, and the canvas and the verdict follow', async ({ app }) => {
  await app.open('111/111/111');
  const before = await app.colourOf(1, 1);
  await app.cell(1, 1).click();
  await app.expectPicture('111/101/111');
  await app.expectVerdict('reorderable');
  expect(await app.colourOf(1, 1)).not.toBe(before);
  expect(await app.colourOf(0, 1)).toBe(before);
});

test('a drag paints every cell on its way, as one step of undo', async ({ app }) => {
  await app.open('1011/1111');
  await app.drag(app.cell(0, 0), app.cell(0, 3));
  await app.expectPicture('0000/1111');
  await app.press('Undo');
  await app.expectPicture('1011/1111');
  await app.press('Redo');
  await app.expectPicture('0000/1111');
  await expect(app.button('Redo')).toBeDisabled();
});

test('Escape takes back a drag under way', async ({ app, page }) => {
  const start = await app.picture();
  await app.hold(app.cell(3, 0), app.cell(3, 4));
  await expect.poll(app.picture).not.toBe(start);
  await app.keys('Escape');
  await page.mouse.up();
  await app.expectPicture(start);
  await expect(app.button('Undo')).toBeDisabled();
});

test('dragging a grip moves its line, with the verdict following before the drop', async ({
  app,
  page,
}) => {
  await app.open('111/011/111');
  await app.expectVerdict('reorderable');
  await app.hold(app.grip('row b'), app.grip('row a'));
  await app.expectVerdict('equivalent');
  await page.mouse.up();
  await app.drag(app.grip('column 1'), app.grip('column 3'));
  await app.expectLabels('b a c | 2 3 1');
  await app.expectPicture('110/111/111');
  await app.keys('Control+z', 'Control+z');
  await app.expectLabels('a b c | 1 2 3');
});

test('dragging over labels selects, and neither edits nor moves', async ({ app }) => {
  await app.openLettered();
  const [picture, labels] = [await app.picture(), await app.labels()];
  await app.press('Select all');
  await app.drag(app.rowLabel('c'), app.rowLabel('b'));
  await app.drag(app.columnLabel('1'), app.columnLabel('6'));
  await expect.poll(app.selected).toBe('4 g');
  await app.expectPicture(picture);
  await app.expectLabels(labels);
  await app.press('Undo');
  await expect.poll(app.selected).toBe('4 1 7 3 8 5 2 6 g');
});

test('lines are added, inserted and deleted', async ({ app, page }) => {
  await app.open('01/10');
  await app.press('Add row');
  await app.press('Add column');
  await app.expectPicture('011/101/111');
  await app.grip('row a').click();
  await page.getByRole('menuitem', { name: 'Insert a row below' }).click();
  await app.expectLabels('a d b c | 1 2 3');
  await app.columnLabel('1').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Delete the column' }).click();
  await app.expectPicture('11/11/01/11');
  await app.expectLabels('a d b c | 2 3');
});

test('values and variables are renamed, a clash is refused, and markup stays text', async ({
  app,
  page,
}) => {
  await app.open('011/101/110');
  await app.rowLabel('a').dblclick();
  await page.getByRole('textbox', { name: 'Name' }).fill('b');
  await app.keys('Enter');
  await expect(page.getByRole('alert')).toContainText('already called “b”');
  await page.getByRole('textbox', { name: 'Name' }).fill('<b>bold</b>');
  await app.keys('Enter');
  await app.expectLabels('<b>bold</b> b c | 1 2 3');
  await expect.poll(app.selected).toBe('1 2 3 <b>bold</b> b c');
  await app.press('Rename variable y');
  await page.keyboard.type('room\n');
  await expect(app.verdict).toContainText('no order of x and room');
});

test('each command of the two menus is one step of undo', async ({ app }) => {
  await app.open('001/110');
  for (const [menu, item, picture, labels] of [
    ['Edit', 'Transpose', '01/01/10', '1 2 3 | a b'],
    ['Edit', 'Complement', '110/001', 'a b | 1 2 3'],
    ['Edit', 'Clear', '111/111', 'a b | 1 2 3'],
    ['Edit', 'Fill', '000/000', 'a b | 1 2 3'],
    ['Arrange', 'Reverse the rows', '110/001', 'b a | 1 2 3'],
    ['Arrange', 'Reverse the columns', '100/011', 'a b | 3 2 1'],
  ]) {
    await test.step(item, async () => {
      await app.choose(menu, item);
      await app.expectPicture(picture);
      await app.expectLabels(labels);
      await app.press('Undo');
      await app.expectPicture('001/110');
      await app.expectLabels('a b | 1 2 3');
    });
  }
});

test('shuffling changes the order and not the relation', async ({ app }) => {
  const zeros = () => app.nodes.evaluateAll((nodes) => nodes.map((node) => node.ariaLabel));
  const [labels, before] = [await app.labels(), await zeros()];
  await app.choose('Arrange', 'Shuffle');
  await expect.poll(app.labels).not.toBe(labels);
  expect(await zeros()).toEqual(before);
});

test('resizing keeps what fits, and a size past the limit is refused', async ({ app, page }) => {
  await app.open('001/110');
  await app.choose('Edit', 'Resize');
  await page.getByRole('spinbutton', { name: 'Rows' }).fill('70000');
  await app.press('Resize');
  await expect(page.getByRole('alert')).toContainText('65,536');
  await page.getByRole('spinbutton', { name: 'Rows' }).fill('3');
  await page.getByRole('spinbutton', { name: 'Columns' }).fill('2');
  await app.press('Resize');
  await app.expectPicture('00/11/11');
});

test('the generators make a band, a staircase and a random matrix', async ({ app }) => {
  await app.generate('Band', 5, 5);
  await app.expectPicture('11100/11110/11111/01111/00111');
  await app.generate('Random staircase', 9, 12);
  await expect(app.grid.getByRole('gridcell')).toHaveCount(108);
  await app.expectVerdict('equivalent');
  await expect(app.mark('staircase')).toHaveCount(2);
  await app.generate('Random matrix', 25, 25);
  await app.expectVerdict('impossible');
});

test('the keyboard paints, selects, moves, adds, renames and deletes', async ({ app, page }) => {
  await app.open('111/111/111');
  await app.cell(0, 0).focus();
  await app.keys('Space', 'Alt+Shift+ArrowRight', 'ArrowDown', 'End', '0');
  await app.expectPicture('001/110/111');
  await app.keys('Alt+ArrowDown', 'Alt+ArrowLeft');
  await app.expectLabels('a c b | 1 3 2');
  await expect(app.cell(2, 1)).toBeFocused();

  await app.keys('Home', 'ArrowLeft', 'Space', 'Alt+Shift+ArrowUp');
  await expect(app.rowLabel('c')).toBeFocused();
  await expect.poll(app.selected).toBe('1 3 2 a');
  await app.keys('Insert', 'Delete', 'F2');
  await page.keyboard.type('new\n');
  await app.expectLabels('a new b | 1 3 2');
  await expect(app.rowLabel('new')).toBeFocused();
  await app.keys('Enter');
  await expect(page.getByRole('menu')).toBeVisible();
  await app.keys('Escape');
  await expect(app.rowLabel('new')).toBeFocused();
  await app.keys('Control+z', 'Control+Shift+z', 'Control+z');
  await app.expectLabels('a d b | 1 3 2');
});

test('a stroke by keyboard is one step of undo, and the focus outlives what it was on', async ({
  app,
}) => {
  await app.open('1111/1111');
  await app.cell(1, 0).focus();
  await app.keys('Space');
  for (const key of ['Alt', 'Shift']) await app.page.keyboard.down(key);
  await app.keys('ArrowRight', 'ArrowRight');
  for (const key of ['Alt', 'Shift']) await app.page.keyboard.up(key);
  await app.expectPicture('1111/0001');
  await app.keys('Control+z');
  await app.expectPicture('1111/0111');
  await app.cell(1, 2).press('Control+y');
  await app.rowLabel('b').press('Delete');
  await expect(app.rowLabel('a')).toBeFocused();
});

test('a press that closes a menu, or a stroke outside the matrix, paints nothing', async ({
  app,
  page,
}) => {
  await app.open('111/111/111');
  await app.press('Edit');
  await app.cell(2, 0).click();
  await expect(page.getByRole('menu')).toBeHidden();
  await app.hold(app.cell(0, 0), page.getByRole('heading', { name: 'Staircase' }));
  await page.mouse.move(5, 700);
  await page.mouse.up();
  await app.expectPicture('011/111/111');
});

test('the last line cannot be deleted', async ({ app, page }) => {
  await app.open('10');
  await app.rowLabel('a').focus();
  await app.keys('Delete');
  await expect(page.getByRole('alert')).toContainText('x needs at least one value');
  await app.expectPicture('10');
});

test('a large matrix zooms and pans, and edits land on the cell under the pointer', async ({
  app,
  page,
}) => {
  await app.generate('Band', 200, 200);
  const firstRow = async () =>
    Number(await app.grid.locator('[role=rowheader]:not(.unseen)').first().textContent());
  const { x, y, width, height } = await page.locator('.cell-zone').boundingBox();
  const [middleX, middleY] = [x + width / 2, y + height / 2];
  await page.mouse.move(middleX, middleY);
  await page.keyboard.down('Control');
  await page.mouse.wheel(0, -100);
  await page.keyboard.up('Control');
  await expect(app.button('Zoom out')).toBeEnabled();
  for (let times = 0; times < 5; times++) await app.press('Zoom in');
  const start = await firstRow();
  expect(start).toBeGreaterThan(80);

  await page.mouse.move(middleX, middleY);
  await page.mouse.wheel(0, 300);
  await expect.poll(firstRow).toBeGreaterThan(start + 5);
  await app.press('Drag to pan');
  await page.mouse.move(middleX, middleY - 150);
  await page.mouse.down();
  await page.mouse.move(middleX, middleY + 150, { steps: 3 });
  await page.mouse.up();
  await expect.poll(firstRow).toBe(start);
  await app.press('Drag to pan');

  await expect(app.cell(100, 100)).toHaveText('1');
  await app.cell(100, 100).click();
  await expect(app.cell(100, 100)).toHaveText('0');
  await app.keys('Control+Home');
  await expect.poll(firstRow).toBe(1);
  await app.press('Fit the whole matrix');
  await expect(app.button('Zoom out')).toBeDisabled();
});
