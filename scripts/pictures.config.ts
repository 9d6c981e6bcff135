import { defineConfig } from '@playwright/test';
import tests from '../playwright.config.ts';
import { launchOptions } from './chromium.js';

export default defineConfig({
  ...tests,
  testDir: '.',
  testMatch: 'pictures.ts',
  outputDir: '../test-results',
  use: { ...tests.use, deviceScaleFactor: 1.5, launchOptions: launchOptions() },
});
