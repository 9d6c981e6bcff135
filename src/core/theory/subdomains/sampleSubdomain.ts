import { between, shuffled, type Random } from '../../basics/random/random.ts';
import { range } from '../../basics/numbers.ts';
import { byAxis, type Block } from '../../basics/grid/axes.ts';
import type { Grid } from '../../basics/grid/grid.ts';
import { closure } from '../propagation/matrixClosure.ts';
import { areSameClosure, subdomainOf } from '../../basics/grid/subdomain.ts';

const DRAWS = 60;

/** A random subdomain worth watching: if the draws allow, AC removes some of it but not all. */
export function sampleSubdomain(grid: Grid, random: Random): Block {
  const draw = (share: number): Block =>
    byAxis((axis) => {
      const size = grid[axis].length;
      const least = Math.min(2, size);
      return shuffled(range(size), random).slice(
        0,
        between(least, Math.max(least, Math.ceil(size * share)), random),
      );
    });
  // Large subdomains seldom lose a value, so later draws are smaller.
  for (let attempt = 0; attempt < DRAWS; attempt++) {
    const block = draw(0.7 * 0.93 ** attempt);
    const start = subdomainOf(grid, block);
    const result = closure(grid, start, 'ac');
    if (result && !areSameClosure(start, result)) return block;
  }
  return draw(0.7);
}
