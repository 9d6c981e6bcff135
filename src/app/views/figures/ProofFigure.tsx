import { useMemo, type ReactNode } from 'react';
import {
  markSubdomain,
  type Highlight,
  type PruningMarks,
} from '../../../core/views/drawing/marks.ts';
import { withoutParts } from '../../../core/views/drawing/scene.ts';
import { MedianPoints } from '../../../components/matrix/MedianPoints.tsx';
import { STEP_DURATION, usePlayer } from '../../../components/player/player.ts';
import { PlayerBar } from '../../../components/player/PlayerBar.tsx';
import { Words } from '../../../components/text/Words.tsx';
import { rearrange } from '../../../core/problem/matrixEdits.ts';
import { orderedMatrix, submatrixProblem } from '../../../core/problem/orderedMatrix.ts';

import type { ProofStep } from '../../../core/theory/proof/proofStep.ts';
import { byAxis, COLUMNS, ROWS, type Cell } from '../../../core/basics/grid/axes.ts';
import { isSet, type Grid } from '../../../core/basics/grid/grid.ts';
import { subdomainOf } from '../../../core/basics/grid/subdomain.ts';
import { medianOf } from '../../../core/theory/table/median.ts';
import { analyzeMatrix } from '../../workspace/analyzedMatrix.ts';
import { useWorkspace, useWorkspaceState } from '../../workspace/context.ts';
import { useMatrix } from '../../workspace/MatrixScope.tsx';
import { setPlayback } from '../../workspace/playing.ts';
import { WorkspaceMatrix } from '../matrix/WorkspaceMatrix.tsx';
import { FigureLayout, type FigureProps } from './FigureLayout.tsx';
import { proofIn, useEditor } from './figureWorkspace.ts';
import './proof.css';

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

/** A proof on the figure's own matrix, a sentence and a picture at a time. */
export function ProofFigure({ figure, question }: FigureProps): ReactNode {
  const workspace = useWorkspace();
  const { shown: whole } = useMatrix();
  const steps = useWorkspaceState((state) => proofIn(state, figure));
  const end = steps.length - 1;
  const playback = useWorkspaceState((state) => state.playback);
  const [playhead, player] = usePlayer(playback, end, STEP_DURATION.reordering, (next) =>
    setPlayback(workspace, next),
  );
  const step = steps[question ? 0 : playhead.time];
  const { piece, lines } = step;
  const shown = useMemo(() => {
    if (!piece) return whole;
    // Each order of the piece has the same values, so that its lines slide from one to the next.
    const sorted = byAxis((axis) => piece[axis].toSorted((one, other) => one - other));
    const order = byAxis((axis) => piece[axis].map((line) => sorted[axis].indexOf(line)));
    return analyzeMatrix(rearrange(orderedMatrix(submatrixProblem(whole.ordered, sorted)), order));
  }, [whole, piece]);
  const scene = useMemo(() => {
    if (!piece) return whole.scene;
    // The 0s of a piece keep the colours that they have in the whole matrix.
    const axes = byAxis((axis) => ({
      ...shown.scene.axes[axis],
      hues: piece[axis].map((line) => whole.scene.axes[axis].hues[line]),
    }));
    return withoutParts({ ...shown.scene, axes, isGrey: whole.scene.isGrey });
  }, [whole, shown, piece]);
  const { grid, labels } = shown.ordered;
  const placed = (cell: Cell): Cell =>
    piece ? byAxis((axis) => piece[axis].indexOf(cell[axis])) : cell;
  const [cells, points] = [step.cells?.map(placed), step.points?.map(placed)];
  const highlight: Highlight | null = cells
    ? {
        kind: 'cells',
        cells,
        faulty: step.faulty && cells[step.cells?.indexOf(step.faulty) ?? 0],
        keepsRest: true,
      }
    : lines
      ? { kind: 'block', lines }
      : null;
  const median = points && byAxis((axis) => medianOf(points)[axis]);
  const picture = (
    <WorkspaceMatrix
      shown={shown}
      scene={scene}
      isPlain={figure.proves !== 'obstruction' || Boolean(question)}
      editor={useEditor(['paint'], question || piece)}
      pruning={subdomainMarks(grid, step, cells ?? points ?? [])}
      highlight={highlight}
      overlay={(geometry) =>
        median && (
          <MedianPoints
            {...{ geometry, points }}
            apart={step.apart}
            nameOf={(cell) => `${labels[ROWS][cell[ROWS]]}, ${labels[COLUMNS][cell[COLUMNS]]}`}
            median={{ cell: median, isMissing: !isSet(grid, median) }}
          />
        )
      }
    />
  );
  return (
    <FigureLayout picture={picture} question={question}>
      <p className="readout proof-step" role="status" aria-label="Proof">
        <Words phrase={step.words} className="" />
      </p>
      <PlayerBar playhead={playhead} end={end} controls={player} />
    </FigureLayout>
  );
}
