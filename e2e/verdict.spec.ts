import { NETWORK_EXAMPLES } from '../src/core/examples/networks.ts';
import { expect, test } from './workbench.ts';

const VERDICTS = {
  'Who can take which shift': 'reorderable',
  'Two hidden staircases': 'reorderable',
  'Example 2 of the paper': 'equivalent',
  'Example 2, scrambled': 'reorderable',
  'x < y': 'equivalent',
  'x ≠ y': 'impossible',
  'x = y': 'impossible',
  'x + y even': 'reorderable',
  '|x − y| ≤ 1': 'impossible',
  '|x − y| ≤ 2': 'equivalent',
  '|x − y| ≥ 2': 'impossible',
  'Convex both ways': 'impossible',
  'Unsupported inside': 'equivalent',
};

test('every example has a thumbnail and opens with its verdict @long', async ({ app, page }) => {
  await app.command('Examples');
  await expect(page.getByRole('dialog').locator('canvas')).toHaveCount(
    Object.keys(VERDICTS).length,
  );
  await expect(page.locator('.graph-thumbnail:has(circle)')).toHaveCount(NETWORK_EXAMPLES.length);
  await app.keys('Escape');
  for (const [title, verdict] of Object.entries(VERDICTS)) {
    await app.example(title);
    await app.expectVerdict(verdict);
  }
});

test('a failed condition lights the cells that break it, and those cells light the condition', async ({
  app,
  page,
}) => {
  await app.open('1010/1111');
  const condition = page.getByRole('listitem').filter({ hasText: 'A 1 lies between two 0s' });
  await app.why();
  await app.button('The 1s are broken up').hover();
  await expect.poll(app.litCells).toEqual([
    [0, 0],
    [0, 1],
    [0, 2],
  ]);
  await app.button('A 1 lies between two 0s').focus();
  await expect.poll(app.litCells).toEqual([
    [0, 1],
    [0, 2],
    [0, 3],
  ]);
  await app.cell(1, 3).hover();
  await expect(condition).toHaveAttribute('data-lit', 'false');
  await app.cell(0, 3).hover();
  await expect(condition).toHaveAttribute('data-lit', 'true');
});

test('convex both ways is not enough', async ({ app }) => {
  await app.example('Convex both ways');
  await expect(await app.why()).toContainText('The 1s of rows b and c do not touch');
  await expect(await app.why()).toContainText('RC ≡ AC');
});

test('an unsupported value inside is named, and Reorder sends it to the end', async ({ app }) => {
  await app.example('Unsupported inside');
  await expect(app.verdict).toContainText('on the supported values, but misses x = b');
  expect([await app.kept('bc'), await app.kept('ac')]).toEqual(['a b c 1 2', 'a c 1 2']);
  await app.press('Reorder');
  await app.expectLabels('a c b | 1 2');
  await expect(app.verdict).toContainText('exactly like AC');
});

test('an all-zero matrix has no solution, and no condition is ticked', async ({ app }) => {
  await app.open('00/00');
  await app.expectVerdict('unsatisfiable');
  await expect(app.verdict).toContainText('No solution');
  await expect((await app.why()).getByRole('img', { name: 'Holds' })).toHaveCount(0);
  await app.press('Allow every pair');
  await app.expectPicture('11/11');
});

const partsOf = (page, axis) =>
  page.locator(`.bands.of-${axis} [data-part]`).evaluateAll((marks) =>
    marks
      .sort((one, other) => one.offsetTop + one.offsetLeft - other.offsetTop - other.offsetLeft)
      .map((mark) => mark.textContent.replace(/^(start|middle|end) /, ''))
      .join(' '),
  );

test('the partition is drawn as bands and outlines, on either diagonal', async ({ app, page }) => {
  await app.example('Example 2 of the paper');
  await expect(await app.why()).toContainText('32 working orders');
  await app.tab('Graph of zeros').click();
  await expect(page.getByRole('table', { name: 'Partition' }).getByRole('cell')).toHaveText([
    'a1 b1',
    'none',
    'c1 d1',
    'a2 b2 c2',
    'd2 e2',
    'f2',
  ]);
  for (const firstColumns of ['a2 b2 c2', 'f2']) {
    await expect(page.getByRole('table').getByRole('cell').nth(3)).toHaveText(firstColumns);
    expect([await partsOf(page, 'rows'), await partsOf(page, 'columns')]).toEqual([
      'D− D+',
      'D− D= D+',
    ]);
    await expect(app.mark('staircase')).toHaveCount(2);
    await app.choose('Arrange', 'Reverse the columns');
  }
  await expect(page.locator('.bands.of-rows')).toContainText('start D−');
  await app.button('c1 d1').hover();
  await expect(app.mark('block')).toBeVisible();
});

test('until the order works, each line is tagged with the part that it is bound for', async ({
  app,
  page,
}) => {
  await app.openLettered();
  expect(await partsOf(page, 'rows')).toBe('↑ ↓ ↑ · ↓ ↑ ↑ ↓');
  await expect(app.mark('staircase')).toHaveCount(0);
});

test('the matrix stays put when the verdict changes', async ({ app }) => {
  await app.open('111/111/111');
  const box = await app.cell(2, 2).boundingBox();
  for (const column of [0, 1, 2]) {
    await app.cell(1, column).click();
    expect(await app.cell(2, 2).boundingBox()).toEqual(box);
  }
  await expect(app.verdict).toContainText('unsupported');
});
