import { ChevronLeft, ChevronRight } from 'lucide-react';
import { Fragment, useMemo, type ReactNode } from 'react';
import { Button } from '../../../components/controls/Button.tsx';
import { CopyButton } from '../../../components/controls/CopyButton.tsx';
import { SolutionTable } from '../../../components/search/SolutionTable.tsx';
import { Label } from '../../../components/text/Label.tsx';
import { Words } from '../../../components/text/Words.tsx';
import { writeSolutions } from '../../../core/formats/write/csv.ts';
import type { Problem } from '../../../core/problem/problem.ts';
import { LEVELS } from '../../../core/theory/propagation/levels.ts';
import type { Racer } from '../../../core/solving/search/race.ts';
import {
  alwaysEqual,
  groupByValue,
  labelsIn,
  sharesFewValues,
} from '../../../core/solving/search/solutions.ts';
import { describeSolved } from '../../../core/solving/search/words.ts';
import { formatCount, plural } from '../../../core/basics/wording/counts.ts';
import { UNEXPLORED } from '../../../core/views/options.ts';
import { SOLUTIONS_PER_PAGE as PAGE } from '../../../core/views/drawing/solutionsDrawing.ts';
import { notify } from '../../page/page.ts';
import { NodeDomains } from '../../views/search/NodeDomains.tsx';
import { useWorkspace, useWorkspaceState } from '../../workspace/context.ts';
import { shownNetworkOf } from '../../workspace/network.ts';
import { rewind } from '../../workspace/playing.ts';
import { showSolutionInTree } from '../../workspace/search.ts';
import { setOptions, showView } from '../../workspace/showing.ts';
import { givenOf } from './GivenValues.tsx';

const MOST_GROUPED = 100;

function Names({
  problem,
  variables,
  between,
}: {
  readonly problem: Problem;
  readonly variables: readonly number[];
  readonly between: string;
}): ReactNode {
  return variables.map((variable, index) => (
    <Fragment key={variable}>
      {index > 0 && between}
      <Label text={problem.variables[variable].name} />
    </Fragment>
  ));
}

/** Where many variables share a few values, the question is which of them go together. */
function Groups({
  problem,
  racer,
  chosen,
}: {
  readonly problem: Problem;
  readonly racer: Racer;
  readonly chosen: number;
}): ReactNode {
  const { found, isComplete, solutions } = racer;
  const always = useMemo(
    () =>
      isComplete && found.length === solutions && solutions > 1 ? alwaysEqual(problem, found) : [],
    [problem, found, isComplete, solutions],
  );
  return (
    <div className="node-domains" role="group" aria-label="By value" tabIndex={0}>
      <p className="small soft">Solution {formatCount(chosen + 1)}, by value</p>
      <dl className="domain-list">
        {groupByValue(problem, found[chosen]).map(([label, variables]) => (
          <div key={label}>
            <dt data-value="fixed">
              <Label text={label} />
            </dt>
            <dd>
              <Names problem={problem} variables={variables} between=", " />
            </dd>
          </div>
        ))}
      </dl>
      {always.length > 0 && (
        <>
          <p className="small soft">In all {formatCount(solutions)} solutions</p>
          <ul className="small">
            {always.map((variables) => (
              <li key={variables[0]}>
                <Names problem={problem} variables={variables} between=" = " />
              </li>
            ))}
          </ul>
        </>
      )}
    </div>
  );
}

function summaryOf(
  { solutions, isComplete, nodes, found, ending }: Racer,
  findsAll: boolean,
): string {
  const count = solutions ? plural(solutions, 'solution') : 'No solution';
  const kept =
    found.length < solutions ? ` The table holds the first ${formatCount(found.length)}.` : '';
  if (isComplete) return `${count}: the whole tree was searched.${kept}`;
  if (!findsAll && solutions) return 'The first solution. There may be more.';
  return `${count} in the first ${plural(nodes, 'node')}. The search ${ending === 'running' ? 'was cancelled' : 'stopped at its limit'}, so there may be ${solutions ? 'more' : 'some'}.${kept}`;
}

