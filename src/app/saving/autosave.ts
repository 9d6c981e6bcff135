// Saves the work as it changes. An example or a link is saved only once it has been edited.
import { writeCompactDocument } from '../../core/formats/document/writeDocument.ts';
import type { Document } from '../../core/formats/document/document.ts';
import { isLoneMatrix, weightOf } from '../../core/problem/problem.ts';
import { startJob } from '../worker/jobs.ts';
import { getState, newId, notify, setState, useStore, type Work } from '../store/state.ts';
import { recover, settle, writeJournal } from './journal.ts';
import { summaryOf } from './preview.ts';
import { copyTitle, describeFailure, versionOf, type Save, type SavedWork } from './shelf.ts';
import { rememberTab } from './tabMemory.ts';

/** In milliseconds. Writing a heavy work takes a core for a while, which the next edit would feel. */
const PAUSE = { usual: 300, heavy: 1200 };
/**
 * A light work is written at each change. Others wait for a pause or for the tab to hide, so that
 * drags stay quick, and a heavy one is written in the worker.
 */
const WEIGHT = { light: 100_000, heavy: 8_000_000 };

const isHeavy = ({ problem }: Work): boolean => weightOf(problem) > WEIGHT.heavy;

function documentOf({ title, problem, selection, screen, constraint }: Work): Document {
  const view = { screen, constraint, story: 'pruning', level: 'bc', step: 0 } as const;
  return {
    title,
    problem,
    selection,
    view: isLoneMatrix(problem) && screen === 'workbench' ? undefined : view,
  };
}

/** Ties one opening of a work to its place on the shelf. */
interface Binding {
  /** Null until it is worth saving. */
  savedId: string | null;
  base: string | null;
  serial: number;
  isEdited: boolean;
  /** Its saved work has been deleted. If undo shows it again, it is saved anew. */
  isOrphaned?: boolean;
  seen: Work;
}

const bindings = new Map<string, Binding>();
/** Changed and not stored yet; the save is there once it has been written out. */
const waiting = new Map<Binding, Save | null>();
let timer: ReturnType<typeof setTimeout> | undefined;

function bindingOf(work: Work): Binding {
  const binding = bindings.get(work.id) ?? {
    savedId: null,
    base: null,
    serial: 0,
    isEdited: false,
    seen: work,
  };
  bindings.set(work.id, binding);
  return binding;
}

export const savedIdOf = (work: Work): string | null => bindingOf(work).savedId;

/** Call before a saved work is shown, so that its edits go back to the same place. */
export function bind(work: Work, saved: SavedWork): void {
  Object.assign(bindingOf(work), { savedId: saved.id, base: versionOf(saved) });
}

export function unbind(savedId: string): void {
  for (const binding of bindings.values()) {
    if (binding.savedId !== savedId) continue;
    Object.assign(binding, { savedId: null, base: null, isOrphaned: true });
    waiting.delete(binding);
  }
}

function rememberPresent(): void {
  const work = getState().history.present;
  const [id, place] = [savedIdOf(work), { screen: work.screen, constraint: work.constraint }];
  if (id) rememberTab({ ...place, id, writer: work.id });
  else if (!isHeavy(work)) rememberTab({ ...place, text: writeCompactDocument(work) });
}

function writeOut(binding: Binding, text?: string): Save {
  const { seen, savedId, base, isEdited } = binding;
  const save = waiting.get(binding) ?? {
    work: {
      id: savedId ?? seen.id,
      writer: seen.id,
      serial: ++binding.serial,
      savedAt: Date.now(),
      title: seen.title,
      ...summaryOf(seen.problem),
      text: text ?? writeCompactDocument(documentOf(seen)),
    },
    base,
    isEdit: isEdited,
  };
  waiting.set(binding, save);
  return save;
}

function continueAsCopy(binding: Binding, copy: SavedWork): void {
  Object.assign(binding, { savedId: copy.id, base: null });
  const retitle = (work: Work): Work =>
    work.id === copy.writer ? { ...work, title: copyTitle(work.title) } : work;
  setState(({ history: { past, present, future } }) => ({
    history: { past: past.map(retitle), present: retitle(present), future: future.map(retitle) },
  }));
  notify(
    'warning',
    `This work was changed elsewhere, so your edits go on in “${copy.title}”. Both are under My work.`,
  );
}

/** Resolves when everything is stored, or has failed and said so. */
export async function flush(): Promise<void> {
  clearTimeout(timer);
  try {
    for (const binding of [...waiting.keys()]) {
      const { seen } = binding;
      const text =
        waiting.get(binding) === null && isHeavy(seen)
          ? await startJob('serialise', documentOf(seen)).result
          : undefined;
      // If it has changed meanwhile, another flush is on its way.
      if (
        !waiting.has(binding) ||
        binding.seen.problem !== seen.problem ||
        binding.seen.title !== seen.title
      )
        continue;
      const save = writeOut(binding, text);
      const stored = await settle(save);
      if (waiting.get(binding) === save) waiting.delete(binding);
      if (stored.id !== save.work.id && stored.id !== binding.savedId)
        continueAsCopy(binding, stored);
    }
    if (getState().saveFailure) await recover();
    if (!waiting.size) setState({ saving: 'saved', saveFailure: null });
  } catch (error) {
    setState({ saving: 'failed', saveFailure: describeFailure(error) });
  }
}

function queue(binding: Binding): void {
  binding.savedId ??= newId();
  waiting.set(binding, null);
  // The edit is painted first. A tab that closes before then is caught by `secure`.
  if (weightOf(binding.seen.problem) <= WEIGHT.light)
    setTimeout(
      () =>
        waiting.get(binding) === null && !isHeavy(binding.seen) && writeJournal(writeOut(binding)),
    );
  clearTimeout(timer);
  timer = setTimeout(() => void flush(), isHeavy(binding.seen) ? PAUSE.heavy : PAUSE.usual);
  setState({ saving: 'saving' });
}

/** Saves the present work although it has not been edited. */
export function keepPresent(): void {
  queue(bindingOf(getState().history.present));
  rememberPresent();
}

function notice(work: Work): void {
  const binding = bindingOf(work);
  const { seen } = binding;
  const isEdit =
    work.problem !== seen.problem || work.title !== seen.title || Boolean(binding.isOrphaned);
  binding.seen = work;
  binding.isOrphaned = false;
  binding.isEdited ||= isEdit;
  if (isEdit || (binding.savedId && work.selection !== seen.selection && !isHeavy(work)))
    queue(binding);
  rememberPresent();
}

/** False if something could not be put in the journal. */
function secure(): boolean {
  const isSafe = [...waiting.keys()]
    .map((binding) => !isHeavy(binding.seen) && writeJournal(writeOut(binding)))
    .every(Boolean);
  if (waiting.size) void flush();
  return isSafe;
}

export function startAutosave(): void {
  notice(getState().history.present);
  useStore.subscribe(({ history }, before) => {
    if (history.present !== before.history.present) notice(history.present);
  });
  document.addEventListener('visibilitychange', () => document.hidden && secure());
  addEventListener('pagehide', secure);
  addEventListener('beforeunload', (event) => {
    if (!secure()) event.preventDefault();
  });
}
