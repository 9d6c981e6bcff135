import {
  forceCollide,
  forceLink,
  forceManyBody,
  forceSimulation,
  forceX,
  forceY,
  type SimulationLinkDatum,
  type SimulationNodeDatum,
} from 'd3-force';
import { packEnclose, packSiblings } from 'd3-hierarchy';
import { range } from '../../basics/numbers.ts';
import type {
  GraphDetail,
  NodeDetail,
  ZeroCensus,
  ZeroGraph,
} from '../../theory/relation/zeroGraph.ts';
import type { Point } from './drawing.ts';

/** The most that reads well, and the most nodes that a user may ask for anyway. */
const READABLE = { zeros: 48, links: 80, classes: 8 };
const MOST_NODES = { zeros: 170, classes: 120 };
export const MOST_COMPONENTS = 144;
/** A third component already shows that no order works. */
export const MOST_CHAINS = 3;

/** The classes of a large matrix are costly to find, so a bound on their number is tried first. */
const hasAtMost = (census: ZeroCensus, detail: NodeDetail, most: number): boolean =>
  (detail !== 'classes' || census.leastClasses <= most) && census.nodeCounts[detail] <= most;

export const canDraw = (census: ZeroCensus, detail: GraphDetail): boolean =>
  detail === 'components' || detail === 'chains' || hasAtMost(census, detail, MOST_NODES[detail]);

export function readableDetail(census: ZeroCensus): GraphDetail {
  if (hasAtMost(census, 'zeros', READABLE.zeros) && census.linkCount <= READABLE.links)
    return 'zeros';
  if (hasAtMost(census, 'classes', READABLE.classes)) return 'classes';
  return census.nodeCounts.components <= MOST_CHAINS ? 'chains' : 'components';
}

export const detailFor = (census: ZeroCensus, wanted: GraphDetail | null): GraphDetail =>
  wanted && canDraw(census, wanted) ? wanted : readableDetail(census);

/** The usual distance between nodes in a layout. */
export const SPACING = 30;
const TICKS = 140;
const TURN = 0.6;

type Body = SimulationNodeDatum & Point;

/** Settles one component around the origin. */
function settle(bodies: Body[], links: SimulationLinkDatum<Body>[]): void {
  forceSimulation(bodies)
    .alphaDecay(1 - 0.001 ** (1 / TICKS))
    .force('link', forceLink(links).distance(SPACING * 1.2))
    .force('charge', forceManyBody().strength(-SPACING * 6))
    .force('collide', forceCollide(SPACING * 0.62).iterations(2))
    .force('x', forceX().strength(0.14))
    .force('y', forceY().strength(0.14))
    .stop()
    .tick(TICKS);
}

/** Positions in no particular unit. d3 seeds its own generator, so one graph always gets one drawing. */
export function layOutGraph({ nodes, links }: ZeroGraph): Point[] {
  // d3 gives a body without a position its place on a spiral.
  const bodies = nodes.map((): Body => ({ x: NaN, y: NaN }));
  const islands = [...new Set(nodes.map(({ component }) => component))].map((component) => {
    const members = range(nodes.length).filter((node) => nodes[node].component === component);
    const own = members.map((node) => bodies[node]);
    const ownLinks = links.filter(([node]) => nodes[node].component === component);
    if (own.length === 1) Object.assign(own[0], { x: 0, y: 0 });
    else
      settle(
        own,
        ownLinks.map(([one, other]) => ({ source: bodies[one], target: bodies[other] })),
      );
    return { members, disc: packEnclose(own.map(({ x, y }) => ({ x, y, r: SPACING * 0.6 }))) };
  });

  // Packing puts two components side by side; the turn sets them on a diagonal, like staircases.
  const places = packSiblings(islands.map(({ disc }) => ({ r: disc.r })));
  const [cos, sin] = [Math.cos(TURN), Math.sin(TURN)];
  const points: Point[] = [];
  islands.forEach(({ members, disc }, index) => {
    const { x, y } = places[index];
    for (const node of members) {
      points[node] = {
        x: bodies[node].x - disc.x + x * cos - y * sin,
        y: bodies[node].y - disc.y + x * sin + y * cos,
      };
    }
  });
  return points;
}