/** Says why a finished search has no solution, and leads to where that can be watched. */
function WhyNone({ racer: { nodes, method } }: { readonly racer: Racer }): ReactNode {
  const workspace = useWorkspace();
  const given = useWorkspaceState(givenOf);
  const level = LEVELS.find((other) => other === method) ?? 'ac';
  const show = (): void => {
    if (nodes > 1) return showView(workspace, 'search');
    rewind(workspace, { ...UNEXPLORED, level });
  };
  return (
    <div className="why-none">
      <p>
        {given ? (
          <>
            With <Words phrase={given} />,{' '}
          </>
        ) : (
          'Here '
        )}
        {nodes > 1
          ? 'every branch of the search ends in a dead end.'
          : 'pruning alone leaves a variable without any value, so there is nothing to try.'}
        {given && ' Free all values to search the whole problem.'}
      </p>
      <Button look="outline" onClick={show}>
        {nodes > 1 ? 'See the dead ends' : 'See how'}
      </Button>
    </div>
  );
}

/** The solutions that a method has found, a page at a time. */
export function Solutions({ racer }: { readonly racer: Racer }): ReactNode {
  const workspace = useWorkspace();
  const { problem } = useWorkspaceState(shownNetworkOf).network;
  const { solution: chosen, solutions: goal } = useWorkspaceState((state) => state.options);
  const findsAll = goal === 'all';
  const given = useWorkspaceState(givenOf);
  const { found } = racer;
  const start = chosen - (chosen % PAGE);
  const choose = (solution: number): void =>
    void (solution in found && setOptions(workspace, { solution }));
  const isGrouped = useMemo(
    () => problem.variables.length <= MOST_GROUPED && sharesFewValues(problem),
    [problem],
  );
  const copyText = (): string =>
    writeSolutions(
      problem.variables.map(({ name }) => name),
      found.map((solution) => labelsIn(problem, solution)),
    );
  return (
    <>
      <p className="solutions-summary" role="status" aria-label="Solutions">
        {summaryOf(racer, findsAll)}
        {given && ' Only the given values were tried.'}
        {problem.skipped && <strong> {describeSolved(problem)}</strong>}
      </p>
      {racer.isComplete && !racer.solutions && <WhyNone racer={racer} />}
      {found.length > 0 && (
        <>
          <div className="search-body">
            <SolutionTable
              problem={problem}
              solutions={found.slice(start, start + PAGE)}
              start={start}
              chosen={chosen}
              onChoose={choose}
            />
            {isGrouped ? (
              <Groups problem={problem} racer={racer} chosen={chosen} />
            ) : (
              <NodeDomains />
            )}
          </div>
          <div className="solutions-tools flex-row">
            <Button
              icon={ChevronLeft}
              aria-label="Earlier solutions"
              aria-disabled={!start}
              onClick={() => choose(start - PAGE)}
            >
              Earlier
            </Button>
            <span className="small soft">
              {formatCount(start + 1)} to {formatCount(Math.min(found.length, start + PAGE))} of{' '}
              {formatCount(found.length)}
            </span>
            <Button
              icon={ChevronRight}
              aria-label="Later solutions"
              aria-disabled={start + PAGE >= found.length}
              onClick={() => choose(start + PAGE)}
            >
              Later
            </Button>
            <CopyButton
              text={copyText}
              onFailure={() => notify('warning', 'The browser would not copy.')}
            >
              Copy {found.length > 1 ? 'all' : 'it'}
            </CopyButton>
            {racer.tree.size > 0 && (
              <Button onClick={() => showSolutionInTree(workspace, racer, chosen)}>
                Find it in the tree
              </Button>
            )}
          </div>
        </>
      )}
    </>
  );
}
