// The figures and animations of a whole network, with those of its panel first.
import { animateRun, type Animation } from '../../../core/views/drawing/animation.ts';
import type { Drawing } from '../../../core/views/drawing/drawing.ts';
import { drawMatrix } from '../../../core/views/drawing/matrixDrawing.ts';
import {
  drawNetwork,
  drawPropagation,
  planNetwork,
  type NetworkPlan,
} from '../../../core/views/drawing/networkDrawing.ts';
import { sceneOf } from '../../../core/views/drawing/scene.ts';
import { animateSearch, drawSearch } from '../../../core/views/drawing/searchFigures.ts';
import { drawSlices } from '../../../core/views/drawing/slicesDrawing.ts';
import type { FigureView } from '../../../core/teaching/lesson/lesson.ts';
import { subproblem } from '../../../core/problem/network/network.ts';
import { hasMatrix, orderedMatrix } from '../../../core/problem/orderedMatrix.ts';
import { abbreviationOf } from '../../../core/theory/propagation/levels.ts';
import { describeNode, type NodeState } from '../../../core/solving/search/node.ts';
import type { Race, Racer } from '../../../core/solving/search/race.ts';
import { pathTo } from '../../../core/solving/search/tree.ts';
import { isQuickToAnalyze } from '../../../core/theory/verdict/verdictOf.ts';
import {
  propagationTaskOf,
  selectedOf,
  shownNetworkOf,
  timeIn,
  variableOf,
} from '../../workspace/network.ts';
import { isGrowing, nodeIn, nodeTaskOf, raceTaskOf } from '../../workspace/search.ts';
import { networkVerdictTaskOf } from '../../workspace/verdicts.ts';
import type { WorkspaceState } from '../../workspace/workspace.ts';
import { LANES, runIn } from './matrixSubject.ts';
import type { Choice, Request, Subject } from './subject.ts';

const planOf = (state: WorkspaceState, purpose: Parameters<typeof planNetwork>[1]): NetworkPlan =>
  planNetwork(shownNetworkOf(state).network, purpose, {
    centre: variableOf(state),
    dragged: state.draggedTo,
  });

/** A search that has not been started is run by the rules that are set. */
async function raceIn(state: WorkspaceState, { resultOf }: Request): Promise<Race> {
  const task = raceTaskOf({ ...state, search: { ...state.search, isStarted: true } });
  if (!task) throw new Error('The search did not start.');
  return resultOf(task);
}

async function nodeStateIn(
  state: WorkspaceState,
  race: Race,
  { resultOf }: Request,
): Promise<NodeState | null> {
  const node = nodeIn(state.search, race);
  return node === null ? null : resultOf(nodeTaskOf(state, race.racers[state.search.racer], node));
}

const graphFigure = (state: WorkspaceState, isInSearch: boolean): Choice<Drawing> => ({
  name: 'Graph',
  suffix: '-network',
  async make(request) {
    if (isInSearch) {
      const node = state.search.isStarted
        ? await nodeStateIn(state, await raceIn(state, request), request)
        : null;
      return drawNetwork(planOf(state, 'search'), { kept: node?.kept ?? selectedOf(state) });
    }
    const { constraints } = await request.resultOf(networkVerdictTaskOf(state));
    return drawNetwork(planOf(state, 'verdicts'), {
      verdicts: constraints.map(({ kind }) => kind),
    });
  },
});

const propagationFigure = (state: WorkspaceState): Choice<Drawing> => ({
  name: 'Propagation',
  suffix: '-propagation',
  notes: LANES,
  async make({ isBare, resultOf }) {
    const run = runIn(state, await resultOf(propagationTaskOf(state)));
    return drawPropagation(planOf(state, 'propagation'), run, timeIn(state, run.runs[run.level]), {
      isBare,
    });
  },
});

const searchFigure = (state: WorkspaceState): Choice<Drawing> => ({
  name: 'Search tree',
  suffix: '-search',
  notes: 'Sentence',
  async make(request) {
    const [{ search }, race] = [state, await raceIn(state, request)];
    const node = await nodeStateIn(state, race, request);
    const moment = {
      shown: isGrowing(search, race) ? search.time : undefined,
      current: race.racers.map((_, index) => nodeIn(search, race, index)),
      racer: search.racer,
      stateOf: () => node,
    };
    return drawSearch(shownNetworkOf(state).network.problem, race, moment, request);
  },
});

function constraintFigures(state: WorkspaceState): Choice<Drawing>[] {
  const { problem } = shownNetworkOf(state).network;
  if (!hasMatrix(problem, state.constraint)) return [];
  const alone = subproblem(problem, state.constraint);
  const [{ name, scope }] = alone.constraints;
  const make = (): Drawing =>
    scope.length > 2 ? drawSlices(alone) : drawMatrix(sceneOf(orderedMatrix(alone)));
  return [{ name: `Constraint ${name}`, suffix: '-constraint', make }];
}

const propagationAnimation = (state: WorkspaceState): Choice<Animation> => ({
  name: `Propagation by ${abbreviationOf(state.playback.level)}`,
  suffix: '-propagation',
  notes: LANES,
  async make({ isBare, most, resultOf }) {
    const run = runIn(state, await resultOf(propagationTaskOf(state)));
    const plan = planOf(state, 'propagation');
    return animateRun(run, most, (time) =>
      drawPropagation(plan, run, time, { isBare, isForSlide: true }),
    );
  },
});

const searchAnimation = (state: WorkspaceState): Choice<Animation> => ({
  name: 'Search',
  suffix: '-search',
  notes: 'Sentence',
  async make(request) {
    const { problem } = shownNetworkOf(state).network;
    // In a heavy problem the sentences do without what each node's propagation prunes.
    const stateOf = ({ method, tree }: Racer, node: number): NodeState | null =>
      isQuickToAnalyze(problem)
        ? describeNode({ problem, start: selectedOf(state), method, path: pathTo(tree, node) })
        : null;
    return animateSearch(
      problem,
      await raceIn(state, request),
      request.most,
      { racer: state.search.racer, stateOf },
      request,
    );
  },
});

const PANELS: Partial<Record<FigureView, WorkspaceState['panel']>> = {
  propagation: 'propagation',
  search: 'race',
  detection: 'race',
};

export function networkSubject(state: WorkspaceState, view?: FigureView): Omit<Subject, 'title'> {
  const panel = (view && PANELS[view]) ?? state.panel;
  const [graph, propagation, search] = [
    graphFigure(state, panel === 'race'),
    propagationFigure(state),
    searchFigure(state),
  ];
  const first = {
    constraint: graph,
    order: graph,
    propagation,
    race: state.search.isStarted ? search : graph,
  }[panel];
  const animations = [propagationAnimation(state), searchAnimation(state)];
  return {
    figures: [...new Set([first, graph, propagation, search]), ...constraintFigures(state)],
    animations: panel === 'race' ? animations.toReversed() : animations,
  };
}
