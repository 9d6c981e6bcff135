import type { ReactNode } from 'react';
import { Button } from '../../../components/controls/Button.tsx';
import { formatCount, plural } from '../../../core/basics/wording/counts.ts';
import { asking } from '../../commands/commands.ts';
import { applySharedOrder } from '../../commands/networkActions.ts';
import { notify, showDialog } from '../../page/page.ts';
import { useTask } from '../../tasks/useTask.ts';
import { workerTask } from '../../tasks/workerTask.ts';
import { stopReason } from '../../views/common/Waiting.tsx';
import { derive } from '../../workspace/cache.ts';
import { useWorkspace, useWorkspaceState } from '../../workspace/context.ts';
import { workOf } from '../../workspace/workspace.ts';

const SEED = 1;

/** For a network without a shared order: the order found that puts the most constraints in the class. */
export function BestSharedOrderOffer({ prunes }: { readonly prunes: string }): ReactNode {
  const workspace = useWorkspace();
  const { problem } = useWorkspaceState(workOf);
  const task = useWorkspaceState((state) =>
    derive(state, 'best shared order', [workOf(state).problem], () =>
      workerTask('bestSharedOrder', { problem: workOf(state).problem, seed: SEED }),
    ),
  );
  const answer = useTask(task);
  const best = answer.value ?? answer.partial;
  const total = plural(problem.constraints.length, 'constraint');
  const gains = best !== undefined && best.after > best.before;
  const isRunning = answer.status === 'running';
  const apply = (): void => {
    if (!best) return;
    applySharedOrder(workspace, best.order);
    notify(
      'news',
      `BC now ${prunes} like AC on ${formatCount(best.after)} of ${total}, where it did on ${formatCount(best.before)}.`,
      asking('Export…', { kind: 'export' }),
    );
  };
  return (
    <div className="best-shared-order flex-row">
      <p role="status" aria-label="Best order" aria-busy={isRunning}>
        <strong>
          {isRunning
            ? 'Best so far:'
            : best && !gains
              ? 'No better order was found.'
              : 'Best order found:'}
        </strong>{' '}
        {!best ? (
          stopReason(answer)
        ) : gains ? (
          <>
            BC {prunes} like AC on {formatCount(best.after)} of {total}, against{' '}
            {formatCount(best.before)} now.
          </>
        ) : (
          <>
            In this one BC {prunes} like AC on {best.before ? formatCount(best.before) : 'none'} of{' '}
            {total}.
          </>
        )}
      </p>
      {isRunning && (
        <progress aria-label="Looking for the best order" value={answer.share || undefined} />
      )}
      {isRunning && (
        <Button look="link" onClick={task.cancel}>
          Stop
        </Button>
      )}
      {!isRunning && !best && (
        <Button look="link" onClick={task.retry}>
          Try again
        </Button>
      )}
      {gains ? (
        <Button look="outline" onClick={apply}>
          Apply it
        </Button>
      ) : (
        Boolean(best?.before) &&
        !isRunning && (
          <Button look="outline" onClick={() => showDialog({ kind: 'export' })}>
            Export…
          </Button>
        )
      )}
    </div>
  );
}
