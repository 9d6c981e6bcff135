import { formatCount } from '../basics/wording/counts.ts';
import { InputError, refusal } from './inputError.ts';

export const LIMITS = {
  fileBytes: 2 ** 28,
  values: 65_536,
  allValues: 2 ** 24,
  cells: 2 ** 26,
  variables: 100_000,
  constraints: 500_000,
  networkCells: 2 ** 32,
  tuples: 1_000_000,
  combinations: 2 ** 22,
} as const;

/**
 * For a whole network, so that a small file is quick. Past the first, a constraint is skipped, and
 * past the second it is undecided.
 */
export const BUDGETS = {
  expansion: { operations: 2 ** 30, values: 2 ** 22, uses: 2 ** 25 },
  operationsPerExpression: 2 ** 18,
  analysis: { steps: 2 ** 28, stepsPerValue: 16 },
} as const;

export const MAX_NESTING = 200;

/** What is counted, and where. */
const COUNTED = {
  values: ['values', ' for one variable'],
  allValues: ['values', ' for all variables together'],
  cells: ['cells', ' (8,192 × 8,192) for one matrix'],
  variables: ['variables', ''],
  constraints: ['constraints', ''],
  networkCells: ['cells', ' for all the matrices of a network'],
  tuples: ['tuples', ' for one table'],
  combinations: ['combinations to try', ' for one constraint'],
} as const;

export function limitMessage(limit: keyof typeof COUNTED): string {
  const [things, where] = COUNTED[limit];
  return `Too many ${things}: the limit is ${formatCount(LIMITS[limit])}${where}.`;
}

export function checkLimit(limit: keyof typeof COUNTED, amount: number): void {
  if (amount > LIMITS[limit]) throw refusal('limit', limitMessage(limit));
}

export function checkFileSize(bytes: number): void {
  if (bytes > LIMITS.fileBytes)
    throw refusal('limit', 'The file is larger than the limit of 256 MiB.');
}

export function checkMatrixSize(height: number, width: number): void {
  if (![height, width].every((size) => Number.isInteger(size) && size >= 1)) {
    throw new InputError('A matrix needs a whole number of rows and of columns, at least 1 each.');
  }
  checkLimit('values', Math.max(height, width));
  checkLimit('cells', height * width);
}
