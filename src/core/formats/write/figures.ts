// The figures and animations of a problem by name, for the command and the library.
import {
  animateRun,
  animationInGreys,
  checkAnimatedSize,
  MOST_STILLS,
  type Animation,
} from '../../views/drawing/animation.ts';
import type { Arrangement } from '../../views/drawing/compose.ts';
import { inGreys, type Drawing } from '../../views/drawing/drawing.ts';
import { drawGraph } from '../../views/drawing/graphDrawing.ts';
import { drawMatrix } from '../../views/drawing/matrixDrawing.ts';
import { drawPruning, drawStage } from '../../views/drawing/matrixFigures.ts';
import { drawNetwork, drawPropagation, planNetwork } from '../../views/drawing/networkDrawing.ts';
import { animateStages, stagedMatrix } from '../../views/drawing/reorderingAnimation.ts';
import type { Run } from '../../views/drawing/runDrawing.ts';
import { sceneOf } from '../../views/drawing/scene.ts';
import {
  animateSearch,
  drawSearch,
  growthAt,
  type SearchMoment,
} from '../../views/drawing/searchFigures.ts';
import { drawSlices } from '../../views/drawing/slicesDrawing.ts';
import { busiestVariable, Network, subproblem } from '../../problem/network/network.ts';
import { refusal } from '../../problem/inputError.ts';
import { loneMatrix } from '../../problem/orderedMatrix.ts';
import { isLoneMatrix, type Problem } from '../../problem/problem.ts';
import { selectAll, selectedPositions } from '../../problem/selection.ts';
import { compareLevels } from '../../theory/propagation/comparison.ts';
import { LEVELS, WEAKEST, type Level } from '../../theory/propagation/levels.ts';
import type { GraphDetail } from '../../theory/relation/zeroGraph.ts';
import { reorderingStages } from '../../theory/reordering/stages.ts';
import { describeNode } from '../../solving/search/node.ts';
import { runRace, type Race } from '../../solving/search/race.ts';
import { METHODS, type Method } from '../../solving/search/search.ts';
import { endOfRace, pathTo } from '../../solving/search/tree.ts';
import { matrixVerdict } from '../../theory/verdict/matrixVerdict.ts';
import { summariseNetwork } from '../../theory/verdict/networkVerdict.ts';
import type { Document } from '../document/document.ts';

export const FIGURES = [
  'matrix',
  'graph',
  'pruning',
  'reordering',
  'slices',
  'network',
  'search',
] as const;

export const ANIMATED_FIGURES: readonly FigureOptions['figure'][] = [
  'pruning',
  'reordering',
  'search',
];

export interface FigureOptions {
  /** What `svg` and `tikz` draw; the matrix unless told. Beamer needs `pruning`, `reordering` or `search`. */
  readonly figure?: (typeof FIGURES)[number];
  /** What a node of the graph stands for; the finest that reads well unless told. */
  readonly detail?: GraphDetail | null;
  readonly blackAndWhite?: boolean;
  /** The level of `pruning`, BC unless told, and the method of `search`, AC unless told. */
  readonly level?: Level;
  readonly method?: Method;
  /** The moment to draw, as the player counts it. Unless told, and past the end, it is the end. */
  readonly step?: number;
  /** The most overlays of a pruning or a search. */
  readonly frames?: number;
}

type Content = Pick<Document, 'problem' | 'selection'>;

const MOST_NODES = 10_000;

function oneOf<T extends string>(name: string, given: T, known: readonly T[]): T {
  if (!known.includes(given))
    throw refusal('option', `The ${name} must be one of ${known.join(', ')}.`);
  return given;
}

function stepIn({ step }: FigureOptions, end: number): number {
  if (step !== undefined && !(Number.isInteger(step) && step >= 0))
    throw refusal('option', 'The step must be a whole number from 0.');
  return Math.min(step ?? end, end);
}

function framesIn({ frames = MOST_STILLS.usual }: FigureOptions): number {
  if (!(Number.isInteger(frames) && frames >= 2 && frames <= MOST_STILLS.limit))
    throw refusal(
      'option',
      `The number of frames must be a whole number from 2 to ${MOST_STILLS.limit}.`,
    );
  return frames;
}

const isLoneTable = ({ variables, constraints }: Problem): boolean =>
  constraints.length === 1 &&
  variables.length > 2 &&
  constraints[0].scope.length === variables.length;

