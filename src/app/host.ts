/** Served from the user's own computer, or opened as a file. */
export const isOnThisComputer = (): boolean =>
  /^(localhost$|127\.|\[::1\]|$)/.test(location.hostname);
