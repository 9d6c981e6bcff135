// What stands beside a picture during a propagation: the lanes, the domains, the queue and the sentence.
import type { Network } from '../../problem/network/network.ts';
import { orderedLabels } from '../../problem/problem.ts';
import {
  disputedValues,
  laneFrames,
  type Comparison,
} from '../../theory/propagation/comparison.ts';
import {
  abbreviationOf,
  LEVEL_RULES,
  LEVELS,
  type Level,
} from '../../theory/propagation/levels.ts';
import type { Frame } from '../../theory/propagation/trace.ts';
import {
  describeClosing,
  describeExtraChecks,
  describeOpening,
  describeStep,
  describeTally,
  levelThatGoesOn,
} from '../../theory/propagation/words.ts';
import { AXES } from '../../basics/grid/axes.ts';
import { formatCount, plural } from '../../basics/wording/counts.ts';
import { joined, named, phrase, series, type Phrase } from '../../basics/wording/phrase.ts';
import { tint, TOKENS } from './colours.ts';
import { shapesAt, sideBySide, stacked, withRoom, type Part } from './compose.ts';
import { filledBoxes, type Shape } from './drawing.ts';
import { paragraph } from './paragraph.ts';
import { bold, borders, plain, textAt } from './shapes.ts';
import { symbolsAmongWords } from './textWidth.ts';
import { CHIP, drawChips, drawNames, drawValues, type Values } from './valueDrawing.ts';

/** A propagation at every level, of which one is played. */
export interface Run {
  readonly network: Network;
  readonly runs: Comparison;
  readonly level: Level;
  /** The level to contrast with at the end. */
  readonly stronger?: Level;
  /** The levels that have a lane, the weakest first; else all. */
  readonly lanes?: readonly Level[];
}

const LANE = { padding: 6, name: 42, checks: 88, between: 16 };
const MOST_QUEUED = 4;

function lane(
  level: Level,
  isChosen: boolean,
  frame: Frame | null,
  content: Part,
  width: number,
): Part {
  const box = { x: 0, y: 0, width, height: content.height + 2 * LANE.padding };
  const y = LANE.padding + CHIP.height / 2;
  const ground: Shape[] = [
    filledBoxes([box], 7, tint(TOKENS.wash, 0.35)),
    borders([box], 7, TOKENS['rule-strong'], { width: 0.8 }),
  ];
  const checks = plain(frame ? plural(frame.checks, 'check') : LEVEL_RULES[level].name);
  return {
    width,
    height: box.height,
    shapes: [
      ...(isChosen ? ground : []),
      textAt(bold(abbreviationOf(level)), { x: 9, y }, 14),
      ...shapesAt(content, { x: LANE.name, y: LANE.padding }),
      textAt(checks, { x: width - 9, y }, 12, TOKENS['ink-soft'], 'end'),
    ],
  };
}

/** A lane for each level, with the values of a matrix's two variables. */
export function drawValueLanes(
  { network, runs, level, lanes = LEVELS }: Run,
  time: number,
  width: number,
): Part {
  const frames = laneFrames(network, runs, level, time, true);
  const variables = network.problem.variables;
  const [names, labels] = [
    drawNames(variables.map(({ name }) => name)),
    variables.map(orderedLabels),
  ];
  const disputed = disputedValues(runs, lanes[0]);
  const room = width - LANE.name - LANE.checks - names[0].width;
  const rows = lanes.map((own) => {
    const frame = frames[own];
    const values = AXES.map((axis): Values => ({
      labels: labels[axis],
      selected: runs[own].start[axis],
      kept: (frame?.kept ?? runs[own].start)[axis],
      disputed: disputed[axis],
      tested: frame?.step?.arc === axis ? frame.step.position : undefined,
    }));
    const needed = values.reduce((sum, one) => sum + (drawChips(one)?.width ?? Infinity), 0);
    const strips = AXES.map((axis) => sideBySide([names[axis], drawValues(values[axis], room)], 0));
    const isOneLine = needed + names[0].width + LANE.between <= room;
    return lane(
      own,
      own === level,
      frame,
      isOneLine ? sideBySide(strips, LANE.between) : stacked(strips, 3),
      width,
    );
  });
  return stacked(rows, 2);
}

