import type { ReactNode } from 'react';
import { Term } from '../../../components/text/Term.tsx';
import { Words } from '../../../components/text/Words.tsx';
import { LEVEL_RULES } from '../../../core/theory/propagation/levels.ts';
import { movesAnything } from '../../../core/theory/reordering/reorder.ts';
import type { NetworkVerdict } from '../../../core/theory/verdict/networkVerdict.ts';
import { describeNetwork } from '../../../core/theory/verdict/networkWords.ts';
import type { Command } from '../../commands/commands.ts';
import { applySharedOrder, showPanel } from '../../commands/networkActions.ts';
import { showDialog } from '../../page/page.ts';
import { useTask } from '../../tasks/useTask.ts';
import { VerdictLine } from '../../views/common/VerdictLine.tsx';
import { useWorkspaceState } from '../../workspace/context.ts';
import { playFromStart } from '../../workspace/playing.ts';
import { chooseVariable, panelOf, type NetworkPanel } from '../../workspace/showing.ts';
import { networkVerdictTaskOf } from '../../workspace/verdicts.ts';
import { workOf, type Workspace } from '../../workspace/workspace.ts';

/** Where the tools stand below the graph, the page and the focus go to what an action shows in them. */
const followed = (command: Command): Command => ({
  ...command,
  run(workspace) {
    command.run(workspace);
    const tools = document.querySelector('.network-screen .player-panel');
    if (!tools || tools.getBoundingClientRect().top < innerHeight / 2) return;
    tools.scrollIntoView();
    requestAnimationFrame(() => tools.querySelector<HTMLElement>('[aria-selected=true]')?.focus());
  },
});

function actionsFor({ ordering, constraints }: NetworkVerdict, panel: NetworkPanel): Command[] {
  const race =
    panel === 'search'
      ? []
      : [
          {
            label: 'Search for solutions',
            run: (workspace: Workspace) => showPanel(workspace, 'search'),
          },
        ];
  if (!constraints.length)
    return [{ label: 'Add a constraint', run: () => showDialog({ kind: 'constraint' }) }];
  if (!ordering)
    return [
      {
        label: 'Watch it happen',
        run: (workspace: Workspace) => showPanel(workspace, 'propagation'),
      },
    ].map(followed);
  const { order, clash } = ordering;
  if (order && movesAnything(order))
    return [
      {
        label: constraints.length > 1 ? 'Apply the shared order' : 'Reorder',
        run: (workspace) => applySharedOrder(workspace, order),
      },
    ];
  const showOrders = (workspace: Workspace): void => {
    if (clash) chooseVariable(workspace, clash.variable);
    showPanel(workspace, 'shared-order');
  };
  if (order || panel === 'search' || (panel === 'shared-order' && !clash))
    return race.map(followed);
  return [
    { label: clash ? 'Show the clash' : 'Find the best order', run: showOrders },
    ...race,
  ].map(followed);
}

const WHILE_PROPAGATING: readonly Command[] = [
  { label: 'Show the verdict', run: (workspace) => showPanel(workspace, 'network') },
  followed({ label: 'Watch the pruning', run: (workspace) => playFromStart(workspace) }),
];

export function NetworkVerdictBar(): ReactNode {
  const answer = useTask(useWorkspaceState(networkVerdictTaskOf));
  const problem = useWorkspaceState((state) => workOf(state).problem);
  const panel = useWorkspaceState(panelOf);
  const level = useWorkspaceState((state) => state.options.level);
  const summary = answer.value;
  // The verdict would tell how the propagation ends.
  if (panel === 'propagation' && problem.constraints.length)
    return (
      <VerdictLine verdict="hidden" actions={WHILE_PROPAGATING}>
        Which values are left once <Term of={level}>{LEVEL_RULES[level].name}</Term> has pruned this
        network?
      </VerdictLine>
    );
  if (!summary)
    return (
      <VerdictLine verdict="pending" actions={[]}>
        {answer.status !== 'running'
          ? 'The constraints have not been examined.'
          : 'Examining the constraints…'}
      </VerdictLine>
    );
  const [sentence, note] = describeNetwork(summary, problem);
  return (
    <VerdictLine verdict={summary.kind} actions={actionsFor(summary, panel)}>
      <Words className="long" phrase={sentence} />{' '}
      <Words className="verdict-note soft" phrase={note} />
    </VerdictLine>
  );
}
