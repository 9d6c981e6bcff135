import axe from 'axe-core';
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
      .poll(async () => (await app.cell(0, 0).boundingBox()).height * 8)
      .toBeGreaterThan(height * 0.45);
  });
}

for (const colorScheme of ['light', 'dark']) {
  test(`axe finds nothing in the ${colorScheme} theme`, async ({ app, page }) => {
    await page.emulateMedia({ colorScheme });
    await page.evaluate(axe.source);
    const violations = () =>
      page.evaluate(async () =>
        (await window.axe.run()).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
      );
    expect(await violations()).toEqual([]);
    await app.example('x ≠ y');
    await app.press('Show counterexample');
    await app.slider.press('End');
    expect(await violations()).toEqual([]);
    await app.press('Map');
    await app.press('What if');
    expect(await violations()).toEqual([]);
    await app.press('Step by step');
    await app.keys('?');
    await expect(page.getByRole('dialog')).toContainText('Alt+Arrow');
    expect(await violations()).toEqual([]);
    await app.keys('Escape');
    await app.example('Example 3 of the paper');
    for (const tab of await page.getByRole('tab').all()) {
      await tab.click();
      expect(await violations()).toEqual([]);
    }
    await app.example('Example 1 of the paper');
    expect(await violations()).toEqual([]);
    await page.getByRole('link', { name: 'Atlas' }).click();
    await app.press('Is every equivalent matrix monotone?');
    expect(await violations()).toEqual([]);
  });
}

test('the theme switch repaints the canvas', async ({ app }) => {
  const light = await app.colourOf(0, 0);
  await app.press('Switch between light and dark');
  await expect.poll(() => app.colourOf(0, 0)).not.toBe(light);
});
