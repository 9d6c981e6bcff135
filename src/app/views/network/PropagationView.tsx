import type { ReactNode } from 'react';
import { Button } from '../../../components/controls/Button.tsx';
import type { Level } from '../../../core/theory/propagation/levels.ts';
import { useWorkspace, useWorkspaceState } from '../../workspace/context.ts';
import { stepArc } from '../../workspace/exploring.ts';
import { foretells, shownNetworkOf } from '../../workspace/network.ts';
import { Waiting } from '../common/Waiting.tsx';
import { WorkspacePruning } from '../matrix/WorkspacePruning.tsx';
import { ArcQueue } from './ArcQueue.tsx';
import { DomainRows } from './DomainRows.tsx';
import { SplitTree } from './SplitTree.tsx';
import { usePropagation } from './usePropagation.ts';
import './propagation.css';

/** The Workbench's lanes and player on a whole network or one table, with its values and its queue. */
export function PropagationView({ levels }: { readonly levels?: readonly Level[] }): ReactNode {
  const workspace = useWorkspace();
  const { task, propagation, frame, time } = usePropagation();
  const { network } = useWorkspaceState(shownNetworkOf);
  const isOver = time === (propagation?.trace.end ?? 0);
  const showsDisputed = useWorkspaceState(foretells) || isOver;
  return (
    <div className="propagation flex-column">
      <WorkspacePruning levels={levels}>
        <div className="propagation-body">
          {propagation && frame ? (
            <DomainRows {...{ propagation, frame, showsDisputed }} />
          ) : (
            <Waiting task={task} what="Propagating" />
          )}
          <SplitTree />
        </div>
        {propagation && frame && (
          <ArcQueue network={network} trace={propagation.trace} frame={frame}>
            <Button look="outline" aria-disabled={isOver} onClick={() => stepArc(workspace)}>
              Finish the arc
            </Button>
          </ArcQueue>
        )}
      </WorkspacePruning>
    </div>
  );
}
