// Saves the open work and the user's lessons as they change. An example or a link is saved only
// once it has been edited.
import { create } from 'zustand';
import { weightOf } from '../../core/problem/problem.ts';
import { isEmbedded } from '../page/navigation.ts';
import { notify, watchWorkspace } from '../page/page.ts';
import { newId, workOf, type Work } from '../workspace/workspace.ts';
import { announceKept, listenForDeletions } from './deletions.ts';
import { recover, commitJournalled, writeJournal } from './journal.ts';
import { askToPersist } from './persistence.ts';
import { becomeCopy, isEdit, snapshotOf, type Savable, type Snapshot } from './savable.ts';
import { describeFailure, versionOf, type Save, type SavedWork } from './workDatabase.ts';

/** In milliseconds. Writing a heavy work takes a core for a while, which the next edit would feel. */
const PAUSE = { usual: 300, heavy: 1200 };
/**
 * A light work is written at each change. Others wait for a pause or for the tab to hide, so that
 * drags stay quick, and a heavy one is written in the worker.
 */
const WEIGHT = { light: 100_000, heavy: 8_000_000 };

export const isHeavy = ({ problem }: Pick<Work, 'problem'>): boolean =>
  weightOf(problem) > WEIGHT.heavy;

export const useSaving = create<{
  readonly status: 'saving' | 'saved' | 'failed';
  readonly failure: string | null;
}>(() => ({ status: 'saved', failure: null }));

export const reportFailure = (error: unknown): void =>
  useSaving.setState({ status: 'failed', failure: describeFailure(error) });

const needsWorker = ({ weight, writeInWorker }: Snapshot): boolean =>
  weight > WEIGHT.heavy && writeInWorker !== undefined;

/** Ties a workspace or a lesson to its record in the database. */
interface Binding {
  readonly savedId: string;
  /** Differs for each opening, in any tab. */
  readonly writer: string;
  base: string | null;
  serial: number;
  isEdited: boolean;
}

const bindings = new WeakMap<Savable, Binding>();
/** Changed and not stored yet; the save is there once it has been written out. */
const waiting = new Map<Savable, Save | null>();
let timer: ReturnType<typeof setTimeout> | undefined;

/** Undefined until the work is worth saving. */
export const bindingOf = (savable: Savable): Readonly<Binding> | undefined => bindings.get(savable);

/** Whether it has changes that are not stored yet. */
export const isUnsaved = (savable: Savable): boolean => waiting.has(savable);

/** Whether this very version of a record is the one that it opened or wrote. */
export function holdsVersion(savable: Savable, saved: SavedWork): boolean {
  const { savedId, writer, base, isEdited } = bindings.get(savable) ?? {};
  return (
    savedId === saved.id && (writer === saved.writer || (!isEdited && base === versionOf(saved)))
  );
}

/** Call before a saved work is shown, so that its edits go back to the same record. */
export function bind(savable: Savable, saved?: SavedWork): Binding {
  const [savedId, base] = saved ? [saved.id, versionOf(saved)] : [newId(), null];
  const binding = { savedId, base, writer: newId(), serial: 0, isEdited: false };
  bindings.set(savable, binding);
  return binding;
}

export function unbind(savable: Savable): void {
  bindings.delete(savable);
  waiting.delete(savable);
}

function writeOut(savable: Savable, text?: string): Save {
  const binding = bindings.get(savable) ?? bind(savable);
  const save = waiting.get(savable) ?? {
    work: {
      id: binding.savedId,
      writer: binding.writer,
      serial: ++binding.serial,
      savedAt: Date.now(),
      ...snapshotOf(savable).content(text),
    },
    base: binding.base,
    isEdit: binding.isEdited,
  };
  waiting.set(savable, save);
  return save;
}

/** What waits to be stored, as it will be. */
export const unsavedWorks = (): SavedWork[] =>
  [...waiting.keys()].map((savable) => writeOut(savable).work);

function continueAsCopy(savable: Savable, binding: Binding, copy: SavedWork): void {
  bindings.set(savable, { ...binding, savedId: copy.id, base: null });
  becomeCopy(savable, copy);
  notify(
    'warning',
    `This ${copy.kind ?? 'work'} was changed elsewhere, so your edits go on in “${copy.title}”. Both are under My work.`,
  );
}

async function store(savable: Savable): Promise<void> {
  const snapshot = snapshotOf(savable);
  const text =
    waiting.get(savable) === null && needsWorker(snapshot)
      ? await snapshot.writeInWorker?.()
      : undefined;
  // If it has changed meanwhile, another flush is on its way.
  if (!waiting.has(savable) || snapshot.isEditedSince()) return;
  const save = writeOut(savable, text);
  const stored = await commitJournalled(save);
  askToPersist();
  if (save.isEdit) announceKept(stored.id);
  if (waiting.get(savable) === save) waiting.delete(savable);
  const binding = bindings.get(savable);
  if (binding && stored.id !== save.work.id && stored.id !== binding.savedId)
    continueAsCopy(savable, binding, stored);
}

/** Resolves when everything is stored, or has failed and said so. */
export async function flush(): Promise<void> {
  clearTimeout(timer);
  try {
    for (const savable of [...waiting.keys()]) await store(savable);
    if (useSaving.getState().failure) await recover();
    if (!waiting.size) useSaving.setState({ status: 'saved', failure: null });
  } catch (error) {
    reportFailure(error);
  }
}

/** False if the work could not be put in the journal. */
const journal = (savable: Savable): boolean =>
  !needsWorker(snapshotOf(savable)) && writeJournal(writeOut(savable));

/** Saves a work soon, whether or not it has been edited. */
export function save(savable: Savable, isEdited = false): void {
  if (isEmbedded()) return;
  const { weight } = snapshotOf(savable);
  (bindings.get(savable) ?? bind(savable)).isEdited ||= isEdited;
  waiting.set(savable, null);
  // The edit is painted first. A tab that closes before then is caught by `journalUnsavedWork`.
  if (weight <= WEIGHT.light) setTimeout(() => waiting.get(savable) === null && journal(savable));
  clearTimeout(timer);
  timer = setTimeout(() => void flush(), weight > WEIGHT.heavy ? PAUSE.heavy : PAUSE.usual);
  useSaving.setState({ status: 'saving' });
}

/** False if something could not be put in the journal. */
function journalUnsavedWork(): boolean {
  const isSafe = [...waiting.keys()].map(journal).every(Boolean);
  if (waiting.size) void flush();
  return isSafe;
}

export function startAutosave(): void {
  listenForDeletions();
  watchWorkspace((state, before, workspace) => {
    const hasNewSelection = workOf(state).selection !== workOf(before).selection;
    if (isEdit(state, before)) save(workspace, true);
    else if (hasNewSelection && bindings.has(workspace) && !isHeavy(workOf(state))) save(workspace);
  });
  document.addEventListener('visibilitychange', () => document.hidden && journalUnsavedWork());
  addEventListener('pagehide', journalUnsavedWork);
  addEventListener('beforeunload', (event) => {
    if (!journalUnsavedWork()) event.preventDefault();
  });
}
