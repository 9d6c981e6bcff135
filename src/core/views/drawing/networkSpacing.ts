// Moves the cards of a network's graph until none covers another, an edge or an arrow. All in rem.
import { clamp } from '../../basics/numbers.ts';
import type { Point } from './drawing.ts';

/** `x` and `y` are its centre. */
export interface Card extends Point {
  readonly width: number;
  readonly height: number;
}

export const scaledCard = ({ x, y, width, height }: Card, factor: number): Card => ({
  x: x * factor,
  y: y * factor,
  width: width * factor,
  height: height * factor,
});

export interface Spacing {
  readonly width: number;
  readonly height: number;
  /** The variables come first, and then the constraints. One without a width is a mere joint. */
  readonly cards: readonly Card[];
  /** For each constraint, the cards of its variables. */
  readonly scopes: readonly (readonly number[])[];
  /** How far an edge keeps from a card that it does not join, and half the room between cards. */
  readonly clearance: number;
}

type Body = { -readonly [Key in keyof Card]: Card[Key] };
type Edge = readonly [constraint: Body, variable: Body];

/** The lengths of the moves that are tried in turn, as shares of the room's side. */
const STEPS = [0.06, 0.14, 0.24, 0.1, 0.05, 0.16, 0.08, 0.03, 0.12, 0.05, 0.02, 0.03, 0.012];
const DIRECTIONS = 8;
/** Each fault costs `fault`, and as much again for each rem of its depth. The rest is for looks. */
const COSTS = { fault: 10, crossing: 4, bend: 0.25, drift: 0.02 };
/** After so many rounds, with faults on more than this share of the cards, there is no hope. */
const GIVING_UP = { rounds: 4, share: 0.45 };

/** The share of the way from a card's centre to `to` that lies within `margin` of the card. */
export const shareInside = (card: Card, to: Point, margin: number): number =>
  Math.min(
    (card.width / 2 + margin) / (Math.abs(to.x - card.x) || 1e-9),
    (card.height / 2 + margin) / (Math.abs(to.y - card.y) || 1e-9),
  );

/** Each of these three gives the depth of a fault, which is not positive where there is none. */
function overlap(one: Card, other: Card, gap: number): number {
  if (!one.width || !other.width) return 0;
  return Math.min(
    (one.width + other.width) / 2 + gap - Math.abs(one.x - other.x),
    (one.height + other.height) / 2 + gap - Math.abs(one.y - other.y),
  );
}

function underpass(from: Card, to: Card, card: Card, margin: number): number {
  if (card === from || card === to || !card.width) return 0;
  const right = to.x - from.x;
  const x = card.x - from.x - right / 2;
  const halfWidth = card.width / 2 + margin;
  const alongX = halfWidth + Math.abs(right) / 2 - Math.abs(x);
  if (alongX <= 0) return 0;
  const down = to.y - from.y;
  const y = card.y - from.y - down / 2;
  const halfHeight = card.height / 2 + margin;
  const alongY = halfHeight + Math.abs(down) / 2 - Math.abs(y);
  if (alongY <= 0) return 0;
  const reach = halfWidth * Math.abs(down) + halfHeight * Math.abs(right);
  const across =
    (reach - Math.abs(x * down - y * right)) / (Math.sqrt(right * right + down * down) || 1);
  return Math.min(alongX, alongY, across);
}

/** Some point of an edge must be clear of both its cards, for the arrow to stand on. */
function shortness(from: Card, to: Card, margin: number): number {
  if (!from.width) return 0;
  const hidden = shareInside(from, to, margin) + shareInside(to, from, margin);
  return Math.min(2, hidden - 1) * Math.hypot(to.x - from.x, to.y - from.y);
}

const turn = (from: Point, to: Point, { x, y }: Point): number =>
  (to.x - from.x) * (y - from.y) - (to.y - from.y) * (x - from.x);

export const cross = (a: Point, b: Point, c: Point, d: Point): boolean =>
  turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;

export const middleOf = (points: readonly Point[]): Point => ({
  x: points.reduce((sum, { x }) => sum + x, 0) / (points.length || 1),
  y: points.reduce((sum, { y }) => sum + y, 0) / (points.length || 1),
});

const penalty = (depth: number): number => (depth > 0 ? COSTS.fault * (1 + depth) : 0);
const squared = (one: Point, other: Point): number =>
  (one.x - other.x) ** 2 + (one.y - other.y) ** 2;

/** Cards that move together, each by its own share of a step. */
interface Group {
  readonly members: readonly { body: Body; share: number; home: () => Point; cost: number }[];
  readonly edges: readonly Edge[];
  readonly otherEdges: readonly Edge[];
}

