import { useCallback, useMemo, type ReactNode } from 'react';
import { onDemand } from '../../../components/controls/onDemand.tsx';
import type { ElementSize } from '../../../components/controls/useElementSize.ts';
import { GraphView } from '../../../components/graph/GraphView.tsx';
import type { Target } from '../../../components/matrix/geometry.ts';
import {
  captionOf,
  graphOf,
  looksOf,
  type LaidOutGraph,
  type NodeLook,
} from '../../../core/views/drawing/graphScene.ts';
import { placeGraph } from '../../../core/views/drawing/graphGeometry.ts';
import { drawNodes } from '../../../core/views/drawing/nodeDrawing.ts';
import { AXES } from '../../../core/basics/grid/axes.ts';
import { isZero } from '../../../core/theory/relation/support.ts';
import type {
  GraphDetail,
  NodeDetail,
  ZeroCensus,
} from '../../../core/theory/relation/zeroGraph.ts';
import { inReadingOrder } from '../../../core/basics/wording/direction.ts';
import type { AnalyzedMatrix } from '../../../core/views/analyzedMatrix.ts';
import { useWorkspace, useWorkspaceState } from '../../workspace/context.ts';
import { useMatrix } from '../../workspace/MatrixScope.tsx';
import { hover } from '../../workspace/pointer.ts';

const ZeroChainsView = onDemand(() => import('./ZeroChainsView.tsx'));

/** The nodes that hold the zero, or the line, that is pointed at in the matrix. */
function nodesAt(
  target: Target,
  { nodes }: LaidOutGraph,
  looks: readonly NodeLook[],
  { verdict }: AnalyzedMatrix,
): number[] {
  if (target.zone === 'band' || (target.zone === 'cell' && !isZero(verdict.grid, target.cell)))
    return [];
  const holds = ({ lines }: NodeLook, index: number): boolean =>
    target.zone === 'cell'
      ? AXES.every((axis) => lines[axis].includes(target.cell[axis]))
      : (nodes[index].axis ?? target.axis) === target.axis &&
        lines[target.axis].includes(target.position);
  return looks.flatMap((look, index) => (holds(look, index) ? [index] : []));
}

interface ZeroGraphViewProps<Detail> {
  readonly census: ZeroCensus;
  readonly detail: Detail;
}

function NodesView({ census, detail }: ZeroGraphViewProps<NodeDetail>): ReactNode {
  const workspace = useWorkspace();
  const { shown, isCurrent } = useMatrix();
  const hovered = useWorkspaceState((state) => (isCurrent ? state.hovered : null));
  const graph = useMemo(() => graphOf(census, detail), [census, detail]);
  const looks = useMemo(() => looksOf(graph, shown.ordered, shown.scene), [graph, shown]);
  const place = useCallback((room: ElementSize) => placeGraph(graph, looks, room), [graph, looks]);
  const pointedNode = hovered?.kind === 'node' ? [hovered.node] : [];
  const lit =
    hovered?.kind === 'matrix' ? nodesAt(hovered.target, graph, looks, shown) : pointedNode;
  const description = looks[pointedNode[0]]?.description;

  return (
    <>
      <GraphView
        label="Nodes"
        place={place}
        draw={(geometry) => drawNodes(geometry, lit)}
        onPoint={(node) =>
          hover(workspace, node === null ? null : { kind: 'node', node, lines: looks[node].lines })
        }
      />
      <p className="graph-caption soft">
        {description ? inReadingOrder(`${description}.`) : captionOf(census, detail)}
      </p>
    </>
  );
}

export function ZeroGraphView({ census, detail }: ZeroGraphViewProps<GraphDetail>): ReactNode {
  const { verdict } = useMatrix().shown;
  if (!census.nodeCounts.zeros)
    return (
      <p className="empty-note soft">
        {verdict.kind === 'unsatisfiable'
          ? 'No value has a support, so the graph is empty.'
          : 'The supported values have no 0 between them. Click a cell to forbid a pair.'}
      </p>
    );
  return detail === 'chains' ? <ZeroChainsView /> : <NodesView census={census} detail={detail} />;
}
