// The views of a network's graph and of its shared order.
import { refusal } from '../../problem/inputError.ts';
import { busiestVariable, Network } from '../../problem/network/network.ts';
import { mergeStory } from '../../theory/sharedOrder/mergeStory.ts';
import type { NetworkVerdict } from '../../theory/verdict/networkVerdict.ts';
import { describeMergeStep, drawMerge } from '../drawing/mergeDrawing.ts';
import { drawNetwork, planNetwork, type NetworkPlan } from '../drawing/networkDrawing.ts';
import type { Purpose } from '../drawing/networkScene.ts';
import { THE_END } from '../options.ts';
import { ANY_FORM, record, spread } from '../record.ts';
import type { Shown } from '../view.ts';

function focusIn({ problem, options }: Shown): [Network, number] {
  const network = new Network(problem);
  return [network, options.variable ?? busiestVariable(network)];
}

export function planIn(shown: Shown, purpose: Purpose): NetworkPlan {
  const [network, centre] = focusIn(shown);
  return planNetwork(network, purpose, { centre, dragged: shown.options.dragged });
}

/** Null where there is nothing to merge. */
function mergeIn(
  shown: Shown,
  { ordering }: NetworkVerdict,
): Parameters<typeof describeMergeStep> | null {
  if (!ordering?.ranks.length) return null;
  const [network, variable] = focusIn(shown);
  return [
    network,
    ordering,
    variable,
    Math.min(shown.time, mergeStory(network, ordering, variable).steps.length),
  ];
}

export const GRAPH_VIEWS = {
  network: record({
    title: 'Network',
    forms: ANY_FORM,
    isMain: true,
    options: ['variable', 'dragged'],
    needs: 'verdict',
    draw: (shown, { constraints }) =>
      drawNetwork(planIn(shown, 'verdicts'), { verdicts: constraints.map(({ kind }) => kind) }),
  }),
  'shared-order': record({
    title: 'Shared order',
    forms: ANY_FORM,
    isMain: true,
    options: ['variable'],
    needs: 'verdict',
    stops: (shown, verdict) => spread(mergeIn({ ...shown, time: THE_END }, verdict)?.[3] ?? 0),
    draw(shown, verdict) {
      const merge = mergeIn(shown, verdict);
      if (merge) return drawMerge(...merge);
      throw refusal(
        'unsupported',
        'There is no order to share: AC leaves no value, or there is no constraint.',
      );
    },
    caption(shown, verdict) {
      const merge = mergeIn(shown, verdict);
      return merge ? describeMergeStep(...merge) : [];
    },
  }),
};
