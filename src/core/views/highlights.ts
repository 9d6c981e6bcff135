// The cells of what is lit beside a matrix.
import { across, cellsOfBlock, pairOn, type Axis, type Cell } from '../basics/grid/axes.ts';
import { range } from '../basics/numbers.ts';
import type { Tuple } from '../basics/tuples/combinations.ts';
import type { OrderedMatrix } from '../problem/orderedMatrix.ts';
import { cellsOf } from '../theory/relation/convexity.ts';
import type { Part } from '../theory/reordering/reorder.ts';
import type { Claim } from '../theory/verdict/counterexample.ts';
import type { MatrixVerdict } from '../theory/verdict/verdict.ts';
import type { AnalyzedMatrix } from './analyzedMatrix.ts';
import type { Highlight } from './drawing/marks.ts';
import type { Lit } from './options.ts';

function faultHighlight(
  { medianFault, complementFault }: MatrixVerdict,
  claim: Claim,
): Highlight | null {
  if (medianFault?.kind === 'jump' && claim !== 'rc-ac') {
    return {
      kind: 'cells',
      cells: [...medianFault.allowed, medianFault.median],
      faulty: medianFault.median,
    };
  }
  const gap = medianFault?.kind === 'gap' ? medianFault.line : null;
  const line = { 'bc-rc': gap, 'rc-ac': complementFault, 'bc-ac': gap ?? complementFault }[claim];
  if (!line) return null;
  const cells = cellsOf(line);
  return { kind: 'cells', cells, faulty: cells[1] };
}

function partHighlight(
  { scene: { axes } }: AnalyzedMatrix,
  axis: Axis,
  part: Part,
): Highlight | null {
  const lines = range(axes[axis].parts.length).filter((line) => axes[axis].parts[line] === part);
  if (!lines.length) return null;
  return { kind: 'block', lines: pairOn(axis, lines, range(axes[across(axis)].parts.length)) };
}

/** The pointed-at tuples that lie in one slice. The others' slices fade whole. */
export function highlightInSlice(item: Lit | null, slice: Tuple): Highlight | null {
  if (item?.kind === 'subdomain') return { kind: 'block', lines: item.lines };
  if (item?.kind !== 'tuples') return null;
  const here = item.tuples.filter((tuple) => String(tuple.slice(2)) === String(slice));
  const cells = here.map((tuple): Cell => [tuple[0], tuple[1]]);
  return {
    kind: 'cells',
    cells,
    faulty: cells[here.findIndex((tuple) => String(tuple) === String(item.faulty))],
  };
}

/** The positions at which a table's further variables are fixed. */
export function sliceOf({ problem, constraint, fixed }: OrderedMatrix): number[] {
  const { scope } = problem.constraints[constraint];
  return fixed.map((value, index) => problem.variables[scope[index + 2]].order.indexOf(value));
}

export function highlightOf(shown: AnalyzedMatrix, item: Lit | null): Highlight | null {
  switch (item?.kind) {
    case 'claim':
      return faultHighlight(shown.verdict, item.claim);
    case 'obstruction': {
      const lines = item.lines ?? shown.verdict.obstruction?.lines;
      return lines ? { kind: 'cells', cells: cellsOfBlock(lines) } : null;
    }
    case 'tuples':
      return highlightInSlice(item, sliceOf(shown.ordered));
    case 'subdomain':
      return { kind: 'block', lines: item.lines };
    case 'part':
      return partHighlight(shown, item.axis, item.part);
    case 'node': {
      const [rows, columns] = item.lines;
      const isOneCell = rows.length === 1 && columns.length === 1;
      return isOneCell
        ? { kind: 'cells', cells: [[rows[0], columns[0]]] }
        : { kind: 'block', lines: item.lines };
    }
    default:
      return null;
  }
}

/** The same cells, with nothing faded, for a matrix that is being worked on. */
export function outlineOf(shown: AnalyzedMatrix, item: Lit | null): Highlight | null {
  const lit = highlightOf(shown, item);
  return lit?.kind === 'cells' ? { ...lit, keepsRest: true } : null;
}
