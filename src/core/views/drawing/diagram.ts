// How the classes nest and overlap, on screen and on paper. Areas are not to scale.
import type { Filter, Property } from '../../theory/atlas/properties.ts';

/** Each class is a box, given by its left, top, right and bottom edges in percent. */
export const BOXES: Record<Property, readonly [number, number, number, number]> = {
  rowConvex: [26, 0.5, 99.5, 91],
  connected: [48, 10, 95.5, 75],
  reorderable: [0.5, 30, 98.2, 77],
  complementRowConvex: [2.5, 47, 96.9, 99.5],
  equivalent: [49, 48.5, 94.5, 73.5],
  monotone: [68, 56.5, 93.5, 72],
};

const ACROSS: readonly [number, Filter][] = [
  [13.5, { rowConvex: false }],
  [37, { rowConvex: true, connected: false }],
  [72, { connected: true }],
];
const DOWN: readonly [number, Filter][] = [
  [25.5, { complementRowConvex: false, reorderable: false }],
  [42.5, { complementRowConvex: false, reorderable: true }],
  [62, { complementRowConvex: true, reorderable: true }],
  [84, { complementRowConvex: true, reorderable: false }],
];

/** Outlines cut the diagram into regions. By Theorem 1, two cells of the grid are BC ≡ AC. */
export const REGIONS: readonly { left: number; top: number; filter: Filter }[] = [
  ...ACROSS.flatMap(([left, one]) =>
    DOWN.map(([top, other]) => ({ left, top, filter: { ...one, ...other } })),
  ).filter(({ filter }) => !(filter.connected && filter.complementRowConvex)),
  { left: 58.5, top: 65, filter: { equivalent: true, monotone: false } },
  { left: 81, top: 67.5, filter: { monotone: true } },
];
