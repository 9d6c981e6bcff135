import { use, useMemo, type ReactNode } from 'react';
import { Button } from '../../../components/controls/Button.tsx';
import { onDemand } from '../../../components/controls/onDemand.tsx';
import { ShowsTools } from '../../../components/controls/showsTools.ts';
import { ROWS } from '../../../core/basics/grid/axes.ts';
import { GRAPH_DETAILS, type GraphDetail } from '../../../core/theory/relation/zeroGraph.ts';
import { canDraw, detailFor } from '../../../core/views/drawing/graphLayout.ts';
import { censusOf } from '../../../core/views/drawing/graphScene.ts';
import { COMMANDS } from '../../commands/commands.ts';
import { CommandMenu } from '../../views/common/CommandMenu.tsx';
import { Conditions } from '../../views/matrix/Conditions.tsx';
import { Orders } from '../../views/matrix/Orders.tsx';
import { PartitionTable } from '../../views/matrix/PartitionTable.tsx';
import { Why } from '../../views/matrix/Why.tsx';
import { ZeroGraphView } from '../../views/matrix/ZeroGraphView.tsx';
import { useWorkspace, useWorkspaceState } from '../../workspace/context.ts';
import { useMatrix } from '../../workspace/MatrixScope.tsx';
import { showCounterexample } from '../../workspace/playing.ts';
import { setOptions } from '../../workspace/showing.ts';
import { BesidePanel } from './BesidePanel.tsx';

const MatrixMap = onDemand(() => import('./MatrixMap.tsx'));

const DETAIL_NAMES: Record<GraphDetail, string> = {
  zeros: 'Zeros',
  classes: 'Lines',
  chains: 'Chains',
  components: 'Components',
};

/** A matrix's graph of zeros with its partition, the theorem's conditions, and its map. */
export function MatrixEvidence(): ReactNode {
  const workspace = useWorkspace();
  const { shown } = useMatrix();
  const {
    ordered: { matrix },
    verdict: { reordering },
    scene: { axes },
  } = shown;
  const census = useMemo(() => censusOf(matrix), [matrix]);
  const links = useWorkspaceState((state) => state.options.links);
  const detail = detailFor(
    census,
    useWorkspaceState((state) => state.options.detail),
  );
  const menu = [
    GRAPH_DETAILS.map((option) => ({
      label: DETAIL_NAMES[option],
      checked: option === detail,
      isEnabled: () => canDraw(census, option),
      run: () => setOptions(workspace, { detail: option }),
    })),
    [
      {
        label: 'Draw the graph on the matrix',
        checked: links,
        run: () => setOptions(workspace, { links: !links }),
      },
    ],
  ];
  const graphTools = (
    <>
      {reordering && (
        <Button look="link" className="aside" onClick={() => COMMANDS.walkThrough.run(workspace)}>
          {COMMANDS.walkThrough.label}
        </Button>
      )}
      {use(ShowsTools) && <CommandMenu label="View" groups={menu} />}
    </>
  );
  const graph = (
    <>
      <ZeroGraphView census={census} detail={detail} />
      {/* Early in the walkthrough the algorithm has not found the parts yet. */}
      {reordering && axes[ROWS].parts.some(Boolean) && (
        <PartitionTable axes={axes} partition={reordering.partition} />
      )}
    </>
  );
  const why = (
    <Why shown={shown}>
      <Conditions
        shown={shown}
        onCounterexample={(claim) => showCounterexample(workspace, claim)}
      />
      <Orders shown={shown} />
    </Why>
  );
  return (
    <BesidePanel
      graphName="Graph of zeros"
      graphTools={graphTools}
      views={{ graph, why, map: <MatrixMap /> }}
    />
  );
}
