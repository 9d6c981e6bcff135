import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test, vi } from 'vitest';
import { nearest, readProblem } from '../core/index.ts';
import { loneMatrix } from '../core/problem/orderedMatrix.ts';
import { findNearest } from '../core/library/nearest.ts';
import * as brute from '../core/testing/bruteForce.ts';
import { reportLines } from './nearest.ts';
import { run } from './run.ts';

const folder = mkdtempSync(join(tmpdir(), 'staircase-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

async function staircase(...args) {
  const [out, err] = [[], []];
  const status = await run(args, {
    print: (text) => out.push(text),
    warn: (text) => err.push(text),
  });
  return { status, out: out.join('\n'), err: err.join('\n') };
}

const equal = file('equal.csv', ',a,b,"c,d"\np,1,0,0\nq,0,1,0\nr,0,0,1');
const parity = file('parity.csv', '1,0,1\n0,1,0\n1,0,1');
const positions = (lists) => lists.map((labels) => labels.map((label) => Number(label) - 1));

test('a model is read with its includes and its data, by every command', async () => {
  file('rules.mzn', 'constraint x < y;');
  const model = file('seats.mzn', 'include "rules.mzn"; int: n; var 1..n: x; var 1..n: y;');
  const data = file('seats.dzn', 'n = 4;');
  expect(JSON.parse((await staircase('solve', model, data, '--all', '--json')).out).solutions).toBe(
    6,
  );
  for (const [command, ...flags] of [
    ['nearest'],
    ['propagate', '--level=ac'],
    ['convert', '--to=csv'],
  ])
    expect((await staircase(command, model, data, ...flags)).status).toBe(0);
  expect((await staircase('analyze', model, data, parity, '--json')).out.split('\n')).toHaveLength(
    2,
  );
  expect((await staircase('solve', model, file('bad.dzn', '\nn = ;'))).err).toMatch(
    /Line 2 of .*bad.dzn/,
  );
  expect((await staircase('solve', model, 'lost.dzn')).err).toMatch(/lost.dzn: There is no such/);
  expect((await staircase('analyze', file('sets.dzn', 'E = {a, b};'))).err).toMatch(
    /Give its model/,
  );
});

test('a model of which a part was skipped is answered only with --partial', async () => {
  const model = file('part.mzn', 'include "lost.mzn"; var 1..3: x; var 1..3: y; constraint x < y;');
  for (const [command, ...flags] of [
    ['solve', '--all'],
    ['nearest'],
    ['propagate', '--level=ac'],
    ['convert', '--to=minizinc'],
  ]) {
    expect(await staircase(command, model, ...flags)).toEqual({
      status: 1,
      out: '',
      err: expect.stringMatching(/lost.mzn[^]*--partial/),
    });
    expect((await staircase(command, model, ...flags, '--partial')).status).toBe(0);
  }
  expect((await staircase('convert', model, '--to=json')).status).toBe(0);
});

test('no control character is printed, yet files read back the same', async () => {
  const label = 'a\x1b[2J\x7f\x9b1';
  const path = file('control\x07.csv', `,${label},b\np,1,0\nq,0,1`);
  const labelIn = (text) => readProblem(text).problem.variables[1].labels[0];
  for (const args of [
    ['analyze'],
    ['analyze', '--census'],
    ['solve'],
    ['solve', '--json'],
    ['nearest'],
    ['propagate', '--level=ac'],
    ['propagate', '--level=ac', '--keep=\x1b=1'],
    ['convert', '--to=xcsp3'],
  ]) {
    const { out, err } = await staircase(...args, path);
    expect(out + err).not.toMatch(/[^\P{Cc}\n]/u);
  }
  const { out } = await staircase('convert', path, '--to=json');
  expect(out).not.toMatch(/[^\P{Cc}\n]/u);
  expect(labelIn(out)).toBe(label);
  expect(labelIn((await staircase('convert', path, '--to=csv')).out)).toBe(label);
  const print = vi.fn();
  await run(['convert', path, '--to=csv'], { print, isScreen: true });
  expect(print).toHaveBeenCalledWith(expect.stringContaining('a\\u001b[2J'));
});

test('a failure of our own shows no stack', async () => {
  const warn = vi.fn();
  expect(await run(['--version'], { print: () => null.length, warn })).toBe(1);
  expect(warn).toHaveBeenCalledWith(expect.stringMatching(/^staircase: .*TypeError.*$/));
});

test('analyze --json prints one line a file, with an order and a counterexample that hold', async () => {
  const { status, out } = await staircase('analyze', parity, equal, '--json');
  const [first, second] = out.split('\n').map((line) => JSON.parse(line));
  const matrix = brute.parse('101/010/101');
  const [{ order, counterexample }] = first.constraints;
  expect(status).toBe(0);
  expect(first).toMatchObject({
    file: parity,
    variables: [
      { name: 'x', values: ['1', '2', '3'] },
      { name: 'y', values: ['1', '2', '3'] },
    ],
    constraints: [
      {
        name: 'c1',
        source: 'matrix',
        scope: ['x', 'y'],
        allowed: 5,
        medianClosed: false,
        complementRowConvex: false,
        equivalent: false,
        reorderable: true,
        orderCount: '16',
        obstruction: null,
      },
    ],
    network: {
      closure: { x: ['1', '2', '3'], y: ['1', '2', '3'] },
      sharedOrder: { x: order[0], y: order[1] },
      clash: null,
    },
    skipped: [],
  });
  expect(brute.isInClass(brute.pick(matrix, positions(order)))).toBe(true);
  expect(brute.differ(matrix, positions(counterexample), 'bc', 'ac')).toBe(true);
  expect(second.constraints[0]).toMatchObject({
    order: null,
    orderCount: '0',
    obstruction: [
      ['p', 'q', 'r'],
      ['a', 'b', 'c,d'],
    ],
  });
});

test('no allowed pair is vacuously equivalent in JSON, and “no solution” in words', async () => {
  const zeros = file('zeros.csv', '0,0\n0,0');
  expect(JSON.parse((await staircase('analyze', zeros, '--json')).out)).toMatchObject({
    constraints: [{ equivalent: true, reorderable: true }],
    network: { closure: null, sharedOrder: null },
  });
  expect((await staircase('analyze', zeros)).out).toContain('No solution');
});

test('the readable report gives the verdict and its proof', async () => {
  expect((await staircase('analyze', equal)).out).toMatch(
    /no order of x and y fixes it[^]*obstruction +x ∈ \{p, q, r\}/,
  );
});

test.each([
  ['bc', ['y=a,"c,d"'], { x: ['p', 'q', 'r'], y: ['a', 'c,d'] }],
  ['ac', ['y=a,"c,d"'], { x: ['p', 'r'], y: ['a', 'c,d'] }],
  ['rc', ['x=p', 'y=b'], null],
  ['ac', ['x='], null],
])('propagate --level %s --keep %j', async (level, keeps, closure) => {
  const { status, out } = await staircase(
    'propagate',
    equal,
    '--level',
    level,
    ...keeps.flatMap((keep) => ['--keep', keep]),
    '--json',
  );
  expect([status, JSON.parse(out)]).toEqual([0, { closure }]);
});

test('convert writes each format, reordered if asked, and refuses an order that does not exist', async () => {
  expect((await staircase('convert', parity, '--to', 'csv', '--reorder')).out).toBe(
    ',2,1,3\n1,0,1,1\n3,0,1,1\n2,1,0,0',
  );
  expect((await staircase('convert', parity, '--to', 'svg', '--figure', 'graph')).out).toContain(
    '<title>Graph of zeros',
  );
  expect(await staircase('convert', equal, '--to', 'csv', '--reorder')).toEqual({
    status: 1,
    out: '',
    err: expect.stringContaining('No order'),
  });
});

test('flags overrule the reader', async () => {
  expect(
    (await staircase('analyze', file('pairs.csv', '0,1\n1,1'), '--as', 'pairs')).out,
  ).toContain('2 × 1, a list of 2 allowed pairs');
});

test('a file that cannot be read gives status 1, and the others are still analysed', async () => {
  const { status, out, err } = await staircase(
    'analyze',
    file('bad.csv', '1,0\n1,7'),
    join(folder, 'missing.csv'),
    folder,
    equal,
    '--json',
  );
  expect([status, JSON.parse(out).file]).toEqual([1, equal]);
  expect(err).toMatch(
    /bad.csv: Line 2, column 2.*\n.*missing.csv: There is no such file.*\n.*folder/,
  );
});

test.each([
  [['analyse'], 'Unknown command'],
  [['analyze'], 'at least one file'],
  [['analyze', equal, '--xml'], '--xml'],
  [['propagate', equal], '--level'],
  [['propagate', equal, '--level', 'ac', '--keep', 'x'], 'NAME=V,V'],
  [['propagate', equal, '--level', 'ac', '--keep', 'z=p'], 'no variable “z”'],
  [['propagate', equal, '--level', 'ac', '--keep', 'x=a'], 'x has no value “a”'],
  [['nearest'], 'exactly one file'],
  [['nearest', equal, '--seed', '1.5'], '--seed'],
  [['nearest', equal, '--seed', '4294967296'], '--seed'],
  [['solve'], 'exactly one file'],
  [['solve', equal, '--method', 'dfs'], '--method must be one of bt, fc'],
  [['solve', equal, '--variables', 'largest'], '--variables'],
  [['solve', equal, '--branching', 'split'], '--branching'],
  [['solve', equal, '--max-nodes', '0'], '--max-nodes'],
  [['solve', equal, '--max-nodes', '1.5'], '--max-nodes'],
  [['convert', equal, '--to', 'pdf'], '--to must be one of json'],
  [['analyze', equal, '--header', 'maybe'], '--header'],
  [['--port', 'http'], '--port'],
])('a wrong call gives status 2: %#', async (args, message) => {
  expect(await staircase(...args)).toEqual({
    status: 2,
    out: '',
    err: expect.stringContaining(message),
  });
});

test('a network is propagated, counted, and converted in its shared order with a map', async () => {
  const network = file('network.txt', 'var x, y, z: 1..3\n(x + y) mod 2 = 0\ny != 2 or z = 1');
  const closure = await staircase('propagate', network, '--level', 'ac', '--keep', 'x=2', '--json');
  expect(JSON.parse(closure.out)).toEqual({ closure: { x: ['2'], y: ['2'], z: ['1'] } });
  expect((await staircase('analyze', network, '--census')).out).toContain(
    '| 3 | 2 | 0 | 2 | 0 | 0 | 0 | yes | 0 |',
  );

  const model = await staircase('convert', network, '--to', 'xcsp3', '--reorder');
  const report = JSON.parse((await staircase('analyze', file('r.xml', model.out), '--json')).out);
  expect(report.constraints.map(({ equivalent }) => equivalent)).toEqual([true, true]);
  const map = await staircase('convert', network, '--to', 'map', '--reorder');
  expect(map.out).toMatch(/^y,[13],y,2$/m);
});

test('solve prints what the library finds, by labels, and says why it stopped', async () => {
  const { first, ...figures } = JSON.parse(
    (await staircase('solve', equal, '--all', '--json')).out,
  );
  expect(first).toEqual({ x: 'p', y: 'a' });
  expect(figures).toMatchObject({ solutions: 3, complete: true, nodes: 5, skipped: [] });
  const said = async (...flags) => (await staircase('solve', equal, ...flags)).out;
  expect(await said()).toMatch(/found 1 solution, and there may be more.*--all[^]*x = p {2}y = a/);
  expect(await said('--all', '--branching', 'values')).toMatch(/exactly 3 solutions[^]*nodes +4\n/);
  expect(await said('--max-nodes', '1')).toMatch(/there may be one. It met the limit/);
  expect(await said('--method', 'own-order')).toMatch(/working orders +0 of 1 constraint/);
  expect((await staircase('solve', join(folder, 'missing.csv'))).status).toBe(1);
});

test('solve says that a solution leaves out the constraints that were skipped', async () => {
  const partial = file(
    'partial.xml',
    `<instance format="XCSP3" type="CSP"><variables><array id="x" size="[3]">0..2</array></variables>
    <constraints><intension>lt(x[0],x[1])</intension><circuit>x[]</circuit></constraints></instance>`,
  );
  expect((await staircase('solve', partial, '--partial')).out).toMatch(
    /only the part that was read[^]*circuit/,
  );
});

test('a long search shows progress, and an interrupt prints what it has found', async () => {
  const endless = file('endless.txt', 'var a, b, c, d, e, f, g, h: 1..99\na <= b');
  const [out, lines, listeners] = [[], [], new Set()];
  const status = await run(['solve', endless, '--all', '--json'], {
    print: (text) => out.push(JSON.parse(text)),
    warn: (text) => out.push(text),
    showProgress(text) {
      lines.push(text);
      listeners.forEach((stop) => stop());
    },
    onInterrupt(stop) {
      listeners.add(stop);
      return () => listeners.delete(stop);
    },
  });
  expect([status, listeners.size]).toEqual([130, 0]);
  expect(lines).toEqual([expect.stringMatching(/nodes?, .* about \d+%/), '']);
  expect(out).toMatchObject([{ complete: false, first: { a: '1', h: '1' } }]);
});

test('nearest prints what the library gives, or says it in words', async () => {
  const { problem } = readProblem(readFileSync(equal));
  const { status, out } = await staircase('nearest', equal, '--seed', '5', '--json');
  expect([status, JSON.parse(out)]).toEqual([0, nearest(problem, { seed: 5 })]);
  const said = (await staircase('nearest', equal)).out;
  expect(said).toContain('Least repair: 1 flip.');
  expect(said).toMatch(/1→0[^]*Left without a support/);
  expect(said).toContain('Best order: BC loses to AC on 2 of 49 subdomains (4.1%)');
  expect((await staircase('nearest', parity)).out).toContain('No repair is needed');
  expect((await staircase('nearest', file('none.csv', '0,0\n0,0'))).out).toContain('no solution');
});

test('nearest calls an answer that is not proved the best found', () => {
  const found = findNearest(loneMatrix(readProblem('x != y, x: 1..4, y: 1..4').problem), 1);
  const repair = { ...found.repair, atLeast: 1 };
  const said = reportLines({ ...found, repair, best: { ...found.best, isProved: false } }).join();
  expect(said).toMatch(/^Best repair found: 2 flips. At least 1 is needed.*Best order found/);
});

test('nearest shows the progress of both searches, and then clears it', async () => {
  const shown = [];
  let time = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => (time += 1000));
  await run(['nearest', file('band.txt', 'abs(x - y) <= 1, x: 1..6, y: 1..6')], {
    print: () => {},
    warn: () => {},
    showProgress: (text) => shown.push(text),
  });
  clock.mockRestore();
  expect(shown.join('\n')).toMatch(/^Repair: \d+ flips[^]*\nOrder: .*\n$/);
});

test('nearest refuses a network', async () => {
  const { status, err } = await staircase(
    'nearest',
    file('three.txt', 'x, y, z: 1..3\nx < y\ny < z'),
  );
  expect([status, err]).toEqual([1, expect.stringContaining('needs a single matrix')]);
});
