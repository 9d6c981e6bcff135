import { networkOf } from './network.ts';
import { centreOf, expect, test } from './workbench.ts';

test('a network is built on the graph, by formula, matrix and table, and undone', async ({
  app,
  page,
}) => {
  const network = networkOf(app);
  await network.write('var x, y: 1..3');
  await expect(app.verdict).toContainText('no constraint yet');

  await network.variable('x').click();
  await app.drag(app.button('Add a constraint on x'), network.variable('y'));
  await expect(network.field('Condition')).toHaveValue('x != y');
  await expect(network.field('Condition')).toBeFocused();
  await app.press('Add');
  await expect.poll(network.marks).toEqual(['c1, not reorderable']);

  await app.choose('Edit', 'Add a variable');
  await expect(network.field('Name')).toBeFocused();
  await network.field('Name').fill('z');
  await network.field('Values').fill('lo, hi');
  await app.press('Add');
  for (const [kind, scope, label, body] of [
    ['Matrix', 'z, y', 'Rows', '101/111'],
    ['Table', 'x, y, z', 'Allowed tuples', '(1, 2, lo) (2, 3, hi)'],
  ]) {
    await app.choose('Edit', 'Add a constraint');
    await page.getByRole('radio', { name: kind }).check();
    await network.field('Variables').fill(scope);
    await network.field(label).fill(body);
    await app.press('Add');
  }
  await expect
    .poll(network.marks)
    .toEqual(['c1, not reorderable', 'c2, reorderable', 'c3, equivalent']);

  await network.variable('z').click();
  await app.choose('Edit', 'Delete z');
  await expect.poll(network.marks).toEqual(['c1, not reorderable']);
  await app.keys('Control+z');
  await expect.poll(network.marks).toHaveLength(3);

  const before = await centreOf(network.variable('x'));
  const middle = await centreOf(page.getByRole('group', { name: 'Constraint graph' }));
  await app.drag(network.variable('x'), page.getByRole('group', { name: 'Constraint graph' }));
  const after = await centreOf(network.variable('x'));
  expect(after).not.toEqual(before);
  expect(Math.hypot(after.x - middle.x, after.y - middle.y)).toBeLessThan(3);
});

test('a mistake in the text is placed, and what was typed stays', async ({ app, page }) => {
  const network = networkOf(app);
  await network.write('var x, y: 1..3', 'x < w');
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText(/line 2.*w/is);
  await expect(network.field('Statements')).toHaveValue('var x, y: 1..3\nx < w');
});

test('a constraint opens in the Workbench, and its edits come back', async ({ app, page }) => {
  const network = networkOf(app);
  await network.write('var x, y, z: 1..3', 'first: x <= y', 'second: y <= z');
  await network.constraint('second').dblclick();
  await app.expectPicture('111/011/001');
  await app.cell(0, 1).click();
  await app.press('Back to the network');
  await expect.poll(network.marks).toEqual(['first, equivalent', 'second, not reorderable']);
  await page.goBack();
  await app.expectPicture('101/011/001');
});

test('a network without a shared order offers the best one found', async ({ app, page }) => {
  const network = networkOf(app);
  await network.write(
    'var x: d, a, b, c, e',
    'var u, v, w: 0, 1',
    'x = a -> u = 1',
    'x = b -> v = 1',
    'x = c -> w = 1',
  );
  await app.press('Show the clash');
  const offer = page.getByRole('status', { name: 'Best order' });
  await expect(offer).toHaveText(
    'Best order found: BC prunes like AC on 2 of 3 constraints, against 0 now.',
  );
  await app.press('Apply it');
  await expect(app.verdict).toContainText('on 2 of 3 constraints as written');
  await expect(offer).toContainText(
    'No better order was found. In this one BC prunes like AC on 2 of 3',
  );
  await app.press('Undo');
  await expect(app.verdict).toContainText('none of 3 constraints');
});

test('equivalence that misses an unsupported value says so', async ({ app }) => {
  await networkOf(app).write('var x: 1..3', 'var y, z: 1..2', 'matrix(x, y) 11/00/11', 'y <= z');
  await expect(app.verdict).toContainText('On 1 it still misses a value that has no support');
});

