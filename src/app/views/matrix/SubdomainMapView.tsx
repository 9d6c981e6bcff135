import { useMemo, type ReactNode } from 'react';
import { MapExplorer } from '../../../components/map/MapExplorer.tsx';
import type { Claim } from '../../../core/theory/verdict/counterexample.ts';
import { subproblem } from '../../../core/problem/network/network.ts';
import { isLoneMatrix } from '../../../core/problem/problem.ts';
import { planMatrixMap } from '../../../core/theory/subdomains/matrixPlan.ts';
import { firstMap } from '../../../core/theory/subdomains/subdomainMap.ts';
import { planTableMap } from '../../../core/theory/subdomains/tablePlan.ts';
import type { Values } from '../../../core/basics/tuples/table.ts';
import { useTask } from '../../tasks/useTask.ts';
import { workerTask } from '../../tasks/workerTask.ts';
import { useWorkspace } from '../../workspace/context.ts';
import { hover } from '../../workspace/pointer.ts';
import { useMatrix } from '../../workspace/MatrixScope.tsx';

interface SubdomainMapViewProps {
  /** That of a table's verdict. A matrix brings its own. */
  readonly counterexample?: Values | null;
  readonly onChoose: (values: Values, claim: Claim) => void;
}

/** The map of the constraint in focus: a sketch at once, and the exact one when the worker has it. */
export function SubdomainMapView({ counterexample, onChoose }: SubdomainMapViewProps): ReactNode {
  const workspace = useWorkspace();
  const { ordered, verdict } = useMatrix().shown;
  const { problem: whole, constraint } = ordered;
  const problem = useMemo(() => subproblem(whole, constraint), [whole, constraint]);
  // A table's verdict here is that of one slice, which its map does not depend on.
  const ofMatrix = isLoneMatrix(problem) ? verdict : null;
  const [first, task] = useMemo(() => {
    const plan = ofMatrix
      ? ofMatrix.allowed > 0 && planMatrixMap(ofMatrix.grid)
      : planTableMap(problem);
    const map = plan ? firstMap(plan) : null;
    return [map, map && !map.counts ? workerTask('mapSubdomains', { problem }) : null];
  }, [problem, ofMatrix]);
  const exact = useTask(task).value;
  const map = useMemo(() => first && { ...first, ...exact }, [first, exact]);
  if (!map)
    return (
      <p className="empty-note soft">
        {ofMatrix
          ? 'No value has a support, so there is no subdomain to map.'
          : 'The map needs a table that has some tuples, but not thousands.'}
      </p>
    );
  return (
    <MapExplorer
      map={map}
      variables={problem.variables}
      counterexample={ofMatrix?.counterexample ?? counterexample}
      onPreview={(values) =>
        hover(workspace, values && { kind: 'subdomain', lines: [values[0], values[1]] })
      }
      onChoose={onChoose}
    />
  );
}
