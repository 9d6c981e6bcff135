// Fits the graph of a network into its room. Where that is short it shows less, never smaller type.
import { remembered } from '../../basics/remembered.ts';
import type { Network } from '../../problem/network/network.ts';
import { clamp } from '../../basics/numbers.ts';
import type { Point } from './drawing.ts';
import { layOutVariables } from './networkLayout.ts';
import { fitsInGraph, subgraphOf, type Purpose, type Subgraph } from './networkScene.ts';
import { middleOf, shareInside, spaceOut, type Card, type Spacing } from './networkSpacing.ts';
import { textWidth } from './textWidth.ts';

/** All in rem, like everything else here. */
export interface GraphRoom {
  readonly width: number;
  readonly height: number;
  /** No type may be smaller. */
  readonly leastType?: number;
}

/** A constraint is drawn as its matrix over its name, its name, a dot, or only its edges. */
export type Detail = 'thumbnail' | 'name' | 'dot' | 'line';

export interface GraphWish {
  readonly purpose: Purpose;
  /** Where only a part fits, it lies around this variable, and these constraints come first. */
  readonly centre: number;
  readonly wanted?: readonly number[];
}

export interface FittedGraph {
  readonly subgraph: Subgraph;
  readonly detail: Detail;
  /** The side of a thumbnail, and the type of the variables' names and of all other words. */
  readonly side: number;
  readonly type: { readonly name: number; readonly note: number };
  readonly variables: readonly Card[];
  readonly constraints: readonly Card[];
  readonly room: GraphRoom;
}

/** An arrow fits in a circle of this radius. */
export const ARROW_RADIUS = 0.55;
export const LINE_HEIGHT = 1.2;
const DOT = 1.1;
const CLEARANCES = { thumbnail: ARROW_RADIUS, name: ARROW_RADIUS, dot: 0.2, line: 0.2 };
const SIDES = [4.2, 3.2, 2.3];
/** Cards that cover more of the room than this, with their clearance, are not worth a try. */
const MOST_COVERED = { thumbnail: 0.45, name: 0.66, dot: 0.3, line: 0.56 };
/** How many constraints a part may have. A search is about values, so it shows more. */
const PARTS = [12, 8, 6, 4, 3, 2, 1];
const SEARCH_PARTS = [29, 19, 14, 10, 7, 5, 3, 1];

/** The queue and the merge speak of constraints by name, so beside them each must have its name. */
const BRIEFEST: Record<Purpose, readonly Detail[]> = {
  verdicts: ['dot'],
  order: [],
  propagation: [],
  search: ['line'],
};

function sizedGraph(subgraph: Subgraph, room: GraphRoom, detail: Detail, side = 0): FittedGraph {
  const least = room.leastType ?? 0;
  const isBrief = detail === 'dot' || detail === 'line';
  const type = { name: Math.max(isBrief ? 0.85 : 1, least), note: Math.max(0.8, least) };
  const card = (width: number, height: number): Card => ({ x: 0, y: 0, width, height });
  const variables = subgraph.variables.map(({ label, noteWidth }) => {
    const height = LINE_HEIGHT * (type.name + type.note) + (isBrief ? 0.3 : 0.55);
    const words = Math.max(1.06 * textWidth(label) * type.name, noteWidth * type.note);
    return card(Math.max(height, words + (isBrief ? 0.6 : 0.8)), height);
  });
  const constraints = subgraph.constraints.map(({ label }) => {
    if (isBrief) return detail === 'dot' ? card(DOT, DOT) : card(0, 0);
    const words = 1.04 * textWidth(label) * type.note;
    return card(Math.max(side, words, 1.2) + 0.5, side + LINE_HEIGHT * type.note + 0.4);
  });
  return { subgraph, detail, side, type, variables, constraints, room };
}

function isWorthTrying({ variables, constraints, detail, room }: FittedGraph): boolean {
  const gap = 2 * CLEARANCES[detail];
  const covered = [...variables, ...constraints].reduce(
    (sum, { width, height }) => sum + (width && (width + gap) * (height + gap)),
    0,
  );
  return covered <= MOST_COVERED[detail] * room.width * room.height;
}

const scopesOf = ({ constraints }: Subgraph): Spacing['scopes'] =>
  constraints.map(({ scope }) => scope);

function spaced(graph: FittedGraph, keepsVariables = false): FittedGraph & { isClear: boolean } {
  const { variables, constraints, subgraph, room, detail } = graph;
  const { cards, isClear } = spaceOut(
    {
      ...room,
      cards: [...variables, ...constraints],
      scopes: scopesOf(subgraph),
      clearance: CLEARANCES[detail],
    },
    keepsVariables,
  );
  const count = variables.length;
  return { ...graph, variables: cards.slice(0, count), constraints: cards.slice(count), isClear };
}

