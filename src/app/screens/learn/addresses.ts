// The addresses under #/learn. Students keep and share them, so each must go on working.
import {
  DIFFICULTIES,
  EXERCISE_KINDS,
  MOST_SEED,
  type ExerciseSet,
} from '../../../core/teaching/exercises/exercise.ts';
import { InputError, quote } from '../../../core/problem/inputError.ts';
import { formatCount } from '../../../core/basics/wording/counts.ts';

export const LEARN = '#/learn';

/** What follows `#/learn/` in an address. */
export interface LearnPageProps {
  readonly path: readonly string[];
  readonly query: URLSearchParams;
}

/** `lesson` counts from 0. */
export const lessonAddress = (lesson: number, section?: string): string =>
  `${LEARN}/${lesson + 1}${section ? `/${section}` : ''}`;

export const queryOf = ({ seed, difficulty, kind }: ExerciseSet): string =>
  `set=${seed}&level=${difficulty}&kind=${kind}`;

export const exercisesAddress = (set: ExerciseSet, index?: number): string =>
  `${LEARN}/exercises?${queryOf(set)}${index === undefined ? '' : `&n=${index + 1}`}`;

export const worksheetAddress = (set: ExerciseSet, count: number): string =>
  `${LEARN}/worksheet?${queryOf(set)}&count=${count}`;

/** Null if the query lacks it. */
export function numberIn(
  query: URLSearchParams,
  name: string,
  least: number,
  most: number,
): number | null {
  const text = query.get(name);
  if (text === null) return null;
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw new InputError(
    `In this link, “${name}” must be a whole number from ${least} to ${formatCount(most)}, not ${quote(text)}.`,
  );
}

/** Null if the query names no set. */
export function setIn(query: URLSearchParams): ExerciseSet | null {
  const seed = numberIn(query, 'set', 0, MOST_SEED);
  const difficulty = DIFFICULTIES[(numberIn(query, 'level', 1, DIFFICULTIES.length) ?? 1) - 1];
  const kinds = ['mixed', ...EXERCISE_KINDS] as const;
  const kind = kinds.find((other) => other === (query.get('kind') ?? 'mixed'));
  if (!kind) throw new InputError(`In this link, “kind” must be one of ${kinds.join(', ')}.`);
  return seed === null ? null : { seed, difficulty, kind };
}
