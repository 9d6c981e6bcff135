import type { BitMatrix } from '../src/core/basics/bits/bitMatrix.ts';
import { remove } from '../src/core/basics/bits/bitSet.ts';
import { seededRandom, shuffled } from '../src/core/basics/random/random.ts';
import { range } from '../src/core/basics/numbers.ts';
import { byAxis } from '../src/core/basics/grid/axes.ts';
import { randomMatrix, randomStaircase } from '../src/core/theory/relation/generators.ts';
import { arrange, gridOf, type Grid } from '../src/core/basics/grid/grid.ts';

export const DRIVERLOG = process.env.DRIVERLOG ?? '../shared/samples/xcsp3/driverlogw-09.xml.lzma';

export const KINDS = ['staircase', 'scrambled', 'spoiled', 'random'] as const;
export type Kind = (typeof KINDS)[number];

/** Seeded by its size. The spoiled one is scrambled too, with a 0 that joins its two staircases. */
export function inputOf(kind: Kind, size: number): Grid {
  const random = seededRandom(size);
  if (kind === 'random') return gridOf(randomMatrix([size, size], 0.5, random));
  const staircase: BitMatrix = randomStaircase([size, size], random);
  if (kind === 'staircase') return gridOf(staircase);
  if (kind === 'spoiled') remove(staircase.rows[0], size - 1);
  return arrange(
    staircase,
    byAxis(() => shuffled(range(size), random)),
  );
}
