import { defineConfig } from '@playwright/test';
import { launchOptions } from './scripts/chromium.js';

const port = Number(process.env.STAIRCASE_TEST_PORT ?? 4719);

// No test takes a screenshot, so the page may lack the memory to paint its tiles. And a test's
// page is gone before the slowest compiler has paid for itself.
const THRIFTY = ['--force-gpu-mem-available-mb=1', '--js-flags=--no-turbofan --single-threaded-gc'];

// The tests run against the built app, served by the built command.
export default defineConfig({
  testDir: 'e2e',
  // `npm run test:tour` runs these.
  grepInvert: /@long/,
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  workers: 3,
  timeout: 60_000,
  expect: { timeout: 15_000 },
  reporter: 'dot',
  use: {
    baseURL: `http://127.0.0.1:${port}/`,
    viewport: { width: 1366, height: 768 },
    reducedMotion: 'reduce',
    serviceWorkers: 'block',
    launchOptions: launchOptions(...THRIFTY),
  },
  webServer: {
    command: `node dist/node/staircase.js --port ${port}`,
    cwd: import.meta.dirname,
    port,
  },
});
