// The proofs of Lemmas 1 and 2 on one matrix. The matrix decides the direction: where a condition
// holds we show that it is enough, and where it fails we build a counterexample.
import { first, last, members } from '../../basics/bits/bitSet.ts';
import { ascending } from '../../basics/numbers.ts';
import {
  across,
  AXES,
  COLUMNS,
  pairOn,
  type Axis,
  type Cell,
  type Line,
} from '../../basics/grid/axes.ts';
import { cellsOf, firstSupport, type BrokenLine, type MedianFault } from '../relation/convexity.ts';
import { isSet } from '../../basics/grid/grid.ts';
import type { SupportedGrid } from '../relation/support.ts';
import { medianOf } from '../table/median.ts';
import { blockFromComplementFault } from '../verdict/counterexample.ts';
import type { MatrixVerdict } from '../verdict/verdict.ts';
import { LINE_NOUNS } from '../../basics/wording/counts.ts';
import { phrase, series } from '../../basics/wording/phrase.ts';
import type { Names, ProofStep } from './proofStep.ts';

/** A support for the first line of an axis, for a line between, and for the last. */
interface Supports {
  readonly axis: Axis;
  readonly cells: readonly [Cell, Cell, Cell];
}

/** If there is such a case, the middle support lies outside the hull of the other two, and they differ. */
function tellingSupports({ ones, supported }: SupportedGrid): Supports | null {
  let [best, bestScore] = [null as Supports | null, -1];
  for (const axis of AXES) {
    const lines = members(supported[axis]);
    if (lines.length < 3) continue;
    const [top, bottom] = [lines[0], lines[lines.length - 1]];
    const endsOf = (line: number): number[] => [first(ones[axis][line]), last(ones[axis][line])];
    for (const line of lines.slice(1, -1))
      for (const one of endsOf(top))
        for (const other of endsOf(bottom))
          for (const own of endsOf(line)) {
            const isOutside = own < Math.min(one, other) || own > Math.max(one, other);
            const score = 2 * Number(isOutside) + Number(one !== other);
            if (score <= bestScore) continue;
            bestScore = score;
            best = {
              axis,
              cells: [pairOn(axis, top, one), pairOn(axis, line, own), pairOn(axis, bottom, other)],
            };
          }
  }
  return best;
}

function mediansAreEnough(grid: SupportedGrid, names: Names): ProofStep[] {
  const { label, line, value, variable, pair } = names;
  const found = tellingSupports(grid);
  if (!found)
    return [
      {
        words: phrase`No supported value lies between two others here, so BC tests all that RC tests.`,
      },
    ];
  const { axis, cells: points } = found;
  const [top, own, bottom] = points;
  const side = across(axis);
  const kept = pairOn(axis, members(grid.supported[axis]), ascending([top[side], bottom[side]]));
  const [middle, median] = [value(axis, own[axis]), medianOf(points)];
  const cell: Cell = [median[0], median[1]];
  const places = points.map((point) => point[side]).sort((one, other) => one - other);
  return [
    {
      words: phrase`In this matrix every median is allowed. We show that RC then keeps all that BC keeps.`,
    },
    { kept, words: phrase`Take any subdomain on which BC has stopped, such as this one.` },
    {
      kept,
      cells: [top, bottom],
      words: phrase`BC has tested the two ends, ${value(axis, top[axis])} and ${value(axis, bottom[axis])}. So each has a support in the hull of ${variable(side)}, here ${pair(top)} and ${pair(bottom)}.`,
    },
    {
      kept,
      cells: points,
      words: phrase`BC never tested ${middle}, between them. That value has a support somewhere, here ${pair(own)}, but it may lie outside the hull.`,
    },
    {
      kept,
      points,
      apart: 1,
      words: phrase`Their median ${pair(cell)} lies in ${line(axis, own[axis])}. Its ${LINE_NOUNS[side]} is the middle one of ${series(places.map((place) => label(side, place)))}. The ends’ supports put two of those in the hull, so the middle one is there too.`,
    },
    {
      kept,
      cells: [cell],
      words: phrase`The median is allowed. So ${middle} has a support in the hull, and RC keeps it. The same holds for every value between two ends.`,
    },
  ];
}

function missingMedianParts(fault: MedianFault, { value, variable, pair }: Names): ProofStep[] {
  const { allowed: points, median } = fault;
  const axis = fault.kind === 'gap' ? across(fault.line.axis) : COLUMNS;
  const [side, ends] = [across(axis), points.slice(0, 2)];
  const kept = pairOn(
    axis,
    ascending([...ends, median].map((cell) => cell[axis])),
    ascending(ends.map((cell) => cell[side])),
  );
  const middle = value(axis, median[axis]);
  const searched = kept[side].map((line) => pairOn(axis, median[axis], line));
  return [
    {
      words: phrase`In this matrix a median is missing. From it we build a subdomain on which BC and RC differ.`,
    },
    {
      points,
      words: phrase`These three pairs are allowed, but their median ${pair(median)} is not.`,
    },
    {
      kept,
      points,
      apart: 2,
      words: phrase`Keep only the values of ${pair(ends[0])} and ${pair(ends[1])}, and ${middle}, which lies between them.`,
    },
    {
      kept,
      cells: ends,
      words: phrase`Those two pairs support the ends of both domains, so BC removes nothing. It never tests ${middle}.`,
    },
    {
      kept,
      cells: searched,
      removed: { axis, position: median[axis] },
      words: phrase`RC does test ${middle}, and finds only 0s in the hull of ${variable(side)}. It removes a value that BC keeps, so the two differ.`,
    },
  ];
}

