// The rows that need no browser.
import { existsSync, readFileSync } from 'node:fs';
import { ca_order } from 'reorder.js';
import { countOnes } from '../src/core/basics/bits/bitMatrix.ts';
import { has } from '../src/core/basics/bits/bitSet.ts';
import { openArchive } from '../src/core/formats/archive/openArchive.ts';
import { readProblem } from '../src/core/formats/readProblem.ts';
import { parseXml } from '../src/core/formats/xcsp3/xml.ts';
import { Network } from '../src/core/problem/network/network.ts';
import { matrixProblem, numberedLabels, type Problem } from '../src/core/problem/problem.ts';
import { selectAll } from '../src/core/problem/selection.ts';
import { Engine } from '../src/core/solving/engine/engine.ts';
import { between, seededRandom } from '../src/core/basics/random/random.ts';
import { range } from '../src/core/basics/numbers.ts';
import { ROWS } from '../src/core/basics/grid/axes.ts';
import { randomStaircase } from '../src/core/theory/relation/generators.ts';
import { arrange, rowsOf, type Grid } from '../src/core/basics/grid/grid.ts';
import { analyze } from '../src/core/library/report.ts';
import { matrixVerdict } from '../src/core/theory/verdict/matrixVerdict.ts';
import { DRIVERLOG, inputOf, KINDS } from './inputs.ts';
import { medianTimes, quantile, type Row } from './measure.ts';
import { nearest } from './nearestRows.ts';
import { reorderAsInThePaper } from './paperAlgorithm.ts';
import { search } from './searchRows.ts';

const square = (size: number): string => `${size.toLocaleString('en-US')}²`;
const plain = ([rows, columns]: Grid): number[][] =>
  rows.map((row) => columns.map((_, column) => Number(has(row, column))));
const works = (grid: Grid, order: number[][] | null): boolean =>
  order !== null &&
  matrixVerdict(arrange(rowsOf(grid), [order[0], order[1]])).kind === 'equivalent';

function* analysis(): Generator<Row> {
  // The first timings would otherwise measure the compiler.
  for (const grid of KINDS.map((kind) => inputOf(kind, 512)))
    medianTimes([() => matrixVerdict(grid), () => countOnes(grid[ROWS])]);
  for (const size of [64, 256, 1024, 4096, 8192]) {
    for (const kind of KINDS) {
      const grid = inputOf(kind, size);
      const [measured, baseline] = medianTimes([
        () => matrixVerdict(grid),
        () => countOnes(grid[ROWS]),
      ]);
      yield {
        what: 'analysis, beside a count of the bits',
        input: `${kind} ${square(size)}`,
        measured,
        baseline,
        unit: 'ms',
        atMost: size === 4096 ? 10 : undefined,
      };
    }
  }
}

/** What the analysis rows take as given: the matrix in its order, by rows and by columns. */
function* packing(): Generator<Row> {
  const matrix = rowsOf(inputOf('scrambled', 4096));
  const reversed = range(4096).reverse();
  const [measured, baseline] = medianTimes([
    () => arrange(matrix, [reversed, reversed]),
    () => countOnes(matrix.rows),
  ]);
  yield {
    what: 'arranging, beside a count of the bits',
    input: `scrambled ${square(4096)}`,
    measured,
    baseline,
    unit: 'ms',
  };
}

function* rivals(): Generator<Row> {
  for (const kind of KINDS) {
    const grid = inputOf(kind, 1024);
    const matrix = plain(grid);
    let order: number[][] | null = null;
    const [baseline] = medianTimes([() => (order = reorderAsInThePaper(matrix))], 1);
    if (works(grid, order) !== (matrixVerdict(grid).reordering !== null))
      throw new Error('The paper’s algorithm disagrees.');
    const [measured] = medianTimes([() => matrixVerdict(grid)]);
    yield {
      what: 'analysis, beside the paper’s O(d³)',
      input: `${kind} ${square(1024)}`,
      measured,
      baseline,
      unit: 'ms',
      timesFaster: 1000,
    };
  }
  const grid = inputOf('scrambled', 256);
  const matrix = plain(grid);
  const { rows, cols } = ca_order(matrix);
  const [measured, baseline] = medianTimes([() => matrixVerdict(grid), () => ca_order(matrix)]);
  const input = `scrambled ${square(256)}${works(grid, [rows, cols]) ? '' : ', it fails'}`;
  yield {
    what: 'analysis, beside reorder.js',
    input,
    measured,
    baseline,
    unit: 'ms',
    timesFaster: 20,
  };
}

/** In MB: what stays allocated for as long as the result is held. */
function memoryOf(make: () => unknown): number {
  const used = (): number => {
    for (let pass = 0; pass < 3; pass++) (globalThis.gc as () => void)();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return (heapUsed + arrayBuffers) / 1e6;
  };
  const held: unknown[] = [];
  const growths = range(5).map(() => {
    const before = used();
    held.push(make());
    return used() - before;
  });
  return held.length && quantile(growths, 0.5);
}

