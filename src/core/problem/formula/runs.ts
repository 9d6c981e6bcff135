// Runs of labels, such as 1..8, a..e or x1..x4.
import { quote, type TextSpan } from '../inputError.ts';
import { asInteger } from '../labels.ts';
import { range } from '../../basics/numbers.ts';
import { formulaError } from './expression.ts';
import { withoutZeros } from './names.ts';

export const signed = (item: string): string =>
  item.replace(/^[−–](?=\d)/, '-').replace(/^\+(?=\d)/, '');
export const integerOf = (item: string): number | null => asInteger(withoutZeros(signed(item)));

/** The place of a label in its sequence, and the label at any place: numbers, letters, or x1, x2… */
export function sequenceOf(
  labels: readonly string[],
): [places: number[], labelAt: (place: number) => string] | null {
  const numbers = labels.map(integerOf);
  if (numbers.every((number) => number !== null)) return [numbers, String];
  if (
    labels.every((label) => /^[a-z]$/.test(label)) ||
    labels.every((label) => /^[A-Z]$/.test(label))
  )
    return [labels.map((label) => label.charCodeAt(0)), (place) => String.fromCharCode(place)];
  const parts = labels.map(
    (label) => /^(\p{L}[\p{L}_]*\[?)(0|[1-9]\d*|[₀-₉]+)(\]?)$/u.exec(label) ?? [],
  );
  const [, stem, digits, closer] = parts[0];
  if (!stem || parts.some((part) => part[1] !== stem)) return null;
  const spelt = (place: number): string =>
    /\d/.test(digits)
      ? String(place)
      : String(place).replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)]);
  return [
    parts.map((part) => Number(part[2].normalize('NFKC'))),
    (place) => stem + spelt(place) + closer,
  ];
}

/** Labels that can be counted before they are listed. */
export interface Run {
  readonly size: number;
  readonly labelAt: (index: number) => string;
  readonly span: TextSpan;
}

export function run(
  first: number,
  last: number,
  step: number,
  span: TextSpan,
  spell: (place: number) => string = String,
): Run {
  const size = step ? Math.floor((last - first) / step) + 1 : 0;
  if (size < 1) throw formulaError('This range is empty.', span);
  return { size, labelAt: (index) => spell(first + index * step), span };
}

export const loneValue = (label: string, span: TextSpan): Run => ({
  size: 1,
  labelAt: () => label,
  span,
});

export const sizeOf = (runs: readonly Run[]): number =>
  runs.reduce((sum, { size }) => sum + size, 0);

/** The labels of a domain. */
export function labelsOf(runs: readonly Run[]): string[] {
  const labels = new Set<string>();
  for (const { size, labelAt, span } of runs)
    for (const label of range(size).map(labelAt))
      if (labels.size === labels.add(label).size)
        throw formulaError(`${quote(label)} is listed twice.`, span);
  return [...labels];
}

/** From one label to another, both included. With `before`, in steps as large as the one from there. */
export function runBetween(from: string, to: string, span: TextSpan, before?: string): Run {
  const sequence = sequenceOf([from, to]);
  if (!sequence)
    throw formulaError('A range runs between two whole numbers, or two letters.', span);
  const [[first, last], labelAt] = sequence;
  const previous = before === undefined ? undefined : sequenceOf([before, from])?.[0][0];
  const step = previous === undefined ? Math.sign(last - first) || 1 : first - previous;
  if ((last - first) % step)
    throw formulaError(`Steps of ${step} do not lead to ${to}. List the values.`, span);
  return run(first, last, step, span, labelAt);
}
