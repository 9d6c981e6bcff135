import { members } from '../../basics/bits/bitSet.ts';
import { shuffled, type Random } from '../../basics/random/random.ts';
import { byAxis, COLUMNS, ROWS, type Axis, type Pair } from '../../basics/grid/axes.ts';
import type { Component } from '../relation/components.ts';
import { unsupportedLines, type SupportedGrid } from '../relation/support.ts';
import { forwardSurplus } from './direction.ts';
import { classesByCount, linesOf, type OrderedClasses } from './zeroClasses.ts';

/** For each axis, the current positions listed in their new order. */
export type Arrangement = Pair<readonly number[]>;

/** D⁻, D⁼ and D⁺: the start, the all-one middle and the end of a domain (Definition 6). */
export const PARTS = ['minus', 'equal', 'plus'] as const;
export type Part = (typeof PARTS)[number];
export type Partition = Readonly<Record<Part, readonly number[]>>;

export interface Reordering {
  /** Every value, the unsupported ones at an end. */
  readonly arrangement: Arrangement;
  /** Lemma 4: the working orders list these classes of equal lines forwards or backwards. */
  readonly classes: Pair<OrderedClasses>;
  /** The part that each line is in, or bound for, listed in the new order. */
  readonly partition: Pair<Partition>;
  /** On the main diagonal D⁻ of the rows meets D⁻ of the columns; on the other it meets D⁺. */
  readonly diagonal: 'main' | 'anti';
}

/** The classes of each part, in sequence, along one axis. */
type Chain = Readonly<Record<Part, OrderedClasses>>;

const classesOf = ({ minus, equal, plus }: Chain): OrderedClasses => minus.concat(equal, plus);

const reverse = ({ minus, equal, plus }: Chain): Chain => ({
  minus: plus.toReversed(),
  equal,
  plus: minus.toReversed(),
});

/** The supported lines without a zero. */
export const allOneLines = ({ zeroCounts, supported }: SupportedGrid, axis: Axis): number[] =>
  members(supported[axis]).filter((line) => !zeroCounts[axis][line]);

function chainOf(grid: SupportedGrid, components: readonly Component[], axis: Axis): Chain {
  const [minus, plus] = [components.at(0), components.at(1)].map((component) =>
    classesByCount(component?.lines[axis] ?? [], grid.zeroCounts[axis]),
  );
  const allOnes = allOneLines(grid, axis);
  return { minus, equal: allOnes.length ? [allOnes] : [], plus: plus.toReversed() };
}

/** Unsupported values that already lead the order stay there; all others follow `supported`. */
export function withUnsupportedAtEnds(
  unsupported: readonly number[],
  supported: readonly number[],
): number[] {
  const leading = unsupported.filter((line, index) => line === index);
  return leading.concat(supported, unsupported.slice(leading.length));
}

/**
 * Proposition 4, for a matrix without an obstruction: the partition of Definition 6, laid out as
 * the staircases of Proposition 1. Of the working orders (Lemma 4) it takes one that swaps the
 * fewest pairs of supported values, and on a tie the main diagonal.
 */
export function reorder(grid: SupportedGrid, components: readonly Component[]): Reordering {
  const forwards = byAxis((axis) => chainOf(grid, components, axis));
  const surplus = byAxis((axis) =>
    forwardSurplus(classesOf(forwards[axis]), grid.ones[axis].length),
  );
  const isReversed = byAxis((axis) => (surplus[axis] || surplus[ROWS] || surplus[COLUMNS]) > 0);
  const chains = byAxis((axis) => (isReversed[axis] ? reverse(forwards[axis]) : forwards[axis]));
  const classes = byAxis((axis) => classesOf(chains[axis]));
  return {
    arrangement: byAxis((axis) =>
      withUnsupportedAtEnds(unsupportedLines(grid, axis), linesOf(classes[axis])),
    ),
    classes,
    partition: byAxis((axis) => {
      const { minus, equal, plus } = chains[axis];
      return { minus: linesOf(minus), equal: linesOf(equal), plus: linesOf(plus) };
    }),
    diagonal: isReversed[ROWS] === isReversed[COLUMNS] ? 'main' : 'anti',
  };
}

/** Any of the working orders, each as likely as another (Lemma 4). */
export const randomWorkingOrder = (
  grid: SupportedGrid,
  { classes }: Reordering,
  random: Random,
): Arrangement =>
  byAxis((axis) => {
    const order = classes[axis].flatMap((lines) => shuffled(lines, random));
    return withUnsupportedAtEnds(
      unsupportedLines(grid, axis),
      random() < 0.5 ? order : order.reverse(),
    );
  });

export const movesAnything = (arrangement: readonly (readonly number[])[]): boolean =>
  arrangement.some((order) => order.some((line, position) => line !== position));
