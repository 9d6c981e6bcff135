import { networkOf } from './network.ts';
import { expect, test } from './workbench.ts';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());
const bar = (page) => page.getByRole('group', { name: 'Block' });

async function holding(app, key, act) {
  await app.page.keyboard.down(key);
  await act();
  await app.page.keyboard.up(key);
}

test('a block is marked with Shift, and each of its buttons is one step of undo', async ({
  app,
  page,
}) => {
  await app.open('1011/1111/1111');
  await expect(bar(page)).toBeHidden();
  await holding(app, 'Shift', () => app.drag(app.cell(0, 0), app.cell(1, 1)));
  await expect(bar(page)).toContainText('2 × 2');
  await expect(app.button('Undo')).toBeDisabled();
  await app.cell(1, 2).click({ modifiers: ['Shift'] });
  await expect(app.grid.getByRole('gridcell', { selected: true })).toHaveCount(6);
  for (const [button, picture] of [
    ['Fill', '0001/0001/1111'],
    ['Clear', '1111/1111/1111'],
    ['Invert', '0101/0001/1111'],
    ['Cut the block', '1111/1111/1111'],
  ]) {
    await app.press(button);
    await app.expectPicture(picture);
    await app.keys('Control+z');
    await app.expectPicture('1011/1111/1111');
  }
  await app.cell(1, 1).click();
  await expect(bar(page)).toBeHidden();
  await app.keys('Control+v');
  await app.expectPicture('1011/1101/1111');
});

test('the keyboard marks, fills, copies, cuts and pastes', async ({ app, page }) => {
  await app.open('011/101/111');
  await app.cell(0, 0).focus();
  await app.keys('Shift+ArrowRight', 'Shift+ArrowDown', 'Control+x');
  await app.expectPicture('111/111/111');
  expect(await clipboard(page)).toBe('0\t1\n1\t0\n');
  await app.keys('Escape', 'Control+v');
  await app.expectPicture('111/101/110');
  await app.keys('Control+a', 'Space');
  await app.expectPicture('000/010/001');
  await app.keys('ArrowUp', 'Shift+Space', 'Delete');
  await app.expectPicture('111/010/001');
});

test('cells that do not fit are counted, and can grow the matrix or open on their own', async ({
  app,
  page,
}) => {
  await app.open('11/11');
  await app.cell(1, 1).focus();
  await app.paste('0\t1\t0\r\n1\t0\t0\r\n');
  await app.expectPicture('11/10');
  await expect(page.getByText('without the 1 row and 2 columns that did not fit')).toBeVisible();
  await app.press('Grow to fit');
  await app.expectPicture('1111/1010/1100');
  await app.press('Open as a new matrix instead');
  await app.expectPicture('010/100');
  await app.press('Go back');
  await app.expectPicture('11/11');
  await app.cell(0, 0).focus();
  await app.paste('\tMon\tTue\nNorth\t1\t0');
  await app.expectLabels('North | Mon Tue');
});

test('several lines move and go together', async ({ app, page }) => {
  await app.open('00/01/10/11/11');
  for (const label of ['a', 'c']) await app.rowLabel(label).click({ modifiers: ['Control'] });
  await expect(bar(page)).toContainText('2 rows');
  await app.drag(app.grip('row a'), app.grip('row e'));
  await app.expectLabels('b d e a c | 1 2');
  await app.rowLabel('c').focus();
  await app.keys('Alt+ArrowUp');
  await app.expectLabels('b d a c e | 1 2');
  await app.grip('row a').click();
  await page.getByRole('menuitem', { name: 'Delete the 2 rows' }).click();
  await app.expectPicture('01/11/11');
  await app.rowLabel('b').focus();
  await app.keys('Shift+ArrowDown', 'Delete');
  await app.expectLabels('e | 1 2');
  await app.keys('Control+z', 'Control+z', 'Control+z', 'Control+z');
  await app.expectLabels('a b c d e | 1 2');
});

test('the subdomain has a verdict of its own, and opens as a matrix', async ({ app, page }) => {
  const own = page.getByRole('group', { name: 'The subdomain on its own' });
  await app.open('011/101/110');
  await expect(own).toBeHidden();
  await app.rowLabel('b').click();
  await expect(own).toContainText('Holes closed, as a 2 × 3 matrix: BC prunes like AC');
  await app.expectVerdict('impossible');
  await app.press('Open the subdomain as a matrix');
  await app.expectLabels('a c | 1 2 3');
  await app.expectVerdict('equivalent');
});

test('a paste grows a constraint of a network, and the other formulas follow', async ({ app }) => {
  const network = networkOf(app);
  await network.write('var x, y, z: 1..2', 'lt: x < y', 'le: y <= z');
  await network.constraint('lt').dblclick();
  await app.expectPicture('01/00');
  await app.cell(1, 1).focus();
  await app.paste('1\t0');
  await app.press('Grow to fit');
  await app.expectPicture('011/010');
  await app.keys('Control+z');
  await app.expectPicture('01/00');
});

test('a block stays marked from one slice of a table to the next', async ({ app }) => {
  await app.paste('var x, y, z: 1..2\ntable(x, y, z) (1, 1, 1) (2, 2, 2)');
  await app.expectPicture('10/00');
  await app.cell(0, 0).focus();
  await app.keys('Shift+ArrowRight', 'Control+c');
  await app.page.getByRole('group', { name: 'Slices' }).getByRole('button').last().click();
  await app.expectPicture('00/01');
  await app.press('Paste into the block');
  await app.expectPicture('10/01');
});

test('the subdomain of a table is judged and opened on all of its variables', async ({
  app,
  page,
}) => {
  await app.example('Example 1 of the paper');
  await app.press('Show counterexample');
  await expect(page.getByRole('group', { name: 'The subdomain on its own' })).toContainText(
    /2\s×\s3\s×\s2 table: BC misses a value that has no support/,
  );
  await app.press('Open the subdomain as a table');
  await app.expectLabels('1 2 | 0 1 2');
  await app.expectPicture('100/000');
});
