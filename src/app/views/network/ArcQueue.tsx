import { clsx } from 'clsx';
import { useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { Button } from '../../../components/controls/Button.tsx';
import { useElementSize } from '../../../components/controls/useElementSize.ts';
import { Label } from '../../../components/text/Label.tsx';
import { Term } from '../../../components/text/Term.tsx';
import type { Network } from '../../../core/problem/network/network.ts';
import { acceptsHoles } from '../../../core/theory/propagation/levels.ts';
import type { Frame, Trace } from '../../../core/theory/propagation/trace.ts';
import { formatCount } from '../../../core/basics/wording/counts.ts';
import { useOpened } from '../../page/preferences.ts';
import { useWorkspace } from '../../workspace/context.ts';
import { reviseArc } from '../../workspace/exploring.ts';
import { useShortNames } from './useShortNames.ts';

const MOST_LISTED = 60;
/** In ems, for each of an arc's two names. */
const NAME_WIDTH = 7;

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
  const [isOpened, setOpened] = useOpened('queue');
  const variableName = useShortNames(problem.variables, NAME_WIDTH);
  const constraintName = useShortNames(problem.constraints, NAME_WIDTH);
  const nameOf = (arc: number): ReactNode => <Label text={variableName(arcs[arc].variable)} />;

  const list = useRef<HTMLOListElement>(null);
  const size = useElementSize(list);
  const [inFirstRow, setInFirstRow] = useState(0);
  useLayoutEffect(() => {
    const items = [...(list.current?.querySelectorAll('li') ?? [])];
    setInFirstRow(items.filter(({ offsetTop }) => offsetTop === 0).length);
  }, [queue, size]);
  const more = queue.length - inFirstRow;
  return (
    <div className={clsx('arc-queue flex-wrap flex-row', { opened: isOpened })}>
      <Term of="arc">Queue</Term>
      <ol ref={list} aria-label="Queue">
        {queue.slice(0, MOST_LISTED).map(({ arc, addedBy }) => (
          <li key={arc}>
            <button
              type="button"
              title="Revise this arc next"
              onClick={() => reviseArc(workspace, arc)}
            >
              <span>
                {problem.constraints.length > 1
                  ? `${constraintName(arcs[arc].constraint)} → `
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
        {queue.length > MOST_LISTED && (
          <li className="soft">and {formatCount(queue.length - MOST_LISTED)} more</li>
        )}
        {!queue.length && <li className="soft">empty</li>}
      </ol>
      {/* It keeps its place when there are no more, since the count depends on the list's width. */}
      <Button
        look="link"
        style={{ visibility: more > 0 ? undefined : 'hidden' }}
        aria-expanded={isOpened}
        onClick={() => setOpened(!isOpened)}
      >
        {isOpened ? 'Fewer' : `${formatCount(Math.max(more, 0))} more`}
      </Button>
      {children}
    </div>
  );
}
