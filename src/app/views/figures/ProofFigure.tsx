import { useMemo, type ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import { MedianPoints } from '../../../components/matrix/MedianPoints.tsx';
import { STEP_DURATION, usePlayer } from '../../../components/player/player.ts';
import { PlayerBar } from '../../../components/player/PlayerBar.tsx';
import { Words } from '../../../components/text/Words.tsx';

import { COLUMNS, ROWS } from '../../../core/basics/grid/axes.ts';
import { proofPicture } from '../../../core/views/proofPicture.ts';
import { useWorkspace, useWorkspaceState } from '../../workspace/context.ts';
import { useMatrix } from '../../workspace/MatrixScope.tsx';
import { playheadIn, setPlayhead } from '../../workspace/playing.ts';
import { WorkspaceMatrix } from '../matrix/WorkspaceMatrix.tsx';
import { FigureLayout, type FigureProps } from './FigureLayout.tsx';
import { proofIn, useEditor } from './figureWorkspace.ts';
import './proof.css';

/** A proof on the figure's own matrix, a sentence and a picture at a time. */
export function ProofFigure({ figure, question }: FigureProps): ReactNode {
  const workspace = useWorkspace();
  const { shown: whole } = useMatrix();
  const steps = useWorkspaceState(proofIn);
  const end = steps.length - 1;
  const playback = useWorkspaceState(useShallow(playheadIn));
  const [playhead, player] = usePlayer(playback, end, STEP_DURATION.reordering, (next) =>
    setPlayhead(workspace, next),
  );
  const step = steps[question ? 0 : playhead.time];
  const { shown, marks } = useMemo(() => proofPicture(whole, step), [whole, step]);
  const { labels } = shown.ordered;
  const { pruning, highlight, points } = marks;
  const picture = (
    <WorkspaceMatrix
      {...{ shown, pruning, highlight }}
      isPlain={figure.options.proves !== 'obstruction' || Boolean(question)}
      editor={useEditor(['paint'], question || step.piece)}
      overlay={(geometry) =>
        points && (
          <MedianPoints
            geometry={geometry}
            points={points.cells}
            apart={points.apart}
            median={points.median}
            nameOf={(cell) => `${labels[ROWS][cell[ROWS]]}, ${labels[COLUMNS][cell[COLUMNS]]}`}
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
