import { clsx } from 'clsx';
import { useMemo, type ReactNode } from 'react';
import { Button } from '../../../components/controls/Button.tsx';
import { TreeKey } from '../../../components/search/TreeKey.tsx';
import { Waiting } from '../../views/common/Waiting.tsx';
import { Detection } from '../../views/search/Detection.tsx';
import { hasManyVariables } from '../../views/search/manyVariables.ts';
import { NodeDomains } from '../../views/search/NodeDomains.tsx';
import { SearchPlayer } from '../../views/search/SearchPlayer.tsx';
import { MethodChoices, RuleChoices } from '../../views/search/SearchRules.tsx';
import { SearchTrees } from '../../views/search/SearchTrees.tsx';
import { SolveGate } from '../../views/search/SolveGate.tsx';
import { useRace } from '../../views/search/useSearch.ts';
import { useWorkspace, useWorkspaceState } from '../../workspace/context.ts';
import { shownNetworkOf } from '../../workspace/network.ts';
import { searchViewOf, startSearch } from '../../workspace/search.ts';
import { showView } from '../../workspace/showing.ts';
import { Solutions } from './Solutions.tsx';

const VIEWS = { solutions: 'Solutions', search: 'Tree', detection: 'Detection' } as const;

const INTRODUCTION = (
  <p className="empty-note soft">
    A search tries a value, prunes what that rules out, and backs up at a dead end. Press Solve for
    the solutions, or step through the tree with the player. Choose a second method to race the two.
  </p>
);

function SearchControls(): ReactNode {
  const workspace = useWorkspace();
  const { task, answer, race, racer } = useRace();
  const view = useWorkspaceState(searchViewOf);
  const { problem } = useWorkspaceState(shownNetworkOf).network;
  const isLong = useMemo(() => hasManyVariables(problem), [problem]);
  const isRunning = answer.status === 'running';
  return (
    <div className={clsx('search flex-column', { 'long-list': isLong, unstarted: !task })}>
      <div className="search-methods flex-wrap">
        <span className="soft">Method</span>
        <MethodChoices />
        <Button
          look={race ? 'outline' : 'primary'}
          aria-disabled={isRunning}
          onClick={() => isRunning || startSearch(workspace)}
        >
          Solve
        </Button>
      </div>
      <RuleChoices />
      {racer && !race && <Waiting task={task} what="Searching" />}
      {task && (race || !racer) && (
        <div className="search-views flex-wrap">
          <div role="group" aria-label="View" className="tools">
            {(Object.keys(VIEWS) as (keyof typeof VIEWS)[]).map((other) => (
              <Button
                key={other}
                aria-pressed={other === view}
                onClick={() => showView(workspace, other)}
              >
                {VIEWS[other]}
              </Button>
            ))}
          </div>
          {view === 'search' && <TreeKey problem={problem} />}
        </div>
      )}
      {racer && (view === 'solutions' || !race) ? (
        <Solutions racer={racer} />
      ) : (
        <>
          <div className="search-body">
            {race && view === 'detection' ? (
              <Detection race={race} />
            ) : (
              <SearchTrees>{INTRODUCTION}</SearchTrees>
            )}
            <NodeDomains />
          </div>
          <SearchPlayer opensPropagation />
        </>
      )}
    </div>
  );
}

export const SearchPanel = (): ReactNode => (
  <SolveGate>
    <SearchControls />
  </SolveGate>
);
