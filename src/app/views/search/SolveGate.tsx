import type { ReactNode } from 'react';
import { useWorkspace, useWorkspaceState } from '../../workspace/context.ts';
import { startSearch } from '../../workspace/search.ts';
import { workOf } from '../../workspace/workspace.ts';
import { PartialGate } from '../common/PartialGate.tsx';

/** Stands in for all the controls of a search, since its player would start one too. */
export function SolveGate({ children }: { readonly children: ReactNode }): ReactNode {
  const workspace = useWorkspace();
  const { problem } = useWorkspaceState(workOf);
  const { started, solutions } = useWorkspaceState((state) => state.options);
  return (
    <PartialGate
      verb="Solve"
      problem={started ? undefined : problem}
      all={solutions === 'all'}
      onAccept={() => startSearch(workspace)}
    >
      {children}
    </PartialGate>
  );
}
