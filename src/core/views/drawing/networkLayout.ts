import {
  forceLink,
  forceManyBody,
  forceSimulation,
  forceX,
  forceY,
  type SimulationNodeDatum,
} from 'd3-force';
import { seededRandom, shuffled } from '../../basics/random/random.ts';
import { range } from '../../basics/numbers.ts';
import type { Point } from './drawing.ts';
import { cross } from './networkSpacing.ts';

type Scopes = readonly (readonly number[])[];
type Body = SimulationNodeDatum & { x: number; y: number };

type Edge = readonly [number, number];

const TRIES = 6;

const onCircle = (places: readonly number[]): Body[] =>
  places.map((place) => {
    const angle = (2 * Math.PI * place) / places.length;
    return { x: -100 * Math.cos(angle), y: -100 * Math.sin(angle) };
  });

function settle(bodies: Body[], edges: readonly Edge[]): Body[] {
  forceSimulation(bodies)
    .force('link', forceLink(edges.map(([source, target]) => ({ source, target }))).distance(90))
    .force('charge', forceManyBody().strength(-500))
    .force('x', forceX().strength(0.08))
    .force('y', forceY().strength(0.08))
    .stop()
    .tick(300);
  return bodies;
}

function countCrossings(points: readonly Point[], edges: readonly Edge[]): number {
  const meet = ([a, b]: Edge, [c, d]: Edge): boolean =>
    cross(points[a], points[b], points[c], points[d]);
  return edges.flatMap((edge) => edges.filter((other) => meet(edge, other))).length / 2;
}

/** Forces get stuck on a crossing that another start avoids. */
function leastTangled(count: number, edges: readonly Edge[]): Body[] {
  const random = seededRandom(1);
  let best = settle(onCircle(range(count)), edges);
  for (let tries = 1; tries < TRIES && countCrossings(best, edges); tries++) {
    const bodies = settle(onCircle(shuffled(range(count), random)), edges);
    if (countCrossings(bodies, edges) < countCrossings(best, edges)) best = bodies;
  }
  return best;
}

/** Where each variable goes, from 0 to 1 both ways. The same network always gets the same places. */
export function layOutVariables(count: number, scopes: Scopes): Point[] {
  const pairs = new Set(
    scopes.flatMap((scope) =>
      scope.flatMap((one) =>
        scope.filter((other) => other > one).map((other) => one * count + other),
      ),
    ),
  );
  const edges = [...pairs].map((pair): Edge => [Math.floor(pair / count), pair % count]);
  // Where nearly all are joined, forces would only push some into the middle of the circle.
  const isDense = count >= 4 && edges.length >= 0.4 * count * (count - 1);
  const bodies = isDense ? onCircle(range(count)) : leastTangled(count, edges);
  const [xs, ys] = (['x', 'y'] as const).map((side) => {
    const offsets = bodies.map((body) => body[side]);
    const [lowest, span] = [Math.min(...offsets), Math.max(...offsets) - Math.min(...offsets)];
    // A nearly straight row stays one, instead of being stretched over the whole box.
    return offsets.map((offset) => 0.5 + (offset - lowest - span / 2) / Math.max(span, 130));
  });
  return xs.map((x, index) => ({ x, y: ys[index] }));
}
