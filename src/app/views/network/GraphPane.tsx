import { useMemo, useRef, type ReactNode } from 'react';
import { useElementSize } from '../../../components/controls/useElementSize.ts';
import { NetworkGraph } from '../../../components/network/NetworkGraph.tsx';
import { fitGraph } from '../../../core/views/drawing/networkFit.ts';
import type { Purpose } from '../../../core/views/drawing/networkScene.ts';
import { mergeStory } from '../../../core/theory/sharedOrder/mergeStory.ts';
import type { VerdictKind } from '../../../core/theory/verdict/verdict.ts';
import { plural } from '../../../core/basics/wording/counts.ts';
import { chooseConstraint } from '../../commands/networkActions.ts';
import { showDialog, usePage } from '../../page/page.ts';
import { useTask } from '../../tasks/useTask.ts';
import { chooseVariable, panelOf, setOptions, type NetworkPanel } from '../../workspace/showing.ts';
import { useShownNode } from '../search/useSearch.ts';
import { useWorkspace, useWorkspaceState } from '../../workspace/context.ts';
import { reviseArc } from '../../workspace/exploring.ts';
import { shownNetworkOf, variableOf } from '../../workspace/network.ts';
import { networkVerdictTaskOf } from '../../workspace/verdicts.ts';
import { usePropagation } from './usePropagation.ts';
import { VariablePicker } from './VariablePicker.tsx';
import './graphPane.css';

const PURPOSES: Record<NetworkPanel, Purpose> = {
  network: 'verdicts',
  'shared-order': 'order',
  propagation: 'propagation',
  search: 'search',
};

interface GraphPaneProps {
  readonly filter?: VerdictKind | null;
  /** Without the verdicts, colours and steps that would give an answer away. */
  readonly isPlain?: boolean;
  readonly onOpen: (constraint: number) => void;
}

export function GraphPane({ filter = null, isPlain, onOpen }: GraphPaneProps): ReactNode {
  const workspace = useWorkspace();
  const { network } = useWorkspaceState(shownNetworkOf);
  const { problem } = network;
  const { value } = useTask(useWorkspaceState(networkVerdictTaskOf));
  const isPropagating = useWorkspaceState((state) => state.view === 'propagation');
  const summary =
    usePage((page) => page.hidesVerdict) || isPropagating || isPlain ? undefined : value;
  const variable = useWorkspaceState(variableOf);
  const constraint = useWorkspaceState((state) => state.constraint);
  const dragged = useWorkspaceState((state) => state.options.dragged);
  const panel = useWorkspaceState(panelOf);
  const { frame } = usePropagation(isPropagating && !isPlain);
  const isForSearch = panel === 'search';
  const node = useShownNode(isForSearch);
  const kept = isForSearch ? node.kept : frame?.kept;
  const verdicts = useMemo(() => {
    if (!isForSearch) return summary?.constraints.map((one) => one?.kind);
    // A cross would read as a broken constraint, so a search marks only those that qualify at its node.
    const inClass = new Set(node.state?.inClass);
    return summary?.constraints.map((_, index) =>
      inClass.has(index) ? ('equivalent' as const) : undefined,
    );
  }, [summary, node, isForSearch]);
  const clash = summary?.ordering?.clash;
  const clashing =
    panel === 'shared-order' && clash?.variable === variable ? clash.constraints : undefined;
  // Where only a part is drawn, it holds the constraints that the merge speaks of.
  const ordering = panel === 'shared-order' ? value?.ordering : null;
  const wanted = useMemo(
    () =>
      ordering?.ranks.length
        ? mergeStory(network, ordering, variable).steps.map((step) => step.constraint)
        : undefined,
    [network, ordering, variable],
  );
  const purpose = isPlain ? 'propagation' : PURPOSES[panel];
  const area = useRef<HTMLDivElement>(null);
  const size = useElementSize(area);
  const graph = useMemo(() => {
    if (!size?.width || !size.height) return null;
    const { width, height, rem, leastType } = size;
    const room = { width: width / rem, height: height / rem, leastType };
    return fitGraph(network, { purpose, centre: variable, wanted }, room);
  }, [network, purpose, variable, wanted, size]);

  const marked =
    panel === 'network'
      ? [constraint]
      : (clashing ?? [...(node.state?.newlyInClass ?? []), node.state?.failure?.constraint ?? -1]);
  const help = frame
    ? 'An arrow is an arc: a constraint that tests a variable. Large ones wait their turn; press one.'
    : isForSearch
      ? 'Each variable shows the values that it has left.'
      : graph?.detail === 'dot'
        ? 'Each dot is a constraint. Press one to see its name and its matrix.'
        : 'Drag a variable to move it, or its + to another to join them. Double-click to open or add.';
  return (
    <>
      <div ref={area} className="graph-area flex-column">
        {graph && size && (
          <NetworkGraph
            {...{ network, graph, dragged }}
            rem={size.rem}
            onDrag={(places) => setOptions(workspace, { dragged: places })}
            hasConnector={!frame && !isForSearch}
            state={{ verdicts, filter, kept, frame, chosen: { variable, constraints: marked } }}
            onRevise={(arc) => reviseArc(workspace, arc)}
            onVariable={(index) => chooseVariable(workspace, index)}
            onEditVariable={(index) => showDialog({ kind: 'variable', variable: index }, workspace)}
            onConstraint={(index) => chooseConstraint(workspace, index)}
            onOpenConstraint={onOpen}
            onConnect={(scope) => showDialog({ kind: 'constraint', scope }, workspace)}
          />
        )}
      </div>
      <div className="graph-footer small soft">
        {graph && graph.subgraph.centre !== null ? (
          <span>
            Around <VariablePicker /> {graph.constraints.length} of{' '}
            {isForSearch || graph.constraints.length === network.arcsOn[variable].length
              ? plural(problem.constraints.length, 'constraint')
              : `its ${plural(network.arcsOn[variable].length, 'constraint')}`}
          </span>
        ) : (
          <span className="graph-help">{help}</span>
        )}
      </div>
    </>
  );
}