/** Lemma 1: BC equals RC exactly when every median is allowed. */
export const proveLemmaOne = ({ grid, medianFault }: MatrixVerdict, names: Names): ProofStep[] =>
  medianFault ? missingMedianParts(medianFault, names) : mediansAreEnough(grid, names);

/** A line with a 1 between its two ends, and if possible a 0 at one of them. */
function tellingLine({ ones, supported }: SupportedGrid): BrokenLine | null {
  const found = AXES.flatMap((axis) => {
    const others = members(supported[across(axis)]);
    const [start, end] = [others[0], others[others.length - 1]];
    return members(supported[axis]).flatMap((position): BrokenLine[] => {
      const inner = first(ones[axis][position], start + 1);
      return inner > start && inner < end ? [{ axis, position, places: [start, inner, end] }] : [];
    });
  });
  return found.find((line) => cellsOf(line).some((cell) => !isSet(ones, cell))) ?? found[0] ?? null;
}

function convexZerosAreEnough(
  grid: SupportedGrid,
  { label, value, variable, pair, line }: Names,
): ProofStep[] {
  const found = tellingLine(grid);
  if (!found)
    return [
      {
        words: phrase`No supported value lies between two others here, so no support can lie in a hole.`,
      },
    ];
  const { axis, position, places } = found;
  const side = across(axis);
  const [start, inner, end] = cellsOf(found);
  const kept = blockFromComplementFault(grid.ones, found);
  const [tested, support] = [value(axis, position), isSet(grid.ones, start) ? start : end];
  return [
    {
      words: phrase`In this matrix no 1 lies between two 0s. We show that AC then keeps all that RC keeps.`,
    },
    {
      kept,
      words: phrase`Take any subdomain on which RC has stopped, such as this one. Here ${variable(side)} keeps only ${label(side, places[0])} and ${label(side, places[2])}, so every value between them is a hole.`,
    },
    {
      kept,
      cells: [inner],
      words: phrase`RC keeps ${tested}. Suppose that the support it found, ${pair(inner)}, lies in a hole. AC would not accept that one.`,
    },
    {
      kept,
      cells: [start, inner, end],
      words: phrase`Follow ${line(axis, position)} to both ends of the hull of ${variable(side)}. They are not both 0s, or this 1 would lie between two 0s.`,
    },
    {
      kept,
      cells: [support],
      words: phrase`So one of them is a 1, here ${pair(support)}. An end is never a hole, so AC accepts this support and keeps ${tested} too.`,
    },
  ];
}

function hiddenSupportParts(
  { ones }: SupportedGrid,
  fault: BrokenLine,
  { value, pair, line }: Names,
): ProofStep[] {
  const { axis, position, places } = fault;
  const side = across(axis);
  const cells = cellsOf(fault);
  const [start, inner, end] = cells;
  const kept = blockFromComplementFault(ones, fault);
  const removed: Line = { axis, position };
  const helpers = [places[0], places[2]].map((place) =>
    pairOn(axis, firstSupport(ones, side, place), place),
  );
  const tested = value(axis, position);
  return [
    {
      words: phrase`In this matrix a 1 lies between two 0s. From it we build a subdomain on which RC and AC differ.`,
    },
    {
      cells,
      faulty: inner,
      words: phrase`Along ${line(axis, position)}, these three cells read 0, 1, 0.`,
    },
    {
      kept,
      cells: helpers,
      words: phrase`Keep ${tested}, and the values of its two 0s, ${value(side, places[0])} and ${value(side, places[2])}. Keep a support for each of those too.`,
    },
    {
      kept,
      cells: [inner],
      words: phrase`The 1 at ${pair(inner)} now lies in a hole. RC accepts it as a support for ${tested}, and removes nothing.`,
    },
    {
      kept,
      removed,
      cells: [start, end],
      words: phrase`AC looks only at kept values, and finds two 0s. It removes ${tested}, which RC keeps, so the two differ.`,
    },
  ];
}

/** Lemma 2: RC equals AC exactly when no 1 lies between two 0s. */
export const proveLemmaTwo = (
  { grid, complementFault }: MatrixVerdict,
  names: Names,
): ProofStep[] =>
  complementFault
    ? hiddenSupportParts(grid, complementFault, names)
    : convexZerosAreEnough(grid, names);
