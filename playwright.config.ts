import { defineConfig } from '@playwright/test';
import { launchOptions } from './scripts/chromium.js';

const port = Number(process.env.STAIRCASE_TEST_PORT ?? 4719);

// The tests run against the built app, served by the built command.
export default defineConfig({
  testDir: 'e2e',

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
    launchOptions: launchOptions(),
  },
  webServer: {
    command: `node dist/node/staircase.js --port ${port}`,
    cwd: import.meta.dirname,
    port,
  },
});
