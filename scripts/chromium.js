import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/**
 * The browser named by CHROMIUM_PATH, else one on PATH; undefined leaves the choice to Playwright.
 * @returns {string | undefined}
 */
export function findChromium() {
  if (process.env.CHROMIUM_PATH) return process.env.CHROMIUM_PATH;
  const folders = (process.env.PATH ?? '').split(delimiter);
  // The headless shell has no windows to build, so it runs the tests sooner.
  return ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome']
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
}

const UNWANTED_FEATURES = [
  // A full Chromium builds these unseen pages for each window, which doubles the cost of a test.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'SpareRendererForSitePerProcess',
  // This list replaces Playwright's own, so it repeats what matters of that.
  'AimEnabled',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
  'SuppressFullscreenFromUnfocusedView',
  'ThirdPartyStoragePartitioning',
  'Translate',
];

/** @type {(...flags: string[]) => import('@playwright/test').LaunchOptions} */
export const launchOptions = (...flags) => ({
  executablePath: findChromium(),
  args: ['--disable-gpu', `--disable-features=${UNWANTED_FEATURES}`, ...flags],
});
