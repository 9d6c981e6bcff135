/** The `format` of a hand-in. It stands alone here, so that a page can tell one without its reader. */
export const HAND_IN_TAG = 'staircase-hand-in';

/** By name, since workbooks and other documents are zip archives too. */
export const isZipName = (path: string): boolean => /\.zip$/i.test(path);
