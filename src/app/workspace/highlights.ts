// Links what is pointed at to its cells, and cells back to what they belong to.
import type { Target } from '../../components/matrix/geometry.ts';
import type { Highlight } from '../../core/views/drawing/marks.ts';
import type { Claim } from '../../core/theory/verdict/counterexample.ts';
import type { OrderedMatrix } from '../../core/problem/orderedMatrix.ts';
import { range } from '../../core/basics/numbers.ts';
import { across, cellsOfBlock, pairOn, type Axis, type Cell } from '../../core/basics/grid/axes.ts';
import { cellsOf } from '../../core/theory/relation/convexity.ts';
import type { Part } from '../../core/theory/reordering/reorder.ts';
import type { Tuple } from '../../core/basics/tuples/combinations.ts';
import type { MatrixVerdict } from '../../core/theory/verdict/verdict.ts';
import type { AnalyzedMatrix } from './analyzedMatrix.ts';
import { areSameItem } from './pointer.ts';
import type { PointedItem } from './workspace.ts';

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
  part: Part | null,
): Highlight | null {
  const lines = range(axes[axis].parts.length).filter((line) => axes[axis].parts[line] === part);
  if (!part || !lines.length) return null;
  return { kind: 'block', lines: pairOn(axis, lines, range(axes[across(axis)].parts.length)) };
}

/** The pointed-at tuples that lie in one slice. The others' slices fade whole. */
export function highlightInSlice(item: PointedItem | null, slice: Tuple): Highlight | null {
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

export function highlightFor(shown: AnalyzedMatrix, item: PointedItem | null): Highlight | null {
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
    case 'matrix': {
      const { target } = item;
      if (target.zone !== 'band') return null;
      return partHighlight(
        shown,
        target.axis,
        shown.scene.axes[target.axis].parts[target.position],
      );
    }
    default:
      return null;
  }
}

/** The same cells, with nothing faded, for a matrix that is being worked on. */
export function outlineOf(shown: AnalyzedMatrix, item: PointedItem | null): Highlight | null {
  const lit = highlightFor(shown, item);
  return lit?.kind === 'cells' ? { ...lit, keepsRest: true } : null;
}

export const targetOf = (hovered: PointedItem | null): Target | null =>
  hovered?.kind === 'matrix' ? hovered.target : null;

/** Whether `item` is pointed at, itself or through one of its cells or lines. */
export function isLit(
  shown: AnalyzedMatrix,
  hovered: PointedItem | null,
  item: PointedItem,
): boolean {
  if (areSameItem(hovered, item)) return true;
  const target = targetOf(hovered);
  if (!target) return false;
  if (item.kind === 'part') {
    const { axis, part } = item;
    const position =
      target.zone === 'cell' ? target.cell[axis] : target.axis === axis ? target.position : -1;
    return shown.scene.axes[axis].parts[position] === part;
  }
  const highlight = highlightFor(shown, item);
  return (
    target.zone === 'cell' &&
    highlight?.kind === 'cells' &&
    highlight.cells.some((cell) => String(cell) === String(target.cell))
  );
}
