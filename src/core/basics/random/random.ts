/** Gives numbers in [0, 1). The core draws on no other source of chance. */
export type Random = () => number;

/** A Weyl sequence through an integer mixer: the same seed gives the same numbers everywhere. */
export function seededRandom(seed: number): Random {
  let state = seed | 0;
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return ((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32;
  };
}

/** A whole number from `lowest` to `highest`, both included. */
export const between = (lowest: number, highest: number, random: Random): number =>
  lowest + Math.floor(random() * (highest - lowest + 1));

export function shuffled<T>(items: readonly T[], random: Random): T[] {
  const result = [...items];
  for (let index = result.length - 1; index > 0; index--) {
    const other = between(0, index, random);
    [result[index], result[other]] = [result[other], result[index]];
  }
  return result;
}