test('Example 3 merges step by step; its order is applied and exported with a map', async ({
  app,
  page,
}) => {
  const network = networkOf(app);
  await app.example('Example 3 of the paper');
  const merged = page.getByRole('group', { name: 'Merged order' }).getByRole('img');
  await expect(merged).toHaveAccessibleName(/Merged: e2 d2 < c2 < b2 < a2\.$/);
  await app.press('Step back');
  await expect(merged).toHaveAccessibleName(/Merged: e2 d2 < c2 < a2 b2\.$/);

  await app.press('Apply to all variables');
  await expect.poll(network.marks).toEqual(['R12, equivalent', 'R32, equivalent']);
  await app.press('Export with the value map…');
  const map = (await app.download('Download Value map')).bytes.toString();
  expect(map).toMatch(/(e2.*d2.*c2.*b2.*a2)|(a2.*b2.*c2.*[de]2.*[de]2)/s);
  const { bytes } = await app.download('Download XCSP3');
  await app.keys('Escape');
  await app.pick(bytes, 'reordered.xml');
  await expect(page.getByRole('heading', { name: 'reordered' })).toBeVisible();
  await expect(app.verdict).toContainText('They also agree on each constraint alone');
});

test('applying a shared order once settles the whole network', async ({ app }) => {
  await app.example('A schedule with one bench');
  await expect(app.verdict).toContainText(
    'No order suits oneBench on the whole domains. But only the 12 of 35 values that AC leaves matter',
  );
  await app.press('Apply the shared order');
  await expect(app.verdict).toContainText('exactly like AC on the whole network');
  await expect(app.button('Apply the shared order')).toBeHidden();
});

test('a value added in the Workbench is judged by the other formulas', async ({ app }) => {
  const network = networkOf(app);
  await network.write('var x, y, z: 1..2', 'lt: x < y', 'le: y <= z');
  await network.constraint('lt').dblclick();
  await app.press('Add column');
  await app.expectPicture('011/001');
  await app.press('Back to the network');
  expect((await network.text()).slice(-2)).toEqual(['lt: x < y', 'le: y <= z']);
});

test('a clash names its three constraints', async ({ app }) => {
  await app.example('A three-way clash');
  await expect(app.verdict).toContainText('c1, c2 and c3 clash on x');
  await expect(app.narration).toContainText('no one order suits c1, c2 and c3');
});

test('propagation shows its queue, takes a chosen arc and steps back', async ({ app, page }) => {
  const network = networkOf(app);
  await network.write('var x, y, z: 1..3', 'x < y', 'y < z');
  await network.tab('Propagation');
  await expect(network.queue).toHaveCount(4);
  await app.press('Step forward');
  await expect(app.narration).toHaveText(
    'On c1, the first value, x = 1, stays: y = 2 supports it.',
  );
  await app.press('Finish the arc');
  await expect.poll(() => network.kept('x')).toBe('1 2');

  await app.press('Revise y against c2');
  await expect.poll(() => network.kept('y')).toBe('1 2');
  await expect(network.queue.last()).toHaveText('c1 → x y lost a bound');
  await app.press('Go to the end');
  await expect(app.narration).toContainText('a solution');
  await app.press('Go to the start');
  await expect.poll(() => network.kept('y')).toBe('1 2 3');

  await network.values('y').getByRole('button', { name: '2', exact: true }).click();
  await app.press('Go to the end');
  await expect(page.locator('[data-level=ac]')).toContainText('wipes out');
});

test('the queue counts the arcs that it hides, and keeps long names apart', async ({ app }) => {
  const network = networkOf(app);
  const names = ['a', 'b', 'c', 'd'].map((end) => `start_of_the_morning_shift_${end}`);
  await network.write(`var ${names}: 1..4`, `allDifferent(${names})`);
  await network.tab('Propagation');
  await app.page.getByRole('button', { name: /^\d+ more$/ }).click();
  await expect(app.button('Fewer')).toBeVisible();
  expect(new Set(await network.queue.allTextContents()).size).toBe(12);
  await expect(app.page.locator('.domain-row .strip-name')).toHaveText([/a$/, /b$/, /c$/, /d$/]);
});

test('map colouring opens on AC-3, and keeps its end back until the last step', async ({
  app,
  page,
}) => {
  const network = networkOf(app);
  await app.example('Map colouring');
  await expect(page.getByRole('radio', { name: 'AC' })).toBeChecked();
  expect([await network.kept('WA'), await network.kept('Q')]).toEqual(['red', 'green']);
  for (const button of ['Go to the start', 'Finish the arc']) {
    await app.button(button).click({ force: true });
    await expect(page.locator('main')).not.toContainText(/wipe|leaves/);
    await expect(page.locator('.chip.disputed, [data-status]:visible')).toHaveCount(0);
  }
  await app.press('Go to the end');
  await expect(app.narration).toContainText('AC ends in a wipe-out');
  await app.press('Show the verdict');
  await expect.poll(network.marks).toContain('WA_NT, not reorderable');
});

