import { createContext } from 'react';

/** If the screen has said that BC and AC differ on some subdomain: what it has to show for that. */
export const DiffersSomewhere = createContext<'counterexample' | 'unsupported' | null>(null);
