import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { pathToFileURL } from 'node:url';
import sirv from 'sirv';
import { expect, test } from './workbench.ts';

test.use({ startAt: null });

/** Needs a lazy screen, the maths font, the reader and the worker. */
async function useEveryPart(app) {
  const { page } = app;
  await app.open('01/10');
  await page.getByRole('link', { name: 'Atlas' }).click();
  await expect(app.panel('41,503 matrices, by their properties')).toBeVisible();
  await page.getByRole('link', { name: 'Learn' }).click();
  await page.getByRole('link', { name: 'Lesson 1' }).click();
  await expect(page.locator('math').first()).toBeVisible();
  expect(
    await page.evaluate(async () => (await document.fonts.load('1em "Staircase Maths"')).length),
  ).toBe(1);
}

test('the single file works from file:// and asks for no other', async ({
  app,
  page,
  context,
  complaints,
}, info) => {
  const file = info.outputPath('alone.html');
  cpSync('dist/app/staircase.html', file);
  await context.setOffline(true);
  await page.goto(pathToFileURL(file).href);
  await useEveryPart(app);
  expect(complaints.splice(0)).toEqual([pathToFileURL(file).href]);
});

test.describe('the site', () => {
  test.use({ serviceWorkers: 'allow' });
  let folder, server, address;

  test.beforeEach(async ({ page }, info) => {
    folder = info.outputPath('site');
    cpSync('dist/app', folder, { recursive: true });
    server = createServer(sirv(folder, { dev: true }));
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    address = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
    await page.goto(address);
    await page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
  });

  const stopServer = () => {
    server.close();
    server.closeAllConnections();
  };
  test.afterEach(stopServer);

  test('works after one visit, with its server gone @long', async ({ app, page, complaints }) => {
    const handOut = async () => {
      await app.press('Share');
      return String((await app.download('Download file')).bytes);
    };
    await page.goto(`${address}#/learn/1`);
    await expect(page.locator('math').first()).toBeVisible();
    const online = await handOut();
    await expect
      .poll(() => page.evaluate(() => caches.match('staircase.html').then(Boolean)))
      .toBe(true);
    stopServer();
    await page.goto('about:blank');
    await page.goto(`${address}?lang=en#/`);
    await useEveryPart(app);
    expect((await handOut()) === online).toBe(true);
    // Only the look for a new version may have failed.
    expect(
      complaints
        .splice(0)
        .filter((text) => !/fetching the script|ERR_CONNECTION_REFUSED/.test(text)),
    ).toEqual([]);
  });

  test('says why it cannot be taken along @long', async ({ app, page, complaints }) => {
    stopServer();
    await page.getByRole('link', { name: 'Learn' }).click();
    await app.press('Take it along');
    await expect(page.getByRole('alert')).toContainText('the site cannot be reached');
    expect(complaints.splice(0).filter((text) => !/fetching the script|ERR_/.test(text))).toEqual(
      [],
    );
  });

  test('takes a new version only when asked, alone, and with the work kept @long', async ({
    app,
    page,
  }) => {
    const rewrite = (name, from, to) =>
      writeFileSync(
        `${folder}/${name}`,
        readFileSync(`${folder}/${name}`, 'utf8').replace(from, to),
      );
    rewrite('index.html', '<html', '<html data-new');
    rewrite('sw.js', /(index\.html["'`],revision:["'`])\w+/, '$1new');
    const other = await app.newTab(address);
    await expect(page.getByText('A new version of Staircase is ready.')).toBeVisible();
    await app.press('Reload');
    await expect(page.getByText('Close the other Staircase tabs')).toBeVisible();
    await other.page.close();
    await app.cell(0, 0).click();
    const picture = await app.picture();
    await expect(page.locator('html[data-new]')).toHaveCount(0);
    await expect
      .poll(() => page.evaluate(async () => (await navigator.locks.query()).held.length))
      .toBe(1);
    await app.press('Reload');
    await expect(page.locator('html[data-new]')).toHaveCount(1);
    await app.expectPicture(picture);
  });

  test('gives way when another project takes its local port @long', async ({
    page,
    complaints,
  }) => {
    server
      .removeAllListeners('request')
      .on('request', (_, response) =>
        response.setHeader('content-type', 'text/html').end('<h1>Another project</h1>'),
      );
    await page.reload();
    await expect(page.getByRole('heading', { name: 'Another project' })).toBeVisible();
    expect(complaints.splice(0).filter((text) => !/MIME type/.test(text))).toEqual([]);
  });
});
