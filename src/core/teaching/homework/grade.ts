// Judges hand-ins against the lecturer's own exercises. Nothing that a file claims of them is used.
import { areSameAnswer, blankAnswer, isAnswerTo, type Answer } from '../exercises/answer.ts';
import { isRight } from '../exercises/judge.ts';
import { quote } from '../../problem/inputError.ts';
import { plural } from '../../basics/wording/counts.ts';
import type { Received } from './collect.ts';
import { plainLine, type HandedAnswer, type HandIn } from './handIn.ts';
import { titleOf, type Homework, type HomeworkExercise, type Pause } from './homework.ts';
import { groupsOf, originKey } from './origins.ts';

/** `missing` is for an exercise that the hand-in's version did not have. Only `right` scores. */
export type Outcome = 'right' | 'wrong' | 'shown' | 'unanswered' | 'missing';

export interface Mark {
  readonly outcome: Outcome;
  /** The student's own answer, if it is one and is wrong. */
  readonly wrongAnswer?: Answer;
}

export interface Student {
  readonly name: string;
  readonly saved: string;
  readonly path: string;
  readonly marks: readonly Mark[];
  readonly score: number;
  /** The messages of the notes on this file. */
  readonly notes: readonly string[];
}

/** The first three leave a file out; with the others it is graded. */
export const NOTE_KINDS = [
  'unreadable',
  'elsewhere',
  'repeated',
  'name',
  'version',
  'answer',
  'wording',
] as const;

export interface FileNote {
  readonly kind: (typeof NOTE_KINDS)[number];
  readonly path: string;
  /** The student's, if the file could be read. */
  readonly name?: string;
  readonly message: string;
}

export interface Grades {
  readonly homework: Homework;
  /** By name. Hand-ins that share a name and differ in their answers each have a row. */
  readonly students: readonly Student[];
  readonly notes: readonly FileNote[];
}

type Note = Omit<FileNote, 'path'>;

const NAMES = new Intl.Collator('en', { numeric: true });

const exercisesAt = (places: readonly number[]): string =>
  `${places.length > 1 ? 'exercises' : 'exercise'} ${places.map((place) => place + 1).join(', ')}`;

const placesOf = <T>(items: readonly T[], holds: (item: T, place: number) => unknown): number[] =>
  items.flatMap((item, place) => (holds(item, place) ? [place] : []));

function markOf({ exercise }: HomeworkExercise, handed: HandedAnswer | undefined): Mark {
  if (!handed) return { outcome: 'missing' };
  const { answer, shown } = handed;
  const unless = (outcome: Outcome): Outcome => (shown ? 'shown' : outcome);
  if (!isAnswerTo(exercise, answer))
    return { outcome: unless(answer === null ? 'unanswered' : 'wrong') };
  if (areSameAnswer(answer, blankAnswer(exercise))) return { outcome: unless('unanswered') };
  if (isRight(exercise, answer)) return { outcome: unless('right') };
  return { outcome: unless('wrong'), wrongAnswer: answer };
}

/** For each exercise its answer, wherever that stands in the hand-in. Equal exercises take theirs in turn. */
function answersTo({ exercises }: Homework, { answers }: HandIn): (HandedAnswer | undefined)[] {
  const left = new Map(
    groupsOf(answers, ({ exercise }) => exercise).map((all) => [all[0].exercise, all]),
  );
  return exercises.map(({ fingerprint }) => left.get(fingerprint)?.shift());
}

/** How the hand-in's lesson or set differs from the one that is graded. */
function differenceOf(
  { origin }: Homework,
  handIn: HandIn,
  answers: readonly (HandedAnswer | undefined)[],
): Note | null {
  const missing = placesOf(answers, (answer) => !answer);
  const extra = handIn.answers.length - (answers.length - missing.length);
  const isSameTitle = originKey(origin) === originKey(handIn.origin);
  const own = handIn.origin;
  if (!missing.length && !extra && 'lesson' in origin && 'lesson' in own) {
    const message =
      'It is for another version of the lesson, with the same exercises, so it is graded in full.';
    return own.lesson.wording === origin.lesson.wording ? null : { kind: 'wording', message };
  }
  // Under another title it is the same lesson only if exercises were just added, or just removed.
  const isRenamed = 'lesson' in origin && 'lesson' in own && !(missing.length && extra);
  if (!isSameTitle && !isRenamed) {
    const message = `It is for another ${'set' in own ? 'set' : 'lesson'}, ${quote(plainLine(titleOf(own)))}.`;
    return { kind: 'elsewhere', message };
  }
  if (!missing.length && !extra) return null;
  const start =
    'set' in origin
      ? `It holds ${plural(handIn.answers.length, 'exercise')} of the set`
      : 'It is for another version of the lesson';
  if (missing.length === answers.length)
    return { kind: 'elsewhere', message: `${start}, with none of these exercises.` };
  const ending = missing.length
    ? `without ${exercisesAt(missing)}. The rest is graded`
    : `with ${extra} more than are graded`;
  return { kind: 'version', message: `${start}, ${ending}.` };
}

