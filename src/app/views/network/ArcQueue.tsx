import type { ReactNode } from 'react';
import { Label } from '../../../components/text/Label.tsx';
import { Term } from '../../../components/text/Term.tsx';
import type { Network } from '../../../core/problem/network/network.ts';
import { acceptsHoles } from '../../../core/theory/propagation/levels.ts';
import type { Frame, Trace } from '../../../core/theory/propagation/trace.ts';
import { formatCount } from '../../../core/basics/wording/counts.ts';
import { useWorkspace } from '../../workspace/context.ts';
import { reviseArc } from '../../workspace/exploring.ts';

const MOST_SHOWN = 30;

interface ArcQueueProps {
  readonly network: Network;
  readonly trace: Trace;
  readonly frame: Frame;
  readonly children: ReactNode;
}

/** The waiting arcs, each with why it is there. Pressing one revises it next. */
export function ArcQueue({
  network: { arcs, problem },
  trace,
  frame: { queue },
  children,
}: ArcQueueProps): ReactNode {
  const workspace = useWorkspace();
  const nameOf = (arc: number): ReactNode => (
    <Label text={problem.variables[arcs[arc].variable].name} />
  );
  return (
    <div className="arc-queue flex-row">
      <span>
        <Term of="arc">Queue</Term> <span className="soft">{formatCount(queue.length)}</span>
      </span>
      <ol aria-label="Queue">
        {queue.slice(0, MOST_SHOWN).map(({ arc, addedBy }) => (
          <li key={arc}>
            <button
              type="button"
              title="Revise this arc next"
              onClick={() => reviseArc(workspace, arc)}
            >
              <span>
                {problem.constraints.length > 1
                  ? `${problem.constraints[arcs[arc].constraint].name} → `
                  : 'test '}
                {nameOf(arc)}
              </span>{' '}
              <span className="soft">
                {addedBy < 0 ? (
                  'at the start'
                ) : (
                  <>
                    {nameOf(trace.revisions[addedBy].arc)} lost{' '}
                    {acceptsHoles(trace.level) ? 'a bound' : 'values'}
                  </>
                )}
              </span>
            </button>
          </li>
        ))}
        {!queue.length && <li className="soft">empty</li>}
      </ol>
      {children}
    </div>
  );
}
