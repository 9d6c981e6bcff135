import { useMemo, type ReactNode } from 'react';
import { DomainBoard } from '../../../components/search/DomainBoard.tsx';
import { formatCount, plural } from '../../../core/basics/wording/counts.ts';
import { useWorkspaceState } from '../../workspace/context.ts';
import { shownNetworkOf } from '../../workspace/network.ts';
import { searchViewOf } from '../../workspace/search.ts';
import { hasManyVariables } from './manyVariables.ts';
import { useRace, useShownNode } from './useSearch.ts';

/** The domains at the node in focus, and how many constraints are in the class on them. A locked one shows the start. */
export function NodeDomains({ isLocked }: { readonly isLocked?: boolean }): ReactNode {
  const { problem } = useWorkspaceState(shownNetworkOf).network;
  const { search, racer } = useRace(!isLocked);
  const view = useWorkspaceState(searchViewOf);
  const { before, kept, state, isStale } = useShownNode(!isLocked);
  const failed = state?.failure?.constraint ?? null;
  const isSolution =
    !state && !isStale && view !== 'detection' && racer?.found[search.options.solution];
  const isLong = useMemo(() => hasManyVariables(problem), [problem]);
  const total = problem.constraints.length;
  return (
    <div className="node-domains" role="group" aria-label="Node" aria-busy={isStale} tabIndex={0}>
      <p className="small soft">
        {state
          ? 'Domains at this node'
          : isSolution
            ? `Solution ${formatCount(search.options.solution + 1)}`
            : 'Domains at the start'}
        {isLong && ` · ${plural(problem.variables.length, 'variable')}`}
      </p>
      <DomainBoard
        {...{ problem, before, kept }}
        failing={failed === null ? [] : problem.constraints[failed].scope}
      />
      {state && !state.failure && total > 0 && (
        <p className="small soft">
          Here BC prunes like AC on {formatCount(state.inClass.length)} of{' '}
          {plural(total, 'constraint')}
          {state.newlyInClass.length > 0 &&
            `; ${formatCount(state.newlyInClass.length)} of them only since the domains shrank`}
          .
        </p>
      )}
    </div>
  );
}
