import { clsx } from 'clsx';
import { memo, type ReactNode } from 'react';
import { onDemand } from '../../../components/controls/onDemand.tsx';
import { AfterSlide, useStateBeforeSlide } from '../../workspace/AfterSlide.tsx';
import { useWorkspaceState } from '../../workspace/context.ts';
import { nearestViewOf, storedMatrixOf } from '../../workspace/matrix.ts';
import { DeferredMatrixScope, MatrixScope, useIsAnalyzing } from '../../workspace/MatrixScope.tsx';
import type { WorkspaceState } from '../../workspace/workspace.ts';
import { MatrixEvidence } from './MatrixEvidence.tsx';
import { MatrixPanel } from './MatrixPanel.tsx';
import { shapeOf } from './shape.ts';
import { VerdictBar } from './VerdictBar.tsx';
import { WorkbenchGrid } from './WorkbenchGrid.tsx';

const MatrixPruning = onDemand(() => import('./MatrixPruning.tsx'));
const WalkthroughPanel = onDemand(() => import('./WalkthroughPanel.tsx'));
const BeforeAfterPanel = onDemand(() => import('./BeforeAfterPanel.tsx'));
const NearestPanel = onDemand(() => import('./NearestPanel.tsx'));

const compares = ({ view }: WorkspaceState): boolean => view === 'before-after';

const Panels = memo(function Panels({ held }: { readonly held: WorkspaceState | null }): ReactNode {
  const isPruning = useWorkspaceState((state) => state.view !== 'reordering');
  const showsNearest = useWorkspaceState((state) => nearestViewOf(state) !== null);
  const pruning = (
    <AfterSlide held={held}>
      <MatrixPruning />
    </AfterSlide>
  );
  const panels = (
    <>
      <MatrixPanel />
      <div className="side">
        <WalkthroughPanel
          isWanted={!isPruning}
          fallback={<NearestPanel isWanted={showsNearest} fallback={pruning} />}
        />
        <AfterSlide held={held}>
          <DeferredMatrixScope>
            <MatrixEvidence />
          </DeferredMatrixScope>
        </AfterSlide>
      </div>
    </>
  );
  return (
    <MatrixScope>
      <AfterSlide held={held}>
        <VerdictBar />
      </AfterSlide>
      <BeforeAfterPanel isWanted={useWorkspaceState(compares)} fallback={panels} />
    </MatrixScope>
  );
});

export function Workbench(): ReactNode {
  const held = useStateBeforeSlide();
  return (
    <WorkbenchGrid
      data-shape={useWorkspaceState((state) =>
        compares(state) ? undefined : shapeOf(storedMatrixOf(state).grid),
      )}
      className={clsx('workbench matrix-screen', { pending: useIsAnalyzing(), sliding: held })}
    >
      <Panels held={held} />
    </WorkbenchGrid>
  );
}