/** From 0 to 1: how many exercises the hand-ins share with a homework. Equal wording breaks a tie. */
export function fitOf(homework: Homework, handIns: readonly HandIn[]): number {
  let sum = 0;
  for (const handIn of handIns) {
    const answers = answersTo(homework, handIn);
    const kind = differenceOf(homework, handIn, answers)?.kind;
    const share = answers.filter(Boolean).length / Math.max(answers.length, handIn.answers.length);
    if (kind !== 'elsewhere') sum += kind ? 0.999 * share : share;
  }
  return sum / handIns.length;
}

/** The notes that need no lesson. */
export const faultsIn = (received: readonly Received[]): FileNote[] =>
  received.flatMap((file) =>
    'fault' in file ? [{ kind: 'unreadable', path: file.path, message: file.fault }] : [],
  );

export async function grade(
  homework: Homework,
  received: readonly Received[],
  pause?: Pause,
): Promise<Grades> {
  const graded: (Omit<Student, 'notes'> & { readonly own: Note[] })[] = [];
  const firstPaths = new Map<string, string>();
  const nameKey = (name: string): string => name.toLowerCase();
  // The result must not depend on the order in which a folder lists its files.
  const files = received.toSorted((one, other) => NAMES.compare(one.path, other.path));
  const notes = faultsIn(files);
  for (const [index, file] of files.entries()) {
    await pause?.(index / files.length);
    const { path } = file;
    if ('fault' in file) continue;
    const { name, saved } = file.handIn;
    const answers = answersTo(homework, file.handIn);
    const difference = differenceOf(homework, file.handIn, answers);
    if (difference?.kind === 'elsewhere') {
      notes.push({ ...difference, path, name });
      continue;
    }
    const sound = answers.map((handed, place) => {
      const answer = handed?.answer ?? null;
      return answer === null || isAnswerTo(homework.exercises[place].exercise, answer)
        ? answer
        : false;
    });
    const content = JSON.stringify([nameKey(name), sound, answers.map((handed) => handed?.shown)]);
    const firstPath = firstPaths.get(content);
    if (firstPath !== undefined) {
      const message = `It repeats ${firstPath}, with the same name and answers, and is counted once.`;
      notes.push({ kind: 'repeated', path, name, message });
      continue;
    }
    firstPaths.set(content, path);
    const own = difference ? [difference] : [];
    const unsound = placesOf(sound, (answer) => answer === false);
    if (unsound.length)
      own.push({
        kind: 'answer',
        message: `What it holds for ${exercisesAt(unsound)} is no possible answer, and counts as wrong.`,
      });
    const marks = homework.exercises.map((exercise, place) => markOf(exercise, answers[place]));
    const score = marks.filter(({ outcome }) => outcome === 'right').length;
    graded.push({ name, saved, path, marks, score, own });
  }
  for (const group of groupsOf(graded, ({ name }) => nameKey(name)).filter(
    ({ length }) => length > 1,
  )) {
    const message = `The name is repeated: ${group.length} hand-ins have it, with different answers. Each has a row.`;
    for (const { own } of group) own.push({ kind: 'name', message });
  }
  const students = graded
    .sort(
      (one, other) =>
        NAMES.compare(nameKey(one.name), nameKey(other.name)) ||
        NAMES.compare(one.saved, other.saved),
    )
    .map(({ own, ...student }) => {
      notes.push(...own.map((note) => ({ ...note, path: student.path, name: student.name })));
      return { ...student, notes: own.map(({ message }) => message) };
    });
  return { homework, students, notes };
}

export interface WrongAnswer {
  readonly answer: Answer;
  readonly count: number;
}

/** Those of the exercise at `place`, the commonest first. */
export function wrongAnswersTo({ students }: Grades, place: number): WrongAnswer[] {
  const wrong = students.flatMap(({ marks }) => {
    const { wrongAnswer } = marks[place];
    return wrongAnswer ? [wrongAnswer] : [];
  });
  return groupsOf(wrong, (answer) => answer.join('|')).map((group) => ({
    answer: group[0],
    count: group.length,
  }));
}
