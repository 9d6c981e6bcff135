// The graph of a network: variables as nodes, and each constraint as a thumbnail between them.
import type { Network } from '../../problem/network/network.ts';
import { frameAt } from '../../theory/propagation/trace.ts';
import { describeUnread } from '../../theory/verdict/skipped.ts';
import { VERDICT_KINDS } from '../../theory/verdict/verdict.ts';
import { formatCount, plural } from '../../basics/wording/counts.ts';
import { named, phrase, phraseText } from '../../basics/wording/phrase.ts';
import { TOKENS } from './colours.ts';
import {
  finished,
  shapesAt,
  sideBySide,
  stacked,
  withNotes,
  withRoom,
  type Arrangement,
  type Part,
} from './compose.ts';
import { clamp } from '../../basics/numbers.ts';
import type { Drawing, Point } from './drawing.ts';
import { drawCards, REM, type GraphState } from './networkCards.ts';
import { fitGraph, withDragged, type FittedGraph } from './networkFit.ts';
import { fitsInGraph, type Purpose } from './networkScene.ts';
import { paragraph } from './paragraph.ts';
import { drawCountingLanes, drawDomains, drawQueue, sentenceAt, type Run } from './runDrawing.ts';
import { drawVerdictEntry } from './verdictMarks.ts';

/** In rem. The picture grows with the number of nodes, and once more if they do not all fit. */
const ROOM = { perNode: 8.4, least: 25, most: 62, ratio: 1.25, growth: 1.4 };
const MOST_DOMAINS = 24;

export interface GraphChoices {
  /** A network too large to draw whole is drawn around this variable. */
  readonly centre: number;
  readonly dragged?: ReadonlyMap<string, Point>;
}

/** What stays the same while the domains change. */
export interface NetworkPlan extends FittedGraph {
  readonly network: Network;
}

export function planNetwork(
  network: Network,
  purpose: Purpose,
  { centre, dragged = new Map() }: GraphChoices,
): NetworkPlan {
  const fitIn = (side: number): FittedGraph => {
    const stretch = Math.sqrt(ROOM.ratio);
    return fitGraph(
      network,
      { purpose, centre },
      { width: side * stretch, height: side / stretch },
    );
  };
  const { variables, constraints } = fitsInGraph(network.problem)
    ? network.problem
    : fitIn(ROOM.most).subgraph;
  const nodes = variables.length + constraints.length;
  const side = clamp(ROOM.perNode * Math.sqrt(nodes), ROOM.least, ROOM.most);
  const graph = fitIn(side);
  const isFull = graph.detail === 'thumbnail' && graph.constraints.length === constraints.length;
  return { network, ...withDragged(isFull ? graph : fitIn(side * ROOM.growth), dragged) };
}

/** The graph cropped to its cards, with room for the rings and marks around them. */
function drawGraphOf(plan: NetworkPlan, state: GraphState): Part {
  const cards = [...plan.variables, ...plan.constraints];
  const reach = (key: 'x' | 'y', size: 'width' | 'height'): [number, number] => {
    const ends = cards.flatMap((card) =>
      [-1, 1].map((sign) => (card[key] + sign * (card[size] / 2 + 0.7)) * REM),
    );
    return ends.length ? [Math.min(...ends), Math.max(...ends)] : [0, REM];
  };
  const [[left, right], [top, bottom]] = [reach('x', 'width'), reach('y', 'height')];
  const shapes = shapesAt(drawCards(plan.network, plan, state), { x: -left, y: -top });
  return { width: right - left, height: bottom - top, shapes };
}

/** Says which part of a large network is drawn, and whether its file had more. */
function drawExtent({ network: { problem }, subgraph }: NetworkPlan, width: number): Part | null {
  const { centre } = subgraph;
  if (centre === null && !problem.skipped?.length) return null;
  const around =
    centre === null
      ? ''
      : phrase`Around ${named(problem.variables[centre].name)}: ${formatCount(subgraph.variables.length)} of ${plural(problem.variables.length, 'variable')} and ${formatCount(subgraph.constraints.length)} of ${plural(problem.constraints.length, 'constraint')}.`;
  const unread = problem.skipped?.length ? ` ${describeUnread(problem.skipped)}` : '';
  return paragraph(phrase`${around}${unread}`, width, 12, TOKENS['ink-soft']);
}

const describe = ({ network: { problem } }: NetworkPlan): string =>
  `Network of ${plural(problem.variables.length, 'variable')} and ${plural(problem.constraints.length, 'constraint')}`;

export function drawNetwork(plan: NetworkPlan, state: GraphState = {}): Drawing {
  const graph = drawGraphOf(plan, state);
  const kinds = VERDICT_KINDS.filter((kind) =>
    plan.subgraph.constraints.some(({ index }) => state.verdicts?.[index] === kind),
  );
  return finished(
    describe(plan),
    stacked(
      [
        graph,
        kinds.length > 0 && sideBySide(kinds.map(drawVerdictEntry), 18),
        drawExtent(plan, graph.width),
      ],
      8,
      true,
    ),
  );
}

/** The graph at one moment of a run, with the lanes, the domains, the queue and the sentence. */
export function drawPropagation(
  plan: NetworkPlan,
  run: Run,
  time: number,
  arrangement: Arrangement = {},
): Drawing {
  const trace = run.runs[run.level];
  const frame = frameAt(run.network, trace, time);
  const sentence = sentenceAt(run, time, frame, 'network');
  const graph = drawGraphOf(plan, { frame });
  const shown = plan.subgraph.variables.slice(0, MOST_DOMAINS).map(({ index }) => index);
  const notes = (width: number): Part[] => [
    drawCountingLanes(run, time, width, false),
    drawDomains(run, frame, shown, time === trace.end, width),
    // Two lines are kept for the queue, so that the sentence stays where it is.
    withRoom(drawQueue(run, frame, width), width, arrangement.isForSlide ? 35 : 0),
    paragraph(sentence, width),
  ];
  return finished(
    `${describe(plan)}. ${phraseText(sentence)}`,
    withNotes(stacked([graph, drawExtent(plan, graph.width)], 8), notes, arrangement),
  );
}
