// Firefox and Safari count time in whole milliseconds, so a short search often seems to take none.
import type { Clock } from './timedSearch.ts';

/** The clock is watched for this many steps, or this many readings. */
const WATCHED = { steps: 3, readings: 100_000 };
/** A time is trusted from this many ticks, or from this many milliseconds. */
const TRUSTED = { ticks: 8, ms: 100 };

/** The clock's least step, or 0 if it never gives the same reading twice. */
function tickOf(now: Clock): number {
  let [last, tick, steps, readings] = [now(), Infinity, 0, 0];
  for (; steps < WATCHED.steps && readings < WATCHED.readings; readings++) {
    const time = now();
    if (time === last) continue;
    tick = Math.min(tick, time - last);
    last = time;
    steps++;
  }
  return steps && readings > steps ? tick : 0;
}

/** Gives a time back as it is, unless it is too short for the clock: then the mean of repeats. */
export function averager(now: Clock): (ms: number, timeAgain: () => number) => number {
  const enough = Math.min(TRUSTED.ticks * tickOf(now), TRUSTED.ms);
  return (ms, timeAgain) => {
    if (!enough || ms >= enough) return ms;
    const deadline = now() + 2 * enough;
    let [total, count] = [ms, 1];
    for (; total < enough && now() < deadline; count++) total += timeAgain();
    return total / count;
  };
}
