// Definition 1 as a table. Revisers, lanes and sentences ask it, and never a level's name.

export interface LevelRule {
  readonly abbreviation: string;
  readonly name: string;
  /** Which values of a variable are tested: the first and the last, or all. */
  readonly tests: 'bounds' | 'all';
  /** Where a support may lie: among the kept values, or anywhere in their hull. */
  readonly supports: 'kept' | 'hull';
}

/** From the weakest to the strongest. */
export const LEVEL_RULES = {
  bc: { abbreviation: 'BC', name: 'bound consistency', tests: 'bounds', supports: 'hull' },
  rc: { abbreviation: 'RC', name: 'range consistency', tests: 'all', supports: 'hull' },
  ac: { abbreviation: 'AC', name: 'arc consistency', tests: 'all', supports: 'kept' },
} as const satisfies Record<string, LevelRule>;

export type Level = keyof typeof LEVEL_RULES;

export const LEVELS = Object.keys(LEVEL_RULES) as readonly Level[];
export const WEAKEST = LEVELS[0];
export const STRONGEST = LEVELS[LEVELS.length - 1];

export const abbreviationOf = (level: Level): string => LEVEL_RULES[level].abbreviation;
export const testsOnlyBounds = (level: Level): boolean => LEVEL_RULES[level].tests === 'bounds';
export const acceptsHoles = (level: Level): boolean => LEVEL_RULES[level].supports === 'hull';

/** A record with an entry for each level. */
export const byLevel = <T>(entryOf: (level: Level) => T): Record<Level, T> =>
  Object.fromEntries(LEVELS.map((level) => [level, entryOf(level)])) as Record<Level, T>;
