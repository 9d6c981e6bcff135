import { timer } from 'd3';
import { useEffect, useMemo, useState } from 'react';
import type { Scene } from '../../core/views/drawing/scene.ts';
import {
  haveSameOrder,
  movesManyLines,
  planTransition,
  slotsAt,
  type Transition,
} from '../../core/views/drawing/transition.ts';
import type { Slots } from './viewport.ts';

interface Motion {
  readonly axes: Scene['axes'];
  readonly transition: Transition | null;
  readonly elapsed: number;
}

export const prefersReducedMotion = (): boolean =>
  matchMedia('(prefers-reduced-motion: reduce)').matches;

function follow(motion: Motion, axes: Scene['axes']): Motion {
  if (haveSameOrder(motion.axes, axes)) return { ...motion, axes };
  const transition = planTransition(motion.axes, slotsAt(motion.transition, motion.elapsed), axes);
  return { axes, transition, elapsed: prefersReducedMotion() ? Infinity : 0 };
}

/** Returns where to draw each line as it moves, and the last transition that moved many. */
export function useSlots(axes: Scene['axes']): { slots: Slots; rearrangement: Transition | null } {
  const [stored, setStored] = useState<Motion>({ axes, transition: null, elapsed: 0 });
  const motion = stored.axes === axes ? stored : follow(stored, axes);
  if (motion !== stored) setStored(motion);

  const { transition, elapsed } = motion;
  useEffect(() => {
    if (!transition || prefersReducedMotion()) return;
    const clock = timer((time) => {
      if (time >= transition.duration) clock.stop();
      setStored((now) => (now.transition === transition ? { ...now, elapsed: time } : now));
    });
    return () => clock.stop();
  }, [transition]);
  const slots = useMemo(() => slotsAt(transition, elapsed), [transition, elapsed]);
  return { slots, rearrangement: movesManyLines(transition) ? transition : null };
}