function faultsOf(group: Group, bodies: readonly Body[], clearance: number, limit: number): number {
  let total = 0;
  for (const { body } of group.members) {
    for (const other of bodies)
      if (other !== body) total += penalty(overlap(body, other, 1.5 * clearance));
    for (const edge of group.otherEdges)
      total += penalty(underpass(edge[0], edge[1], body, clearance));
    if (total > limit) return total;
  }
  for (const edge of group.edges) {
    total += penalty(shortness(edge[0], edge[1], clearance));
    for (const body of bodies) total += penalty(underpass(edge[0], edge[1], body, clearance));
    if (total > limit) return total;
  }
  return total;
}

function untidinessOf({ members, edges, otherEdges }: Group): number {
  let total = 0;
  for (const { body, home, cost } of members) total += cost * squared(body, home());
  for (const edge of edges)
    for (const other of otherEdges)
      if (cross(edge[0], edge[1], other[0], other[1])) total += COSTS.crossing;
  return total;
}

/** A constraint moves alone. A variable takes its constraints along, so their edges stay straight. */
function groupsOf(bodies: readonly Body[], scopes: Spacing['scopes']): Group[] {
  const variables = bodies.length - scopes.length;
  const edges = scopes.flatMap((scope, at) =>
    scope.map((end): Edge => [bodies[variables + at], bodies[end]]),
  );
  const constraint = (at: number, share: number): Group['members'][number] => {
    const [body, ends] = [bodies[variables + at], scopes[at].map((end) => bodies[end])];
    return { body, share, home: () => (ends.length ? middleOf(ends) : body), cost: COSTS.bend };
  };
  return bodies.map((body, index) => {
    const start = { ...body };
    const members =
      index >= variables
        ? [constraint(index - variables, 1)]
        : [
            { body, share: 1, home: () => start, cost: COSTS.drift },
            ...scopes.flatMap((scope, at) =>
              scope.includes(index) ? [constraint(at, 1 / scope.length)] : [],
            ),
          ];
    const moves = ([from]: Edge): boolean => members.some((member) => member.body === from);
    return {
      members,
      edges: edges.filter(moves),
      otherEdges: edges.filter((edge) => !moves(edge)),
    };
  });
}

/**
 * A local search, which takes for each card in trouble the best of a few moves. It uses no chance.
 * `isClear` says whether every fault is gone. With `keepsVariables`, only constraints move.
 */
export function spaceOut(
  { width, height, cards, scopes, clearance }: Spacing,
  keepsVariables = false,
): { readonly cards: readonly Card[]; readonly isClear: boolean } {
  const bodies = cards.map((card): Body => ({ ...card }));
  const put = (body: Body, x: number, y: number): void => {
    body.x = clamp(x, body.width / 2 + clearance, width - body.width / 2 - clearance);
    body.y = clamp(y, body.height / 2 + clearance, height - body.height / 2 - clearance);
  };
  for (const body of bodies) put(body, body.x, body.y);
  const groups = groupsOf(bodies, scopes);
  const variables = bodies.length - scopes.length;
  const hasFault = (group: Group): boolean => faultsOf(group, bodies, clearance, 0) > 0;

  const improve = (group: Group, step: number, phase: number): void => {
    const starts = group.members.map(({ body }) => ({ x: body.x, y: body.y }));
    const shift = ({ x, y }: Point): void =>
      group.members.forEach(({ body, share }, at) =>
        put(body, starts[at].x + share * x, starts[at].y + share * y),
      );
    let best = { x: 0, y: 0 };
    let least = faultsOf(group, bodies, clearance, Infinity) + untidinessOf(group);
    for (let direction = 0; direction < DIRECTIONS; direction++) {
      const angle = (2 * Math.PI * (direction + phase)) / DIRECTIONS;
      const move = { x: step * Math.cos(angle), y: step * Math.sin(angle) };
      shift(move);
      const faults = faultsOf(group, bodies, clearance, least);
      const cost = faults < least ? faults + untidinessOf(group) : faults;
      if (cost < least) [best, least] = [move, cost];
    }
    shift(best);
  };

  for (const [round, step] of STEPS.entries()) {
    let troubled = 0;
    for (let index = groups.length - 1; index >= (keepsVariables ? variables : 0); index--) {
      const [{ body, home }] = groups[index].members;
      const isFaulty = hasFault(groups[index]);
      if (isFaulty) troubled++;
      if (isFaulty || (index >= variables && squared(body, home()) > 0.05))
        improve(groups[index], step * Math.sqrt(width * height), (round % 2) / 2);
    }
    const isHopeless = round >= GIVING_UP.rounds && troubled > 3 + GIVING_UP.share * groups.length;
    if (isHopeless && !keepsVariables) break;
  }
  const fit = bodies.every((body) => body.width <= width && body.height <= height);
  return { cards: bodies, isClear: fit && !groups.some(hasFault) };
}
