// What is set: the exercises of a lesson, or the first few of a generated set.
import { strToU8 } from 'fflate';
import { toString } from 'mdast-util-to-string';
import type { ExerciseSet, NamedExercise } from '../exercises/exercise.ts';
import { exerciseAt } from '../exercises/generate.ts';
import { withUsualNames } from '../exercises/naming.ts';
import { crc64 } from '../../formats/archive/checksums.ts';
import { pictureOf } from '../../formats/document/rowText.ts';
import type { Lesson, Section } from '../lesson/lesson.ts';
import { orderedMatrix } from '../../problem/orderedMatrix.ts';
import { rowsOf } from '../../basics/grid/grid.ts';

export interface HomeworkExercise {
  readonly exercise: NamedExercise;
  /** Equal for exercises that ask the same of the same matrix, in every release. */
  readonly fingerprint: string;
  /** The heading that it stands under in a lesson; else empty. */
  readonly title: string;
}

/** `wording` is a fingerprint of all that a student reads. */
export type Origin =
  | { readonly lesson: { readonly title: string; readonly wording: string } }
  | { readonly set: ExerciseSet };

export interface Homework {
  readonly origin: Origin;
  readonly exercises: readonly HomeworkExercise[];
}

export const checksumOf = (text: string): string =>
  crc64(strToU8(text))
    .map((byte) => byte.toString(16).padStart(2, '0'))
    .join('');

export const fingerprintOf = (text: string): string => checksumOf(text.normalize());

function homeworkExercise(exercise: NamedExercise, title = ''): HomeworkExercise {
  const { kind, grid, names, labels } = exercise;
  const asked =
    kind === 'prune'
      ? [exercise.level, exercise.start]
      : kind === 'repair'
        ? [exercise.anyOrder]
        : [];
  const text = JSON.stringify([kind, ...asked, pictureOf(rowsOf(grid)), names, labels]);
  return { exercise, title, fingerprint: fingerprintOf(text) };
}

/** Null for a section without one. */
export function exerciseIn({ exercise, figure, title }: Section): HomeworkExercise | null {
  if (!exercise || !figure) return null;
  const { names, labels } = orderedMatrix(figure.problem);
  return homeworkExercise({ ...exercise, names, labels }, title);
}

/** Speaker's notes and white space are left out, since a hand-out drops the one and may change the other. */
function wordingOf({ title, summary, sections }: Lesson): string {
  const parts = sections.flatMap((section) => [
    section.continues ? '' : section.title,
    toString(section.before),
    section.figure?.source ?? '',
    toString(section.prediction?.question ?? []),
    toString(section.after),
    toString(section.invitation),
  ]);
  return fingerprintOf([title, toString(summary), ...parts].join('').replace(/\s+/g, ''));
}

export const lessonHomework = (lesson: Lesson): Homework => ({
  origin: { lesson: { title: lesson.title, wording: wordingOf(lesson) } },
  exercises: lesson.sections.flatMap((section) => exerciseIn(section) ?? []),
});

/** `index` counts from 0. Drawing one can take some milliseconds. */
export const exerciseOfSet = (set: ExerciseSet, index: number): HomeworkExercise =>
  homeworkExercise(withUsualNames(exerciseAt(set, index)));

/** Awaited between pieces of long work, with the share that is done. */
export type Pause = (share: number) => Promise<void> | void;

export async function homeworkOfSet(
  { seed, difficulty, kind }: ExerciseSet,
  count: number,
  pause?: Pause,
): Promise<Homework> {
  const set = { seed, difficulty, kind };
  const exercises = [];
  for (let index = 0; index < count; index++) {
    await pause?.(index / count);
    exercises.push(exerciseOfSet(set, index));
  }
  return { origin: { set }, exercises };
}

export function titleOf(origin: Origin): string {
  if ('lesson' in origin) return origin.lesson.title;
  const { seed, difficulty, kind } = origin.set;
  return `Set ${seed}, level ${difficulty}${kind === 'mixed' ? '' : `, ${kind}`}`;
}
