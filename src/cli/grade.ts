import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { parseArgs } from 'node:util';
import { DIFFICULTIES, EXERCISE_KINDS, MOST_SEED } from '../core/teaching/exercises/exercise.ts';
import { decode } from '../core/formats/decode.ts';
import {
  checkFileCount,
  collect,
  isLitter,
  type GivenFile,
  type Received,
} from '../core/teaching/homework/collect.ts';
import { grade } from '../core/teaching/homework/grade.ts';
import { writeGradebook } from '../core/teaching/homework/gradebook.ts';
import { plainLine } from '../core/teaching/homework/handIn.ts';
import {
  homeworkOfSet,
  lessonHomework,
  titleOf,
  type Homework,
} from '../core/teaching/homework/homework.ts';
import { HOMEWORK_LIMITS } from '../core/teaching/homework/limits.ts';
import { handInsOf, originsOf } from '../core/teaching/homework/origins.ts';
import { checkLessonSize } from '../core/teaching/lesson/limits.ts';
import { readLesson } from '../core/teaching/lesson/readLesson.ts';
import { InputError, quote } from '../core/problem/inputError.ts';
import { plural } from '../core/basics/wording/counts.ts';
import { causeOf, withBytes } from './openFile.ts';
import { EXIT, oneOf, UsageError, type Terminal } from './terminal.ts';

/** Turns a failure of the file system into a refusal. */
function onDisk<T>(act: () => T): T {
  try {
    return act();
  } catch (error) {
    throw new InputError(causeOf(error));
  }
}

/** Every file at or under `paths`, but the lesson. Each is named from the folder that holds them all, as on the page. */
function filesAt(paths: readonly string[], lessonPath?: string): GivenFile[] {
  const wholePaths = paths.map((path) => resolve(path));
  let root = dirname(wholePaths[0]);
  const isOutside = (path: string): boolean => relative(root, dirname(path)).split(sep)[0] === '..';
  while (wholePaths.some(isOutside) && root !== dirname(root)) root = dirname(root);
  const files: GivenFile[] = [];
  const visit = (whole: string, ancestors: readonly string[]): void => {
    checkFileCount(files.length);
    const path = relative(root, whole).replaceAll(sep, '/');
    let names: string[] = [];
    let real = whole;
    try {
      const stats = statSync(whole);
      real = realpathSync(whole);
      // A link may lead back to a folder above it.
      if (stats.isDirectory()) names = ancestors.includes(real) ? [] : readdirSync(whole);
      // A pipe that lies in a folder would never end.
      else if ((stats.isFile() || !ancestors.length) && whole !== lessonPath)
        files.push({ path, size: stats.size, read: () => onDisk(() => readFileSync(whole)) });
    } catch (error) {
      const refusal = new InputError(causeOf(error));
      files.push({ path, size: 0, read: () => Promise.reject(refusal) });
    }
    for (const name of names) if (!isLitter(name)) visit(join(whole, name), [...ancestors, real]);
  };
  for (const whole of wholePaths) visit(whole, []);
  return files;
}

/** Null, after a message, if the lesson cannot be read or sets nothing. */
const homeworkIn = (path: string, terminal: Terminal): Homework | null =>
  withBytes(path, checkLessonSize, terminal, (bytes) => {
    const lesson = readLesson(decode(bytes).text);
    for (const { kind, line, message } of lesson.remarks)
      if (kind === 'error')
        terminal.warn(plainLine(`staircase: ${path}: Line ${line}: ${message}`));
    const homework = lessonHomework(lesson);
    if (homework.exercises.length) return homework;
    throw new InputError(
      'It has no exercise. Give the lesson first, or --set for a generated set.',
    );
  });

function wholeNumber(
  flag: string,
  text: string | undefined,
  least: number,
  most: number,
): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw new UsageError(`${flag} takes a whole number from ${least} to ${most}.`);
}

const SET_FLAGS = {
  set: { type: 'string' },
  level: { type: 'string' },
  kind: { type: 'string' },
  count: { type: 'string' },
} as const;

/** Checks the flags at once. What they leave open is later taken from most of the hand-ins. */
function setChooser(
  flags: Partial<Record<keyof typeof SET_FLAGS, string>>,
): (received: Received[]) => Promise<Homework> {
  const seed = wholeNumber('--set', flags.set, 0, MOST_SEED);
  const level = wholeNumber('--level', flags.level, 1, DIFFICULTIES.length);
  const kind =
    flags.kind === undefined
      ? undefined
      : oneOf('--kind', flags.kind, ['mixed', ...EXERCISE_KINDS]);
  const count = wholeNumber('--count', flags.count, 1, HOMEWORK_LIMITS.exercises);
  return (received) => {
    for (const { origin, count: usual } of originsOf(handInsOf(received))) {
      if (!('set' in origin)) continue;
      const { set } = origin;
      if (
        set.seed === seed &&
        set.difficulty === (level ?? set.difficulty) &&
        set.kind === (kind ?? set.kind)
      )
        return homeworkOfSet(set, count ?? usual);
    }
    throw new InputError('None of the files is a hand-in for this set.');
  };
}

export async function gradeCommand(args: string[], terminal: Terminal): Promise<number> {
  const { values, positionals } = parseArgs({ args, options: SET_FLAGS, allowPositionals: true });
  const lessonPath = values.set === undefined ? positionals.shift() : undefined;
  if (!positionals.length)
    throw new UsageError('grade needs a lesson or --set, and then hand-ins.');
  if (lessonPath !== undefined && Object.keys(values).length)
    throw new UsageError('--level, --kind and --count go with --set.');
  const chooseSet = setChooser(values);
  const warn = (text: string): void => terminal.warn(`staircase: ${plainLine(text)}`);
  try {
    const ofLesson = lessonPath === undefined ? undefined : homeworkIn(lessonPath, terminal);
    if (ofLesson === null) return EXIT.failed;
    const received = await collect(filesAt(positionals, lessonPath && resolve(lessonPath)));
    if (!received.length) throw new InputError('There is no file to grade there.');
    const grades = await grade(ofLesson ?? (await chooseSet(received)), received);
    const { homework, students, notes } = grades;
    for (const { path, name, message } of notes)
      warn(`${path}${name ? ` (${name})` : ''}: ${message}`);
    if (!ofLesson)
      warn(
        `Graded ${plural(homework.exercises.length, 'exercise')} of ${quote(titleOf(homework.origin))}.`,
      );
    // Printing ends the last line itself.
    terminal.print(writeGradebook(grades).slice(0, -1));
    return !students.length || notes.some(({ kind }) => kind === 'unreadable')
      ? EXIT.failed
      : EXIT.done;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    warn(error.message);
    return EXIT.failed;
  }
}
