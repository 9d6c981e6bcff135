// Why no order works, by trying every order of an obstruction.
import {
  across,
  AXES,
  byAxis,
  cellsOfBlock,
  COLUMNS,
  pairOn,
  ROWS,
  type Axis,
  type Block,
  type Cell,
} from '../../basics/grid/axes.ts';
import { arrange, isSet, rowsOf, type Grid } from '../../basics/grid/grid.ts';
import { findMedianFault } from '../relation/convexity.ts';
import { onSupportedValues } from '../relation/support.ts';
import type { Obstruction } from '../reordering/obstruction.ts';
import type { MatrixVerdict } from '../verdict/verdict.ts';
import { LINE_NOUNS } from '../../basics/wording/counts.ts';
import { phrase, type Phrase } from '../../basics/wording/phrase.ts';
import type { Names, ProofStep } from './proofStep.ts';

function withMiddle(lines: readonly number[], middle: number): number[] {
  const [one, other] = lines.filter((line) => line !== middle);
  return [one, middle, other];
}

/** A line across `axis` that reads 0, 1, 0 or 1, 0, 1. It does so whatever the order of such lines. */
function brokenLine(
  ones: Grid,
  piece: Block,
  axis: Axis,
  given: Phrase,
  names: Names,
  proviso = '',
): ProofStep | null {
  for (const line of piece[across(axis)]) {
    const cells = piece[axis].map((place) => pairOn(axis, place, line));
    const [start, middle, end] = cells.map((cell) => isSet(ones, cell));
    if (start !== end || start === middle) continue;
    const [fault, result] = middle
      ? ['a 1 between two 0s', 'RC falls behind AC']
      : ['a 0 between two 1s', 'BC falls behind RC'];
    return {
      piece,
      cells,
      faulty: cells[1],
      words: phrase`${given}, ${names.line(across(axis), line)} has ${fault}${proviso}. So ${result}.`,
    };
  }
  return null;
}

function missingMedian(ones: Grid, piece: Block, given: Phrase): ProofStep {
  const fault = findMedianFault(onSupportedValues(arrange(rowsOf(ones), piece)));
  if (!fault) throw new Error('An obstruction has no working order.');
  const points = fault.allowed.map((cell): Cell => byAxis((axis) => piece[axis][cell[axis]]));
  return {
    piece,
    points,
    words: phrase`${given}, the median of these three 1s is a 0, so BC falls behind RC.`,
  };
}

/** A case for each line of `axis` in the middle. Where that alone breaks nothing, one for each line across. */
function casesAlong(ones: Grid, lines: Block, axis: Axis, names: Names): ProofStep[] {
  const side = across(axis);
  const cases = lines[axis].map((middle) => {
    const order = withMiddle(lines[axis], middle);
    const given = phrase`With ${names.line(axis, middle)} in the middle`;
    const proviso = `, whatever the order of the ${LINE_NOUNS[side]}s`;
    const broken = brokenLine(ones, pairOn(axis, order, lines[side]), axis, given, names, proviso);
    if (broken) return [broken];
    return lines[side].map((other) => {
      const piece = pairOn(axis, order, withMiddle(lines[side], other));
      const both = phrase`With ${names.line(axis, middle)} and ${names.line(side, other)} in the middle`;
      return brokenLine(ones, piece, side, both, names) ?? missingMedian(ones, piece, both);
    });
  });
  return cases.sort((one, other) => one.length - other.length).flat();
}

function cause(ones: Grid, obstruction: Obstruction, { line }: Names): ProofStep {
  const { lines } = obstruction;
  const zerosIn = (block: Block): Cell[] =>
    cellsOfBlock(block).filter((cell) => !isSet(ones, cell));
  if (obstruction.kind === 'components')
    return {
      cells: zerosIn(lines),
      words: phrase`These three 0s lie in three different components, but there are only two corners for staircases.`,
    };
  const [one, other] = obstruction.rows.toSorted((first, second) => first - second);
  const differing = lines[COLUMNS].filter(
    (column) => isSet(ones, [one, column]) !== isSet(ones, [other, column]),
  );
  return {
    cells: zerosIn([[one, other], differing]),
    words: phrase`The 0s of ${line(ROWS, one)} and ${line(ROWS, other)} lie in one component. Yet each row has a 0 where the other has a 1, which no staircase has.`,
  };
}

/** Lemma 3, on the three rows and three columns that already fail it. */
export function proveNoOrder(
  { grid: { ones }, obstruction }: MatrixVerdict,
  names: Names,
): ProofStep[] {
  if (!obstruction)
    return [{ words: phrase`Some order works for this matrix, so it has no obstruction.` }];
  const { lines } = obstruction;
  const [{ axis, cases }] = AXES.map(across)
    .map((axis) => ({ axis, cases: casesAlong(ones, lines, axis, names) }))
    .sort((one, other) => one.cases.length - other.cases.length);
  const further =
    cases.length > lines[axis].length ? `, and if need be each ${LINE_NOUNS[across(axis)]}` : '';
  return [
    {
      words: phrase`No order works for this matrix. Three rows and three columns are enough to show it.`,
    },
    cause(ones, obstruction, names),
    {
      lines,
      words: phrase`Take these three rows and three columns. Each holds a 1, so an order that works for the whole matrix would work for them too.`,
    },
    {
      piece: lines,
      words: phrase`Look at them alone. Reversing an order changes nothing, so only the middle lines matter. We try each ${LINE_NOUNS[axis]} in the middle${further}.`,
    },
    ...cases,
    {
      lines,
      words: phrase`Whichever ${LINE_NOUNS[axis]} is in the middle, the order fails. So no order works for these lines, and none for the whole matrix.`,
    },
  ];
}
