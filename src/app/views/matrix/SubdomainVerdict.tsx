import { useMemo, type ReactNode } from 'react';
import { Button } from '../../../components/controls/Button.tsx';

import { count, has } from '../../../core/basics/bits/bitSet.ts';
import { cutOut } from '../../../core/problem/network/cutOut.ts';
import type { OrderedMatrix } from '../../../core/problem/orderedMatrix.ts';
import type { Selection } from '../../../core/problem/selection.ts';
import { COLUMNS, ROWS } from '../../../core/basics/grid/axes.ts';
import { isQuickToAnalyze, verdictOf } from '../../../core/theory/verdict/verdictOf.ts';
import { describeBriefly } from '../../../core/theory/verdict/words.ts';
import { formatCount } from '../../../core/basics/wording/counts.ts';

import { openWork } from '../../page/navigation.ts';
import { createTask, finishedTask, taskAfterPaint, type Task } from '../../tasks/task.ts';
import { useTask } from '../../tasks/useTask.ts';
import { useWorkspaceState } from '../../workspace/context.ts';
import { MOST_CELLS_IN_A_FRAME } from '../../workspace/matrix.ts';
import { workOf } from '../../workspace/workspace.ts';
import './subdomainVerdict.css';

const MOST_SIZES_NAMED = 4;

function sentenceTask(matrix: OrderedMatrix, selection: Selection): Task<string> {
  const describe = (problem = cutOut(matrix, selection)): string =>
    describeBriefly(verdictOf(problem));
  if (!matrix.fixed.length) {
    const cells = matrix.values[ROWS].length * matrix.values[COLUMNS].length;
    return cells > MOST_CELLS_IN_A_FRAME ? taskAfterPaint(describe) : finishedTask(describe());
  }
  const problem = cutOut(matrix, selection);
  if (isQuickToAnalyze(problem)) return finishedTask(describe(problem));
  return createTask(async (run) => {
    const { inWorker } = await import('../../tasks/workerClient.ts');
    const verdict = await inWorker('verdictOf', { problem }, { ...run, report: () => undefined });
    return describeBriefly(verdict);
  });
}

/** The verdict on the selected values as a constraint of their own, in which no hole is left. */
export default function SubdomainVerdict({
  matrix,
}: {
  readonly matrix: OrderedMatrix;
}): ReactNode {
  const { title, selection } = useWorkspaceState(workOf);
  const { constraints, variables } = matrix.problem;
  const { scope } = constraints[matrix.constraint];
  const hasValues = scope.every((variable) => count(selection[variable]));
  const task = useMemo(
    () => (hasValues ? sentenceTask(matrix, selection) : null),
    [hasValues, matrix, selection],
  );
  // Slow work is not started again at every cell of a drag.
  const waits = useWorkspaceState((state) => state.gestureStart !== null) && !task?.read().value;
  const sentence = useTask(waits ? null : task).value;
  if (!hasValues) return null;
  const noun = scope.length > 2 ? 'table' : 'matrix';
  const size = scope
    .map((variable) => formatCount(count(selection[variable])))
    .join('\u00a0×\u00a0');
  // Closing a hole changes what BC sees, so this verdict may differ from the pruning beside it.
  const hasHoles = scope.some((variable) => {
    const kept = variables[variable].order.map((value) => has(selection[variable], value));
    return kept.slice(kept.indexOf(true), kept.lastIndexOf(true)).includes(false);
  });
  const action = `Open the subdomain as a ${noun}`;
  const open = (): void =>
    openWork({ title: `Subdomain of ${title}`, problem: cutOut(matrix, selection) });
  return (
    <div
      role="group"
      aria-label="The subdomain on its own"
      className="subdomain-verdict flex-row small soft"
    >
      <p>
        <strong>
          {hasHoles ? 'Holes closed, as' : 'As'} a{' '}
          {scope.length > MOST_SIZES_NAMED ? 'smaller' : size} {noun}:
        </strong>{' '}
        {sentence ?? 'examining…'}
      </p>
      <Button look="link" aria-label={action} title={action} onClick={open}>
        Open
      </Button>
    </div>
  );
}
