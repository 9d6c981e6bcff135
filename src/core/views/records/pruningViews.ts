// The views that play a propagation: on a matrix, on a table's slices, or on a network's graph.
import { setOf } from '../../basics/bits/bitSet.ts';
import { Network } from '../../problem/network/network.ts';
import { orderedMatrix } from '../../problem/orderedMatrix.ts';
import type { Comparison } from '../../theory/propagation/comparison.ts';
import { firstRemoval, type Trace } from '../../theory/propagation/trace.ts';
import { animateRun, checkAnimatedSize } from '../drawing/animation.ts';
import type { Arrangement } from '../drawing/compose.ts';
import type { Drawing } from '../drawing/drawing.ts';
import { drawPruning } from '../drawing/matrixFigures.ts';
import { drawPropagation } from '../drawing/networkDrawing.ts';
import type { Run } from '../drawing/runDrawing.ts';
import { sceneOf } from '../drawing/scene.ts';
import { drawSlices } from '../drawing/slicesDrawing.ts';
import { ANY_FORM, MOST_PRESSES, record, spread, type ViewRecord } from '../record.ts';
import { formOf, type Shown } from '../view.ts';
import { planIn } from './networkViews.ts';

/** A short run halts at every test. A long one halts at its first, and where values are removed. */
export function stopsOf(network: Network, trace: Trace): number[] {
  if (trace.end <= MOST_PRESSES) return spread(trace.end);
  const removals = trace.revisions.flatMap(({ arc, removed }) =>
    removed.map((position) => [network.arcs[arc].variable, position]),
  );
  const times = spread(removals.length, MOST_PRESSES - 2).map((place) => {
    const [variable, position] = removals[place - 1];
    const values = network.problem.variables.map(({ order }, other) =>
      setOf(order.length, other === variable ? [position] : []),
    );
    return firstRemoval(network, trace, values) ?? 1;
  });
  return [1, ...times, trace.end];
}

/** Does what every moment of a run shares, and gives a function that draws one moment. */
type Drawer = (shown: Shown, run: Run, arrangement: Arrangement) => (time: number) => Drawing;

function played(
  drawer: Drawer,
): Pick<ViewRecord<'runs'>, 'needs' | 'notes' | 'stops' | 'draw' | 'animate'> {
  const runOf = (
    { problem, options: { level, stronger, lanes } }: Shown,
    runs: Comparison,
  ): Run => ({
    ...{ network: new Network(problem), runs, level, stronger, lanes },
  });
  return {
    needs: 'runs',
    notes: 'Lanes and sentence',
    stops: ({ problem, options }, runs) => stopsOf(new Network(problem), runs[options.level]),
    draw: (shown, runs, arrangement) =>
      drawer(
        shown,
        runOf(shown, runs),
        arrangement,
      )(Math.min(shown.time, runs[shown.options.level].end)),
    animate(shown, runs, most, arrangement) {
      const run = runOf(shown, runs);
      return animateRun(run, most, drawer(shown, run, { ...arrangement, isForSlide: true }));
    },
  };
}

const RUN_OPTIONS = ['level', 'stronger', 'lanes', 'arcs', 'splits', 'split'] as const;

export const PRUNING_VIEWS = {
  pruning: record({
    title: 'Pruning',
    forms: ['matrix', 'table'],
    isMain: true,
    options: [...RUN_OPTIONS, 'slice'],
    ...played(({ problem, options: { slice } }, run, arrangement) => {
      // Without a slice, a table is drawn whole.
      const only = slice.length ? slice : undefined;
      if (formOf(problem) === 'table')
        return (time) => drawSlices(problem, { ...arrangement, only, moment: { run, time } });
      const scene = sceneOf(orderedMatrix(problem));
      if (arrangement.isForSlide) checkAnimatedSize(scene);
      return (time) => drawPruning(scene, run, time, arrangement);
    }),
  }),
  propagation: record({
    title: 'Propagation',
    forms: ANY_FORM,
    isMain: true,
    options: [...RUN_OPTIONS, 'variable', 'dragged'],
    ...played((shown, run, arrangement) => {
      const plan = planIn(shown, 'propagation');
      return (time) => drawPropagation(plan, run, time, arrangement);
    }),
  }),
};
