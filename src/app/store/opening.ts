// Every input, whatever its way in, is read by the core's one reader and becomes a work of its own.
import type { Document } from '../../core/formats/document/document.ts';

import type { Reading } from '../../core/formats/readProblem.ts';
import { InputError } from '../../core/problem/inputError.ts';
import { checkFileSize } from '../../core/problem/limits.ts';
import { hasMatrix } from '../../core/problem/orderedMatrix.ts';
import { isLoneMatrix } from '../../core/problem/problem.ts';
import { Cancelled, startJob } from '../worker/jobs.ts';
import { keepPresent } from '../saving/autosave.ts';
import { pause, prepare } from './derive.ts';
import { show } from './editing.ts';
import { player, setPlayback } from './playing.ts';
import {
  getState,
  newWork,
  notify,
  setState,
  showDialog,
  type Source,
  type Work,
} from './state.ts';

const MOST_BYTES_AT_ONCE = 2 ** 16;

/** A few bytes of XML or of an archive can stand for any amount of work. */
function isQuick(input: Source['input']): boolean {
  const start =
    typeof input === 'string'
      ? input.slice(0, 200)
      : String.fromCharCode(...input.subarray(0, 200));
  return input.length <= MOST_BYTES_AT_ONCE && !/^[^\w,"]*<|^(.\x8b|\xfd7z|\]\0|PK)/s.test(start);
}

/** The reader is large, so it is fetched with the first input. Long reading shows its progress. */
export async function read(input: Source['input'], what: string): Promise<Reading> {
  if (isQuick(input)) return (await import('../../core/formats/readProblem.ts')).readProblem(input);
  getState().busy?.cancel();
  let isCancelled = false;
  const cancel = (): void => {
    isCancelled = true;
    job.cancel();
  };
  const job = startJob('read', input, (share) => setState({ busy: { what, share, cancel } }));
  setState({ busy: { what, share: 0, cancel } });
  try {
    const reading = await job.result;
    if (isLoneMatrix(reading.problem)) await prepare(reading.problem);
    if (isCancelled) throw new Cancelled();
    return reading;
  } finally {
    if (getState().busy?.cancel === cancel) setState({ busy: null });
    // Closing the dialog restyles the whole page.
    await pause();
  }
}

export const causeOf = (error: unknown): string =>
  error instanceof InputError ? error.message : `It could not be read (${String(error)}).`;

/** The work at a place that it may or may not have. */
export function placed(
  work: Work,
  { screen = work.screen, constraint = 0 }: Partial<Pick<Work, 'screen' | 'constraint'>>,
): Work {
  const focus = constraint < work.problem.constraints.length ? constraint : 0;
  return {
    ...work,
    constraint: focus,
    screen: hasMatrix(work.problem, focus) ? screen : 'network',
  };
}

export function workFrom({ title, problem, selection, view }: Document, usualTitle: string): Work {
  const work = newWork(title?.trim() || usualTitle, problem);
  return placed({ ...work, selection: selection ?? work.selection }, view ?? {});
}

export function showReading(reading: Document, usualTitle: string): void {
  show(workFrom(reading, usualTitle));
  if (!reading.view) return;
  const { story, level, step, panel = 'constraint' } = reading.view;
  const { screen, problem, constraint } = getState().history.present;
  setState({ panel });
  // A network's run may not be worked out yet, so its own player keeps the step within bounds.
  if (screen === 'network' || problem.constraints[constraint].relation.kind === 'table')
    return setPlayback({ level, time: step });
  setPlayback({ story, level });
  player.seek(step);
}

/** Opens and saves what was read, and says how it was read. */
export function adopt(source: Source, reading: Reading): void {
  const { history, source: former } = getState();
  const isSecondReading =
    former?.input === source.input && former.result === history.present.problem;
  if (isSecondReading) show({ ...workFrom(reading, source.name), id: history.present.id });
  else showReading(reading, source.name);
  keepPresent();
  const adopted = { ...source, result: reading.problem };
  const wasGuessed = reading.choices.shape !== undefined || reading.warnings.length > 0;
  setState({ source: adopted });
  notify(
    reading.warnings.length ? 'warning' : 'news',
    [`Opened ${source.name}: ${reading.description}.`, ...reading.warnings].join(' '),
    wasGuessed
      ? { label: 'Change…', run: () => showDialog({ kind: 'import', source: adopted }) }
      : undefined,
  );
}

const MOST_BYTES_TO_RETRY = 2 ** 22;

async function openSource(name: string, fetchInput: () => Promise<Source['input']>): Promise<void> {
  let source: Source | undefined;
  try {
    source = { name, input: await fetchInput(), options: {} };
    adopt(source, await read(source.input, name));
  } catch (error) {
    if (error instanceof Cancelled) return;
    const mayBeTable =
      source?.input.length &&
      source.input.length < MOST_BYTES_TO_RETRY &&
      !/XML|XCSP|document|archive/.test(causeOf(error));
    const action = mayBeTable
      ? { label: 'Read it differently…', run: () => showDialog({ kind: 'import', source }) }
      : undefined;
    notify('refusal', `${name} was not opened. ${causeOf(error)}`, action);
  }
}

export const openFile = (file: File): Promise<void> =>
  openSource(file.name, async () => {
    checkFileSize(file.size);
    return new Uint8Array(await file.arrayBuffer());
  });

export const PASTED = 'Pasted matrix';

export const openText = (text: string): Promise<void> => openSource(PASTED, async () => text);
