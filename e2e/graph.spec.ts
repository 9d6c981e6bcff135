import { expect, test } from './workbench.ts';

async function view(app, item: string) {
  await app.press('View');
  await app.page.getByRole('menuitemcheckbox', { name: item }).click();
  await expect(app.button('View')).toBeFocused();
}

test('the graph has a node for each zero, in its colour, and an edge for each shared line', async ({
  app,
}) => {
  await app.example('Example 2 of the paper');
  await expect(app.nodes).toHaveCount(6);
  await expect(app.mark('edges').locator('path')).toHaveCount(5);
  const [blue, orange] = [await app.colourOf(0, 0), await app.colourOf(3, 5)];
  expect(blue).not.toBe(orange);
  await expect(app.nodes.first().locator('path').last()).toHaveCSS('fill', blue);
  await expect(app.nodes.last().locator('path').last()).toHaveCSS('fill', orange);
});

test('one matrix always gets one drawing, in any order', async ({ app }) => {
  await app.openLettered();
  const places = () =>
    app.nodes.evaluateAll((nodes) =>
      nodes.map((node) => node.querySelector('path').getAttribute('d')),
    );
  const first = await places();
  expect(new Set(first.map(String)).size).toBe(16);
  await app.example('x = y');
  await app.example('Two hidden staircases');
  await app.press('Reorder');
  expect(await places()).toEqual(first);
});

test('hover is linked both ways, and arrows walk the nodes', async ({ app, page }) => {
  await app.openLettered();
  const node = page.getByRole('img', { name: 'The zero at row f, column 8' });
  await node.hover();
  await expect.poll(app.litCells).toEqual([[1, 4]]);
  await app.cell(2, 0).hover();
  await expect(page.locator('[data-mark=node][data-lit]')).toHaveAccessibleName(
    'The zero at row a, column 4',
  );
  await app.button('View').focus();
  await app.keys('Tab', 'ArrowRight');
  await expect(app.nodes.nth(1)).toBeFocused();
  await expect.poll(app.litCells).toEqual([[2, 6]]);
});

test('the graph can be drawn on the matrix', async ({ app }) => {
  await app.openLettered();
  await view(app, 'Draw the graph on the matrix');
  await expect(app.mark('links')).toHaveAttribute('data-dots', '16');
  await view(app, 'Draw the graph on the matrix');
  await expect(app.mark('links')).toHaveCount(0);
});

test('too many zeros give way to classes of equal lines, then to chains, and it says so', async ({
  app,
}) => {
  const panel = app.panel('Graph of zeros');
  await app.open(
    Array.from({ length: 12 }, (_, row) => (row % 2 ? '01' : '10').repeat(6)).join('/'),
  );
  await expect(panel).toContainText(
    '72 zeros in 2 components: too many to draw. One node for each class',
  );
  await expect(app.nodes).toHaveCount(4);
  await view(app, 'Zeros');
  await expect(app.nodes).toHaveCount(72);
  await app.generate('Random staircase', 200, 300, true);
  // The pointer is left over a bar, whose words would take the caption's place.
  await app.page.mouse.move(0, 0);
  await expect(panel).toContainText('In both components each lies inside the one above');
  await view(app, 'Components');
  await expect(app.nodes).toHaveCount(2);
});
