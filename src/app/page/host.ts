/** Served from the user's own computer, or opened as a file. */
export const isOnThisComputer = (): boolean =>
  /^(localhost$|127\.|\[::1\]|$)/.test(location.hostname);

/** Opened as a file, so that its address is a path on the user's own disk. */
export const isLocalFile = (): boolean => !location.protocol.startsWith('http');

export const IS_SITE = import.meta.env.MODE === 'production';

/** The whole app as one file, where the build has put one beside this page. */
export const SINGLE_FILE = IS_SITE ? 'staircase.html' : null;
