// The whole tour: every place at five sizes, presented and not.
import usual from '../playwright.config.ts';

export default { ...usual, testDir: '.', grep: /the tour/, metadata: { isWholeTour: true } };
