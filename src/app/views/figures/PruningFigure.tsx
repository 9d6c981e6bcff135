import type { ReactNode } from 'react';
import { markSubdomain } from '../../../core/views/drawing/marks.ts';
import { WorkspaceMatrix } from '../matrix/WorkspaceMatrix.tsx';
import { WorkspacePruning } from '../matrix/WorkspacePruning.tsx';
import { useWorkspaceState } from '../../workspace/context.ts';
import { useMatrix } from '../../workspace/MatrixScope.tsx';
import { pruningOf } from '../../workspace/network.ts';
import { FigureLayout, type FigureProps } from './FigureLayout.tsx';
import { useEditor } from './figureWorkspace.ts';

export function PruningFigure({ figure, question }: FigureProps): ReactNode {
  const levels = figure.options.lanes;
  const { stored } = useMatrix();
  const marks = useWorkspaceState((state) => pruningOf(state, stored.ordered, levels?.[0]));
  const picture = (
    <WorkspaceMatrix
      isPlain
      editor={useEditor(['paint', 'select', 'move'], question)}
      pruning={question && marks ? markSubdomain(marks.selected) : marks}
    />
  );
  return (
    <FigureLayout picture={picture} question={question}>
      <WorkspacePruning matrix={stored} levels={levels} />
    </FigureLayout>
  );
}
