import {
  acceptsHoles,
  LEVELS,
  testsOnlyBounds,
  type Level,
} from '../../theory/propagation/levels.ts';

/** From the weakest to the strongest. The last two prune alike. */
export const METHODS = ['bt', 'fc', ...LEVELS, 'own-order'] as const;
export type Method = (typeof METHODS)[number];

/** What a method asks of one constraint. */
export interface Strength {
  /** Whether only a variable's first and last values are tested. */
  readonly testsBounds: boolean;
  /** Whether a support may lie in a hole. */
  readonly usesHulls: boolean;
  /** The variables of the scope that must be down to one value before any is tested. */
  readonly waitsFor: 'none' | 'others' | 'all';
}

const strengthOfLevel = (level: Level): Strength => ({
  testsBounds: testsOnlyBounds(level),
  usesHulls: acceptsHoles(level),
  waitsFor: 'none',
});

/** For `own-order`, this is the strength on the constraints that do not run by bounds. */
export function strengthOf(method: Method): Strength {
  if (method === 'bt') return { ...strengthOfLevel('ac'), waitsFor: 'all' };
  if (method === 'fc') return { ...strengthOfLevel('ac'), waitsFor: 'others' };
  return strengthOfLevel(method === 'own-order' ? 'ac' : method);
}
