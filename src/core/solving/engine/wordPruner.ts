// AC on matrices, 32 cells at a time. Forward checking and backtracking are the same, but wait.
import { lowestBit } from '../../basics/bits/bitSet.ts';
import { recordsBySource, type Layout, type MatrixArc, type Side } from './layout.ts';
import { firstWordOf, lastWordOf, SIZE, SPAN, type Pruner, type Store } from './store.ts';

// The fields of an arc's record.
const WAKING_SIZE = 0;
const TARGET_AT = 1;
const TARGET_WORDS = 2;
const TARGET_LINES = 3;
const SOURCE_LINES = 4;
const RESIDUES_AT = 5;
const TARGET = 6;
const CONSTRAINT = 7;
const FIELDS = 8;

/** Past this many, the arcs of one matrix share their residues, which are only hints. */
const MOST_RESIDUES = 2 ** 24;
/** A source of several words with at most this many values is read value by value. */
export const FEW_VALUES = 16;

/** An arc that is revised only when its source has at most `wakingSize` values. */
export interface WakingArc {
  readonly source: number;
  readonly arc: MatrixArc;
  readonly wakingSize: number;
}

export class WordPruner implements Pruner {
  private readonly words: Int32Array;
  private readonly arcs: Int32Array;
  private readonly arcsFrom: Int32Array;
  /** For each arc and value, the word in which it last found a support. */
  private readonly residues: Uint16Array;
  private readonly sourceValues = new Int32Array(32);
  private readonly largestTarget: number;

  constructor(
    private readonly store: Store,
    layout: Layout,
    arcs: readonly WakingArc[],
    waitsForTarget: boolean,
  ) {
    const latest = new Map<Side, number>();
    let residueCount = 0;
    const residuesFor = ({ targetSide, sourceSide }: MatrixArc, wakingSize: number): number => {
      if (sourceSide.size <= 32 || wakingSize <= FEW_VALUES) return 0;
      if (residueCount < MOST_RESIDUES || !latest.has(targetSide)) {
        latest.set(targetSide, residueCount);
        residueCount += targetSide.size;
      }
      return latest.get(targetSide) as number;
    };
    const { fields, from } = recordsBySource(
      store.wordsAt.length,
      arcs.toSorted((one, other) => other.wakingSize - one.wakingSize),
      FIELDS,
      ({ arc, wakingSize }) => [
        wakingSize,
        store.wordsAt[arc.target],
        store.wordCounts[arc.target],
        arc.targetSide.linesAt,
        arc.sourceSide.linesAt,
        residuesFor(arc, wakingSize),
        arc.target,
        arc.constraint,
      ],
    );
    this.words = layout.words;
    this.arcs = fields;
    this.arcsFrom = from;
    this.residues = new Uint16Array(residueCount);
    this.largestTarget = waitsForTarget ? 1 : 2 ** 29;
  }

  wake(source: number): boolean {
    const { store, arcs } = this;
    const [from, end] = [this.arcsFrom[source], this.arcsFrom[source + 1]];
    const size = store.size(source);
    if (from === end || size > arcs[from + WAKING_SIZE]) return true;
    return size <= FEW_VALUES || store.wordCounts[source] === 1
      ? this.reviseByUnion(source, size, from, end)
      : this.reviseByResidues(source, size, from, end);
  }

  /** Takes the source's lines away from the target until nothing is left; the rest has no support. */
  private reviseByUnion(source: number, size: number, from: number, end: number): boolean {
    const { store, arcs, words, sourceValues, largestTarget } = this;
    const { state } = store;
    const sourceAt = store.wordsAt[source];
    for (let word = firstWordOf(state[sourceAt + SPAN]), found = 0; found < size; word++)
      for (let bits = state[sourceAt + word]; bits !== 0; bits &= bits - 1)
        sourceValues[found++] = 32 * word + lowestBit(bits);
    for (let arc = from; arc < end && size <= arcs[arc + WAKING_SIZE]; arc += FIELDS) {
      const at = arcs[arc + TARGET_AT];
      if (state[at + SIZE] > largestTarget) continue;
      const stride = arcs[arc + TARGET_WORDS];
      const lines = arcs[arc + SOURCE_LINES];
      let lost = 0;
      const span = state[at + SPAN];
      for (let word = firstWordOf(span), last = lastWordOf(span); word <= last; word++) {
        let left = state[at + word];
        for (let index = 0; left !== 0 && index < size; index++)
          left &= ~words[lines + Math.imul(sourceValues[index], stride) + word];
        if (left !== 0) lost += store.clear(at + word, left);
      }
      if (lost !== 0 && !store.shrink(arcs[arc + TARGET], lost, arcs[arc + CONSTRAINT]))
        return false;
    }
    return true;
  }

  /** Looks for a support of each value of the target, first in the word that last had one. */
  private reviseByResidues(source: number, size: number, from: number, end: number): boolean {
    const { store, arcs, words, residues } = this;
    const { state } = store;
    const sourceAt = store.wordsAt[source];
    const stride = store.wordCounts[source];
    const low = firstWordOf(state[sourceAt + SPAN]);
    const high = lastWordOf(state[sourceAt + SPAN]);
    for (let arc = from; arc < end && size <= arcs[arc + WAKING_SIZE]; arc += FIELDS) {
      const at = arcs[arc + TARGET_AT];
      const lines = arcs[arc + TARGET_LINES];
      const residuesAt = arcs[arc + RESIDUES_AT];
      let lost = 0;
      const span = state[at + SPAN];
      for (let word = firstWordOf(span), last = lastWordOf(span); word <= last; word++) {
        let unsupported = 0;
        for (let bits = state[at + word]; bits !== 0; bits &= bits - 1) {
          const value = 32 * word + lowestBit(bits);
          const line = lines + Math.imul(value, stride);
          let other = residues[residuesAt + value];
          if ((words[line + other] & state[sourceAt + other]) !== 0) continue;
          other = low;
          while (other <= high && (words[line + other] & state[sourceAt + other]) === 0) other++;
          if (other <= high) residues[residuesAt + value] = other;
          else unsupported |= bits & -bits;
        }
        if (unsupported !== 0) lost += store.clear(at + word, unsupported);
      }
      if (lost !== 0 && !store.shrink(arcs[arc + TARGET], lost, arcs[arc + CONSTRAINT]))
        return false;
    }
    return true;
  }
}
