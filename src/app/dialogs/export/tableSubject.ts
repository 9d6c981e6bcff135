// The figures and the animation of the table in focus.

import type { Drawing } from '../../../core/views/drawing/drawing.ts';
import { countSlices, drawSlices } from '../../../core/views/drawing/slicesDrawing.ts';

import type { Tuple } from '../../../core/basics/tuples/combinations.ts';
import { highlightInSlice, sliceOf } from '../../workspace/highlights.ts';
import { analysisOf } from '../../workspace/matrix.ts';
import { propagationTaskOf, pruningOf, shownNetworkOf, timeIn } from '../../workspace/network.ts';
import type { WorkspaceState } from '../../workspace/workspace.ts';
import { LANES, pruningAnimation, runIn } from './matrixSubject.ts';
import type { Choice, Subject } from './subject.ts';

/** A table with more slices, or with longer sides, opens on one slice. */
const FEW = { slices: 9, values: 12 };

export function tableSubject(state: WorkspaceState): Omit<Subject, 'title'> {
  const { problem } = shownNetworkOf(state).network;
  const { ordered, scene } = analysisOf(state);
  const isSmall =
    countSlices(problem) <= FEW.slices && scene.grid.every(({ length }) => length <= FEW.values);
  const isLit = highlightInSlice(state.pinned, []) !== null;
  const isPruned = !isLit && pruningOf(state)?.visible;
  const figure = (name: string, suffix: string, only?: Tuple): Choice<Drawing> => ({
    name,
    suffix,
    notes: isPruned ? LANES : undefined,
    async make({ isBare, resultOf }) {
      if (!isPruned)
        return drawSlices(problem, {
          only,
          highlightIn: (slice) => highlightInSlice(state.pinned, slice),
        });
      const run = runIn(state, await resultOf(propagationTaskOf(state)));
      return drawSlices(problem, {
        only,
        isBare,
        moment: { run, time: timeIn(state, run.runs[run.level]) },
      });
    },
  });
  const figures = [
    figure('All slices', '-slices'),
    figure('This slice', '-slice', sliceOf(ordered)),
  ];
  return {
    figures: isSmall ? figures : figures.toReversed(),
    animations: [
      pruningAnimation(state, (run, time, look) =>
        drawSlices(problem, {
          ...look,
          only: isSmall ? undefined : sliceOf(ordered),
          moment: { run, time },
        }),
      ),
    ],
  };
}
