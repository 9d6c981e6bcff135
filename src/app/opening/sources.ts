// Files and pasted text: they are opened, saved, and a notice says how they were read.
import type { Reading } from '../../core/formats/readProblem.ts';
import { HAND_IN_TAG } from '../../core/teaching/homework/recognise.ts';
import { canReadDifferently, InputError, quote, refusal } from '../../core/problem/inputError.ts';
import { checkFileSize } from '../../core/problem/limits.ts';
import { takeHandIns } from '../page/handIns.ts';
import { showWorkspace, wayBack } from '../page/navigation.ts';
import { notify, pickFiles, showDialog, usePage, type Action, type Notice } from '../page/page.ts';
import { openAddressIn } from '../page/pastedAddress.ts';
import { save } from '../saving/autosave.ts';
import { Cancelled, resultOf } from '../tasks/task.ts';
import { workerTask } from '../tasks/workerTask.ts';
import { changeWork } from '../workspace/editing.ts';
import { showStoredView } from '../workspace/shown.ts';
import { workFrom, workOf, type Source, type Workspace } from '../workspace/workspace.ts';
import { titleFor } from './naming.ts';
import { bytesOf, causeOf, readIntoWorkspace, workspaceFor } from './reading.ts';
import { findSame } from './reopening.ts';

/** The name of a source that is no file. */
export const PASTED = 'the pasted text';

const MOST_BYTES_TO_RETRY = 2 ** 22;

const titleOf = (name: string, { problem }: Reading): string =>
  name === PASTED ? titleFor(problem) : name;

const readAgain = (label: string, source: Source): Action => ({
  label,
  run: () => showDialog({ kind: 'import', source }),
});

/**
 * Another reading of the open work's own source is an edit of that work. What is under My work
 * already opens that entry.
 */
export async function openReading(
  source: Source,
  reading: Reading,
  prepared?: Workspace,
): Promise<void> {
  const open = usePage.getState().workspace;
  const { source: former, history } = open.getState();
  const isSecondReading =
    !prepared && former?.input === source.input && former.result === history.present.problem;
  const title = titleOf(source.name, reading);
  const same = isSecondReading ? undefined : await findSame(reading, title);
  const workspace = isSecondReading ? open : (same ?? prepared ?? workspaceFor(reading, title));
  if (same && reading.view) showStoredView(same, reading.view);
  const work = workOf(workspace.getState());
  const adopted = { ...source, result: same ? work.problem : reading.problem };
  const wasGuessed = reading.choices.shape !== undefined || reading.warnings.length > 0;
  const actions = [
    ...(reading.suggestions ?? []).map(({ label, text }) => ({
      label,
      run: () => void openSource(source.name, async () => text),
    })),
    ...(wasGuessed ? [readAgain('Change…', adopted)] : []),
    ...(workspace === open ? [] : [wayBack()]),
  ];
  if (isSecondReading) changeWork(open, workFrom({ ...reading, title: history.present.title }));
  else showWorkspace(workspace);
  workspace.setState({ source: adopted });
  if (!same) save(workspace);
  const known = same ? [`It is under My work already, as ${quote(work.title)}.`] : [];
  notify(
    reading.warnings.length ? 'warning' : 'news',
    [`Opened ${source.name}: ${reading.description}.`, ...known, ...reading.warnings].join(' '),
    ...actions,
  );
}

/** The offer to read counts as "anything but 0 is allowed", if that makes a refused sheet readable. */
async function offerNonzero(refused: Source, error: unknown): Promise<Action[]> {
  if (!(error instanceof InputError) || !error.place?.cell) return [];
  const source = { ...refused, options: { nonzero: true } };
  try {
    const reading = await resultOf(
      workerTask('read', { input: source.input, options: source.options }),
    );
    return [{ label: 'Allow anything but 0', run: () => void openReading(source, reading) }];
  } catch {
    return [];
  }
}

/** Fetched with the first input, so that the first screen does without it. */
const fetchLessonOpener = (): Promise<typeof import('./lessonSources.ts')> =>
  import('./lessonSources.ts');

function refuse(name: string, error: unknown, ...actions: Action[]): void {
  const subject = name === PASTED ? 'The pasted text' : name;
  if (!(error instanceof Cancelled))
    notify('refusal', `${subject} was not opened. ${causeOf(error)}`, ...actions);
}

/** The half of a MiniZinc model that a notice is about. It waits for as long as that is shown. */
export const incomplete = new WeakMap<Notice, { source: Source; lacks: 'model' | 'data' }>();

function askForTheRest(source: Source, lacks: 'model' | 'data', error: InputError): void {
  refuse(source.name, error, { label: `Choose its ${lacks}…`, run: pickFiles });
  const { notice } = usePage.getState();
  if (notice) incomplete.set(notice, { source, lacks });
}

/** `otherwise` takes an input that holds no problem, which is else refused. */
export async function openSource(
  name: string,
  fetchInput: () => Promise<Source['input']>,
  options: Source['options'] = {},
  otherwise?: () => Promise<void>,
): Promise<void> {
  const source: Source = { name, input: '', options };
  try {
    Object.assign(source, { input: await fetchInput() });
    // Some data would pass for a matrix.
    if (/\.dzn$/i.test(name) && !options.data)
      throw refusal('no-model', 'It is the data of a MiniZinc model.');
    const [workspace, reading] = await readIntoWorkspace(source, (read) =>
      workspaceFor(read, titleOf(name, read)),
    );
    await openReading(source, reading, workspace);
  } catch (error) {
    if (error instanceof Cancelled) return;
    if (otherwise) return otherwise();
    if (error instanceof InputError && (error.kind === 'no-data' || error.kind === 'no-model'))
      return askForTheRest(source, error.kind === 'no-data' ? 'data' : 'model', error);
    const { length } = source.input;
    const canRetry = length > 0 && length < MOST_BYTES_TO_RETRY && canReadDifferently(error);
    const actions = canRetry
      ? [...(await offerNonzero(source, error)), readAgain('Read it differently…', source)]
      : [];
    refuse(name, error, ...actions);
  }
}

/** Opens a lesson or a problem, by what the input holds. */
export async function openInput(name: string, input: File | string): Promise<void> {
  const fetchInput = async (): Promise<Source['input']> => {
    if (typeof input === 'string') return input;
    checkFileSize(input.size);
    return bytesOf(input);
  };
  try {
    const { lessonIn, openLesson } = await fetchLessonOpener();
    const lesson = await lessonIn(input);
    if (!lesson) return await openSource(name, fetchInput);
    const instead = {
      label: 'Open as a matrix instead',
      run: () => void openSource(name, fetchInput),
    };
    if (lesson.likelihood === 'possible')
      await openSource(name, fetchInput, {}, () => openLesson(name, lesson, instead));
    else await openLesson(name, lesson, ...(lesson.likelihood === 'likely' ? [instead] : []));
  } catch (error) {
    refuse(name, error);
  }
}

export async function openText(text: string): Promise<void> {
  if (openAddressIn(text)) return;
  const mayBeHandIn = text.slice(0, 2048).includes(HAND_IN_TAG);
  if (!mayBeHandIn || !(await takeHandIns([new File([text], PASTED)])))
    await openInput(PASTED, text);
}
