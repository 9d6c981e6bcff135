// A browser may clear a site's storage unasked, unless it has agreed to keep it.
const LAST_BACKUP = 'staircase:backup';

/** The start of the keys that hold a student's answers and progress. */
export const PROGRESS_PREFIX = 'staircase:learn:';

export function storedProgress(): Record<string, string> {
  try {
    return Object.fromEntries(
      Object.entries(localStorage).filter(([key]) => key.startsWith(PROGRESS_PREFIX)),
    );
  } catch {
    return {};
  }
}

let hasAsked = false;

/** Some browsers ask the user, so a page asks only once, when it first has something to keep. */
export function askToPersist(): void {
  if (!hasAsked) navigator.storage?.persist?.().catch(() => undefined);
  hasAsked = true;
}

export const isPersistent = async (): Promise<boolean> =>
  (await navigator.storage?.persisted?.().catch(() => false)) ?? false;

/** The time of the last backup, or 0. With `time`, it notes that one first. */
export function lastBackup(time?: number): number {
  try {
    if (time) localStorage.setItem(LAST_BACKUP, String(time));
    return Number(localStorage.getItem(LAST_BACKUP)) || 0;
  } catch {
    return time ?? 0;
  }
}
