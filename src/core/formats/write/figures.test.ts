import fc from 'fast-check';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SaxesParser } from 'saxes';
import { expect, onTestFinished, test } from 'vitest';
import { setOf } from '../../basics/bits/bitSet.ts';
import { scrambledExampleTwo } from '../../examples/matrices.ts';
import { coloursOf, TOKENS } from '../../views/drawing/colours.ts';
import { animateSlide } from '../../views/drawing/reorderingAnimation.ts';
import { rearrange } from '../../problem/matrixEdits.ts';
import { orderedMatrix } from '../../problem/orderedMatrix.ts';
import { matrixProblem } from '../../problem/problem.ts';
import { solve } from '../../index.ts';
import * as brute from '../../testing/bruteForce.ts';
import { forAll, matrices, pack, unpack } from '../../testing/matrices.ts';
import { matrixVerdict } from '../../theory/verdict/matrixVerdict.ts';
import { readProblem } from '../readProblem.ts';
import { mergeOverlays } from './beamer.ts';
import { convert } from './convert.ts';
import { animateFigure, drawFigure } from './figures.ts';

const textOf = ({ runs }) => runs.map(({ text }) => text).join('');
const textsIn = ({ shapes }) => shapes.filter(({ kind }) => kind === 'text');
const ODD = ['a_b', '50%', 'R&D', '#1', '\\x^~', 'Δο{', '中<'];
const odd = matrixProblem(pack(brute.parse('1100/0110/0011')), [ODD.slice(0, 3), ODD.slice(3)]);
const network = readProblem('var a, b, c: 1..4\nup: a < b\nsum: b + c = 5\napart: a != c');
const table = readProblem('var a, b, c: 1..3\nsum: a + b = c');

test('an exported graph has whole labels, each row above its column', () => {
  const texts = textsIn(drawFigure({ problem: odd }, { figure: 'graph' }));
  const zeros = [
    [0, 2],
    [0, 3],
    [1, 0],
    [1, 3],
    [2, 0],
    [2, 1],
  ];
  const pairs = zeros.map((_, node) => texts.slice(2 * node, 2 * node + 2));
  expect(pairs.map((pair) => pair.map(textOf)).sort()).toEqual(
    zeros.map(([row, column]) => [ODD[row], ODD[3 + column]]).sort(),
  );
  for (const [row, column] of pairs) expect(row.at.y).toBeLessThan(column.at.y);
});

test('at the end of a pruning, exactly the labels that brute force removes are struck out', () => {
  const side = fc.integer({ min: 2, max: 5 });
  const cases = fc.tuple(matrices(side, side), fc.nat(), fc.constantFrom('bc', 'rc', 'ac'));
  forAll(cases, 120, ([matrix, seed, level]) => {
    const sizes = [matrix.length, matrix[0].length];
    const start = sizes.map((size, axis) =>
      brute.indices(size).filter((at) => !at || (seed >> (5 * axis + at)) & 1),
    );
    const labels = ['r', 'c'].map((letter, axis) =>
      brute.indices(sizes[axis]).map((at) => letter + at),
    );
    const content = {
      problem: matrixProblem(pack(matrix), labels),
      selection: start.map((kept, axis) => setOf(sizes[axis], kept)),
    };
    const { shapes } = drawFigure(content, { figure: 'pruning', level });
    const lanes = shapes.findIndex((shape) => shape.kind === 'text' && textOf(shape) === 'BC');
    const struck = shapes
      .slice(0, lanes)
      .flatMap((shape, at) =>
        shape.kind === 'lines' && shape.colour === TOKENS.bad ? textOf(shapes[at - 1]) : [],
      );
    const left = brute.closure(matrix, start, level) ?? [[], []];
    expect(struck).toEqual(
      start.flatMap((kept, axis) =>
        kept.filter((at) => !left[axis].includes(at)).map((at) => labels[axis][at]),
      ),
    );
  });
});

