import { createContext, useContext, useEffect, type RefObject } from 'react';

/** Takes a step either way. False means that there was none left to take. */
export type Stepper = (step: 1 | -1) => boolean;

/** Where the view that a presenter's clicker drives leaves its stepper. */
export const Clicker = createContext<RefObject<Stepper | null> | null>(null);

function occupy(slot: RefObject<Stepper | null>, stepper: Stepper): () => void {
  slot.current = stepper;
  return () => {
    if (slot.current === stepper) slot.current = null;
  };
}

export function useClicker(stepper: Stepper): void {
  const slot = useContext(Clicker);
  useEffect(() => (slot ? occupy(slot, stepper) : undefined));
}
