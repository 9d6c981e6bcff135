import { clsx } from 'clsx';
import type { ComponentType, KeyboardEvent, ReactNode } from 'react';
import { PanelBox, PanelGrid } from '../../../components/controls/PanelGrid.tsx';
import { showPanel } from '../../commands/networkActions.ts';
import { usePage } from '../../page/page.ts';
import { NetworkNames } from '../../views/network/NetworkNames.tsx';
import { PropagationView } from '../../views/network/PropagationView.tsx';
import { useStateBeforeSlide } from '../../workspace/AfterSlide.tsx';
import { HeldStateContext, useWorkspace, useWorkspaceState } from '../../workspace/context.ts';
import { panelOf, PANELS, type NetworkPanel } from '../../workspace/showing.ts';
import { workOf, type Workspace, type WorkspaceState } from '../../workspace/workspace.ts';
import { ConstraintView, labelledAxesOf } from './ConstraintView.tsx';
import { GivenValues } from './GivenValues.tsx';
import { NetworkVerdictBar } from './NetworkVerdictBar.tsx';
import { SearchPanel } from './SearchPanel.tsx';
import { SharedOrderView } from './SharedOrderView.tsx';
import { StructurePanel } from './StructurePanel.tsx';
import './screen.css';
import './presenting.css';

type View = ComponentType<{ readonly held: WorkspaceState | null }>;

const VIEWS: Record<NetworkPanel, readonly [string, View]> = {
  network: ['Constraint', ConstraintView],
  'shared-order': ['Shared order', SharedOrderView],
  propagation: ['Propagation', () => <PropagationView />],
  search: ['Search', SearchPanel],
};

function moveAlongTabs(
  { key, currentTarget }: KeyboardEvent<HTMLElement>,
  workspace: Workspace,
): void {
  const panel = panelOf(workspace.getState());
  const step = { ArrowRight: 1, ArrowLeft: PANELS.length - 1 }[key];
  if (!step) return;
  const next = (PANELS.indexOf(panel) + step) % PANELS.length;
  showPanel(workspace, PANELS[next]);
  currentTarget.querySelectorAll('button')[next].focus();
}

export default function NetworkScreen(): ReactNode {
  const workspace = useWorkspace();
  const id = useWorkspaceState((state) => state.id);
  const panel = useWorkspaceState(panelOf);
  const title = useWorkspaceState((state) => workOf(state).title);
  const isRacing = useWorkspaceState((state) => state.options.methods.length > 1);
  const isPresenting = usePage((page) => page.isPresenting);
  const held = useStateBeforeSlide((state) => labelledAxesOf(state, isPresenting));

  const [name, View] = VIEWS[panel];
  return (
    <NetworkNames>
      <PanelGrid
        className={clsx('workbench network-screen', { sliding: held })}
        data-panel={panel}
        data-racing={isRacing || undefined}
      >
        <HeldStateContext value={held}>
          <NetworkVerdictBar />
          <StructurePanel key={id} />
        </HeldStateContext>
        <PanelBox className="player-panel" aria-label="Tools">
          <div
            role="tablist"
            aria-label="Tools"
            className="tabs"
            onKeyDown={(event) => moveAlongTabs(event, workspace)}
          >
            {PANELS.map((other) => (
              <button
                key={other}
                type="button"
                role="tab"
                className="tab"
                aria-selected={other === panel}
                tabIndex={other === panel ? 0 : -1}
                onClick={() => showPanel(workspace, other)}
              >
                {VIEWS[other][0]}
              </button>
            ))}
          </div>
          {isPresenting && <h2 className="problem-name truncated">{title}</h2>}
          <div key={id} role="tabpanel" aria-label={name} className="tab-panel flex-column">
            {panel === 'propagation' && (
              <GivenValues otherwise="All values are in play. Press one to leave it out." />
            )}
            {panel === 'search' && <GivenValues />}
            <View held={held} />
          </div>
        </PanelBox>
      </PanelGrid>
    </NetworkNames>
  );
}