test('a support in a hole has a dashed ring, and the sentence says so', () => {
  const problem = matrixProblem(pack(brute.parse('010/101')), [
    ['p', 'q'],
    ['a', 'b', 'c'],
  ]);
  const content = { problem, selection: [setOf(2, [0, 1]), setOf(3, [0, 2])] };
  const ringsAt = (step) =>
    drawFigure(content, { figure: 'pruning', step }).shapes.filter(
      ({ kind, colour, radius }) => kind === 'borders' && colour === TOKENS.good && radius,
    );
  expect([1, 2].map((step) => ringsAt(step).map(({ dash }) => Boolean(dash)))).toEqual([
    [true],
    [false],
  ]);
  expect(drawFigure(content, { figure: 'pruning', step: 1 }).description).toMatch(
    /y\s=\sb lies in a hole/,
  );
});

test('while lines slide, every zero stays where the labels of its row and its column meet', () => {
  const from = orderedMatrix(scrambledExampleTwo);
  const to = orderedMatrix(rearrange(from, matrixVerdict(from.grid).reordering.arrangement));
  const { stills } = animateSlide(from, to);
  const moving = stills.flatMap(({ approach }) =>
    approach ? [0.3, 0.6].map((share) => approach.drawAt(share * approach.duration)) : [],
  );
  expect(moving).toHaveLength(4);
  const fills = [0, 1].map((hue) => coloursOf(hue).fill);
  for (const drawing of [...moving, ...stills.map((still) => still.drawing)]) {
    const labels = textsIn(drawing).slice(-2 - from.labels.flat().length);
    const [rows, columns] = [
      labels.filter(({ anchor }) => anchor === 'end'),
      labels.slice(-from.labels[1].length),
    ];
    const placeOf = (texts, label) => texts.find((text) => textOf(text) === label).at;
    const expected = brute
      .cellsEqualTo(unpack(from.grid), 0)
      .map(([row, column]) => [
        placeOf(columns, from.labels[1][column]).x,
        placeOf(rows, from.labels[0][row]).y,
      ]);
    const zeros = drawing.shapes
      .filter(({ kind, colour }) => kind === 'boxes' && fills.includes(colour))
      .flatMap(({ boxes }) =>
        boxes.map(({ x, y, width, height }) => [x + width / 2, y + height / 2]),
      );
    const listed = (points) =>
      points.map((point) => String(point.map((side) => side.toFixed(2)))).sort();
    expect(listed(zeros)).toEqual(listed(expected));
  }
});