/** Distinct staircases on 16 values, with ten constraints for each variable. */
function networkOf(constraints: number): Problem {
  const random = seededRandom(constraints);
  const count = constraints / 10;
  return {
    variables: range(count).map((index) => ({
      name: `x${index}`,
      labels: numberedLabels(16),
      order: range(16),
    })),
    constraints: range(constraints).map((index) => ({
      name: `c${index}`,
      source: 'matrix',
      scope: [index % count, (index + between(1, count - 1, random)) % count],
      relation: { kind: 'matrix', matrix: randomStaircase([16, 16], random) },
    })),
  };
}

function* tenfold<T>(
  input: string,
  sizes: number[],
  make: (size: number) => T,
  run: (made: T) => unknown,
): Generator<Row> {
  const inputs = sizes.map(make);
  const times = medianTimes(
    inputs.map((made) => () => run(made)),
    9,
  );
  yield {
    what: 'ten times as large: time',
    input,
    measured: times[1],
    baseline: times[0],
    unit: 'ms',
    atMost: 12,
  };
  const [baseline, measured] = inputs.map((made) => memoryOf(() => run(made)));
  yield { what: 'ten times as large: memory', input, measured, baseline, unit: 'MB', atMost: 12 };
}

function* growth(): Generator<Row> {
  for (const kind of KINDS)
    yield* tenfold(
      `${kind} ${square(8192)}`,
      [2591, 8192],
      (size) => inputOf(kind, size),
      matrixVerdict,
    );
  yield* tenfold('20,000 constraints', [2000, 20_000], networkOf, analyze);
}

/** Each subdomain has half the values of a random interval of each variable. Few lose any. */
function* closures(): Generator<Row> {
  const problem = matrixProblem(rowsOf(inputOf('staircase', 4096)));
  const random = seededRandom(1);
  const network = new Network(problem);
  const engines = (['own-order', 'ac'] as const).map(
    (method) => new Engine(network, selectAll(problem), method),
  );
  for (const engine of engines) engine.propagate();
  const rounds: { times: number[]; prunes: boolean }[] = [];
  for (let round = 0; round < 2000; round++) {
    const dropped = range(2).map(() => {
      const [start, end] = [between(0, 4095, random), between(0, 4095, random)].sort(
        (one, other) => one - other,
      );
      return range(4096).filter(
        (value) => value !== start && (value < start || value > end || random() < 0.5),
      );
    });
    const [bc, ac] = engines.map((engine) => {
      const mark = engine.mark();
      dropped.forEach((values, variable) =>
        values.forEach((value) => engine.remove(variable, value)),
      );
      const before = engine.size(0) + engine.size(1);
      const start = performance.now();
      const isAlive = engine.propagate();
      const outcome = {
        time: performance.now() - start,
        prunes: engine.size(0) + engine.size(1) < before,
        left: isAlive && String(engine.sets()),
      };
      engine.restore(mark);
      return outcome;
    });
    if (bc.left !== ac.left) throw new Error('BC and AC disagree on a staircase.');
    // The first rounds warm the compiler up.
    if (round >= 400) rounds.push({ times: [bc.time, ac.time], prunes: ac.prunes });
  }
  for (const [input, chosen] of [
    ['any subdomain', rounds],
    ['those that lose values', rounds.filter(({ prunes }) => prunes)],
  ] as const) {
    // One interruption outweighs a thousand closures, so the slowest hundredth of each is left out.
    const [measured, baseline] = [0, 1].map((index) => {
      const all = chosen.map(({ times }) => times[index]);
      const most = quantile(all, 0.99);
      const kept = all.filter((time) => time <= most);
      return kept.reduce((sum, time) => sum + time, 0) / kept.length;
    });
    yield {
      what: 'BC on a staircase, beside AC, 4,096²',
      input,
      measured,
      baseline,
      unit: 'ms',
      timesFaster: 10,
    };
  }
}

function* instance(): Generator<Row> {
  if (!existsSync(DRIVERLOG))
    return console.warn(`Not measured: ${DRIVERLOG} is missing. Set DRIVERLOG to its path.`);
  const bytes = new Uint8Array(readFileSync(DRIVERLOG));
  const [measured, baseline] = medianTimes(
    [
      () => analyze(readProblem(bytes).problem),
      () => parseXml(new TextDecoder().decode(openArchive(bytes))),
    ],
    9,
  );
  yield {
    what: 'report, beside unpacking and parsing',
    input: 'driverlogw-09',
    measured,
    baseline,
    unit: 'ms',
    atMost: 8,
  };
}

export const CORE_GROUPS = {
  analysis,
  packing,
  rivals,
  growth,
  closures,
  instance,
  search,
  nearest,
};
