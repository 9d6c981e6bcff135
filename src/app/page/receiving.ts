// Reads files for the grading page.
import { decode } from '../../core/formats/decode.ts';
import {
  checkFileCount,
  collect,
  type GivenFile,
  type Received,
} from '../../core/teaching/homework/collect.ts';
import { plainLine } from '../../core/teaching/homework/handIn.ts';
import { handInsOf, originKey } from '../../core/teaching/homework/origins.ts';
import { checkLessonSize } from '../../core/teaching/lesson/limits.ts';
import { amendingErrors, InputError } from '../../core/problem/inputError.ts';
import { createTask, pausing, resultOf } from '../tasks/task.ts';
import {
  changeGrading,
  GRADING,
  isGrading,
  loadGrading,
  useGrading,
  useReadingCount,
  withFiles,
} from './grading.ts';
import { notify } from './page.ts';
import { useShownLesson } from './shownLesson.ts';

const pathOf = (file: File): string => file.webkitRelativePath || file.name;

async function bytesOf(file: File): Promise<Uint8Array> {
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch {
    throw new InputError(`The browser could not read ${plainLine(file.name)}.`);
  }
}

const givenFile = (file: File): GivenFile => ({
  path: pathOf(file),
  // The browser asks the disk for this, so it waits for the file's turn.
  get size() {
    return file.size;
  },
  read: () => bytesOf(file),
});

async function takeLesson(file: File): Promise<void> {
  const name = plainLine(file.name);
  const naming = <T>(act: () => T): T =>
    amendingErrors(act, ({ message }) => ({ message: `${name} was not opened. ${message}` }));
  naming(() => checkLessonSize(file.size));
  const bytes = await bytesOf(file);
  const { text } = naming(() => decode(bytes));
  await changeGrading(() => ({ lessonFile: { name, text }, choice: 'file' }));
}

function tellRefusal(error: unknown): true {
  if (!(error instanceof InputError)) throw error;
  notify('refusal', error.message);
  return true;
}

export const receiveLesson = (file: File): Promise<unknown> => takeLesson(file).catch(tellRefusal);

/** What lies in a folder or comes among hand-ins may be a student's, so it never replaces a chosen lesson. */
function lessonAmong(files: readonly File[]): File | undefined {
  const lessons = files.filter((file) => /^[^/]*\.(md|markdown)$/i.test(pathOf(file)));
  return lessons.length === 1 &&
    (files.length === 1 || !isGrading() || !useGrading.getState().choice)
    ? lessons[0]
    : undefined;
}

/** Whether hand-ins are all for other homework than those that are kept, such as last week's. */
function startsSitting(added: readonly Received[]): boolean {
  const [kept, fresh] = [useGrading.getState().received, added].map((files) =>
    handInsOf(files).map(({ origin }) => originKey(origin)),
  );
  return kept.length > 0 && fresh.length > 0 && !fresh.some((key) => kept.includes(key));
}

const countReading = (step: number): void => useReadingCount.setState((count) => count + step);

/** See `takeHandIns`. */
export async function receive(files: readonly File[], takesAny: boolean): Promise<boolean> {
  countReading(1);
  try {
    await loadGrading();
    const lesson = lessonAmong(files);
    const given = files.filter((file) => file !== lesson).map(givenFile);
    const added = await resultOf(createTask<Received[]>((run) => collect(given, pausing(run))));
    const isHandIn = (file: Received): boolean =>
      'handIn' in file || (!file.isForeign && !/\.zip(\/|$)/i.test(file.path));
    if (!takesAny && !added.some(isHandIn)) return false;
    checkFileCount(withFiles(useGrading.getState(), added).received.length);
    const seenText = useShownLesson.getState().source?.text ?? null;
    const sitting =
      isGrading() && !startsSitting(added) ? {} : { recent: added.length, choice: null, seenText };
    await changeGrading((now) => ({ ...withFiles(now, added), ...sitting }));
    if (!isGrading()) location.assign(GRADING);
    if (lesson) await takeLesson(lesson);
    return true;
  } catch (error) {
    return tellRefusal(error);
  } finally {
    countReading(-1);
  }
}