test.each([
  ['a pruning', { problem: odd }, 'pruning', 'x'],
  [
    'a reordering',
    { problem: scrambledExampleTwo },
    'reordering',
    scrambledExampleTwo.variables[0].name,
  ],
  ['a propagation', network, 'pruning', 'apart'],
  ['a table', table, 'pruning', 'a'],
  ['a search', network, 'search', 'branches'],
])(
  '%s keeps its size and its place from frame to frame, and pauses at the end',
  (_, content, figure, fixed) => {
    const { stills } = animateFigure(content, { figure, frames: 8, blackAndWhite: true });
    const frames = stills.map(({ drawing }) =>
      JSON.stringify([
        drawing.width,
        drawing.height,
        textsIn(drawing).find((text) => textOf(text) === fixed).at,
      ]),
    );
    expect([frames.length > 3, new Set(frames).size]).toEqual([true, 1]);
    expect(stills.at(-1).duration).toBeGreaterThanOrEqual(4000);
    expect(
      stills
        .flatMap(({ drawing }) => drawing.shapes)
        .filter(({ colour }) => !/^#(..)\1\1$/.test(colour)),
    ).toEqual([]);
  },
);

test('a thinned run has the frames asked for, with its start, its end and every removal', () => {
  const content = readProblem('x + 3 <= y, x: 1..30, y: 1..30');
  const { stills, moments } = animateFigure(content, {
    figure: 'pruning',
    level: 'ac',
    frames: 10,
  });
  const sentences = stills.map(({ drawing }) => drawing.description);
  expect([sentences.length, moments > 60]).toEqual([10, true]);
  expect(sentences.filter((sentence) => sentence.includes('is removed'))).toHaveLength(6);
  expect([sentences[0], sentences[9]]).toEqual([
    expect.stringContaining('agree on'),
    expect.stringContaining('AC stops'),
  ]);
});

test('a search tree has a diamond for each solution, and grows a node at a step', () => {
  const { solutions, nodes } = solve(network.problem, { method: 'bt', all: true });
  const shapesAt = (step) =>
    drawFigure(network, { figure: 'search', method: 'bt', step })
      .shapes.filter(
        ({ kind, colour }) =>
          kind !== 'text' && [TOKENS['hue-0'], TOKENS.bad, TOKENS.good].includes(colour),
      )
      .flatMap((shape) => shape.boxes?.map(() => shape) ?? shape);
  // The key has one shape of each kind.
  expect([shapesAt(5).length - 3, shapesAt().length - 3]).toEqual([5, nodes]);
  expect(shapesAt().filter(({ colour }) => colour === TOKENS.good)).toHaveLength(solutions + 1);
});

test('every figure is well-formed SVG, and one that cannot be drawn is refused with its limit', () => {
  for (const [content, figure] of [
    [{ problem: odd }, 'pruning'],
    [{ problem: odd }, 'reordering'],
    [{ problem: odd }, 'search'],
    [network, 'network'],
    [table, 'slices'],
  ]) {
    const svg = convert(content, 'svg', { figure });
    expect(() => new SaxesParser().write(svg).close()).not.toThrow();
    expect(svg).not.toMatch(/NaN|Infinity|undefined/);
  }
  const wide = readProblem('x < y, x: 1..3, y: 1..201');
  expect(() => convert(wide, 'beamer', { figure: 'reordering' })).toThrow(
    'up to 200 rows and columns',
  );
  expect(() =>
    convert(readProblem('var a, b: 1..2\nvar c: 1..65\ns: a + b < c'), 'svg', { figure: 'slices' }),
  ).toThrow('up to 64 slices');
  const dense = readProblem('x < y, x: 1..80, y: 1..80');
  expect(() => convert(dense, 'beamer', { figure: 'reordering' })).toThrow('too many for Beamer');
  expect(() => convert(wide, 'beamer')).toThrow('pruning, reordering, before-after');
  expect(() => convert(wide, 'svg', { figure: 'pruning', step: -1 })).toThrow('whole number');
});

test('merged overlays each give back their own commands, in their order', () => {
  forAll(fc.array(fc.array(fc.constantFrom(...'abcde')), { minLength: 1 }), 200, (overlays) => {
    const layers = mergeOverlays(overlays);
    const commandsOn = (index) =>
      layers.filter((layer) => layer.overlays.includes(index + 1)).map(({ command }) => command);
    expect(overlays.map((_, index) => commandsOn(index))).toEqual(overlays);
  });
  expect(mergeOverlays([[...'abc'], [...'adc']])).toHaveLength(4);
});

const hasBeamer = spawnSync('kpsewhich', ['beamer.cls']).status === 0;

test.runIf(hasBeamer)(
  'Beamer overlays compile and fit their slides, whatever the labels',
  { timeout: 120_000 },
  () => {
    const folder = mkdtempSync(join(tmpdir(), 'staircase-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const content = { problem: odd, title: ODD.join(' ') };
    const pasted = [
      convert(content, 'beamer-frame', { figure: 'search', frames: 2 }),
      convert(network, 'beamer-frame', { figure: 'pruning', frames: 2 }),
    ];
    const talk = convert(content, 'beamer', { figure: 'pruning', frames: 3 });
    expect(talk).toContain('$\\Delta$');
    writeFileSync(
      join(folder, 'talk.tex'),
      talk.replace('\\end{document}', (end) => pasted.join('') + end),
    );
    const { stdout } = spawnSync('pdflatex', ['-interaction=nonstopmode', 'talk.tex'], {
      cwd: folder,
      encoding: 'utf8',
    });
    expect([stdout.match(/^(!|Overfull).*/gm), /\((\d+) pages/.exec(stdout)?.[1]]).toEqual([
      null,
      '7',
    ]);
  },
);

test('a Greek capital is a TeX sign in every export, and never a code', () => {
  for (const format of ['tikz', 'latex']) {
    const tex = convert({ problem: odd }, format);
    expect(tex).toContain('\\ensuremath{\\Delta}');
    expect(tex).not.toContain('U+3');
  }
  const { variables } = readProblem(convert({ problem: odd }, 'latex')).problem;
  expect(variables[1].labels).toContain('Δο{');
});
