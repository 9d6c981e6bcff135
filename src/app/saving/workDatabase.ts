// Saved works, in IndexedDB. A save never replaces a version that its writer has not seen.
import { del, get, set } from 'idb-keyval';
import { isLocalFile } from '../page/host.ts';
import {
  readRecords,
  store,
  versionOf,
  writeRecord,
  type RecordSave,
  type Summary,
  type Versioned,
} from '../tasks/records.ts';
import { resultOf } from '../tasks/task.ts';
import { workerTask } from '../tasks/workerTask.ts';
import { extendTitle } from './lessonText.ts';

export { versionOf };

export interface SavedWork extends Content, Versioned {
  readonly savedAt: number;
}

export interface Content extends Summary {
  /** Absent for a matrix, a table or a network. */
  readonly kind?: 'lesson';
  readonly title: string;

  /** The document, or a lesson's Markdown. */
  readonly text: string;
}

export interface Save extends RecordSave {
  readonly work: SavedWork;
}

export const isLesson = ({ kind }: Content): boolean => kind === 'lesson';

export const COPY_ENDING = ' (copy)';

/** A lesson's title stands in its text too. */
export const asCopy = (work: SavedWork): SavedWork => ({
  ...work,
  title: work.title + COPY_ENDING,
  text: isLesson(work) ? extendTitle(work.text, COPY_ENDING) : work.text,
});

/** Copying a longer text into the database, and its former self out of it, takes over a frame. */
const MOST_CHARACTERS_ON_PAGE = 2_000_000;

/** The worker of a page from a file may not share the page's storage. */
const sharesStorage = (): boolean => !isLocalFile();

/** Where the worker fails the page tries, which also gives the reason. */
const write = (save: Save): Promise<boolean> =>
  save.work.text.length > MOST_CHARACTERS_ON_PAGE && sharesStorage()
    ? resultOf(workerTask('writeRecord', save)).catch(() => writeRecord(save))
    : writeRecord(save);

/**
 * Gives the work as it was stored: under a new id if another writer has changed it meanwhile.
 * Repeating a save, even after a later one, changes nothing.
 */
export async function commit({ work, base, isEdit }: Save): Promise<SavedWork> {
  if ((await write({ work, base, isEdit })) || !isEdit) return work;
  return commit({
    work: { ...asCopy(work), id: `${work.id}~${work.writer}` },
    base: null,
    isEdit,
  });
}

/** With `like`, the worker reads the works and passes on only those with that summary. */
export const allSaved = (like?: Summary): Promise<SavedWork[]> =>
  (like && sharesStorage()
    ? resultOf(workerTask('readRecords', like)).catch(() => readRecords(like))
    : readRecords(like)) as Promise<SavedWork[]>;

export const findSaved = async (id: string): Promise<SavedWork | undefined> => get(id, store());
export const putSaved = async (work: SavedWork): Promise<void> => set(work.id, work, store());
export const removeSaved = async (id: string): Promise<void> => del(id, store());

export function describeFailure(error: unknown): string {
  const isFull = error instanceof DOMException && error.name === 'QuotaExceededError';
  return isFull ? 'This browser’s storage is full' : 'This browser’s storage is blocked';
}