/** Stretches a layout over the room. Constraints on the same variables stand abreast. */
function started(graph: FittedGraph, layout: readonly Point[]): FittedGraph {
  const { room, subgraph } = graph;
  const inset = (length: number, card: number): number =>
    Math.min(length / 2, card / 2 + Math.max(ARROW_RADIUS, 0.03 * length));
  const variables = graph.variables.map((card, at) => {
    const left = inset(room.width, Math.max(card.width, graph.side));
    const top = inset(room.height, Math.max(card.height, graph.side + 1));
    const { x, y } = layout[at];
    return { ...card, x: left + x * (room.width - 2 * left), y: top + y * (room.height - 2 * top) };
  });
  const scopes = scopesOf(subgraph);
  const keys = scopes.map((scope) => scope.toSorted().join());
  const constraints = graph.constraints.map((card, at) => {
    const ends = scopes[at].toSorted().map((end) => variables[end]);
    const { x, y } = middleOf(ends);
    const countIn = (some: string[]): number => some.filter((key) => key === keys[at]).length;
    const rank = countIn(keys.slice(0, at)) - (countIn(keys) - 1) / 2;
    const angle = ends.length > 1 ? Math.atan2(ends[1].y - ends[0].y, ends[1].x - ends[0].x) : 0;
    const [right, down] = [-Math.sin(angle), Math.cos(angle)];
    const pitch = Math.abs(right) * card.width + Math.abs(down) * card.height + 1.2;
    return { ...card, x: x + rank * pitch * right, y: y + rank * pitch * down };
  });
  return { ...graph, variables, constraints };
}

/** What has been worked out for one subgraph. `fitted` is null where it does not fit in `room`. */
interface Candidate {
  readonly subgraph: Subgraph;
  layout?: readonly Point[];
  room?: string;
  fitted?: FittedGraph | null;
}

const CANDIDATES = new WeakMap<Network, Map<string, Candidate>>();

function fit(candidate: Candidate, room: GraphRoom, purpose: Purpose, must: boolean): void {
  const { subgraph } = candidate;
  const brief = purpose === 'search' || subgraph.centre === null ? BRIEFEST[purpose] : [];
  // A search is about values. And where edges cross all over, no card escapes them.
  const { variables, constraints } = subgraph;
  const isBusy =
    constraints.length > PARTS[0] &&
    (purpose === 'search' || constraints.length > 3 * variables.length);
  const graphs = [
    ...(isBusy ? [] : SIDES).map((side) => sizedGraph(subgraph, room, 'thumbnail', side)),
    ...(isBusy ? brief : ['name' as const, ...brief]).map((detail) =>
      sizedGraph(subgraph, room, detail),
    ),
  ];
  candidate.fitted = null;
  for (const graph of graphs) {
    const isLastResort = must && graph === graphs.at(-1);
    if (!isLastResort && !isWorthTrying(graph)) continue;
    const layout = (candidate.layout ??= layOutVariables(
      subgraph.variables.length,
      scopesOf(subgraph),
    ));
    // The same layout on its side often fits where the upright one does not.
    for (const start of [layout, layout.map(({ x, y }) => ({ x: y, y: x }))]) {
      const result = spaced(started(graph, start));
      if (result.isClear || isLastResort) return void (candidate.fitted = result);
    }
  }
}

/**
 * The most that fits: the whole network in less and less detail, and then ever smaller parts of it.
 * No card covers another, an arrow, or an edge that is not its own, unless not even one constraint fits.
 */
export function fitGraph(
  network: Network,
  { purpose, centre, wanted = [] }: GraphWish,
  room: GraphRoom,
): FittedGraph {
  const known = CANDIDATES.get(network) ?? new Map<string, Candidate>();
  CANDIDATES.set(network, known);
  const parts = (purpose === 'search' ? SEARCH_PARTS : PARTS).map((most) => ({
    centre,
    most,
    wanted,
  }));
  const roomKey = JSON.stringify(room);
  let drawn = Infinity;
  for (const part of fitsInGraph(network.problem) ? [null, ...parts] : parts) {
    const isLast = part === parts.at(-1);
    if (part && part.most >= drawn && !isLast) continue;
    const candidate = remembered(known, JSON.stringify([purpose, part]), (): Candidate => ({
      subgraph: subgraphOf(network, part, purpose),
    }));
    if (candidate.room !== roomKey) fit(candidate, room, purpose, isLast);
    candidate.room = roomKey;
    if (candidate.fitted) return candidate.fitted;
    if (part) drawn = candidate.subgraph.constraints.length;
  }
  throw new Error('The smallest part is always drawn.');
}

/** Moves the named variables to their places, given from 0 to 1. Only constraints make way. */
export function withDragged(graph: FittedGraph, dragged: ReadonlyMap<string, Point>): FittedGraph {
  const { subgraph, room } = graph;
  if (!subgraph.variables.some(({ name }) => dragged.has(name))) return graph;
  const variables = graph.variables.map((card, at) => {
    const to = dragged.get(subgraph.variables[at].name);
    return to ? { ...card, x: to.x * room.width, y: to.y * room.height } : card;
  });
  const constraints = graph.constraints.map((card, at) => {
    const [before, after] = [graph.variables, variables].map((cards) =>
      middleOf(subgraph.constraints[at].scope.map((end) => cards[end])),
    );
    return { ...card, x: card.x + after.x - before.x, y: card.y + after.y - before.y };
  });
  return spaced({ ...graph, variables, constraints }, true);
}

/** An arc's arrow stands amid the visible part of the edge from its constraint to its variable. */
export function arrowOn(from: Card, to: Card): Point & { readonly angle: number } {
  const [right, down] = [to.x - from.x, to.y - from.y];
  const [start, end] = [shareInside(from, to, ARROW_RADIUS), shareInside(to, from, ARROW_RADIUS)];
  const share = clamp((start + 1 - end) / 2, 0, 1);
  return { x: from.x + right * share, y: from.y + down * share, angle: Math.atan2(down, right) };
}
