import { clsx } from 'clsx';
import { createContext, useContext, useDeferredValue, useMemo, type ReactNode } from 'react';
import { useTask } from '../tasks/useTask.ts';
import type { AnalyzedMatrix } from '../../core/views/analyzedMatrix.ts';
import { useWorkspaceState } from './context.ts';
import { analysisTaskOf, shownOf } from './matrix.ts';

interface Scope {
  /** The analysis on screen, and the same at the stage of reordering that is previewed. */
  readonly stored: AnalyzedMatrix;
  readonly shown: AnalyzedMatrix;
  /** False for the moment in which a deferred view still shows an earlier matrix. */
  readonly isCurrent: boolean;
}

export const MatrixContext = createContext<Scope | null>(null);

export function useMatrix(): Scope {
  const scope = useContext(MatrixContext);
  if (!scope) throw new Error('This view needs a MatrixScope.');
  return scope;
}

/** Whether the analysis on screen is still that from before an edit. */
export const useIsAnalyzing = (): boolean => !useTask(useWorkspaceState(analysisTaskOf).task).value;

/** Gives the views inside the workspace's matrix in focus, with its analysis. */
export function MatrixScope({ children }: { readonly children: ReactNode }): ReactNode {
  const { task, meanwhile } = useWorkspaceState(analysisTaskOf);
  const stored = useTask(task).value ?? meanwhile;
  const shown = useWorkspaceState((state) => shownOf(state, stored));
  const scope = useMemo(() => ({ stored, shown, isCurrent: true }), [stored, shown]);
  return <MatrixContext value={scope}>{children}</MatrixContext>;
}

/** Laying a graph out can take a frame, and an edit must not wait for that. */
export function DeferredMatrixScope({ children }: { readonly children: ReactNode }): ReactNode {
  const current = useMatrix();
  const deferred = useDeferredValue(current);
  // A change of the context would draw the views inside at once, so only a pointer may cause one.
  const isCurrent = useWorkspaceState(({ hovered }) => !hovered) || deferred === current;
  const scope = useMemo(() => ({ ...deferred, isCurrent }), [deferred, isCurrent]);
  const isStale = deferred.shown.ordered.matrix !== current.shown.ordered.matrix;
  return (
    <MatrixContext value={scope}>
      <div className={clsx('panel-group', { stale: isStale })}>{children}</div>
    </MatrixContext>
  );
}
