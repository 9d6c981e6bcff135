import { List, Waypoints } from 'lucide-react';
import { use, useState, type ReactNode } from 'react';
import { Button } from '../../../components/controls/Button.tsx';
import { Panel } from '../../../components/controls/Panel.tsx';
import { ShowsTools } from '../../../components/controls/showsTools.ts';
import { ConstraintList } from '../../../components/network/ConstraintList.tsx';
import { SummaryBar } from '../../../components/network/SummaryBar.tsx';
import { fitsInGraph } from '../../../core/views/drawing/networkScene.ts';
import { readDeclaration } from '../../../core/formats/networkText/statements.ts';
import { deleteVariable } from '../../../core/problem/networkEdits.ts';
import { describeSize } from '../../../core/problem/problem.ts';
import type { VerdictKind } from '../../../core/theory/verdict/verdict.ts';
import { formatCount } from '../../../core/basics/wording/counts.ts';
import { isAmong, SEARCH_VIEWS } from '../../../core/views/viewNames.ts';
import { chooseConstraint, editNetwork, openConstraint } from '../../commands/networkActions.ts';
import { openWork } from '../../page/navigation.ts';
import { showDialog, usePage } from '../../page/page.ts';
import { prefer } from '../../page/preferences.ts';
import { useTask } from '../../tasks/useTask.ts';
import { CommandMenu } from '../../views/common/CommandMenu.tsx';
import { UndoTools } from '../../views/common/UndoTools.tsx';
import { Waiting } from '../../views/common/Waiting.tsx';
import { WorkTitle } from '../../views/common/WorkTitle.tsx';
import { GraphPane } from '../../views/network/GraphPane.tsx';
import { HeldStateContext, useWorkspace, useWorkspaceState } from '../../workspace/context.ts';
import { variableOf } from '../../workspace/network.ts';
import { chooseVariable } from '../../workspace/showing.ts';
import { networkVerdictTaskOf } from '../../workspace/verdicts.ts';
import { workOf } from '../../workspace/workspace.ts';

const newNetwork = (): void =>
  openWork({
    title: 'Untitled network',
    problem: { variables: readDeclaration('x, y: 1..4'), constraints: [] },
  });

export function StructurePanel(): ReactNode {
  const workspace = useWorkspace();
  const { problem } = useWorkspaceState(workOf);
  const constraint = useWorkspaceState((state) => state.constraint);
  const task = useWorkspaceState(networkVerdictTaskOf);
  const answer = useTask(task);
  // Verdicts compare BC with AC. Beside a propagation, their crosses would read as broken constraints.
  const isPropagating = useWorkspaceState((state) => state.view === 'propagation');
  const isHidden = usePage((page) => page.hidesVerdict) || isPropagating;
  const variable = useWorkspaceState(variableOf);
  const [chosenKind, setFilter] = useState<VerdictKind | null>(null);
  const [wantsList, setShowsList] = useState<boolean | null>(null);
  const isSearching = useWorkspaceState((state) => isAmong(SEARCH_VIEWS, state.view));
  const [isLarge] = useState(!fitsInGraph(problem));
  const isPresenting = usePage((page) => page.isPresenting);
  // A search shows its values on the graph, and a list is no use at the back of a hall.
  const showsList = wantsList ?? (isLarge && !isSearching && !isPresenting);
  const showsTools = use(ShowsTools);
  // A search makes its own marks, a propagation keeps its outcome back, and a few marks need no count.
  const hasSummary = !isPropagating && !isSearching && (showsTools || isLarge || !answer.value);
  const filter = hasSummary ? chosenKind : null;
  const isEdited = useWorkspaceState(
    ({ history }) => history.past.length + history.future.length > 0,
  );
  const { name } = problem.variables[variable];
  const menu = [
    [
      { label: 'Add a variable…', run: () => showDialog({ kind: 'variable' }) },
      { label: 'Add a constraint…', run: () => showDialog({ kind: 'constraint' }) },
    ],
    [
      { label: `Change ${name}…`, run: () => showDialog({ kind: 'variable', variable }) },
      {
        label: `Delete ${name}, with its constraints`,
        run: () => editNetwork(workspace, (now) => deleteVariable(now, variable)),
      },
    ],
    [
      { label: 'Edit as text…', run: () => showDialog({ kind: 'network-text' }) },
      { label: 'New network', run: newNetwork },
    ],
  ];
  const tools = (
    <>
      {/* Undo does not wait for a slide. */}
      <HeldStateContext value={null}>
        {(showsTools || isEdited) && !isPresenting && <UndoTools />}
      </HeldStateContext>
      {showsTools && !isPresenting && <CommandMenu label="Edit" groups={menu} />}
      {(showsTools || isLarge || showsList) && !isPresenting && (
        <Button
          icon={showsList ? Waypoints : List}
          aria-label={showsList ? 'Show the graph' : 'Show the list'}
          onClick={() => setShowsList(!showsList)}
        >
          {showsList ? 'Graph' : 'List'}
        </Button>
      )}
      <Button
        aria-expanded={showsTools}
        title="Edit, list, count the checks and enlarge"
        onClick={() => prefer({ opened: showsTools ? 'nothing' : 'tools' })}
      >
        Tools
      </Button>
    </>
  );
  const choose = (index: number): void => {
    chooseConstraint(workspace, index);
    chooseVariable(workspace, problem.constraints[index].scope[0] ?? variable);
  };
  return (
    <Panel
      className="matrix-panel"
      title={<WorkTitle note={isPresenting || isSearching ? '' : describeSize(problem)} />}
      tools={tools}
    >
      {hasSummary && (
        <div className="network-summary">
          {answer.value ? (
            <SummaryBar verdicts={answer.value.constraints} filter={filter} onFilter={setFilter} />
          ) : (
            <Waiting task={task} what="Examining the constraints" />
          )}
        </div>
      )}
      {problem.skipped && (
        <details className="skipped">
          <summary>
            Skipped:{' '}
            {problem.skipped
              .map(({ source, count }) => `${formatCount(count)} ${source}`)
              .join(', ')}
          </summary>
          <ul className="soft">
            {problem.skipped.map(({ source, count, reason }, index) => (
              <li key={index}>
                {formatCount(count)} × {source}. {reason}
              </li>
            ))}
          </ul>
        </details>
      )}
      {showsList ? (
        <ConstraintList
          problem={problem}
          summary={isHidden ? undefined : answer.value}
          filter={filter}
          chosen={constraint}
          onChoose={choose}
          onOpen={(index) => openConstraint(workspace, index)}
        />
      ) : (
        <GraphPane filter={filter} onOpen={(index) => openConstraint(workspace, index)} />
      )}
    </Panel>
  );
}
