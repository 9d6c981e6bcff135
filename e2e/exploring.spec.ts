import { expect, test } from './workbench.ts';

test('the map counts counterexamples, plays them, and turns clean on Reorder', async ({
  app,
  page,
}) => {
  await app.open('1010/0101/1010/0101');
  await app.tab('Map').click();
  const counts = page.getByRole('list', { name: 'Counts' }).locator('strong');
  await expect(counts).toHaveText(['171', '16', '38', '0']);

  // The first row, with the last of the ten intervals among 15 subsets: all four columns.
  const field = page.getByRole('img', { name: 'Subdomain map' });
  const { width, height } = await field.boundingBox();
  const position = { x: (width * 9.5) / 15, y: (height * 0.5) / 15 };
  await field.hover({ position });
  await expect(app.panel('Subdomains')).toContainText('x ∈ {a}, y ∈ {1..4}: only BC ≠ RC.');
  await field.click({ position });
  await expect.poll(app.selected).toBe('1 2 3 4 a');

  await page.mouse.move(0, 0);
  await page.getByRole('slider', { name: 'Counterexamples' }).press('Enter');
  await expect.poll(async () => (await app.selected()).split(' ')).toHaveLength(4);

  await app.press('Reorder');
  await expect(counts).toHaveText(['225', '0', '0', '0']);
});

test('a large matrix gets an estimate, and a small one shows its decisive cells', async ({
  app,
}) => {
  await app.tab('Map').click();
  await app.generate('Band', 30, 30);
  await expect(app.panel('Subdomains')).toContainText('An estimate');
  await app.open('011/101/111');
  await app.choose('Edit', 'Least repair');
  await app.press('What if');
  await expect(app.panel('Least repair')).toContainText('changes the verdict');
  await expect.poll(app.litCells).toContainEqual([2, 2]);
});

test('the Atlas adds up, tests conjectures, and opens its matrices', async ({ app, page }) => {
  await page.getByRole('link', { name: 'Atlas' }).click();
  const answer = page.getByRole('status', { name: 'Answer' });
  await expect(answer).toContainText('like AC? No. The smallest counterexample is 3×3');
  await expect(page.locator('.gallery-item')).toHaveCount(1);
  const areas = page.getByRole('group', { name: 'Classes' }).getByRole('button');
  await expect(areas).toHaveCount(12);
  const sizes = (await areas.allTextContents()).map((text) => Number(text.replace(',', '')));
  expect(sizes.reduce((sum, size) => sum + size)).toBe(41_503);
  await app.press('42 counterexamples at 4×4');
  const gallery = page.getByRole('list', { name: 'Matrices' });
  await expect(gallery.getByRole('button').last()).toBeInViewport({ ratio: 1 });

  await app.choose('Another question', 'If there is one staircase at most');
  await expect(answer).toContainText('No counterexample up to 4×4');
  await expect(app.button('Another question')).toBeFocused();
  await page.getByRole('combobox', { name: 'Size to search' }).selectOption('12');
  await app.press('Search at random');
  await app.press('Cancel');
  await expect(page.getByRole('status', { name: 'Search' })).toHaveText('Cancelled.');

  await app.press('Ask your own');
  for (const button of ['Require monotone', 'Require row convex', 'Require complement row convex'])
    await app.press(button);
  await expect(answer).toContainText('The smallest counterexample is 3×3');
  await expect(app.panel('42 matrices')).toBeVisible();
  await app.press('Look larger');
  await page.getByRole('combobox', { name: 'Size to search' }).selectOption('5');
  await app.press('Search at random');
  await expect(page.getByRole('status', { name: 'Search' })).toHaveText('Found at 5×5.');

  for (const side of ['Rows', 'Columns'])
    await page.getByRole('combobox', { name: side }).selectOption('3');
  await page.getByRole('checkbox', { name: 'Fold' }).check();
  await gallery.getByRole('button').click();
  await app.expectVerdict('impossible');
  await page.goBack();
  await gallery.getByRole('button').click();
  await app.press('Go back');
  await expect(app.panel('1 matrix')).toBeVisible();
  await page.reload();
  await expect(page.getByRole('link', { name: 'Atlas' })).toHaveAttribute('aria-current', 'page');
});

test('a table has a map too, whose counterexamples play', async ({ app, page }) => {
  await app.example('Example 1 of the paper');
  await app.tab('Map').click();
  await expect(app.panel('Subdomains')).toContainText('BC ≠ AC on 10 of the 343 subdomains');
  await page.getByRole('slider', { name: 'Counterexamples' }).press('Enter');
  await expect(page.locator('.domain-chips .disputed').first()).toBeVisible();
});

test('the Atlas’s address holds its choices', async ({ app, page }) => {
  await page.goto('#/atlas?rows=3&columns=3&equivalent=yes');
  await expect(app.button('43 examples at 3×3')).toBeVisible();
  await app.press('Ask your own');
  await app.press('Exclude monotone');
  await expect(page).toHaveURL(/#\/atlas\?rows=3&columns=3&monotone=no&equivalent=yes$/);
  for (const side of ['6', '7']) {
    await page.goto(`#/atlas?equivalent=yes&search=${side}&seed=${side}`);
    await expect(page.getByRole('combobox', { name: 'Size to search' })).toHaveValue(side);
    await expect(page.getByRole('spinbutton', { name: 'Seed' })).toHaveValue(side);
  }
});
