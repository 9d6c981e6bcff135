// Reading and writing saved works. The page does it, or for a heavy work the worker.
import { createStore, getMany, keys, update, type UseStore } from 'idb-keyval';

export interface Versioned {
  readonly id: string;
  /** One opening of the work, in one tab, and how many saves it has made. */
  readonly writer: string;
  readonly serial: number;
  /** A deleted record stays for a while, so that it can be restored. An edit restores it too. */
  readonly deletedAt?: number;
}

export interface RecordSave {
  readonly work: Versioned;
  /** The version that the writer opened; null for a new work. */
  readonly base: string | null;
  /** False when only the selection has changed, which is not worth a copy. */
  readonly isEdit: boolean;
}

/** What a list shows of a work. */
export interface Summary {
  /** In words: "18 × 14". */
  readonly size: string;
  /** A small sample of the matrix, as rows of digits. */
  readonly preview: readonly string[];
}

let opened: UseStore | undefined;
export const store = (): UseStore => (opened ??= createStore('staircase', 'works'));

export const versionOf = ({ writer, serial }: Versioned): string => `${writer}/${serial}`;

export const looksLike = (one: Summary, other: Summary): boolean =>
  one.size === other.size && `${one.preview}` === `${other.preview}`;

/** All records, or those with the summary `like`. Each arrives in a turn of its own. */
export async function readRecords(like?: Summary): Promise<Summary[]> {
  const found = await getMany<Summary | undefined>(await keys(store()), store());
  return found
    .filter((work) => work !== undefined)
    .filter((work) => !like || looksLike(work, like));
}

/** False if another writer has changed the record, which then stays as it is. */
export async function writeRecord({ work, base, isEdit }: RecordSave): Promise<boolean> {
  let isClash = false;
  await update<Versioned>(
    work.id,
    (stored) => {
      if (!stored) return work;
      if (stored.writer === work.writer) return stored.serial < work.serial ? work : stored;
      isClash = versionOf(stored) !== base;
      // A new selection leaves the version as it is, so it is in no other writer's way.
      return isClash
        ? stored
        : isEdit
          ? work
          : { ...work, writer: stored.writer, serial: stored.serial, deletedAt: stored.deletedAt };
    },
    store(),
  );
  return !isClash;
}
