// The least repair and the best order: how soon they answer, and how often they report.
import { bestOrder } from '../src/core/theory/nearest/bestOrder.ts';
import { leastRepair } from '../src/core/theory/nearest/repair.ts';
import { seededRandom } from '../src/core/basics/random/random.ts';
import { noisyStaircase, randomMatrix } from '../src/core/theory/relation/generators.ts';
import { gridOf, type Grid } from '../src/core/basics/grid/grid.ts';
import { processorTime, type Row } from './measure.ts';

type Search = (grid: Grid, seed: number, onProgress: (share: number) => void) => unknown;

const SEARCHES: Record<string, Search> = { 'least repair': leastRepair, 'best order': bestOrder };
const NOISE = 0.01;

/** In milliseconds of processor time. A report that nothing is done yet is no answer. */
function timesOf(search: Search, grid: Grid): { first: number; final: number; silence: number } {
  const start = processorTime();
  let [first, latest, silence] = [Infinity, 0, 0];
  const hear = (share: number): void => {
    const time = processorTime() - start;
    if (share > 0) first = Math.min(first, time);
    silence = Math.max(silence, time - latest);
    latest = time;
  };
  search(grid, 1, hear);
  hear(1);
  return { first, final: latest, silence };
}

export function* nearest(): Generator<Row> {
  const random = seededRandom(1);
  const small = {
    'random 100²': randomMatrix([100, 100], 0.5, random),
    'sparse 100²': randomMatrix([100, 100], 0.05, random),
    'noisy staircase 100²': noisyStaircase([100, 100], NOISE, random).matrix,
  };
  const large = {
    'sparse 1,000²': randomMatrix([1000, 1000], 0.005, random),
    'noisy staircase 1,000²': noisyStaircase([1000, 1000], NOISE, random).matrix,
  };
  for (const [name, search] of Object.entries(SEARCHES)) {
    const row = (what: string, input: string, measured: number, atMost: number): Row => ({
      what: `${name}: ${what}`,
      input,
      measured,
      unit: 'ms',
      atMost,
    });
    for (const [input, matrix] of Object.entries(small)) {
      const { first, final } = timesOf(search, gridOf(matrix));
      yield row('first answer', input, first, 1000);
      yield row('final answer', input, final, 10_000);
    }
    for (const [input, matrix] of Object.entries(large)) {
      const { silence, final } = timesOf(search, gridOf(matrix));
      yield row('longest silence', input, silence, 1000);
      yield row('final answer', input, final, 30_000);
    }
  }

  const { matrix, flips } = noisyStaircase([200, 300], NOISE, random);
  const repair = leastRepair(gridOf(matrix), 1);
  const planted = {
    input: 'noisy staircase 200×300',
    measured: repair.flips.length,
    unit: 'flips',
  } as const;
  yield { ...planted, what: 'repair, beside the flips made', baseline: flips, atMost: 1 };
  yield { ...planted, what: 'repair, beside its lower bound', baseline: repair.atLeast };
}
