import { clamp } from '../../core/basics/numbers.ts';
import type { PlayerControls, Playhead } from './PlayerBar.tsx';
import { useClock } from './useClock.ts';

export interface Player extends PlayerControls {
  advance(steps: number): void;
}

/** A player's rules, over a playhead that is kept anywhere. */
export function playerOf(
  read: () => Playhead & { readonly end: number },
  write: (change: Partial<Playhead>) => void,
): Player {
  const playTo = (time: number): void =>
    write({ time: Math.min(read().end, time), playing: time < read().end });
  return {
    advance: (steps) => playTo(read().time + steps),
    seek: (time) => write({ time: clamp(time, 0, read().end), playing: false }),
    setSpeed: (speed) => write({ speed }),
    togglePlaying() {
      const { playing, time, end } = read();
      if (playing) write({ playing: false });
      else playTo(time >= end ? 1 : time + 1);
    },
  };
}

/** In milliseconds: long enough to read a step's sentence. */
export const STEP_DURATION = { pruning: 1300, merging: 2200, reordering: 4000 };

/** A running player over a playhead that is kept anywhere, and may lie past the end. */
export function usePlayer(
  kept: Playhead,
  end: number,
  stepDuration: number,
  keep: (playhead: Playhead) => void,
): [Playhead, Player] {
  const playhead = { ...kept, time: Math.min(kept.time, end) };
  const player = playerOf(
    () => ({ ...playhead, end }),
    (change) => keep({ ...playhead, ...change }),
  );
  useClock(playhead, stepDuration, player.advance);
  return [playhead, player];
}
