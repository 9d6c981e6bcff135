import type { ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import { Words } from '../../../components/text/Words.tsx';
import { describeVerdict } from '../../../core/theory/verdict/words.ts';
import { nearestActions } from '../../commands/nearestActions.ts';
import { ActionButtons } from '../common/VerdictLine.tsx';
import { WorkspaceMatrix } from '../matrix/WorkspaceMatrix.tsx';
import { BestOrderView } from '../nearest/BestOrderView.tsx';
import LossLine from '../nearest/LossLine.tsx';
import { RepairView } from '../nearest/RepairView.tsx';
import { useWorkspaceState } from '../../workspace/context.ts';
import { nearestViewOf } from '../../workspace/matrix.ts';
import { useMatrix } from '../../workspace/MatrixScope.tsx';
import { FigureLayout, type FigureProps } from './FigureLayout.tsx';
import { useEditor, useSubdomainMarks } from './figureWorkspace.ts';

function Result(): ReactNode {
  const view = useWorkspaceState(nearestViewOf);
  const actions = useWorkspaceState(useShallow((state) => nearestActions(state)));
  const { verdict, ordered } = useMatrix().shown;
  if (verdict.kind !== 'impossible')
    return (
      <p className="nearest-sentence">
        <Words phrase={describeVerdict(verdict, ordered.problem)} />
      </p>
    );
  return (
    <>
      {view === 'order' ? <BestOrderView /> : view === 'repair' ? <RepairView /> : <LossLine />}
      <div className="figure-actions flex-wrap">
        <ActionButtons actions={actions} />
      </div>
    </>
  );
}

export function NearestFigure({ question }: FigureProps): ReactNode {
  const picture = (
    <WorkspaceMatrix
      editor={useEditor(['paint', 'move'], question)}
      isPlain={Boolean(question)}
      pruning={useSubdomainMarks()}
    />
  );
  return (
    <FigureLayout picture={picture} question={question}>
      <Result />
    </FigureLayout>
  );
}
