import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { Panel } from '../../../components/controls/Panel.tsx';
import { PanelGrid } from '../../../components/controls/PanelGrid.tsx';
import { Term } from '../../../components/text/Term.tsx';
import { Words } from '../../../components/text/Words.tsx';
import { describeVerdict } from '../../../core/theory/verdict/words.ts';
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
import { verdictTaskOf } from '../../workspace/verdicts.ts';
import { KnownVerdict } from './KnownVerdict.tsx';
import { Lead } from './Lead.tsx';
import { MapSwitch } from './MapSwitch.tsx';
import { SlicePanel } from './SlicePanel.tsx';
import { SubdomainNote } from './SubdomainNote.tsx';

function TableVerdictBar(): ReactNode {
  const { problem } = useWorkspaceState(shownNetworkOf).network;
  const verdict = useTask(useWorkspaceState(verdictTaskOf)).value;
  if (!verdict)
    return (
      <VerdictLine verdict="pending" actions={[]}>
        Examining the table…
      </VerdictLine>
    );
  return (
    <VerdictLine
      verdict={verdict.kind}
      actions={tableActions(verdict)}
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
  const showsMap = useWorkspaceState((state) => state.showsMap);
  const verdict = useTask(task).value;
  return (
    <>
      <Panel className="player-panel pruning-panel" title="Pruning" tools={<SubdomainNote />}>
        <KnownVerdict verdict={verdict}>
          <PropagationView />
        </KnownVerdict>
      </Panel>
      <Panel
        className="graph-panel"
        title={
          showsMap ? (
            <Term of="subdomain">Subdomains</Term>
          ) : (
            <Term of="projection">Projections</Term>
          )
        }
        tools={<MapSwitch other="Projections" />}
      >
        {showsMap ? (
          <SubdomainMapView
            counterexample={verdict?.counterexample}
            onChoose={(values) => showSubdomain(workspace, values)}
          />
        ) : (
          <Projections problem={problem} constraint={0} />
        )}
      </Panel>
      <Panel className="why-panel" title="Why">
        {verdict?.form === 'table' && verdict.allowed > 0 && <TableConditions table={verdict} />}
        <Waiting task={task} what="Examining the table" />
      </Panel>
    </>
  );
}

/** The Workbench for a constraint on three variables or more. */
export default function TableWorkbench(): ReactNode {
  const held = useStateBeforeSlide();
  return (
    <PanelGrid className={clsx('workbench table-screen', { sliding: held })}>
      <AfterSlide held={held}>
        <TableVerdictBar />
      </AfterSlide>
      <MatrixScope>
        <SlicePanel />
      </MatrixScope>
      <AfterSlide held={held}>
        <TablePanels />
      </AfterSlide>
    </PanelGrid>
  );
}
