// The figures and animations of the matrix in focus.
import {
  animateRun,
  checkAnimatedSize,
  type Animation,
} from '../../../core/views/drawing/animation.ts';
import type { Drawing } from '../../../core/views/drawing/drawing.ts';
import { drawGraph } from '../../../core/views/drawing/graphDrawing.ts';
import { drawMatrix } from '../../../core/views/drawing/matrixDrawing.ts';
import {
  drawPruning,
  drawStage,
  drawWithMarks,
} from '../../../core/views/drawing/matrixFigures.ts';
import { animateSlide, animateStages } from '../../../core/views/drawing/reorderingAnimation.ts';
import type { Run } from '../../../core/views/drawing/runDrawing.ts';
import { sceneOf } from '../../../core/views/drawing/scene.ts';
import type { FigureView } from '../../../core/teaching/lesson/lesson.ts';
import { rearrange } from '../../../core/problem/matrixEdits.ts';
import { orderedMatrix, type OrderedMatrix } from '../../../core/problem/orderedMatrix.ts';
import type { Comparison } from '../../../core/theory/propagation/comparison.ts';
import { abbreviationOf } from '../../../core/theory/propagation/levels.ts';
import { describeObstruction } from '../../../core/theory/verdict/stageWords.ts';
import { plural } from '../../../core/basics/wording/counts.ts';
import { phrase } from '../../../core/basics/wording/phrase.ts';
import { highlightFor } from '../../workspace/highlights.ts';
import { analysisOf, decisiveOf, shownOf, stageOf } from '../../workspace/matrix.ts';
import { propagationTaskOf, pruningOf, shownNetworkOf, timeIn } from '../../workspace/network.ts';
import type { WorkspaceState } from '../../workspace/workspace.ts';
import type { Choice, Subject } from './subject.ts';

export const LANES = 'Lanes and sentence';

export function runIn(state: WorkspaceState, runs: Comparison): Run {
  const { level, stronger } = state.playback;
  return { network: shownNetworkOf(state).network, runs, level, stronger, lanes: state.lanes };
}

export const pruningAnimation = (
  state: WorkspaceState,
  draw: (run: Run, time: number, look: { isBare: boolean; isForSlide: true }) => Drawing,
): Choice<Animation> => ({
  name: `Pruning by ${abbreviationOf(state.playback.level)}`,
  suffix: '-pruning',
  notes: LANES,
  async make({ isBare, most, resultOf }) {
    checkAnimatedSize(analysisOf(state).scene);
    const run = runIn(state, await resultOf(propagationTaskOf(state)));
    return animateRun(run, most, (time) => draw(run, time, { isBare, isForSlide: true }));
  },
});

/** The matrix with what lies over it on screen. Null where nothing does. */
function markedView(state: WorkspaceState): Omit<Choice<Drawing>, 'name'> | null {
  const [shown, stage, { pinned }] = [shownOf(state), stageOf(state), state];
  const repair = state.preview?.repair;
  const highlight = highlightFor(shown, pinned);
  if (highlight) {
    const isVerdicts = pinned?.kind === 'obstruction' && !pinned.lines;
    const sentence = isVerdicts ? describeObstruction(shown) : [];
    return {
      suffix: '-marked',
      notes: isVerdicts ? 'Sentence' : undefined,
      make: ({ isBare }) => drawWithMarks(shown.scene, { highlight }, sentence, { isBare }),
    };
  }
  if (repair) {
    const { allowed, forbidden } = repair.found;
    const kinds = [
      allowed && `${plural(allowed, 'forbidden pair')} allowed (+)`,
      forbidden && `${plural(forbidden, 'allowed pair')} forbidden (−)`,
    ];
    const sentence = phrase`With ${kinds.filter(Boolean).join(' and ')}, BC prunes like AC in this order.`;
    const marks = { repaired: repair.repaired.scene.grid };
    return {
      suffix: '-repair',
      notes: 'Sentence',
      make: ({ isBare }) => drawWithMarks(repair.scene, marks, sentence, { isBare }),
    };
  }
  if (stage)
    return {
      suffix: '-reordering',
      notes: 'Sentence',
      make: ({ isBare }) => drawStage(stage, state.playback.time, shown, { isBare }),
    };
  const cells = state.showsWhatIf && decisiveOf(state);
  if (cells && cells.length) {
    const sentence = phrase`Flipping any one outlined cell changes the verdict.`;
    const marks = { highlight: { kind: 'cells', cells } } as const;
    return {
      suffix: '-marked',
      notes: 'Sentence',
      make: ({ isBare }) => drawWithMarks(shown.scene, marks, sentence, { isBare }),
    };
  }
  if (!pruningOf(state)?.visible) return null;
  return {
    suffix: '-pruning',
    notes: LANES,
    async make({ isBare, resultOf }) {
      const run = runIn(state, await resultOf(propagationTaskOf(state)));
      return drawPruning(shown.scene, run, timeIn(state, run.runs[run.level]), { isBare });
    },
  };
}

const inSameOrder = (one: OrderedMatrix, other: OrderedMatrix): boolean =>
  String(one.values) === String(other.values);

/** To the order that is previewed, else to the working order, else the last change of order over again. */
function slideOf(state: WorkspaceState): readonly [OrderedMatrix, OrderedMatrix] | null {
  const { ordered, verdict } = analysisOf(state);
  const working = verdict.reordering && rearrange(ordered, verdict.reordering.arrangement);
  const to =
    state.preview?.shown.ordered ?? (working && orderedMatrix(working, ordered.constraint));
  if (to && !inSameOrder(ordered, to)) return [ordered, to];
  const { relation } = ordered.problem.constraints[ordered.constraint];
  for (const { problem } of state.history.past.toReversed()) {
    if (problem.constraints[ordered.constraint]?.relation !== relation) break;
    const former = orderedMatrix(problem, ordered.constraint);
    if (!inSameOrder(former, ordered)) return [former, ordered];
  }
  return null;
}

function animationsOf(state: WorkspaceState): Choice<Animation>[] {
  const { ordered, scene } = analysisOf(state);
  const slide = slideOf(state);
  const sliding: Choice<Animation>[] = slide
    ? [{ name: 'Reordering', suffix: '-reordering', make: () => animateSlide(...slide) }]
    : [];
  const stages: Choice<Animation> = {
    name: 'Reordering step by step',
    suffix: '-steps',
    notes: 'Sentences',
    make: ({ isBare }) => animateStages(ordered, { isBare }),
  };
  const pruning = pruningAnimation(state, (run, time, look) => drawPruning(scene, run, time, look));
  if (state.playback.story === 'reordering') return [stages, ...sliding, pruning];
  return pruningOf(state)?.visible ? [pruning, ...sliding, stages] : [...sliding, stages, pruning];
}

export function matrixSubject(state: WorkspaceState, view?: FigureView): Omit<Subject, 'title'> {
  const { ordered, verdict } = shownOf(state);
  const scene = sceneOf(ordered, verdict);
  const marked = markedView(state);
  const matrices: Choice<Drawing>[] = [
    ...(marked ? [{ name: 'As on screen', ...marked }] : []),
    { name: 'Matrix', suffix: '', make: () => drawMatrix(scene) },
  ];
  const graph = {
    name: 'Graph of zeros',
    suffix: '-graph',
    make: () => drawGraph(ordered, scene, state.graphDetail),
  };
  return {
    figures: view === 'graph' ? [graph, ...matrices] : [...matrices, graph],
    animations: animationsOf(state),
  };
}
