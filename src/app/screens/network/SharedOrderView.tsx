import type { ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import { Button } from '../../../components/controls/Button.tsx';
import { Merging } from '../../../components/network/Merging.tsx';
import { Label } from '../../../components/text/Label.tsx';
import { movesAnything } from '../../../core/theory/reordering/reorder.ts';
import { prunesAmong } from '../../../core/theory/verdict/networkWords.ts';
import { applySharedOrder } from '../../commands/networkActions.ts';
import { showDialog } from '../../page/page.ts';
import { useTask } from '../../tasks/useTask.ts';
import { Waiting } from '../../views/common/Waiting.tsx';
import { VariablePicker } from '../../views/network/VariablePicker.tsx';
import { useWorkspace, useWorkspaceState } from '../../workspace/context.ts';
import { shownNetworkOf, variableOf } from '../../workspace/network.ts';
import { playheadIn, setPlayhead } from '../../workspace/playing.ts';
import { networkVerdictTaskOf } from '../../workspace/verdicts.ts';
import { BestSharedOrderOffer } from './BestSharedOrder.tsx';

export function SharedOrderView(): ReactNode {
  const workspace = useWorkspace();
  const task = useWorkspaceState(networkVerdictTaskOf);
  const answer = useTask(task);
  const { network } = useWorkspaceState(shownNetworkOf);
  const variable = useWorkspaceState(variableOf);
  const playhead = useWorkspaceState(useShallow(playheadIn));
  if (!answer.value) return <Waiting task={task} what="Merging the orders" />;
  const { ordering, constraints } = answer.value;
  if (!ordering)
    return <p className="empty-note soft">AC leaves no value, so there is nothing to order.</p>;
  if (!ordering.ranks.length)
    return <p className="empty-note soft">Without a constraint there is no order to share.</p>;
  const { order, clash } = ordering;
  const moves = order !== null && movesAnything(order);
  return (
    <div className="propagation flex-column">
      {!order && <BestSharedOrderOffer prunes={prunesAmong(constraints)} />}
      <div className="view-header flex-wrap flex-row">
        <span>
          The order of <VariablePicker />
        </span>
        <span className="tools">
          {clash && clash.variable !== variable && (
            <span className="soft">
              The verdict’s clash is on{' '}
              <Label text={network.problem.variables[clash.variable].name} />.
            </span>
          )}
          {order && moves && (
            <Button look="outline" onClick={() => applySharedOrder(workspace, order)}>
              Apply to all variables
            </Button>
          )}
          {order && !moves && (
            <Button look="outline" onClick={() => showDialog({ kind: 'export' })}>
              Export with the value map…
            </Button>
          )}
        </span>
      </div>
      <Merging
        {...{ network, ordering, variable, playhead }}
        onPlayhead={(next) => setPlayhead(workspace, next)}
      />
    </div>
  );
}
