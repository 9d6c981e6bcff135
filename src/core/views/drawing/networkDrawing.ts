// The graph of a network: variables as nodes, and each constraint as a thumbnail between them.
import type { BitSet } from '../../basics/bits/bitSet.ts';
import type { Network } from '../../problem/network/network.ts';
import { frameAt, type Frame } from '../../theory/propagation/trace.ts';
import { describeUnread } from '../../theory/verdict/skipped.ts';
import { VERDICT_KINDS, type VerdictKind } from '../../theory/verdict/verdict.ts';
import { VERDICT_LABELS } from '../../theory/verdict/words.ts';
import { formatCount, plural } from '../../basics/wording/counts.ts';
import { named, phrase, phraseText } from '../../basics/wording/phrase.ts';
import { PAPER, TOKENS } from './colours.ts';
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
import {
  filledBoxes,
  labelRuns,
  type Drawing,
  type Pen,
  type Point,
  type Shape,
} from './drawing.ts';
import { thumbnailShapes } from './matrixDrawing.ts';
import { arrowOn, fitGraph, LINE_HEIGHT, withDragged, type FittedGraph } from './networkFit.ts';
import { domainNote, fitsInGraph, type ArcState, type Purpose } from './networkScene.ts';
import type { Card } from './networkSpacing.ts';
import { paragraph } from './paragraph.ts';
import { drawCountingLanes, drawDomains, drawQueue, sentenceAt, type Run } from './runDrawing.ts';
import { borders, boxAround, lines, plain, polygon, textAt } from './shapes.ts';
import { symbolsAmongWords, textWidth } from './textWidth.ts';

const REM = 16;
/** In rem. The picture grows with the number of nodes, and once more if they do not all fit. */
const ROOM = { perNode: 8.4, least: 25, most: 62, ratio: 1.25, growth: 1.4 };
const MOST_DOMAINS = 24;

const NEUTRAL = { colour: TOKENS['rule-strong'], width: 1.6 };
const EDGES: Record<VerdictKind, Pen & { colour: string }> = {
  equivalent: { colour: TOKENS.good, width: 2 },
  reorderable: { colour: TOKENS['hue-4'], width: 1.8, dash: [7, 4] },
  impossible: { colour: TOKENS.bad, width: 1.8, dash: [2, 3.5] },
  undecided: { ...NEUTRAL, width: 1 },
  unsatisfiable: { ...NEUTRAL, dash: [14, 3] },
};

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

const inPixels = ({ x, y, width, height }: Card): Card => ({
  x: x * REM,
  y: y * REM,
  width: width * REM,
  height: height * REM,
});

function arrow({ angle, x, y }: ReturnType<typeof arrowOn>, state: ArcState): Shape {
  const at = { x: x * REM, y: y * REM };
  const radius = state ? 7 : 4.5;
  const [cos, sin] = [Math.cos(angle) * radius, Math.sin(angle) * radius];
  const corners = [
    [-1, -1],
    [1, 0],
    [-1, 1],
    [-0.56, 0],
  ].map(([x, y]) => ({ x: x * cos - y * sin, y: x * sin + y * cos }));
  return polygon(
    at,
    corners,
    state === 'revised' ? TOKENS.ink : state ? TOKENS['mark-line'] : TOKENS['rule-strong'],
  );
}

export interface GraphState {
  /** By constraint. */
  readonly verdicts?: readonly (VerdictKind | undefined)[];
  readonly kept?: readonly BitSet[];
  /** With this, arcs are drawn as arrows. */
  readonly frame?: Frame;
}

