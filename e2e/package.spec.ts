import { readFileSync } from 'node:fs';
import { expect, test } from './workbench.ts';

test('the built site works from a sub-path', async ({ app, context, baseURL }) => {
  const strays = [];
  await context.route('**/*', (route) => {
    const path = new URL(route.request().url()).pathname;
    if (!path.startsWith('/course/week-3/')) strays.push(path);
    return route.fulfill({
      path: `dist/app/${path.replace('/course/week-3/', '') || 'index.html'}`,
    });
  });
  const nested = await app.newTab(`${baseURL}course/week-3/`);
  await nested.open('01/10');
  await nested.press('Share');
  await expect(nested.page.getByRole('textbox', { name: 'Link' })).toHaveValue(
    /\/course\/week-3\/#\//,
  );
  expect(strays).toEqual([]);
});

test('the page’s policy forbids eval and other origins, and a document opens under it', async ({
  app,
  context,
  baseURL,
  complaints,
}) => {
  await context.addInitScript(() => {
    window.violations = [];
    addEventListener('securitypolicyviolation', (event) => violations.push(event.blockedURI));
  });
  const link = readFileSync('src/core/testing/fixtures/version-1.link.txt', 'utf8').trim();
  const tab = await app.newTab(baseURL + link.slice(link.indexOf('#')));
  await expect.poll(() => tab.picture()).toBe('011/101');
  expect([await tab.page.evaluate(() => violations), complaints]).toEqual([[], []]);
  const outside = `${baseURL.replace('127.0.0.1', 'localhost')}icon.svg`;
  const body = `setTimeout(() => { try { eval("1") } catch {} fetch("${outside}").catch(() => {}) })`;
  await context.route('**/probe.js', (route) =>
    route.fulfill({ contentType: 'text/javascript', body }),
  );
  await tab.page.addScriptTag({ url: 'probe.js' });
  await expect.poll(() => tab.page.evaluate(() => violations)).toEqual(['eval', outside]);
  expect(complaints.splice(0).filter((text) => !/Content Security Policy/.test(text))).toEqual([]);
});
