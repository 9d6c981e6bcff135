import type { ReactNode } from 'react';
import type { Loss } from '../../../core/theory/nearest/loss.ts';
import { useWorkspace, useWorkspaceState } from '../../workspace/context.ts';
import { orderTaskOf, takeOrder } from '../../workspace/nearest.ts';
import type { OrderRecord } from '../../../core/theory/nearest/found.ts';
import {
  describeRecord,
  RECORD_NAMES,
  shareWords,
} from '../../../core/theory/nearest/lossWords.ts';
import { SearchProgress } from './SearchProgress.tsx';
import { useAnswers } from './useAnswers.ts';
import { useLoss } from './useLoss.ts';
import './nearest.css';

interface BarProps {
  readonly name: string;
  readonly kind: 'before' | 'best' | 'present';
  readonly loss?: Loss;
  readonly rival?: Loss;
  /** The share that fills the bar. */
  readonly scale: number;
}

function Bar({ name, kind, loss, rival, scale }: BarProps): ReactNode {
  return (
    <div data-bar={kind}>
      <dt>{name}</dt>
      <dd aria-hidden className="loss-bar">
        <span style={{ width: `${(100 * (loss?.share ?? 0)) / scale}%` }} />
      </dd>
      <dd>{loss ? shareWords(loss, rival) : '…'}</dd>
    </div>
  );
}

function challenge({ loss: best, standing }: OrderRecord, present?: Loss): ReactNode {
  if (standing === 'proved') return 'That is proved: every order was tried.';
  if (!best.share) return 'A better order may exist.';
  if (present && present.share < best.share)
    return (
      <strong className="beaten">
        You beat the search{best.isCounted ? '' : ', on the same sample of subdomains'}!
      </strong>
    );
  return 'A better one may exist: drag lines by their grips and try to beat it.';
}

/** Runs the search for the best order, and compares its loss with that before and that on screen. */
export function BestOrderView(): ReactNode {
  const workspace = useWorkspace();
  const task = useWorkspaceState(orderTaskOf);
  useAnswers(task, (found, status) => takeOrder(workspace, found, status));
  const { loss, isStale, record: known } = useLoss();
  const record = useWorkspaceState(({ seeking, preview }) => (seeking && !preview ? null : known));
  const scale = Math.max(record?.lossBefore.share ?? 0, loss?.share ?? 0) || 1;
  return (
    <div className="nearest flex-column">
      <dl className="loss-bars" aria-busy={isStale}>
        <Bar
          kind="before"
          name="Before"
          loss={record?.lossBefore ?? loss}
          rival={record?.loss}
          scale={scale}
        />
        <Bar
          kind="best"
          name={RECORD_NAMES[record?.standing ?? 'unfinished']}
          loss={record?.loss}
          rival={loss?.share === record?.loss.share ? record?.lossBefore : loss}
          scale={scale}
        />
        <Bar
          kind="present"
          name="This order"
          loss={loss}
          rival={loss?.share === record?.loss.share ? record?.lossBefore : record?.loss}
          scale={scale}
        />
      </dl>
      <p className="nearest-sentence" aria-live="polite" aria-busy={task !== null}>
        {record ? (
          <>
            {describeRecord(record)}{' '}
            {!task && <span className="soft">{challenge(record, loss)}</span>}
          </>
        ) : (
          'Looking for the order in which BC loses least. No allowed pair changes.'
        )}
      </p>
      <SearchProgress task={task} />
    </div>
  );
}
