import type { Received } from './collect.ts';
import { titleOf, type Origin } from './homework.ts';
import type { HandIn } from './handIn.ts';

export const handInsOf = (received: readonly Received[]): HandIn[] =>
  received.flatMap((file) => ('handIn' in file ? [file.handIn] : []));

/** Groups of items with equal keys, the largest first and otherwise as they came. */
export function groupsOf<T>(items: readonly T[], keyOf: (item: T) => string): T[][] {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()].sort((one, other) => other.length - one.length);
}

/** Equal for all versions of a lesson that keep its title, and for one set. */
export const originKey = (origin: Origin): string =>
  `${'set' in origin ? 'set' : 'lesson'} ${titleOf(origin).normalize()}`;

export interface NamedOrigin {
  readonly origin: Origin;
  readonly handIns: number;
  /** The number of exercises that most of them hold; on a tie, the larger. */
  readonly count: number;
}

/** The lessons and sets that hand-ins say they are for, the commonest first. */
export function originsOf(handIns: readonly HandIn[]): NamedOrigin[] {
  const longestFirst = handIns.toSorted(
    (one, other) =>
      other.answers.length - one.answers.length ||
      originKey(one.origin).localeCompare(originKey(other.origin), 'en'),
  );
  return groupsOf(longestFirst, ({ origin }) => originKey(origin)).map((group) => ({
    origin: group[0].origin,
    handIns: group.length,
    count: groupsOf(group, ({ answers }) => String(answers.length))[0][0].answers.length,
  }));
}
