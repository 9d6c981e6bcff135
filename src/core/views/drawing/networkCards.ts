// The graph of a network in its room: each variable as a card, and each constraint as one between them.
import type { BitSet } from '../../basics/bits/bitSet.ts';
import type { Network } from '../../problem/network/network.ts';
import type { Frame } from '../../theory/propagation/trace.ts';
import type { VerdictKind } from '../../theory/verdict/verdict.ts';
import { PAPER, tint, TOKENS } from './colours.ts';
import type { Part } from './compose.ts';
import { filledBoxes, grouped, labelRuns, type Shape } from './drawing.ts';
import { thumbnailShapes } from './matrixDrawing.ts';
import { arrowOn, LINE_HEIGHT, type FittedGraph } from './networkFit.ts';
import { domainNote } from './networkScene.ts';
import { scaledCard } from './networkSpacing.ts';
import { bold, borders, boxAround, lines, plain, polygon, textAt } from './shapes.ts';
import { asSymbol, symbolsAmongWords } from './textWidth.ts';
import { badgeShapes, NO_VERDICT, VERDICT_PENS } from './verdictMarks.ts';

/** A graph is fitted in rem, and drawn with so many units to each. */
export const REM = 16;
const FADED = 0.18;
const ARROW = [
  [-1, -1],
  [1, 0],
  [-1, 1],
  [-0.56, 0],
];
const ARROW_COLOURS = {
  idle: TOKENS['rule-strong'],
  queued: TOKENS['mark-line'],
  revised: TOKENS.ink,
};

export interface GraphState {
  /** By constraint. */
  readonly verdicts?: readonly (VerdictKind | undefined)[];
  /** Constraints with another verdict fade. */
  readonly filter?: VerdictKind | null;
  readonly kept?: readonly BitSet[];
  /** With this, arcs are drawn as arrows. */
  readonly frame?: Frame;
  readonly chosen?: { readonly variable: number; readonly constraints: readonly number[] };
}

function arrow(
  { angle, x, y }: ReturnType<typeof arrowOn>,
  state: keyof typeof ARROW_COLOURS,
): Shape {
  const radius = state === 'idle' ? 4.5 : 7;
  const [cos, sin] = [Math.cos(angle) * radius, Math.sin(angle) * radius];
  const corners = ARROW.map(([x, y]) => ({ x: x * cos - y * sin, y: x * sin + y * cos }));
  return polygon({ x: x * REM, y: y * REM }, corners, ARROW_COLOURS[state]);
}

export function drawCards(
  network: Network,
  graph: FittedGraph,
  { verdicts, filter, frame, kept = frame?.kept, chosen }: GraphState,
): Part {
  const { subgraph, detail, type, room } = graph;
  const [points, centres] = [graph.variables, graph.constraints].map((cards) =>
    cards.map((card) => scaledCard(card, REM)),
  );
  const [side, nameSize, noteSize] = [graph.side, type.name, type.note].map((size) => size * REM);
  const queued = new Set(frame?.queue.map(({ arc }) => arc));
  const revised = frame?.step ? network.arcs[frame.step.arc] : null;
  const penOf = (constraint: number): typeof NO_VERDICT => {
    const kind = verdicts?.[constraint];
    return kind ? VERDICT_PENS[kind] : NO_VERDICT;
  };
  const filtered = (constraint: number, shapes: Shape[]): Shape[] =>
    !filter || verdicts?.[constraint] === filter
      ? shapes
      : shapes.map((shape) => ({ ...shape, colour: tint(shape.colour, FADED) }));

  const edges = subgraph.constraints.flatMap(({ index, scope }, node) =>
    scope.flatMap((end, place) => {
      const arc = network.firstArcs[index] + place;
      const state = frame?.step?.arc === arc ? 'revised' : queued.has(arc) ? 'queued' : 'idle';
      const isLit =
        state === 'revised' || (detail === 'line' && chosen?.constraints.includes(index));
      const { colour, ...pen } = isLit ? { colour: TOKENS.ink, width: 3.5 } : penOf(index);
      return filtered(index, [
        lines([[centres[node], points[end]]], colour, pen),
        ...(frame ? [arrow(arrowOn(graph.constraints[node], graph.variables[end]), state)] : []),
      ]);
    }),
  );
  const constraints = subgraph.constraints.flatMap(({ index, label, scene }, node) => {
    if (detail === 'line') return [];
    const [{ x, y, width, height }, kind] = [centres[node], verdicts?.[index]];
    const isLit = revised?.constraint === index || chosen?.constraints.includes(index);
    const [box, radius] = [[boxAround({ x, y }, width, height)], detail === 'dot' ? width / 2 : 5];
    const sample = side ? scene() : null;
    const badgeAt = detail === 'dot' ? { x, y } : { x: x + width / 2 + 1, y: y - height / 2 - 3 };
    const shapes = [
      filledBoxes(box, radius, PAPER),
      borders(box, radius, isLit ? TOKENS.ink : penOf(index).colour, {
        width: isLit ? (detail === 'dot' ? 5 : 2.5) : 1.1,
      }),
      ...(sample ? thumbnailShapes(sample, { x, y: y - (LINE_HEIGHT * noteSize) / 2 }, side) : []),
      ...(detail === 'dot'
        ? []
        : [textAt(plain(label), { x, y: y + side / 2 }, noteSize, TOKENS.ink, 'middle')]),
      ...(kind ? badgeShapes(kind, badgeAt) : []),
    ];
    return grouped({ mark: 'constraint' }, filtered(index, shapes));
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
    const [fill, ink, soft] =
      index === chosen?.variable
        ? [TOKENS.ink, PAPER, PAPER]
        : [PAPER, TOKENS.ink, TOKENS['ink-soft']];
    const name = asSymbol(label) && !words.has(label) ? labelRuns(label) : bold(label);
    const note = domainNote(network.problem.variables[index], kept?.[index]);
    return grouped({ mark: 'variable' }, [
      ...(revised?.variable === index ? [card(4, TOKENS.mark)] : []),
      card(0, TOKENS.ink),
      card(-1.5, fill),
      textAt(name, { x, y: y - (LINE_HEIGHT * noteSize) / 2 }, nameSize, ink, 'middle'),
      textAt(plain(note), { x, y: y + (LINE_HEIGHT * nameSize) / 2 }, noteSize, soft, 'middle'),
    ]);
  });
  return {
    width: room.width * REM,
    height: room.height * REM,
    shapes: [...edges, ...constraints, ...variables],
  };
}
