import { useMemo, type ReactNode } from 'react';
import { Panel } from '../../../components/controls/Panel.tsx';
import { Term } from '../../../components/text/Term.tsx';
import { canDraw, detailFor } from '../../../core/views/drawing/graphLayout.ts';
import { censusOf } from '../../../core/views/drawing/graphScene.ts';
import { GRAPH_DETAILS, type GraphDetail } from '../../../core/theory/relation/zeroGraph.ts';
import { CommandMenu } from '../../views/common/CommandMenu.tsx';
import { useMatrix } from '../../workspace/MatrixScope.tsx';
import { ZeroGraphView } from '../../views/matrix/ZeroGraphView.tsx';
import { useWorkspace, useWorkspaceState } from '../../workspace/context.ts';
import { MapSwitch } from './MapSwitch.tsx';

const DETAIL_NAMES: Record<GraphDetail, string> = {
  zeros: 'Zeros',
  classes: 'Lines',
  chains: 'Chains',
  components: 'Components',
};

export function GraphPanel(): ReactNode {
  const workspace = useWorkspace();
  const { matrix } = useMatrix().shown.ordered;
  const census = useMemo(() => censusOf(matrix), [matrix]);
  const showsLinks = useWorkspaceState((state) => state.showsLinks);
  const detail = detailFor(
    census,
    useWorkspaceState((state) => state.graphDetail),
  );
  const details = GRAPH_DETAILS.map((option) => ({
    label: DETAIL_NAMES[option],
    checked: option === detail,
    isEnabled: () => canDraw(census, option),
    run: () => workspace.setState({ graphDetail: option }),
  }));
  const links = {
    label: 'Draw the graph on the matrix',
    checked: showsLinks,
    run: () => workspace.setState({ showsLinks: !showsLinks }),
  };
  const tools = (
    <>
      <CommandMenu label="View" groups={[details, [links]]} />
      <MapSwitch other="Graph" />
    </>
  );
  return (
    <Panel className="graph-panel" title={<Term of="graph">Graph of zeros</Term>} tools={tools}>
      <ZeroGraphView census={census} detail={detail} />
    </Panel>
  );
}
