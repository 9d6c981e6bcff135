import { expect, test } from './workbench.ts';

for (const [width, height] of [
  [1366, 768],
  [1920, 1080],
]) {
  test(`the Workbench fills ${width}×${height} without scrolling`, async ({ app, page }) => {
    await page.setViewportSize({ width, height });
    const extent = () =>
      page.evaluate(() => [
        document.documentElement.scrollWidth,
        document.documentElement.scrollHeight,
      ]);
    await expect.poll(extent).toEqual([width, height]);
    await expect
      .poll(async () => (await app.cell(0, 0).boundingBox()).height * 6)
      .toBeGreaterThan(height * 0.45);
  });
}

test('the theme switch repaints the canvas, and is remembered', async ({ app, page }) => {
  const light = await app.colourOf(0, 0);
  await app.command('Switch between light and dark');
  await expect.poll(() => app.colourOf(0, 0)).not.toBe(light);
  await page.reload();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
});

test('? lists the shortcuts, and those of one key can be turned off', async ({ app, page }) => {
  await app.keys('?');
  for (const keys of ['Alt+Arrow', 'Ctrl+Z', 'Page Down', 'Present'])
    await expect(page.getByRole('dialog')).toContainText(keys);
  await page.getByRole('checkbox', { name: 'single letter or sign' }).uncheck();
  await app.keys('Escape', 'p');
  await expect(page.locator('html[data-presenting]')).toHaveCount(0);
});

test('a part that cannot be fetched says so, and the screen stays', async ({
  app,
  page,
  complaints,
}) => {
  await page.route('**/HelpDialog*.js', (route) => route.abort());
  await app.command('Help');
  await expect(page.getByRole('alert')).toContainText('could not be fetched');
  await app.press('Reorder');
  await app.expectVerdict('equivalent');
  expect(complaints.splice(0).filter((text) => !text.includes('ERR_FAILED'))).toEqual([]);
});

test('controls that load on first use keep the keyboard in place', async ({ app, page }) => {
  await app.button('Edit').press('ArrowDown');
  await expect(page.getByRole('menu')).toBeVisible();
  await app.keys('Escape');
  await expect(app.button('Edit')).toBeFocused();
  await app.tab('Graph of zeros').press('ArrowLeft');
  await expect(app.panel('Subdomains').getByRole('tab', { name: 'Map' })).toBeFocused();
  const term = app.verdict.getByRole('button', { name: 'BC' });
  await term.press('Enter');
  await expect(page.getByRole('dialog', { name: 'Bound consistency' })).toBeFocused();
  await app.keys('Shift+Tab');
  await expect(term).toBeFocused();
  await app.button('Share').dblclick({ delay: 60 });
  await expect(page.getByRole('dialog', { name: 'Share' })).toBeVisible();
});
