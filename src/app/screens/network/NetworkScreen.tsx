import { clsx } from 'clsx';
import type { ComponentType, ReactNode } from 'react';
import { PanelBox, PanelGrid } from '../../../components/controls/PanelGrid.tsx';
import { ShowsTools } from '../../../components/controls/showsTools.ts';
import { Tabs } from '../../../components/controls/Tabs.tsx';
import { useMediaQuery } from '../../../components/controls/useMediaQuery.ts';
import { showPanel } from '../../commands/networkActions.ts';
import { usePage } from '../../page/page.ts';
import { usePreferences } from '../../page/preferences.ts';
import { NetworkNames } from '../../views/network/NetworkNames.tsx';
import { PropagationView } from '../../views/network/PropagationView.tsx';
import { useStateBeforeSlide } from '../../workspace/AfterSlide.tsx';
import { HeldStateContext, useWorkspace, useWorkspaceState } from '../../workspace/context.ts';
import { panelOf, type NetworkPanel } from '../../workspace/showing.ts';
import { workOf, type WorkspaceState } from '../../workspace/workspace.ts';
import { ConstraintView, labelledAxesOf } from './ConstraintView.tsx';
import { GivenValues } from './GivenValues.tsx';
import { NetworkVerdictBar } from './NetworkVerdictBar.tsx';
import { SearchPanel } from './SearchPanel.tsx';
import { SharedOrderView } from './SharedOrderView.tsx';
import { StructurePanel } from './StructurePanel.tsx';
import './screen.css';

type View = ComponentType<{ readonly held: WorkspaceState | null }>;

const VIEWS: Record<NetworkPanel, View> = {
  network: ConstraintView,
  'shared-order': SharedOrderView,
  propagation: () => <PropagationView />,
  search: SearchPanel,
};

export default function NetworkScreen(): ReactNode {
  const workspace = useWorkspace();
  const id = useWorkspaceState((state) => state.id);
  const panel = useWorkspaceState(panelOf);
  const title = useWorkspaceState((state) => workOf(state).title);
  const isRacing = useWorkspaceState((state) => state.options.methods.length > 1);
  const isPresenting = usePage((page) => page.isPresenting);
  const showsTools = usePreferences(({ opened }) => opened === 'tools');
  const held = useStateBeforeSlide((state) => labelledAxesOf(state, isPresenting));

  // On a projector the domains stand beside the trees, so a race or a 4:3 screen does without the graph.
  const isTight = useMediaQuery('(aspect-ratio < 3 / 2)') || isRacing;
  const isWide = useMediaQuery('(width > 60rem)');
  const hasGraph = !(isPresenting && isWide && isTight && panel === 'search');
  const isLone = useWorkspaceState((state) => workOf(state).problem.constraints.length === 1);
  const names: Record<NetworkPanel, string> = {
    network: 'Constraint',
    'shared-order': isLone ? 'Order' : 'Shared order',
    propagation: 'Propagation',
    search: 'Search',
  };

  const View = VIEWS[panel];
  return (
    <NetworkNames>
      <ShowsTools value={showsTools}>
        <PanelGrid
          className={clsx('workbench network-screen', { sliding: held })}
          data-panel={panel}
        >
          <HeldStateContext value={held}>
            <NetworkVerdictBar />
            {hasGraph && <StructurePanel key={id} />}
          </HeldStateContext>
          <PanelBox className="player-panel" aria-label="Views">
            <Tabs
              label="Views"
              names={names}
              chosen={panel}
              onChoose={(tab) => showPanel(workspace, tab)}
            />
            {!hasGraph && <h2 className="problem-name truncated">{title}</h2>}
            <div
              key={id}
              role="tabpanel"
              aria-label={names[panel]}
              className="tab-panel flex-column"
            >
              {panel === 'propagation' && (
                <GivenValues otherwise="All values are in play. Press one to leave it out." />
              )}
              {panel === 'search' && <GivenValues />}
              <View held={held} />
            </div>
          </PanelBox>
        </PanelGrid>
      </ShowsTools>
    </NetworkNames>
  );
}
