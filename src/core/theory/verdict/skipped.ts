// What a reader skipped makes the rest another problem, which is answered only on request.
import { refusal } from '../../problem/inputError.ts';
import { isLoneMatrix, type Problem, type Skipped } from '../../problem/problem.ts';
import { formatCount, plural } from '../../basics/wording/counts.ts';

export interface PartialOption {
  /** Answers for the part that was read, where something was skipped. Without it that is refused. */
  readonly partial?: boolean;
}

/** What would change an answer. An objective does not change the list of `all` solutions. */
export const skippedIn = ({ skipped = [] }: Problem, all = false): readonly Skipped[] =>
  skipped.filter(({ source }) => !all || (source !== 'minimize' && source !== 'maximize'));

export const countSkipped = (skipped: readonly Skipped[] = []): number =>
  skipped.reduce((sum, { count }) => sum + count, 0);

/** "2 parts of the file were not read." */
export function describeUnread(skipped: readonly Skipped[]): string {
  const count = countSkipped(skipped);
  return `${plural(count, 'part')} of the file ${count === 1 ? 'was' : 'were'} not read.`;
}

export const describeSkipped = ({ source, count, reason }: Skipped): string =>
  `${formatCount(count)} × ${source}. ${reason}`;

export function checkWhole(
  problem: Problem,
  { partial, all }: PartialOption & { readonly all?: boolean },
): void {
  const skipped = skippedIn(problem, all);
  if (partial || !skipped.length) return;
  const lines = [
    `${describeUnread(skipped)} An answer would be another problem’s.`,
    ...skipped.map(describeSkipped),
    'To go on with the rest, give --partial (in the library, the option partial).',
  ];
  throw refusal('skipped', lines.join('\n  '));
}

/** For what takes only a lone matrix: the part that was read, if it is one. */
export function asLoneMatrix(problem: Problem): Problem {
  const rest = { ...problem, skipped: undefined };
  return isLoneMatrix(rest) ? rest : problem;
}
