// A new page compiles the app afresh, which costs a third of a short test. So a worker keeps its
// page for the next test, with its storage and history emptied, unless a test has altered it.
import { test, type BrowserContext } from '@playwright/test';

interface Kept {
  context?: BrowserContext;
  /** The options that it was made with. */
  key?: string;
}

/** What these do outlasts a navigation. */
const ALTERING = [
  'route',
  'addInitScript',
  'setViewportSize',
  'emulateMedia',
  'setOffline',
  'newCDPSession',
  'newPage',
  'close',
];

function onAltering(target: object, note: () => void) {
  for (const name of ALTERING.filter((other) => other in target))
    target[name] = (...given: unknown[]) => (
      note(),
      Object.getPrototypeOf(target)[name].apply(target, given)
    );
}

async function empty(context: BrowserContext, baseURL: string) {
  const [page] = context.pages();
  // Playwright itself listens for the others.
  for (const event of ['console', 'weberror', 'request']) context.removeAllListeners(event);
  await page.mouse.move(0, 0);
  // An address of the same site keeps the process, and the compiled code with it.
  await page.goto(`${baseURL}icon.svg`);
  await page.evaluate(() => sessionStorage.clear());
  const session = await context.newCDPSession(page);
  await session.send('Storage.clearDataForOrigin', {
    origin: new URL(baseURL).origin,
    storageTypes: 'all',
  });
  await session.send('Page.resetNavigationHistory');
  await session.detach();
  await context.clearPermissions();
}

export const withReusedPage = test.extend<
  { hasClock: boolean; atEachLoad: (() => void) | null },
  { kept: Kept }
>({
  // With this, a test can stop and move the page's time through `page.clock`.
  hasClock: [false, { option: true }],
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  atEachLoad: ({}, use) => use(null),
  // eslint-disable-next-line no-empty-pattern -- As above.
  kept: [({}, use) => use({}), { scope: 'worker' }],
  async context(
    {
      browser,
      browserName,
      kept,
      baseURL,
      hasClock,
      atEachLoad,
      viewport,
      hasTouch,
      isMobile,
      reducedMotion,
      serviceWorkers,
      permissions,
    },
    use,
  ) {
    const key = String([
      JSON.stringify(viewport),
      hasTouch,
      isMobile,
      reducedMotion,
      serviceWorkers,
      permissions,
      atEachLoad,
    ]);
    let isAltered =
      hasClock || browserName !== 'chromium' || serviceWorkers !== 'block' || Boolean(permissions);
    const isReused = !isAltered && kept.key === key;
    const context = isReused ? kept.context : await browser.newContext();
    if (isReused) kept.context = kept.key = undefined;
    else {
      if (atEachLoad) await context.addInitScript(atEachLoad);
      await context.newPage();
    }
    for (const target of [context, ...context.pages()])
      onAltering(target, () => (isAltered = true));
    await use(context);
    if (isAltered || context.pages().length !== 1 || test.info().errors.length)
      return context.close();
    await empty(context, baseURL);
    await kept.context?.close();
    Object.assign(kept, { context, key });
  },
  page: ({ context }, use) => use(context.pages()[0]),
});
