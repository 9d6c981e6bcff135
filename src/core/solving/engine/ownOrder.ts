// Lemma 3 on the flat layout: the fast path of `workingRanks`, for the thousands of matrices of a network.
import { NONE, wordsFor } from '../../basics/bits/bitSet.ts';
import { remembered } from '../../basics/remembered.ts';
import type { MatrixArc, Side } from './layout.ts';
import { doubled, SIZE, spanOf } from './store.ts';

// The fields of a step, which is the part of a class of equal lines that lies in one word of the domain.
export const WORD = 0;
export const BITS = 1;
/** The bits of this step and of those that follow it in the same word, and the step after them all. */
export const RUN_BITS = 2;
export const RUN_END = 3;
/** Where the layout has the line of its class; NONE before the staircase begins. */
export const LINE = 4;
/** Two spans: the words of that line from its first 1 to its last, and from its first 0 to its last. */
export const ONES = 5;
export const ZEROS = 6;
export const STEP_FIELDS = 7;

/**
 * The way that one bound of a variable goes towards one staircase: past all the values that do not
 * meet it, which are one class here, then past those that do, by growing zeros.
 */
export interface Walk {
  readonly firstStep: number;
  readonly classes: number;
  /** Where two steps follow for each word: the earliest in it or a later word, and in it or an earlier one. */
  readonly jumpsAt: number;
}

/** Finds working orders, as walks. */
export class OwnOrders {
  /** The steps of all walks, end to end. */
  steps = new Int32Array(1024);
  private length = 0;
  private readonly known = new Map<Side, readonly Walk[] | null>();
  /** The lines of one staircase, each as its number of zeros and its value in one number. */
  private keys = new Int32Array(0);
  /** The supported values that do not meet it. */
  private outside = new Int32Array(0);

  constructor(private readonly words: Int32Array) {}

  /** A walk for each staircase of the matrix, along the arc's source; null if no order works. */
  walksOf({ sourceSide, targetSide }: MatrixArc): readonly Walk[] | null {
    return remembered(this.known, sourceSide, () => {
      const before = this.length;
      const walks = this.addWalks(sourceSide, targetSide);
      if (!walks) this.length = before;
      return walks;
    });
  }

  private addWalks(side: Side, across: Side): Walk[] | null {
    const { size, zerosAt, linesAt } = side;
    const { words } = this;
    const stride = wordsFor(across.size);
    if (this.keys.length < size)
      [this.keys, this.outside] = [new Int32Array(size), new Int32Array(size)];
    const { keys, outside } = this;
    const shareZero = (one: number, other: number): boolean => {
      for (let word = 0; word < stride; word++)
        if (words[across.supportedAt + word] & ~(words[one + word] | words[other + word]))
          return true;
      return false;
    };
    const walks: Walk[] = [];
    // A staircase is the lines that share a zero with the one that has the most.
    for (let widest = side.widest, taken = NONE; widest !== NONE;) {
      if (walks.length === 2) return null;
      const widestLine = linesAt + widest * stride;
      let [count, next] = [0, NONE];
      outside.fill(0, 0, wordsFor(size));
      for (let value = 0; value < size; value++) {
        const zeros = words[zerosAt + value];
        if (zeros === NONE) continue;
        const line = linesAt + value * stride;
        if (zeros > 0 && shareZero(line, widestLine)) {
          keys[count++] = zeros * size + value;
          continue;
        }
        outside[value >> 5] |= 1 << value;
        if (zeros === 0 || (taken !== NONE && shareZero(line, taken))) continue;
        if (next === NONE || zeros > words[zerosAt + next]) next = value;
      }
      const walk = this.addWalk(side, across, keys.subarray(0, count).sort());
      if (!walk) return null;
      walks.push(walk);
      [widest, taken] = [next, widestLine];
    }
    return walks;
  }

