// An animation is a list of drawings of one size, from which a GIF and Beamer overlays are made.
import { refusal } from '../../problem/inputError.ts';
import { removalTimes } from '../../theory/propagation/trace.ts';
import { ascending, range } from '../../basics/numbers.ts';
import { formatCount } from '../../basics/wording/counts.ts';
import { inGreys, type Drawing } from './drawing.ts';
import type { Run } from './runDrawing.ts';
import type { Scene } from './scene.ts';

export interface Still {
  readonly drawing: Drawing;
  /** How long it stays, in milliseconds. */
  readonly duration: number;
  /** The movement that leads to it from the one before. Overlays leave this out. */
  readonly approach?: { readonly duration: number; drawAt(elapsed: number): Drawing };
}

export interface Animation {
  readonly stills: readonly Still[];
  /** The moments of the whole run. With more of them than stills, it has been thinned. */
  readonly moments: number;
}

export const MOST_STILLS = { usual: 60, limit: 200 };
export const LONGEST_ANIMATED_SIDE = 200;

/** In milliseconds. A sentence stays long enough to be read. */
const TIMING = { least: 900, perCharacter: 28, most: 5000, hurried: 450, end: 4000 };

export const readingTime = (characters: number): number =>
  Math.min(TIMING.most, Math.max(TIMING.least, characters * TIMING.perCharacter));

export function checkAnimatedSize({ grid }: Scene): void {
  if (grid.some(({ length }) => length > LONGEST_ANIMATED_SIDE))
    throw refusal(
      'limit',
      `An animation can show up to ${LONGEST_ANIMATED_SIDE} rows and columns, and this matrix is ${grid.map(({ length }) => formatCount(length)).join(' × ')}.`,
    );
}

/** At most `most` of the items, evenly spaced, with the first and the last. */
export const thinned = <T>(items: readonly T[], most: number): T[] =>
  items.length <= most
    ? [...items]
    : range(most).map(
        (index) => items[Math.round((index * (items.length - 1)) / Math.max(1, most - 1))],
      );

/** Up to `most` times from `first` to `last`, evenly spaced. */
export function evenTimes(first: number, last: number, most: number): number[] {
  const count = Math.min(most, last - first + 1);
  return range(count).map(
    (index) => first + Math.round((index * (last - first)) / Math.max(1, count - 1)),
  );
}

/** The start, the end, and as many tests as fit. Those that remove a value come before the others. */
export function timesOfRun({ network, runs, level }: Run, most: number): number[] {
  const trace = runs[level];
  if (trace.end < most) return range(trace.end + 1);
  const pruning = range(trace.revisions.length).filter((at) => trace.revisions[at].removed.length);
  const removals = thinned(pruning, most).flatMap((revision) =>
    removalTimes(network, trace, revision),
  );
  const times = new Set([0, trace.end, ...thinned(removals, most - 2)]);
  const others = evenTimes(1, trace.end - 1, 2 * most).filter((time) => !times.has(time));
  return ascending([...times, ...thinned(others, most - times.size)]);
}

/** Gives every drawing the room of the largest, and the last one a pause. */
export function animationOf(stills: readonly Still[], moments = stills.length): Animation {
  const [width, height] = (['width', 'height'] as const).map((side) =>
    Math.max(...stills.map(({ drawing }) => drawing[side])),
  );
  const paused = stills.map((still, index) =>
    index === stills.length - 1
      ? { ...still, duration: Math.max(still.duration, TIMING.end) }
      : still,
  );
  return mapDrawings({ stills: paused, moments }, (drawing) => ({ ...drawing, width, height }));
}

function mapDrawings(
  { stills, moments }: Animation,
  change: (drawing: Drawing) => Drawing,
): Animation {
  return {
    moments,
    stills: stills.map(({ drawing, duration, approach }) => ({
      drawing: change(drawing),
      duration,
      approach: approach && { ...approach, drawAt: (elapsed) => change(approach.drawAt(elapsed)) },
    })),
  };
}

export const animationInGreys = (animation: Animation): Animation =>
  mapDrawings(animation, inGreys);

/** Up to this many stills are timed for reading. More only give an impression, and go by faster. */
const MOST_READ = 30;
const STEP_TIME = 1800;

/** One still for each of `times`, out of a run of `moments`. */
export function animateTimes(
  times: readonly number[],
  moments: number,
  drawAt: (time: number) => Drawing,
): Animation {
  const step = Math.max(
    TIMING.hurried,
    Math.min(STEP_TIME, Math.round((STEP_TIME * MOST_READ) / times.length)),
  );
  const stills = times.map((time, index) => ({
    drawing: drawAt(time),
    duration: index ? step : Math.max(step, 2500),
  }));
  return animationOf(stills, moments);
}

export const animateRun = (run: Run, most: number, drawAt: (time: number) => Drawing): Animation =>
  animateTimes(timesOfRun(run, most), run.runs[run.level].end + 1, drawAt);