function drawGraphOf(plan: NetworkPlan, { verdicts, frame, kept = frame?.kept }: GraphState): Part {
  const { network, subgraph, detail } = plan;
  const [points, centres] = [plan.variables.map(inPixels), plan.constraints.map(inPixels)];
  const [side, nameSize, noteSize] = [plan.side, plan.type.name, plan.type.note].map(
    (size) => size * REM,
  );
  const queued = new Set(frame?.queue.map(({ arc }) => arc));
  const penOf = (constraint: number): Pen & { colour: string } => {
    const kind = verdicts?.[constraint];
    return kind ? EDGES[kind] : NEUTRAL;
  };
  const edges = subgraph.constraints.flatMap(({ index, scope }, node) =>
    scope.map((end, place) => {
      const arc = network.firstArcs[index] + place;
      const state: ArcState =
        frame?.step?.arc === arc ? 'revised' : queued.has(arc) ? 'queued' : null;
      return { index, node, end, state, from: centres[node], to: points[end] };
    }),
  );
  const strokes = edges.map(({ index, state, from, to }) => {
    const { colour, ...pen } =
      state === 'revised' ? { colour: TOKENS.ink, width: 3.5 } : penOf(index);
    return lines([[from, to]], colour, pen);
  });
  const constraints = subgraph.constraints.flatMap(({ index, label, scene }, node) => {
    const { x, y, width, height } = centres[node];
    const [box, { colour }] = [[boxAround({ x, y }, width, height)], penOf(index)];
    if (detail === 'line') return [];
    if (detail === 'dot') return [filledBoxes(box, width / 2, colour)];
    const sample = side ? scene() : null;
    return [
      filledBoxes(box, 5, PAPER),
      borders(box, 5, colour, { width: 1.1 }),
      ...(sample ? thumbnailShapes(sample, { x, y: y - (LINE_HEIGHT * noteSize) / 2 }, side) : []),
      textAt(plain(label), { x, y: y + side / 2 }, noteSize, TOKENS.ink, 'middle'),
    ];
  });
  const words = symbolsAmongWords(network.problem.variables);
  const variables = subgraph.variables.flatMap(({ index, label }, node) => {
    const { x, y, width, height } = points[node];
    const card = (margin: number, colour: string): Shape =>
      filledBoxes(
        [boxAround({ x, y }, width + 2 * margin, height + 2 * margin)],
        REM + margin,
        colour,
      );
    const isTested = edges.some(({ end, state }) => end === node && state === 'revised');
    const note = domainNote(network.problem.variables[index], kept?.[index]);
    const [nameY, noteY] = [y - (LINE_HEIGHT * noteSize) / 2, y + (LINE_HEIGHT * nameSize) / 2];
    return [
      ...(isTested ? [card(4, TOKENS.mark)] : []),
      card(0.75, TOKENS.ink),
      card(-0.75, PAPER),
      textAt(
        words.has(label) ? plain(label) : labelRuns(label),
        { x, y: nameY },
        nameSize,
        TOKENS.ink,
        'middle',
      ),
      textAt(plain(note), { x, y: noteY }, noteSize, TOKENS['ink-soft'], 'middle'),
    ];
  });
  const arrows = (frame ? edges : []).map(({ node, end, state }) =>
    arrow(arrowOn(plan.constraints[node], plan.variables[end]), state),
  );
  // The picture is cropped to its cards, with room for the ring around a tested one.
  const reach = (key: 'x' | 'y', size: 'width' | 'height'): [number, number] => {
    const ends = [...points, ...centres].flatMap((card) =>
      [-1, 1].map((sign) => card[key] + sign * (card[size] / 2 + 6)),
    );
    return ends.length ? [Math.min(...ends), Math.max(...ends)] : [0, REM];
  };
  const [[left, right], [top, bottom]] = [reach('x', 'width'), reach('y', 'height')];
  const shapes = [...strokes, ...constraints, ...arrows, ...variables];
  return {
    width: right - left,
    height: bottom - top,
    shapes: shapesAt({ shapes }, { x: -left, y: -top }),
  };
}

function drawKey(kinds: readonly VerdictKind[]): Part {
  const entries = kinds.map((kind): Part => {
    const { colour, ...pen } = EDGES[kind];
    const sample = lines(
      [
        [
          { x: 0, y: 8 },
          { x: 30, y: 8 },
        ],
      ],
      colour,
      pen,
    );
    const text = textAt(plain(VERDICT_LABELS[kind]), { x: 36, y: 8 }, 12, TOKENS['ink-soft']);
    return { width: 36 + textWidth(VERDICT_LABELS[kind]) * 12, height: 16, shapes: [sample, text] };
  });
  return sideBySide(entries, 18);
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
    stacked([graph, kinds.length > 0 && drawKey(kinds), drawExtent(plan, graph.width)], 8, true),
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
