// All of My work as one zip file.
import { strToU8, zipSync } from 'fflate';
import {
  literal,
  number,
  object,
  pipe,
  record,
  startsWith,
  string,
  type InferOutput,
} from 'valibot';
import { stemOf } from './download.ts';
import { PROGRESS_PREFIX } from './persistence.ts';
import { isLesson, type SavedWork } from './workDatabase.ts';

/** Windows cannot unpack a file with one of these names, whatever its ending. */
const RESERVED = /^(con|prn|aux|nul|(com|lpt)[\d¹²³])$/i;

export const endingOf = (saved: SavedWork): string => (isLesson(saved) ? '.md' : '.json');

/** A work that was renamed while it was closed has its new title only in its record. */
export function fileTextOf(saved: SavedWork): string {
  if (typeof saved.text !== 'string') return JSON.stringify(saved);
  if (isLesson(saved)) return saved.text;
  return saved.text.replace(
    /^(\{"format":"staircase","version":1,"title":)"(?:[^"\\]|\\.)*"/,
    (_, start) => start + JSON.stringify(String(saved.title)),
  );
}

/** The file of a backup that holds what the others do not. */
export const INDEX = 'staircase-backup.json';

export const INDEX_SCHEMA = object({
  format: literal('staircase-backup'),
  version: literal(1),
  /** By the name of its file. */
  works: record(string(), object({ id: string(), title: string(), savedAt: number() })),
  /** The keys of localStorage that hold answers and progress. */
  progress: record(pipe(string(), startsWith(PROGRESS_PREFIX)), string()),
});

/** Names differ even on a disk that ignores case and the form of accents. */
export function archiveOf(
  works: readonly SavedWork[],
  progress: Record<string, string>,
): Uint8Array {
  const taken = new Set([INDEX.toUpperCase()]);
  const named = works.map((saved) => {
    const stem = stemOf(String(saved.title).normalize()).replace(RESERVED, '$&-work');
    let name = stem + endingOf(saved);
    for (let number = 2; taken.has(name.toUpperCase()); number++)
      name = `${stem}-${number}${endingOf(saved)}`;
    taken.add(name.toUpperCase());
    return [name, saved] as const;
  });
  const index: InferOutput<typeof INDEX_SCHEMA> = {
    format: 'staircase-backup',
    version: 1,
    works: Object.fromEntries(
      named.map(([name, { id, title, savedAt }]) => [
        name,
        { id: String(id), title: String(title), savedAt: Number(savedAt) || 0 },
      ]),
    ),
    progress,
  };
  const files = named.map(([name, saved]) => [name, strToU8(fileTextOf(saved))]);
  return zipSync(
    { ...Object.fromEntries(files), [INDEX]: strToU8(JSON.stringify(index)) },
    { level: 1 },
  );
}