test('a search says that the given values leave no solution, and one press frees them', async ({
  app,
  page,
}) => {
  await app.example('Map colouring');
  await networkOf(app).tab('Search');
  await app.press('Solve');
  await expect(page.locator('.why-none')).toContainText(
    /With WA\s=\sred and Q\s=\sgreen, pruning alone leaves a variable without any value/,
  );
  await app.press('Free all values');
  await expect(page.getByRole('status', { name: 'Solutions' })).toHaveText(
    '6 solutions: the whole tree was searched.',
  );
});

test('presented at 1024 × 768, the whole map is named, in type of 18 px', async ({ app, page }) => {
  await app.example('Map colouring');
  await page.setViewportSize({ width: 1024, height: 768 });
  await app.keys('p');
  await expect(app.button('Stop presenting')).toBeVisible();
  const smallestType = () =>
    page.locator('main').evaluate((main) => {
      const written = [...main.querySelectorAll(':not(sub, option)')].filter(
        (element) =>
          element.checkVisibility() &&
          [...element.childNodes].some((node) => node instanceof Text && node.data.trim()),
      );
      const sizeOf = (element) =>
        parseFloat(getComputedStyle(element).fontSize) * (element.getScreenCTM?.().a ?? 1);
      return Math.min(...written.map(sizeOf));
    });
  for (const tab of ['Search', 'Constraint', 'Shared order', 'Propagation']) {
    await networkOf(app).tab(tab);
    await expect.poll(smallestType, tab).toBeGreaterThan(17.9);
  }
  await expect(page.locator('[data-mark=constraint]')).toHaveText(Array(9).fill(/^[A-Z]+_[A-Z]+$/));
  await expect(page.locator('.variable-node')).toHaveCount(6);
  for (const card of await page.locator('.variable-node').all())
    await expect(card).toBeInViewport({ ratio: 0.99 });
});

test('a domain is split, and a dead end is left by backtracking', async ({ app, page }) => {
  const network = networkOf(app);
  await network.write('var x, y, z: 1..2', 'x != y', 'y != z', 'x != z or x = 2');
  await network.tab('Propagation');
  await app.press('Split x');
  await app.press('Go to the end');
  await app.press('Backtrack');
  await app.press('Go to the end');
  await expect(page.getByRole('tree', { name: 'Splits' })).toMatchAriaSnapshot(`
- treeitem "The selection, branches"
- treeitem "x = 1, fails"
- treeitem "x = 2, solution"
`);
  await expect(app.button('Backtrack')).toBeDisabled();
});

test('a table shows slices and its missing median, is edited, and prunes', async ({
  app,
  page,
}) => {
  await app.example('Example 1 of the paper');
  await expect(app.panel('Projections').getByRole('listitem')).toHaveCount(3);
  await expect(await app.why()).toContainText('but (1, 1, 1) is not');
  await app.expectPicture('110/000/000');
  await app.panel('Why').getByRole('button', { name: '(1, 1, 1)' }).click();
  await app.expectPicture('000/100/000');
  await app.cell(1, 1).click();
  await expect(await app.why()).not.toContainText('but (1, 1, 1) is not');
  await app.keys('Control+z');

  await app.press('Show counterexample');
  await app.press('Go to the end');
  await expect(app.narration).toContainText('AC goes on');
  await app.press('See AC go on');
  await expect(app.narration).toContainText('is removed: no kept values support it');

  await app.example('All-different, from the introduction');
  await expect(page.locator('[data-level=bc]')).toContainText('leaves 8 values');
  await app.press('Reorder');
  await expect(page.locator('[data-level=bc]')).toContainText('leaves 6 values');
});

test('a sparse table goes from one slice with a tuple to the next', async ({ app }) => {
  await app.pick('var a, b: 1..2\nvar c, d: 1..9\ntable(a, b, c, d) (1, 2, 5, 7) (2, 1, 9, 3)');
  for (const picture of ['01/00', '00/10', '01/00']) {
    await app.press('Next slice with a 1');
    await app.expectPicture(picture);
  }
});

test('a network survives a reload, and travels in a link', async ({ app, page }) => {
  const network = networkOf(app);
  await network.write(
    'var x, y: 1..3',
    'var z: lo, hi',
    'x < y',
    'table(x, y, z) (1, 2, lo) (2, 3, hi)',
  );
  const text = await network.text();
  await network.tab('Propagation');
  await network.values('x').getByRole('button', { name: '1', exact: true }).click();
  await app.expectSaved();
  await page.reload();
  await network.tab('Propagation');
  await expect.poll(() => network.kept('x')).toBe('2 3');

  await app.press('Share');
  const link = page.getByRole('dialog').getByRole('textbox').first();
  await expect(link).toHaveValue(/#\/network\?d=/);
  const other = networkOf(await app.newTab(await link.inputValue()));
  await expect.poll(() => other.kept('x')).toBe('2 3');
  expect(await other.text()).toEqual(text);
});
