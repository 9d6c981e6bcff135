import { refusal } from '../../problem/inputError.ts';
import { weightOf, type Problem } from '../../problem/problem.ts';
import { formatCount } from '../../basics/wording/counts.ts';

export const LESSON_LIMITS = {
  bytes: 2 ** 21,
  figures: 200,
  sections: 500,
  /** Of lists, quotes and emphasis. */
  nesting: 20,
  /** As `weightOf` counts: a little more than a matrix of 1,024 × 1,024. */
  figureWeight: 1_200_000,
  lessonWeight: 20_000_000,
} as const;

export function checkLessonSize(bytes: number): void {
  if (bytes > LESSON_LIMITS.bytes)
    throw refusal('limit', 'The lesson is larger than the limit of 2 MiB.');
}

export function checkCount(things: 'figures' | 'sections', amount: number): void {
  if (amount > LESSON_LIMITS[things])
    throw refusal(
      'limit',
      `The lesson has ${formatCount(amount)} ${things}, and the limit is ${LESSON_LIMITS[things]}. Split it into several.`,
    );
}

export function checkNesting(depth: number, line: number): void {
  if (depth > LESSON_LIMITS.nesting)
    throw refusal(
      'limit',
      `Line ${line}: lists, quotes and emphasis may be nested at most ${LESSON_LIMITS.nesting} deep.`,
      { line },
    );
}

export function checkFigureSize(problem: Problem): void {
  if (weightOf(problem) > LESSON_LIMITS.figureWeight)
    throw refusal(
      'limit',
      'This is too large for a lesson. A figure may hold about a million cells, such as a matrix of 1,024 × 1,024.',
    );
}

export function checkLessonWeight(weight: number, line: number): void {
  if (weight > LESSON_LIMITS.lessonWeight)
    throw refusal(
      'limit',
      `Line ${line}: the figures up to here pass the limit of 20 million cells for one lesson.`,
      { line },
    );
}
