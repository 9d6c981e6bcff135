import { byAxis, type Block, type Cell } from '../basics/grid/axes.ts';
import { isSet, type Grid } from '../basics/grid/grid.ts';
import { subdomainOf } from '../basics/grid/subdomain.ts';
import { ascending } from '../basics/numbers.ts';
import { rearrange } from '../problem/matrixEdits.ts';
import { orderedMatrix, submatrixProblem } from '../problem/orderedMatrix.ts';
import type { ProofStep } from '../theory/proof/proofStep.ts';
import { medianOf } from '../theory/table/median.ts';
import { analyzeMatrix, type AnalyzedMatrix } from './analyzedMatrix.ts';
import type { MatrixMarks } from './drawing/markDrawing.ts';
import { markSubdomain, type Highlight, type PruningMarks } from './drawing/marks.ts';
import { withoutParts } from './drawing/scene.ts';

/** What one step of a proof shows: the whole matrix or a piece of it, with its marks. */
export interface ProofPicture {
  readonly shown: AnalyzedMatrix;
  readonly marks: MatrixMarks;
}

function pieceOf(whole: AnalyzedMatrix, piece: Block): AnalyzedMatrix {
  // Each order of the piece has the same values, so that its lines slide from one to the next.
  const sorted = byAxis((axis) => ascending(piece[axis]));
  const order = byAxis((axis) => piece[axis].map((line) => sorted[axis].indexOf(line)));
  const own = analyzeMatrix(
    rearrange(orderedMatrix(submatrixProblem(whole.ordered, sorted)), order),
  );
  // The 0s of a piece keep the colours that they have in the whole matrix.
  const axes = byAxis((axis) => ({
    ...own.scene.axes[axis],
    hues: piece[axis].map((line) => whole.scene.axes[axis].hues[line]),
  }));
  return { ...own, scene: withoutParts({ ...own.scene, axes, isGrey: whole.scene.isGrey }) };
}

function subdomainMarks(
  grid: Grid,
  { kept, removed }: ProofStep,
  unfaded: readonly Cell[],
): PruningMarks | null {
  if (!kept) return null;
  const left = byAxis((axis) =>
    kept[axis].filter((line) => axis !== removed?.axis || line !== removed.position),
  );
  return { ...markSubdomain(subdomainOf(grid, kept), subdomainOf(grid, left)), unfaded };
}

export function proofPicture(whole: AnalyzedMatrix, step: ProofStep): ProofPicture {
  const { piece, lines, faulty, apart } = step;
  const shown = piece ? pieceOf(whole, piece) : whole;
  const { grid } = shown.ordered;
  const placed = (cell: Cell): Cell =>
    piece ? byAxis((axis) => piece[axis].indexOf(cell[axis])) : cell;
  const [cells, points] = [step.cells?.map(placed), step.points?.map(placed)];
  const highlight: Highlight | undefined = cells
    ? {
        kind: 'cells',
        cells,
        faulty: faulty && cells[step.cells?.indexOf(faulty) ?? 0],
        keepsRest: true,
      }
    : lines && { kind: 'block', lines };
  const cell = points && byAxis((axis) => medianOf(points)[axis]);
  return {
    shown,
    marks: {
      pruning: subdomainMarks(grid, step, cells ?? points ?? []),
      highlight,
      points: cell && { cells: points, apart, median: { cell, isMissing: !isSet(grid, cell) } },
    },
  };
}
