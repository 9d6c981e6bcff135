import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { Words } from '../../../components/text/Words.tsx';
import { describeVerdict } from '../../../core/theory/verdict/words.ts';
import { COMMANDS, type Command } from '../../commands/commands.ts';
import { tableActions } from '../../views/table/tableActions.ts';
import { useTask } from '../../tasks/useTask.ts';
import { VerdictLine } from '../../views/common/VerdictLine.tsx';
import { Waiting } from '../../views/common/Waiting.tsx';
import { SubdomainMapView } from '../../views/matrix/SubdomainMapView.tsx';
import { PropagationView } from '../../views/network/PropagationView.tsx';
import { Projections } from '../../views/table/Projections.tsx';
import { TableConditions } from '../../views/table/TableConditions.tsx';
import { AfterSlide, useStateBeforeSlide } from '../../workspace/AfterSlide.tsx';
import { useWorkspace, useWorkspaceState } from '../../workspace/context.ts';
import { showSubdomain } from '../../workspace/exploring.ts';
import { MatrixScope } from '../../workspace/MatrixScope.tsx';
import { shownNetworkOf } from '../../workspace/network.ts';
import { playFromStart } from '../../workspace/playing.ts';
import { verdictTaskOf } from '../../workspace/verdicts.ts';
import { BesidePanel } from './BesidePanel.tsx';
import { Lead } from './Lead.tsx';
import { PruningPanel } from './PruningPanel.tsx';
import { useRunInWords } from './shownRun.ts';
import { SlicePanel } from './SlicePanel.tsx';
import { WorkbenchGrid } from './WorkbenchGrid.tsx';

const WATCH: Command = { ...COMMANDS.watchPruning, run: (workspace) => playFromStart(workspace) };

function TableVerdictBar(): ReactNode {
  const { problem } = useWorkspaceState(shownNetworkOf).network;
  const verdict = useTask(useWorkspaceState(verdictTaskOf)).value;
  const { missed } = useRunInWords();
  if (!verdict)
    return (
      <VerdictLine verdict="pending" actions={[]}>
        Examining the table…
      </VerdictLine>
    );
  // The counterexample comes first, and then its cure.
  const actions = missed ? tableActions(verdict) : tableActions(verdict).toReversed();
  return (
    <VerdictLine
      verdict={verdict.kind}
      actions={actions.length ? actions : [WATCH]}
      detail={<Lead verdict={verdict} />}
    >
      <Words phrase={describeVerdict(verdict, problem)} />
    </VerdictLine>
  );
}

function TablePanels(): ReactNode {
  const workspace = useWorkspace();
  const task = useWorkspaceState(verdictTaskOf);
  const { problem } = useWorkspaceState(shownNetworkOf).network;
  const verdict = useTask(task).value;
  const views = {
    graph: <Projections problem={problem} constraint={0} />,
    why: (
      <>
        {verdict?.form === 'table' && verdict.allowed > 0 && <TableConditions table={verdict} />}
        <Waiting task={task} what="Examining the table" />
      </>
    ),
    map: (
      <SubdomainMapView
        counterexample={verdict?.counterexample}
        onChoose={(values) => showSubdomain(workspace, values)}
      />
    ),
  };
  return (
    <div className="side">
      <PruningPanel verdict={verdict}>{(lanes) => <PropagationView levels={lanes} />}</PruningPanel>
      <BesidePanel graphName="Projections" views={views} />
    </div>
  );
}

/** The Workbench for a constraint on three variables or more. */
export default function TableWorkbench(): ReactNode {
  const held = useStateBeforeSlide();
  return (
    <WorkbenchGrid className={clsx('workbench table-screen', { sliding: held })}>
      <AfterSlide held={held}>
        <TableVerdictBar />
      </AfterSlide>
      <MatrixScope>
        <SlicePanel />
      </MatrixScope>
      <AfterSlide held={held}>
        <TablePanels />
      </AfterSlide>
    </WorkbenchGrid>
  );
}
