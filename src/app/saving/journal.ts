// IndexedDB may not finish a write as a tab closes. localStorage does, so a save waits there first.
import type { Summary } from '../tasks/records.ts';
import { allSaved, commit, type Save, type SavedWork } from './workDatabase.ts';

const PREFIX = 'staircase:unsaved:';

/** False when the storage is full or blocked. */
export function writeJournal(save: Save): boolean {
  try {
    localStorage.setItem(PREFIX + save.work.writer, JSON.stringify(save));
    return true;
  } catch {
    return false;
  }
}

function readJournal(key: string): Save | null {
  try {
    const save = JSON.parse(localStorage.getItem(key) ?? 'null') as Save | null;
    return typeof save?.work.text === 'string' ? save : null;
  } catch {
    return null;
  }
}

/** Stores a save for good, and removes it from the journal unless a later one is there. */
export async function commitJournalled(save: Save): Promise<SavedWork> {
  const stored = await commit(save);
  const key = PREFIX + save.work.writer;
  if ((readJournal(key)?.work.serial ?? Infinity) <= save.work.serial) localStorage.removeItem(key);
  return stored;
}

function journalKeys(): string[] {
  try {
    return Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
  } catch {
    return [];
  }
}

const journalled = (): Save[] => journalKeys().flatMap((key) => readJournal(key) ?? []);

/** Stores what closed tabs left, and gives it as stored. Rejects if the storage fails. */
export const recover = (): Promise<SavedWork[]> => Promise.all(journalled().map(commitJournalled));

export function removeFromJournal(id: string): void {
  for (const { work } of journalled())
    if (work.id === id) localStorage.removeItem(PREFIX + work.writer);
}

/**
 * The latest first, deleted ones too. What the database will not take from the journal counts, and
 * hides its older self. Stored works that are not `like` a summary are left out.
 */
export async function listRecords(like?: Summary): Promise<SavedWork[]> {
  // An edit of a version that the database has not seen would pass for a clash.
  await recover().catch(() => undefined);
  const waiting = journalled().map(({ work }) => work);
  const stored = await allSaved(like).catch((error) =>
    waiting.length ? [] : Promise.reject(error),
  );
  const all = [...waiting, ...stored].sort((one, other) => other.savedAt - one.savedAt);
  return all.filter(({ id }, index) => all.findIndex((other) => other.id === id) === index);
}

export const listSaved = async (like?: Summary): Promise<SavedWork[]> =>
  (await listRecords(like)).filter(({ deletedAt }) => !deletedAt);

/** Calls `listener` when another tab has stored something, or may have. */
export function watchOtherTabs(listener: () => void): () => void {
  const listening = new AbortController();
  const { signal } = listening;
  addEventListener(
    'storage',
    ({ key, newValue }) => key?.startsWith(PREFIX) && !newValue && listener(),
    { signal },
  );
  addEventListener('focus', listener, { signal });
  return () => listening.abort();
}