/** A lone constraint's variables are put in the order of its scope, as its pictures have them. */
function startOf({ problem, selection = selectAll(problem) }: Content): {
  problem: Problem;
  start: ReturnType<typeof selectedPositions>;
} {
  const start = selectedPositions(problem, selection);
  if (!isLoneMatrix(problem) && !isLoneTable(problem)) return { problem, start };
  return {
    problem: subproblem(problem, 0),
    start: problem.constraints[0].scope.map((variable) => start[variable]),
  };
}

/** The run, and a function that draws it at a time: on a matrix, a table's slices or a network's graph. */
function pruningOf(
  content: Content,
  { level = WEAKEST }: FigureOptions,
  arrangement: Arrangement,
): [Run, (time: number) => Drawing] {
  const { problem, start } = startOf(content);
  const network = new Network(problem);
  const run = {
    network,
    level: oneOf('level', level, LEVELS),
    runs: compareLevels(network, start),
  };
  if (isLoneTable(problem))
    return [run, (time) => drawSlices(problem, { ...arrangement, moment: { run, time } })];
  if (isLoneMatrix(problem)) {
    const scene = sceneOf(loneMatrix(problem));
    if (arrangement.isForSlide) checkAnimatedSize(scene);
    return [run, (time) => drawPruning(scene, run, time, arrangement)];
  }
  const plan = planNetwork(network, 'propagation', { centre: busiestVariable(network) });
  return [run, (time) => drawPropagation(plan, run, time, arrangement)];
}

/** A figure holds no times, so the search needs no clock. */
function searchOf(
  { problem, selection = selectAll(problem) }: Content,
  { method = 'ac' }: FigureOptions,
): [Race, SearchMoment] {
  const start = selectedPositions(problem, selection);
  const methods = [oneOf('method', method, METHODS)];
  const rules = {
    variables: 'smallest',
    branching: 'two-way',
    mostNodes: MOST_NODES,
    mostSolutions: Infinity,
  } as const;
  return [
    runRace({ problem, start, methods, ...rules }, () => 0),
    {
      stateOf: ({ tree }, node) =>
        describeNode({ problem, start, method, path: pathTo(tree, node) }),
    },
  ];
}

function drawInColour(content: Content, options: FigureOptions): Drawing {
  const { problem } = content;
  switch (options.figure) {
    case 'pruning': {
      const [{ runs, level }, drawAt] = pruningOf(content, options, {});
      return drawAt(stepIn(options, runs[level].end));
    }
    case 'reordering': {
      const ordered = loneMatrix(problem);
      const verdict = matrixVerdict(ordered.grid);
      const stages = reorderingStages(verdict);
      const number = stepIn(options, stages.length - 1);
      return drawStage(
        stages[number],
        number,
        stagedMatrix(ordered, sceneOf(ordered, verdict), stages[number]),
      );
    }
    case 'slices':
      if (!isLoneTable(problem))
        throw refusal('unsupported', 'Slices need a single table on three variables or more.');
      return drawSlices(subproblem(problem, 0));
    case 'network': {
      const network = new Network(problem);
      const verdicts = summariseNetwork({ problem }).constraints.map(({ kind }) => kind);
      return drawNetwork(planNetwork(network, 'verdicts', { centre: busiestVariable(network) }), {
        verdicts,
      });
    }
    case 'search': {
      const [race, focus] = searchOf(content, options);
      const time = stepIn(options, endOfRace(race));
      return drawSearch(
        problem,
        race,
        time > 0 && time < endOfRace(race) ? { ...focus, ...growthAt(race, time) } : {},
      );
    }
    default: {
      const ordered = loneMatrix(problem);
      const scene = sceneOf(ordered);
      return options.figure === 'graph'
        ? drawGraph(ordered, scene, options.detail)
        : drawMatrix(scene);
    }
  }
}

export function drawFigure(content: Content, options: FigureOptions): Drawing {
  const drawing = drawInColour(content, options);
  return options.blackAndWhite ? inGreys(drawing) : drawing;
}

function animateInColour(content: Content, options: FigureOptions): Animation {
  const most = framesIn(options);
  switch (options.figure) {
    case 'reordering':
      return animateStages(loneMatrix(content.problem));
    case 'search': {
      const [race, focus] = searchOf(content, options);
      return animateSearch(content.problem, race, most, focus);
    }
    case 'pruning': {
      const [run, drawAt] = pruningOf(content, options, { isForSlide: true });
      return animateRun(run, most, drawAt);
    }
    default:
      throw refusal('option', 'Beamer overlays need the figure pruning, reordering or search.');
  }
}

export function animateFigure(content: Content, options: FigureOptions): Animation {
  const animation = animateInColour(content, options);
  return options.blackAndWhite ? animationInGreys(animation) : animation;
}
