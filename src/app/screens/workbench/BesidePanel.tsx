import type { ReactNode } from 'react';
import { PanelBox } from '../../../components/controls/PanelGrid.tsx';
import { Tabs } from '../../../components/controls/Tabs.tsx';
import type { ViewOptions } from '../../../core/views/options.ts';
import { useWorkspace, useWorkspaceState } from '../../workspace/context.ts';
import { setOptions } from '../../workspace/showing.ts';

type Beside = ViewOptions['beside'];

interface BesidePanelProps {
  readonly graphName: string;
  readonly graphTools?: ReactNode;
  readonly views: Readonly<Record<Beside, ReactNode>>;
}

/** The evidence for the verdict, one tab at a time. */
export function BesidePanel({ graphName, graphTools, views }: BesidePanelProps): ReactNode {
  const workspace = useWorkspace();
  const tab = useWorkspaceState((state) => state.options.beside);
  const choose = (beside: Beside): void => setOptions(workspace, { beside });
  const names = { graph: graphName, why: 'Why', map: 'Map' };
  return (
    <PanelBox className="beside-panel" aria-label={tab === 'map' ? 'Subdomains' : names[tab]}>
      <header className="flex-row">
        <Tabs label="Evidence" names={names} chosen={tab} onChoose={choose} />
        {tab === 'graph' && <div className="tools">{graphTools}</div>}
      </header>
      <div role="tabpanel" aria-label={names[tab]} className="flex-column">
        {views[tab]}
      </div>
    </PanelBox>
  );
}
