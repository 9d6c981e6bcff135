// Retakes the pictures of the README and the manual from the running app.
import { writeFileSync } from 'node:fs';
import { expect, test } from '../e2e/workbench.ts';

test.use({ hasTools: false });

test('the slide', async ({ app, page }) => {
  await app.command('Export');
  await app.press('Animate as a GIF or in Beamer…');
  await page.getByRole('radio', { name: 'Before and after', exact: true }).check();
  writeFileSync('docs/slide.gif', (await app.download('Download GIF')).bytes);
});

test('the Workbench', async ({ app, page }) => {
  await app.press('Show counterexample');
  await app.press('Reorder');
  await page.mouse.move(0, 0);
  await expect(app.verdict).toHaveAttribute('data-verdict', 'equivalent');
  await app.expectSaved();
  await page.screenshot({ path: 'docs/workbench.png' });
});

test('the subdomain map', async ({ app, page }) => {
  await app.tab('Map').click();
  await page.mouse.move(0, 0);
  await app.panel('Subdomains').screenshot({ path: 'docs/map.png' });
});

test('the Atlas', async ({ app, page }) => {
  await page.getByRole('link', { name: 'Atlas' }).click();
  await page.mouse.move(0, 0);
  await expect(app.button('42 counterexamples at 4×4')).toBeVisible();
  await page.screenshot({ path: 'docs/atlas.png' });
});

test('a lesson', async ({ app, page }) => {
  await page.goto('#/learn/3');
  await page.locator('[data-section=median] .choices button').nth(1).click();
  await page.mouse.move(0, 0);
  await expect(app.panel('The median of three pairs')).toContainText('which is allowed');
  await page.screenshot({ path: 'docs/lesson.png' });
});

test('a network', async ({ app, page }) => {
  await app.example('A small schedule');
  await app.press('Dismiss');
  await page.getByRole('tab', { name: 'Propagation' }).click();
  for (let arc = 0; arc < 6; arc++) await app.press('Finish the arc');
  await page.mouse.move(0, 0);
  await expect(app.narration).toContainText('On thenSand');
  await page.screenshot({ path: 'docs/network.png' });
});

test('a search', async ({ app, page }) => {
  await app.example('Four queens');
  await app.press('Dismiss');
  await app.press('Solve');
  await page.getByRole('treeitem').nth(3).click();
  await expect(app.narration).toContainText('leaves no value');
  await page.screenshot({ path: 'docs/search.png' });
});

test('a counterexample', async ({ app, page }) => {
  await app.why();
  await app.press('Counterexample for RC and AC');
  await app.press('Go to the start');
  while (!(await app.mark('support-in-hole').count())) await app.press('Step forward');
  await page.mouse.move(0, 0);
  await expect(app.mark('support-in-hole')).toBeVisible();
  await page.screenshot({ path: 'docs/counterexample.png' });
});
