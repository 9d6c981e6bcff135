import { useMemo } from 'react';
import type { Loss } from '../../../core/theory/nearest/loss.ts';
import { useLastValue, useTask } from '../../tasks/useTask.ts';
import { useWorkspaceState } from '../../workspace/context.ts';
import { recordOf, storedMatrixOf } from '../../workspace/matrix.ts';
import { lossTaskOf } from '../../workspace/nearest.ts';
import type { OrderRecord } from '../../../core/theory/nearest/found.ts';

interface LossOnScreen {
  /** While the order on screen is being measured, the last loss stands in. */
  readonly loss?: Loss;
  readonly isStale: boolean;
  /** The order to beat. It is given only if `loss` is of the same cells. */
  readonly record: OrderRecord | null;
}

export function useLoss(): LossOnScreen {
  const { value } = useTask(useWorkspaceState(lossTaskOf));
  const { matrix } = useWorkspaceState(storedMatrixOf);
  const record = useWorkspaceState(recordOf);
  // A large matrix can have a loss of 0 before its verdict has caught up.
  const last = useLastValue(
    useMemo(
      () => (value && (value.share || !value.isCounted) ? { loss: value, matrix } : undefined),
      [value, matrix],
    ),
  );
  return { loss: last?.loss, isStale: !value, record: last?.matrix === matrix ? record : null };
}