/** A lane for each level, which only counts. One that would give the outcome away only names its level. */
export function drawCountingLanes(
  { network, runs, level, lanes = LEVELS }: Run,
  time: number,
  width: number,
  foretells: boolean,
): Part {
  const frames = laneFrames(network, runs, level, time, foretells);
  const isOutcome = time === runs[level].end || (foretells && time === 0);
  const rows = lanes.map((own) => {
    const frame = frames[own];
    const tally = textAt(
      plain(frame ? describeTally(frame, isOutcome) : ''),
      { x: 0, y: CHIP.height / 2 },
      13,
    );
    return lane(
      own,
      own === level,
      frame,
      { width: 0, height: CHIP.height, shapes: [tally] },
      width,
    );
  });
  return stacked(rows, -2);
}

/** A row for each of `shown`, with its values at `frame`. */
export function drawDomains(
  { network, runs, level }: Run,
  { kept, step }: Frame,
  shown: readonly number[],
  showsDisputed: boolean,
  width: number,
): Part {
  const { variables, constraints } = network.problem;
  const arc = step && network.arcs[step.arc];
  const scope = arc ? constraints[arc.constraint].scope : [];
  const disputed = showsDisputed ? disputedValues(runs) : [];
  const names = drawNames(
    shown.map((variable) => variables[variable].name),
    symbolsAmongWords(variables),
  );
  const rowIn =
    (room: number) =>
    (variable: number, row: number): Part => {
      const isTested = arc?.variable === variable;
      const values = {
        labels: orderedLabels(variables[variable]),
        selected: runs[level].start[variable],
        kept: kept[variable],
        disputed: disputed.at(variable),
        tested: isTested ? step?.position : undefined,
        support: isTested ? undefined : step?.support?.[scope.indexOf(variable)],
      };
      return sideBySide([names[row], drawValues(values, room - names[row].width)], 0);
    };
  const rows = shown.map(rowIn(width));
  const half = Math.ceil(rows.length / 2);
  if (rows.length <= 8 || rows.some((row) => row.width > width / 2 - 8)) return stacked(rows, 5);
  return sideBySide(
    [withRoom(stacked(rows.slice(0, half), 5), width / 2), stacked(rows.slice(half), 5)],
    0,
  );
}

export function drawQueue(
  { network: { arcs, problem } }: Run,
  { queue }: Frame,
  width: number,
): Part {
  const first = queue.slice(0, MOST_QUEUED).map(({ arc }) => {
    const { constraint, variable } = arcs[arc];
    const opening =
      problem.constraints.length > 1 ? `${problem.constraints[constraint].name}\u00a0→` : 'test';
    return phrase`${opening}\u00a0${named(problem.variables[variable].name)}`;
  });
  const words = queue.length
    ? phrase`Queue of ${formatCount(queue.length)}: ${series(first, queue.length)}`
    : phrase`Empty queue`;
  return paragraph(words, width, 12.5, TOKENS['ink-soft']);
}

/** The player's sentence at `time`, without its hints at what to press. */
export function sentenceAt(
  { network, runs, level, stronger, lanes = LEVELS }: Run,
  time: number,
  frame: Frame,
  form: 'matrix' | 'table' | 'network',
): Phrase {
  const outcome = {
    network,
    runs,
    level,
    levelCount: lanes.length,
    hasLanes: true,
    hasQueue: form !== 'matrix',
  };
  if (time === 0) return describeOpening(outcome, form !== 'network').words;
  if (time < runs[level].end) return describeStep(network, level, frame);
  const remark = describeExtraChecks(outcome);
  return joined([
    describeClosing(outcome, levelThatGoesOn(runs, level, stronger)),
    remark ? phrase`${remark}` : [],
  ]);
}