  /** Null if the zeros of the lines are not nested. */
  private addWalk({ size, linesAt }: Side, across: Side, keys: Int32Array): Walk | null {
    const { words, outside } = this;
    const stride = wordsFor(across.size);
    for (let index = 1; index < keys.length; index++) {
      const before = linesAt + (keys[index - 1] % size) * stride;
      const line = linesAt + (keys[index] % size) * stride;
      for (let word = 0; word < stride; word++)
        if (words[line + word] & ~words[before + word]) return null;
    }
    const firstStep = this.length;
    for (let word = 0; word < wordsFor(size); word++)
      if (outside[word]) this.addBits(word, outside[word], NONE, firstStep);
    const lastKey = keys[keys.length - 1];
    const lastZeros = Math.floor(lastKey / size);
    let classes = 2;
    for (let index = 0, zeros = 0, line = NONE; keys[index] < lastZeros * size; index++) {
      const value = keys[index] % size;
      if (keys[index] - value !== zeros * size) {
        zeros = Math.floor(keys[index] / size);
        line = linesAt + value * stride;
        classes++;
      }
      this.addBits(value >> 5, 1 << value, line, firstStep);
    }
    // A bound cannot leave the last class. Its step reads the domain's size, which is never 0.
    this.addBits(SIZE, ~0, linesAt + (lastKey % size) * stride, firstStep);
    this.joinRuns(firstStep);
    this.addSpans(firstStep, across);
    return { firstStep, classes, jumpsAt: this.addJumps(firstStep, wordsFor(size)) };
  }

  private addBits(word: number, bits: number, line: number, firstStep: number): void {
    let step = this.length - STEP_FIELDS;
    if (step < firstStep || this.steps[step + WORD] !== word || this.steps[step + LINE] !== line) {
      step = this.length;
      this.length += STEP_FIELDS;
      if (this.length > this.steps.length) this.steps = doubled(this.steps);
      this.steps[step + WORD] = word;
      this.steps[step + BITS] = 0;
      this.steps[step + LINE] = line;
    }
    this.steps[step + BITS] |= bits;
  }

  /** Ones only go along a walk and zeros only come, so each end of a span moves one way. */
  private addSpans(firstStep: number, { size, supportedAt }: Side): void {
    const { steps, words, length } = this;
    const top = wordsFor(size) - 1;
    for (let step = firstStep, low = 0, high = top; step < length; step += STEP_FIELDS) {
      const line = steps[step + LINE];
      while (line !== NONE && words[line + low] === 0) low++;
      while (line !== NONE && words[line + high] === 0) high--;
      steps[step + ONES] = spanOf(low, high);
    }
    for (
      let step = length - STEP_FIELDS, low = 0, high = top;
      steps[step + LINE] !== NONE;
      step -= STEP_FIELDS
    ) {
      const line = steps[step + LINE];
      while ((words[supportedAt + low] & ~words[line + low]) === 0) low++;
      while ((words[supportedAt + high] & ~words[line + high]) === 0) high--;
      steps[step + ZEROS] = spanOf(low, high);
    }
  }

  private addJumps(firstStep: number, wordCount: number): number {
    const jumpsAt = this.length;
    const lastStep = jumpsAt - STEP_FIELDS;
    this.length += 2 * wordCount;
    while (this.length > this.steps.length) this.steps = doubled(this.steps);
    const steps = this.steps.fill(lastStep, jumpsAt, this.length);
    for (
      let step = firstStep, low = 0, high = wordCount - 1;
      step < lastStep;
      step += STEP_FIELDS
    ) {
      for (; low <= steps[step + WORD]; low++) steps[jumpsAt + 2 * low] = step;
      for (; high >= steps[step + WORD]; high--) steps[jumpsAt + 2 * high + 1] = step;
    }
    return jumpsAt;
  }

  private joinRuns(firstStep: number): void {
    const { steps, length } = this;
    for (let step = length - STEP_FIELDS; step >= firstStep; step -= STEP_FIELDS) {
      const next = step + STEP_FIELDS;
      const goesOn = next < length && steps[next + WORD] === steps[step + WORD];
      steps[step + RUN_BITS] = steps[step + BITS] | (goesOn ? steps[next + RUN_BITS] : 0);
      steps[step + RUN_END] = goesOn ? steps[next + RUN_END] : next;
    }
  }
}
