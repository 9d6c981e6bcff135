import type { ReactNode } from 'react';
import { useWorkspace, useWorkspaceState } from '../../workspace/context.ts';
import { startSearch } from '../../workspace/search.ts';
import { workOf } from '../../workspace/workspace.ts';
import { PartialGate } from '../common/PartialGate.tsx';

/** Stands in for all the controls of a search, since its player would start one too. */
export function SolveGate({ children }: { readonly children: ReactNode }): ReactNode {
  const workspace = useWorkspace();
  const { problem } = useWorkspaceState(workOf);
  const { isStarted, findsAll } = useWorkspaceState((state) => state.search);
  return (
    <PartialGate
      verb="Solve"
      problem={isStarted ? undefined : problem}
      all={findsAll}
      onAccept={() => startSearch(workspace)}
    >
      {children}
    </PartialGate>
  );
}
