import { basename } from 'node:path';
import type { Problem } from '../core/problem/problem.ts';
import { isOrderUndecided } from '../core/theory/sharedOrder/sharedOrder.ts';
import { summariseNetwork, type NetworkVerdict } from '../core/theory/verdict/networkVerdict.ts';
import {
  countEquivalent,
  countUndecided,
  describeNetwork,
} from '../core/theory/verdict/networkWords.ts';
import { countSkipped, describeSkipped } from '../core/theory/verdict/skipped.ts';
import { VERDICT_LABELS } from '../core/theory/verdict/words.ts';
import { formatCount } from '../core/basics/wording/counts.ts';
import { phraseText, type Phrase } from '../core/basics/wording/phrase.ts';

const MOST_LISTED = 12;

/** The page keeps "x = b" on one line with spaces that a search of the output would not match. */
export const lineOf = (words: Phrase): string => phraseText(words).replaceAll('\u00a0', ' ').trim();

export const skippedLines = ({ skipped = [] }: Problem): string[] =>
  skipped.map((part) => `Skipped ${describeSkipped(part)}`);

export function networkLines(problem: Problem): string[] {
  const verdict = summariseNetwork({ problem });
  const { variables, constraints } = problem;
  const listed = constraints.length > MOST_LISTED ? [] : constraints;
  return [
    ...describeNetwork(verdict, problem).map(lineOf).filter(Boolean),
    ...listed.map(({ name, scope }, index) => {
      const names = scope.map((variable) => variables[variable].name).join(', ');
      return `${name} (${names}): ${VERDICT_LABELS[verdict.constraints[index].kind]}`;
    }),
    ...skippedLines(problem),
  ];
}

const row = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;
const COLUMNS = [
  'instance',
  'variables',
  'binary',
  'as written',
  'reordered',
  'other',
  'as written',
  'reordered',
  'shared order after AC',
  'skipped',
  'undecided',
];

export const CENSUS_HEADER = `${row(COLUMNS)}\n${row(COLUMNS.map(() => '---'))}`;

function sharedOrderCell({ constraints, ordering }: NetworkVerdict): string {
  if (!constraints.length) return 'no constraint read';
  if (!ordering) return 'wipe-out';
  return ordering.order ? 'yes' : isOrderUndecided(ordering) ? 'undecided' : 'no';
}

/** "Binary" are those that the file itself states on two variables; the pairs of a global are "other". */
export function censusRow(file: string, problem: Problem): string {
  const verdict = summariseNetwork({ problem });
  const { variables, constraints, skipped } = problem;
  const tally = (isBinary: boolean): number[] => {
    const own = verdict.constraints.filter((_, index) => {
      const { scope, decomposed } = constraints[index];
      return isBinary === (scope.length === 2 && !decomposed);
    });
    return [own.length, ...countEquivalent(own)];
  };
  return row([
    basename(file).replace(/\.xml.*$/, ''),
    ...[variables.length, ...tally(true), ...tally(false)].map(formatCount),
    sharedOrderCell(verdict),
    formatCount(countSkipped(skipped)),
    formatCount(countUndecided(verdict.constraints)),
  ]);
}
