import type { ReactNode } from 'react';
import { onDemand } from '../../../components/controls/onDemand.tsx';
import { Label } from '../../../components/text/Label.tsx';
import { areEqual, count } from '../../../core/basics/bits/bitSet.ts';
import { FIRST_EXAMPLE } from '../../../core/examples/matrices.ts';
import { areSameList } from '../../../core/problem/problem.ts';
import { usePage } from '../../page/page.ts';
import { useWorkspaceState } from '../../workspace/context.ts';
import { useMatrix } from '../../workspace/MatrixScope.tsx';
import { workOf, type WorkspaceState } from '../../workspace/workspace.ts';
import '../../views/matrix/subdomainVerdict.css';

const SubdomainVerdict = onDemand(() => import('../../views/matrix/SubdomainVerdict.tsx'));

/** Whether the first example is still on the subdomain that it opens on, in any order. */
function isOnOpeningSubdomain(state: WorkspaceState): boolean {
  const { title, problem, selection } = workOf(state);
  return (
    title === FIRST_EXAMPLE.title &&
    FIRST_EXAMPLE.problem.variables.every(
      ({ name, labels }, variable) =>
        name === problem.variables[variable]?.name &&
        areSameList(labels, problem.variables[variable].labels) &&
        areEqual(FIRST_EXAMPLE.selection[variable], selection[variable]),
    )
  );
}

/** Gives the subdomain a verdict of its own, once it is neither empty nor the whole domain. */
export function SubdomainNote(): ReactNode {
  const matrix = useMatrix().stored.ordered;
  const selection = useWorkspaceState((state) => workOf(state).selection);
  const isHidden = usePage((page) => page.hidesVerdict);
  // A newcomer needs to know why some columns are faded, and no second verdict.
  if (useWorkspaceState(isOnOpeningSubdomain))
    return (
      <p className="subdomain-verdict premise flex-row">
        <span>
          Suppose the faded values of <Label text="y" /> are ruled out.
        </span>
      </p>
    );
  const { constraints, variables } = matrix.problem;
  const shares = constraints[matrix.constraint].scope.map(
    (variable) => count(selection[variable]) / variables[variable].order.length,
  );
  const isPart = shares.every(Boolean) && shares.some((share) => share < 1);
  return isPart && !isHidden && <SubdomainVerdict matrix={matrix} selection={selection} />;
}
