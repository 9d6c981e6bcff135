// The hand-ins that are being graded. The browser keeps them, and all its tabs show the same.
import { createStore, get, update } from 'idb-keyval';
import { create } from 'zustand';
import type { Received } from '../../core/teaching/homework/collect.ts';
import { notify, usePage } from './page.ts';

export const GRADING = '#/learn/grade';

export const isGrading = (): boolean => usePage.getState().route.address.startsWith(GRADING);

export interface Grading {
  readonly received: readonly Received[];
  /** So many of them, from the end, came in this sitting. They say what to grade against. */
  readonly recent: number;
  /** A lesson that was given as a file, and the one that was on screen when hand-ins came. */
  readonly lessonFile: { readonly name: string; readonly text: string } | null;
  readonly seenText: string | null;
  /** The key of what to grade against. With null it is what suits the hand-ins. */
  readonly choice: string | null;
  /** How many exercises of a set count, by its key, where the lecturer has said. */
  readonly counts: Partial<Record<string, number>>;
}

export const NO_GRADING: Grading = {
  received: [],
  recent: 0,
  lessonFile: null,
  seenText: null,
  choice: null,
  counts: {},
};

/** A file that is given again takes the place of its former self. */
export function withFiles(now: Grading, added: readonly Received[]): Grading {
  const texts = new Set(added.map((file) => JSON.stringify(file)));
  const received = [...now.received.filter((file) => !texts.has(JSON.stringify(file))), ...added];
  const recent = Math.max(added.length, now.recent + received.length - now.received.length);
  return { ...now, received, recent };
}

export const useGrading = create<Grading>(() => NO_GRADING);

/** How many heaps of files are being read. */
export const useReadingCount = create<number>(() => 0);

const NAME = 'staircase-grading';
const KEY = 'grading';
const store = createStore(NAME, KEY);
let tabs: BroadcastChannel | undefined;
/** Once the storage has failed, this tab goes on alone. */
let isKept = true;

export async function loadGrading(): Promise<void> {
  try {
    tabs ??= Object.assign(new BroadcastChannel(NAME), { onmessage: loadGrading });
    const stored = await get<Grading>(KEY, store);
    if (isKept && stored) useGrading.setState(stored);
  } catch {
    // The first change says that nothing can be kept.
  }
}

/** Changes what is stored, so that no tab undoes another's work. It shows once it is kept. */
export async function changeGrading(change: (now: Grading) => Partial<Grading>): Promise<void> {
  if (isKept)
    try {
      await update<Grading>(KEY, (now = NO_GRADING) => ({ ...now, ...change(now) }), store);
      await loadGrading();
      return tabs?.postMessage(null);
    } catch {
      isKept = false;
    }
  useGrading.setState(change);
  notify('warning', 'The browser’s storage is full or blocked, so download the CSV before you go.');
}
