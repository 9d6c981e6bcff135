import { use, type ReactNode } from 'react';
import { onDemand } from '../../../components/controls/onDemand.tsx';
import { ShowsTools } from '../../../components/controls/showsTools.ts';
import { isEmpty } from '../../../core/basics/bits/bitSet.ts';
import { usePage } from '../../page/page.ts';
import { useWorkspaceState } from '../../workspace/context.ts';
import { useMatrix } from '../../workspace/MatrixScope.tsx';
import { selectedOf } from '../../workspace/network.ts';
import { workOf } from '../../workspace/workspace.ts';
import { leavesOutValues } from './shownRun.ts';

const SubdomainVerdict = onDemand(() => import('../../views/matrix/SubdomainVerdict.tsx'));

/** Gives the subdomain a verdict of its own, once it is neither empty nor the whole domain. */
export function SubdomainNote(): ReactNode {
  const matrix = useMatrix().stored.ordered;
  const selection = useWorkspaceState((state) => workOf(state).selection);
  const isPart = useWorkspaceState(
    (state) => leavesOutValues(state, matrix) && !selectedOf(state, matrix).some(isEmpty),
  );
  const isWanted = !usePage((page) => page.isPresenting) && use(ShowsTools) && isPart;
  return <SubdomainVerdict {...{ isWanted, matrix, selection }} />;
}
