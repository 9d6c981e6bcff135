// The whole tour, with every place at five sizes, presented and not, and the longest journeys.
import usual from '../playwright.config.ts';

export default {
  ...usual,
  testDir: '.',
  grep: /the tour|@long/,
  grepInvert: undefined,
  metadata: { isWholeTour: true },
};
