import type { ReactNode } from 'react';
import { Panel } from '../../../components/controls/Panel.tsx';
import { ROWS } from '../../../core/basics/grid/axes.ts';
import { Conditions } from '../../views/matrix/Conditions.tsx';
import { useMatrix } from '../../workspace/MatrixScope.tsx';
import { Orders } from '../../views/matrix/Orders.tsx';
import { PartitionTable } from '../../views/matrix/PartitionTable.tsx';
import { Why } from '../../views/matrix/Why.tsx';
import { useWorkspace } from '../../workspace/context.ts';
import { showCounterexample } from '../../workspace/playing.ts';

export function WhyPanel(): ReactNode {
  const workspace = useWorkspace();
  const { shown } = useMatrix();

  const { reordering } = shown.verdict;
  // Early in the walkthrough the algorithm has not found the parts yet.
  const hasParts = shown.scene.axes[ROWS].parts.some(Boolean);
  return (
    <Panel className="why-panel" title="Why">
      <Why
        shown={shown}
        after={
          reordering &&
          hasParts && <PartitionTable axes={shown.scene.axes} partition={reordering.partition} />
        }
      >
        <Conditions
          shown={shown}
          onCounterexample={(claim) => showCounterexample(workspace, claim)}
        />
        <Orders shown={shown} />
      </Why>
    </Panel>
  );
}
