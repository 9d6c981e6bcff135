import { networkOf } from './network.ts';
import { expect, test } from './workbench.ts';

const choose = (page, name, label) =>
  page.getByRole('combobox', { name, exact: true }).selectOption({ label });
const figures = (page) => page.getByRole('group', { name: /^Figures of/ });
const nodes = (page, method) =>
  page.getByRole('tree', { name: `Search tree of ${method}` }).getByRole('treeitem');

test('Solve says who owns the zebra, in the table and on the graph', async ({ app, page }) => {
  await app.example('Who owns the zebra?');
  await app.press('Solve');
  await expect(page.getByRole('status', { name: 'Solutions' })).toHaveText(
    '1 solution: the whole tree was searched.',
  );
  await expect(page.getByRole('group', { name: 'By value' })).toContainText(
    'japanese, green, zebra',
  );
  await expect(page.getByRole('row', { name: 'zebra 5' })).toBeVisible();
  await expect(
    page.locator('[data-mark=variable]', { hasText: 'zebra' }).locator('text').last(),
  ).toHaveText('5');
});

test('solutions are paged through, copied and found in the tree', async ({
  app,
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await app.example('Eight queens');
  await app.press('Solve');
  await expect(figures(page)).toContainText(['92 solutions', '92 solutions']);
  await app.press('Solutions');
  await app.press('Later solutions');
  await app.press('Solution 10');
  await app.press('Copy all');
  const rows = (await page.evaluate(() => navigator.clipboard.readText())).trim().split('\n');
  expect([rows[0], new Set(rows).size]).toEqual(['q1\tq2\tq3\tq4\tq5\tq6\tq7\tq8', 93]);
  await app.press('Find it in the tree');
  await expect(app.narration).toContainText('a solution');
  const queens = () =>
    page
      .getByRole('group', { name: 'Board' })
      .getByRole('img')
      .evaluateAll((rows) => rows.map((row) => row.ariaLabel.match(/: ([^;]*)/)[1]).join('\t'));
  await expect.poll(queens).toBe(rows[10]);
  await choose(page, 'Node limit', 'Up to 100 nodes');
  await app.press('Solutions');
  await expect(page.getByRole('status', { name: 'Solutions' })).toContainText(
    'stopped at its limit',
  );
});

test('a clicker grows the trees; a node says why it fails, and opens its propagation', async ({
  app,
  page,
}) => {
  await app.example('Four queens');
  await expect(app.button('Solve')).toBeVisible();
  await app.keys('PageDown');
  await expect(nodes(page, 'AC')).toHaveCount(1);
  await app.keys('PageDown', 'PageDown', 'PageUp');
  await expect(nodes(page, 'Forward checking')).toHaveCount(2);
  await app.press('Go to the end');
  await expect(page.getByText(/AC avoids \d+ nodes/)).toBeVisible();
  await nodes(page, 'AC').nth(1).click();
  await expect(app.narration).toContainText(/q1 = 1: a dead end. Constraint .* leaves no value of/);
  await app.keys('ArrowRight');
  await expect(app.narration).toContainText('q1 = 2: a solution');
  await app.keys('ArrowLeft');
  await app.press('Open its propagation');
  await expect(page.getByRole('tabpanel', { name: 'Propagation' })).toBeVisible();
  await expect(page.getByRole('treeitem', { name: /^q1 = 1/ })).toHaveAttribute(
    'aria-selected',
    'true',
  );
  await app.press('Go to the end');
  await expect(page.getByRole('treeitem', { name: 'q1 = 1, fails' })).toBeVisible();
});

test('own-order BC builds AC’s tree, and a race outlasts a look at another tab', async ({
  app,
  page,
}) => {
  await app.example('Stable roommates');
  await app.press('Solve');
  await expect(figures(page)).toContainText(['11 nodes', '47 nodes', '11 nodes']);
  await expect(app.narration).toContainText('the same tree as AC');
  await networkOf(app).tab('Constraint');
  await networkOf(app).tab('Search');
  expect(await app.narration.textContent()).toContain('the same tree as AC');
  await app.press('Detection');
  await expect(page.getByRole('img', { name: /against depth/ })).toBeVisible();
});

test('a large tree is folded and zoomed, and a long search can be cancelled', async ({
  app,
  page,
}) => {
  const network = networkOf(app);
  const names = [...'abcdefghijklmn'].join(', ');
  await network.write(`var ${names}: 1..13`, `allDifferent(${names})`);
  await network.tab('Search');
  await app.press('Solve');
  await app.press('Tree');
  const folded = page.getByRole('treeitem', { name: /nodes folded/ });
  await expect(folded.first()).toBeAttached();
  expect(await nodes(page, 'AC').count()).toBeLessThan(2000);
  await app.press('Zoom in');
  await expect(app.button('Fit the whole tree')).toHaveAttribute('aria-disabled', 'false');
  await choose(page, 'Node limit', 'Up to 100,000,000 nodes');
  await expect(figures(page)).toContainText('0 solutions');
  await expect(page.getByRole('progressbar', { name: 'Searching' })).toBeVisible();
  await app.press('Cancel');
  await expect(page.getByText('Cancelled.')).toBeVisible();
});

test('solutions of a file with skipped constraints say what they solve', async ({ app, page }) => {
  await app.pick(
    '<instance format="XCSP3" type="CSP"><variables><array id="x" size="[3]">0..2</array></variables><constraints><intension>lt(x[0],x[1])</intension><circuit>x[]</circuit></constraints></instance>',
    'part.xml',
  );
  await networkOf(app).tab('Search');
  await expect(page.getByRole('group', { name: 'Not read' })).toContainText('1 × circuit');
  await app.press('Solve the part that was read');
  await expect(page.getByRole('status', { name: 'Solutions' })).toContainText(
    /9 solutions.*only the part that was read/,
  );
});

test('a cancelled race shows its solutions, and Export does not start it again', async ({
  app,
  page,
}) => {
  await app.pick('var a, b, c, d, e, f, g, h, i, j: 1..30\na != b\nc != d', 'many.txt');
  await page.getByRole('tab', { name: 'Search' }).click();
  await page.getByRole('combobox', { name: 'Second method' }).selectOption('fc');
  const limit = page.getByRole('combobox', { name: 'Node limit' });
  await limit.selectOption({ index: (await limit.getByRole('option').count()) - 1 });
  await app.press('Solve');
  await expect(page.locator('.racer-figures').first()).toContainText(/\d,\d+ solutions/);
  await app.press('Cancel');
  const summary = page.getByRole('status', { name: 'Solutions' });
  await expect(summary).toContainText('was cancelled');
  const found = await summary.textContent();
  await app.command('Export');
  await expect(page.getByRole('dialog')).toContainText('was cancelled');
  await app.keys('Escape');
  await expect(summary).toHaveText(found);
  await expect(page.locator('.search-body table')).toBeVisible();
});
