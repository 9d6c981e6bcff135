// Search: AC beside a plain solver, own-order BC beside AC, and the set-up beside the report.
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { SCHEDULING_TEXT } from '../src/core/examples/scheduling.ts';
import { analyze, convert, readProblem, type Problem } from '../src/core/index.ts';
import { solveWith } from '../src/core/library/solve.ts';
import { processorTime, type Row } from './measure.ts';
import { SHAPES } from './searchInputs.ts';

const YARDSTICK = process.env.YARDSTICK ?? '../shared/baseline.mjs';
const INSTANCES = process.env.INSTANCES ?? '../shared/samples/xcsp3';
const ROUNDS = 9;

interface Input {
  readonly name: string;
  readonly problem: Problem;
  readonly maxNodes: number;
  /** What own-order BC must gain on AC. Elsewhere it must only not lose much. */
  readonly timesFaster?: number;
}

const PUBLIC: readonly [file: string, maxNodes: number, timesFaster?: number][] = [
  ['RoomMate-sr0050-int.xml.lzma', 3000, 2.5],
  ['driverlogw-09.xml.lzma', 1000],
  ['Rlfap-scen-11-f06.xml.lzma', 2000],
  ['qcp-15-120-00_X2.xml', 5000],
  ['Domino-300-300.xml', 5000],
  ['Hanoi-05.xml.lzma', 5000],
  ['Queens-0008-m1.xml', 5000],
];

function* inputs(): Generator<Input> {
  for (const [file, maxNodes, timesFaster] of PUBLIC) {
    const path = join(INSTANCES, file);
    if (existsSync(path)) {
      const { problem } = readProblem(new Uint8Array(readFileSync(path)));
      yield { name: file.split('.')[0], problem, maxNodes, timesFaster };
    } else console.warn(`Not measured: ${path} is missing. Set INSTANCES to its folder.`);
  }
  const { problem } = readProblem(SCHEDULING_TEXT);
  yield { name: 'the scheduling example', problem, maxNodes: 10_000, timesFaster: 10 };
  for (const [name, make] of Object.entries(SHAPES))
    yield { name, problem: make(), maxNodes: 5000 };
}

/** The best of each time, taken in turn. Every run has a set-up of its own, as a user's has. */
function* besideAc({ name, problem, maxNodes, timesFaster }: Input): Generator<Row> {
  const best = { ac: Infinity, own: Infinity, setUp: Infinity, report: Infinity };
  for (let round = 0; round < ROUNDS; round++) {
    const [ac, own] = (['ac', 'own-order'] as const).map((method) =>
      solveWith(processorTime, problem, { method, all: true, maxNodes }),
    );
    if (ac.nodes !== own.nodes || ac.solutions !== own.solutions)
      throw new Error(`Own orders and AC disagree on ${name}.`);
    const start = processorTime();
    analyze(problem);
    best.report = Math.min(best.report, processorTime() - start);
    best.ac = Math.min(best.ac, ac.searchMs);
    best.own = Math.min(best.own, own.searchMs);
    best.setUp = Math.min(best.setUp, own.setUpMs);
  }
  const common = { input: name, unit: 'ms' } as const;
  yield {
    ...common,
    what: 'own-order BC search, beside AC',
    measured: best.own,
    baseline: best.ac,
    atMost: 1.25,
    timesFaster,
  };
  yield {
    ...common,
    what: 'own orders’ set-up, beside the report',
    measured: best.setUp,
    baseline: best.report,
    atMost: 1,
  };
}

/** It times its own solvers in turn with the built library's `solve`. */
interface Yardstick {
  compare(
    file: string,
    maxNodes: number,
  ): Record<'ac' | 'baselineAc', { nodes: number; ms: number }>;
}

async function* besideYardstick(): AsyncGenerator<Row> {
  if (!existsSync(YARDSTICK))
    return console.warn(`Not measured: ${YARDSTICK} is missing. Set YARDSTICK to its path.`);
  const { compare }: Yardstick = await import(
    /* @vite-ignore */ pathToFileURL(resolve(YARDSTICK)).href
  );
  const folder = mkdtempSync(join(tmpdir(), 'staircase-bench-'));
  try {
    for (const { name, problem, maxNodes } of inputs()) {
      // The yardstick takes matrices only.
      if (problem.constraints.some(({ scope }) => scope.length !== 2)) continue;
      const file = join(folder, 'network.json');
      writeFileSync(file, convert({ problem }, 'json'));
      const { ac, baselineAc } = compare(file, maxNodes);
      if (ac.nodes !== baselineAc.nodes) throw new Error(`The yardstick disagrees on ${name}.`);
      yield {
        what: 'AC search, beside the yardstick’s',
        input: name,
        measured: ac.ms,
        baseline: baselineAc.ms,
        unit: 'ms',
        atMost: 1.25,
      };
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export async function* search(): AsyncGenerator<Row> {
  for (const input of inputs()) yield* besideAc(input);
  yield* besideYardstick();
}
