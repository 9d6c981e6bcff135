/** A set of small integers, 32 to a word, lowest bit first. Bits past its size are always 0. */
export type BitSet = Uint32Array;

/** What a search returns when it finds nothing. */
export const NONE = -1;

export const wordsFor = (size: number): number => (size + 31) >>> 5;

export const emptySet = (size: number): BitSet => new Uint32Array(wordsFor(size));

export function fullSet(size: number): BitSet {
  const set = emptySet(size).fill(~0);
  if (size & 31) set[set.length - 1] = ~0 >>> (32 - (size & 31));
  return set;
}

export function setOf(size: number, members: Iterable<number>): BitSet {
  const set = emptySet(size);
  for (const member of members) add(set, member);
  return set;
}

export const has = (set: BitSet, member: number): boolean =>
  (set[member >>> 5] & (1 << member)) !== 0;

export function add(set: BitSet, member: number): void {
  set[member >>> 5] |= 1 << member;
}

export function remove(set: BitSet, member: number): void {
  set[member >>> 5] &= ~(1 << member);
}

export const isEmpty = (set: BitSet): boolean => first(set) === NONE;

export const lowestBit = (word: number): number => 31 - Math.clz32(word & -word);

export function bitCount(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export function count(set: BitSet): number {
  let total = 0;
  for (let word = 0; word < set.length; word++) total += bitCount(set[word]);
  return total;
}

/** How many members are at most `bound`. */
export function countUpTo(set: BitSet, bound: number): number {
  const lastWord = bound >>> 5;
  let total = bitCount(set[lastWord] & (~0 >>> (31 - (bound & 31))));
  for (let word = 0; word < lastWord; word++) total += bitCount(set[word]);
  return total;
}

/** The smallest member that is at least `from`. */
export function first(set: BitSet, from = 0): number {
  let mask = ~0 << from;
  for (let word = from >>> 5; word < set.length; word++, mask = ~0) {
    const bits = set[word] & mask;
    if (bits) return word * 32 + lowestBit(bits);
  }
  return NONE;
}

export function last(set: BitSet): number {
  for (let word = set.length - 1; word >= 0; word--) {
    if (set[word]) return word * 32 + 31 - Math.clz32(set[word]);
  }
  return NONE;
}

export function firstShared(one: BitSet, other: BitSet): number {
  for (let word = 0; word < one.length; word++) {
    const bits = one[word] & other[word];
    if (bits) return word * 32 + lowestBit(bits);
  }
  return NONE;
}

/** The smallest member of `set`, at least `from`, that `other` lacks; NONE means that `set` is a subset. */
export function firstOutside(set: BitSet, other: BitSet, from = 0): number {
  let mask = ~0 << from;
  for (let word = from >>> 5; word < set.length; word++, mask = ~0) {
    const bits = set[word] & ~other[word] & mask;
    if (bits) return word * 32 + lowestBit(bits);
  }
  return NONE;
}

export function areEqual(one: BitSet, other: BitSet): boolean {
  if (one === other) return true;
  if (one.length !== other.length) return false;
  for (let word = 0; word < one.length; word++) if (one[word] !== other[word]) return false;
  return true;
}

export function hash(set: BitSet): number {
  let mixed = 0;
  for (let word = 0; word < set.length; word++) {
    mixed = Math.imul(mixed ^ set[word], 0x9e3779b1);
    mixed ^= mixed >>> 15;
  }
  return mixed;
}

export const difference = (set: BitSet, other: BitSet): BitSet =>
  set.map((bits, word) => bits & ~other[word]);

export function members(set: BitSet): number[] {
  const found: number[] = [];
  for (let word = 0; word < set.length; word++)
    for (let bits = set[word]; bits; bits &= bits - 1) found.push(word * 32 + lowestBit(bits));
  return found;
}
