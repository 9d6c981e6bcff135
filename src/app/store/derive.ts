// Pure functions of the state. Each remembers its last answer, so views can select them freely.
import memoize from 'memoize-one';
import type { PruningMarks } from '../../components/matrix/marks.ts';
import { markPruning } from '../../components/pruning/marks.ts';
import { analyzeGrid, type Analysis } from '../../core/analysis.ts';
import { compareLevels, type Comparison } from '../../core/consistency/comparison.ts';
import { wholeDomain } from '../../core/consistency/subdomain.ts';
import { endOf } from '../../core/consistency/trace.ts';
import { FIRST_EXAMPLE } from '../../core/examples.ts';
import { asPlain } from '../../core/figure/sample.ts';
import { sceneOf, stageScene, type Scene } from '../../core/figure/scene.ts';
import { rearrange } from '../../core/problem/matrixEdits.ts';
import { orderedMatrix, type OrderedMatrix } from '../../core/problem/orderedMatrix.ts';
import type { Problem } from '../../core/problem/problem.ts';
import { selectedSubdomain, type Selection } from '../../core/problem/selection.ts';
import type { Cell } from '../../core/relation/axes.ts';
import { monotoneArrangement } from '../../core/reordering/monotone.ts';
import type { Arrangement } from '../../core/reordering/reorder.ts';
import { reorderingStages, type Stage } from '../../core/reordering/stages.ts';
import { decisiveCells } from '../../core/whatIf.ts';
import type { State } from './state.ts';

export interface Study {
  readonly ordered: OrderedMatrix;
  readonly analysis: Analysis;
  readonly scene: Scene;
}

function studyOf(ordered: OrderedMatrix): Study {
  const analysis = analyzeGrid(ordered.grid);
  return { ordered, analysis, scene: sceneOf(ordered, analysis) };
}

export const study = (problem: Problem, constraint = 0, slice?: readonly number[]): Study =>
  studyOf(orderedMatrix(problem, constraint, slice));

/** A large matrix that is about to be opened. */
let prepared: Study | null = null;

/** Does the work of opening a matrix beforehand, in pieces between which the page can answer. */
export async function prepare(problem: Problem): Promise<void> {
  const pause = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));
  await pause();
  const ordered = orderedMatrix(problem);
  await pause();
  prepared = studyOf(ordered);
  await pause();
}

const studyStored = memoize((ordered: OrderedMatrix) =>
  prepared?.ordered === ordered ? prepared : studyOf(ordered),
);
const listStages = memoize(reorderingStages);

/** The matrix as it stands at a stage of the reordering algorithm. */
export function studyAtStage(start: Study, stage: Stage): Study {
  const moved = study(rearrange(start.ordered, stage.arrangement), start.ordered.constraint);
  return { ...moved, scene: stageScene(start.scene, moved.scene, stage) };
}

const studyStage = memoize(studyAtStage);

let lastStudied = study(FIRST_EXAMPLE.problem);

let lastOrdered = lastStudied.ordered;

const orderStored = memoize((problem: Problem, constraint: number, slice: readonly number[]) =>
  prepared?.ordered.problem === problem
    ? prepared.ordered
    : orderedMatrix(problem, constraint, slice, lastOrdered),
);

/** Views that are about to go may still ask while the work has no matrix in focus. */
function storedMatrix({ history, slice }: State): OrderedMatrix {
  const { problem, constraint, screen } = history.present;
  if (screen === 'workbench') lastOrdered = orderStored(problem, constraint, slice);
  return lastOrdered;
}

function stored(state: State): Study {
  if (!state.isPending) lastStudied = studyStored(storedMatrix(state));
  return lastStudied;
}

export const stagesOf = (state: State): readonly Stage[] => listStages(stored(state).analysis);

export const stageOf = (state: State): Stage | null =>
  state.playback.story === 'reordering' ? stagesOf(state)[state.playback.time] : null;

/** The matrix on screen: the stored one, or its preview at a stage of the reordering algorithm. */
export function shownOf(state: State): Study {
  const stage = stageOf(state);
  return stage ? studyStage(stored(state), stage) : stored(state);
}

/** The matrix on screen, even while its analysis is pending. */
export const orderedOf = (state: State): OrderedMatrix =>
  state.isPending ? storedMatrix(state) : shownOf(state).ordered;

/** Its colours are still those of `scene`. */
const withCells = memoize((scene: Scene, { grid }: OrderedMatrix): Scene => ({
  ...scene,
  grid,
  offender: null,
}));
const plainScene = memoize(asPlain);

export function sceneOnScreen(state: State): Scene {
  const { scene } = shownOf(state);
  const current = state.isPending ? withCells(scene, storedMatrix(state)) : scene;
  return state.hidesVerdict && state.playback.story === 'pruning' ? plainScene(current) : current;
}

const findMonotone = memoize(monotoneArrangement);

export const monotoneIn = ({ ordered }: Study): Arrangement | null => findMonotone(ordered.grid);

const findDecisive = memoize(decisiveCells);

export const decisiveOf = (state: State): readonly Cell[] | null =>
  findDecisive(shownOf(state).ordered.grid);

const runLevels = memoize((ordered: OrderedMatrix, selection: Selection | null) =>
  compareLevels(
    ordered.grid,
    selection ? selectedSubdomain(ordered, selection) : wholeDomain(ordered.grid),
  ),
);

export const runsOf = (state: State): Comparison =>
  runLevels(
    stored(state).ordered,
    state.history.present.screen === 'workbench' ? state.history.present.selection : null,
  );

export const endTimeOf = (state: State): number =>
  state.playback.story === 'reordering'
    ? stagesOf(state).length - 1
    : endOf(runsOf(state)[state.playback.level]);

const markRun = memoize(markPruning);

export function pruningOf(state: State): PruningMarks | null {
  const { story, level, time } = state.playback;
  return story === 'pruning'
    ? markRun(stored(state).ordered.grid, runsOf(state), level, time)
    : null;
}
