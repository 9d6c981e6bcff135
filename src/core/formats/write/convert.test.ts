import fc from 'fast-check';
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Papa from 'papaparse';
import { SaxesParser } from 'saxes';
import { expect, onTestFinished, test } from 'vitest';
import { EXAMPLES } from '../../examples/matrices.ts';
import { ON_PAPER } from '../../views/drawing/colours.ts';
import { matrixProblem } from '../../problem/problem.ts';
import { between, seededRandom } from '../../basics/random/random.ts';
import { analyze } from '../../library/report.ts';
import { forAll, pack, SEED } from '../../testing/matrices.ts';
import { asShown, awkwardProblems } from '../../testing/problems.ts';
import { refusalOf } from '../../testing/refusals.ts';
import { workbook } from '../../testing/workbook.ts';
import { writeFragment } from '../document/link.ts';
import { readProblem } from '../readProblem.ts';
import { convert } from './convert.ts';

const isInstalled = (command) => spawnSync(command, ['--version']).status === 0;
const someProblems = (numRuns) => [
  ...EXAMPLES.map(({ problem }) => problem),
  ...fc.sample(awkwardProblems, { seed: SEED, numRuns }),
];

/** Parses strictly, and gives the element names and the text of each `text` element. */
function parseXml(xml) {
  const [names, texts, parser] = [new Set(), [], new SaxesParser()];
  let isInText = false;
  parser.on(
    'opentag',
    ({ name }) => names.add(name) && name === 'text' && (isInText = texts.push('')),
  );
  parser.on('closetag', ({ name }) => (isInText &&= name !== 'text'));
  parser.on('text', (text) => isInText && (texts[texts.length - 1] += text));
  parser.write(xml).close();
  return { names, texts };
}

test.each(['json', 'csv', 'latex'])('%s reads back unchanged, whatever the labels', (format) => {
  forAll(awkwardProblems, 1500, (problem) => {
    expect(asShown(readProblem(Buffer.from(convert({ problem }, format))).problem)).toEqual(
      asShown(problem),
    );
  });
});

test('a spreadsheet finds no formula in a CSV, and a negative number stays one', () => {
  const problem = matrixProblem(pack([[1, 0, 1]]), [['@a'], ['=1+1', '-3', '-3+1']]);
  expect(convert({ problem }, 'csv')).toBe(",'=1+1,-3,'-3+1\n'@a,1,0,1\n");
  forAll(awkwardProblems, 300, (awkward) => {
    const fields = Papa.parse(convert({ problem: awkward }, 'csv'), { delimiter: ',' }).data.flat();
    expect(fields.filter((field) => /^[=+\-@]/.test(field) && Number.isNaN(Number(field)))).toEqual(
      [],
    );
  });
});

test('an SVG is well formed, with each label as real text and no element of a label’s making', () => {
  forAll(awkwardProblems, 300, (problem) => {
    const { names, texts } = parseXml(convert({ problem }, 'svg'));
    expect(['svg', 'title', 'rect', 'path', 'text', 'tspan']).toEqual(
      expect.arrayContaining([...names]),
    );
    expect(texts).toEqual(
      expect.arrayContaining(
        asShown(problem)
          .labels.flat()
          .map((label) => label.replace(/ +/g, ' ')),
      ),
    );
  });
});

test('figures have the page’s colours, or only greys', () => {
  const css = readFileSync(
    new URL('../../../components/styles/tokens.css', import.meta.url),
    'utf8',
  );
  for (const [name, colour] of Object.entries(ON_PAPER).filter(([name]) => name !== 'panel'))
    expect(new RegExp(`--${name}: (.*);`).exec(css)[1]).toBe(colour);
  for (const figure of ['matrix', 'graph']) {
    const colours = (blackAndWhite) =>
      convert(EXAMPLES[0], 'svg', { figure, blackAndWhite }).match(/#[\da-f]{6}/g);
    expect(colours(false)).toEqual(expect.arrayContaining([ON_PAPER['hue-0'], ON_PAPER['hue-1']]));
    expect(colours(true).filter((colour) => !/^#(..)\1\1$/.test(colour))).toEqual([]);
  }
});

function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'staircase-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

test.runIf(isInstalled('minizinc'))('MiniZinc with Gecode finds exactly our solutions', () => {
  const model = join(scratchFolder(), 'model.mzn');
  for (const problem of [...someProblems(12), matrixProblem(pack([[0]]))]) {
    writeFileSync(model, convert({ problem }, 'minizinc'));
    const output = execFileSync('minizinc', ['--solver', 'gecode', '-a', model], {
      encoding: 'utf8',
      stdio: 'pipe',
    });
    const { names, labels, cells } = asShown(problem);
    const ours = cells.flatMap((row, y) =>
      row.flatMap((cell, x) =>
        cell ? [[`${names[0]} = ${labels[0][y]}`, `${names[1]} = ${labels[1][x]}`].sort()] : [],
      ),
    );
    const theirs = output
      .split('\n----------\n')
      .slice(0, -1)
      .map((solution) => solution.split('\n').sort());
    expect(theirs.sort()).toEqual(ours.sort());
    expect(theirs).toHaveLength(analyze(problem).constraints[0].allowed);
  }
});

test.runIf(isInstalled('pdflatex'))('TikZ and LaTeX compile, whatever the labels', () => {
  const folder = scratchFolder();
  const latin = Array.from({ length: 0x180 - 0xa1 }, (_, index) =>
    String.fromCharCode(0xa1 + index),
  ).join('');
  const problems = [...someProblems(15), matrixProblem(pack([[1]]), [[latin], ['ς']])];
  const figures = problems.flatMap((problem) => [
    convert({ problem }, 'tikz'),
    convert({ problem }, 'latex'),
  ]);
  const body = [...figures, convert(EXAMPLES[0], 'tikz', { figure: 'graph' })].join('\n');
  writeFileSync(
    join(folder, 'all.tex'),
    `\\documentclass{article}\\usepackage{tikz}\\begin{document}\n${body}\\end{document}`,
  );
  const { stdout, status } = spawnSync('pdflatex', ['-interaction=nonstopmode', 'all.tex'], {
    cwd: folder,
    encoding: 'utf8',
  });
  expect([stdout.match(/^!.*/gm), status]).toEqual([null, 0]);
});

test('seeded mutations of valid inputs end in a result or a clear refusal', () => {
  const { problem } = EXAMPLES[1];
  const inputs = [
    ...['json', 'csv', 'latex', 'xcsp3'].map((format) => convert({ problem }, format)),
    writeFragment({ problem }),
    workbook({
      One: [
        [null, 'a', 'b'],
        ['p', 1, 0],
      ],
    }),
    '| | a |\n|---|---|\n| p | 1 |',
    'm = np.array([[1, 0], [0, 1]])',
    '[1 0; 0 1]',
    '(1,2)(2,3)',
    '\t\ta\tb\np\tx\t\nq\t\tx',
    'abs(x - y) <= 2, x: 1..8, y: {1, 4}',
  ].map((input) => Buffer.from(input));
  const random = seededRandom(SEED);
  const outcomes = { read: 0, refused: 0 };
  for (let round = 0; round < 4000; round++) {
    let bytes = [...inputs[round % inputs.length]];
    for (let edits = between(1, 3, random); edits > 0; edits--) {
      const [at, from] = [0, 1].map(() => between(0, bytes.length, random));
      const insertion = [
        [],
        [between(0, 255, random)],
        bytes.slice(from, from + between(1, 8, random)),
      ][between(0, 2, random)];
      bytes =
        random() < 0.05
          ? bytes.slice(0, at)
          : bytes.toSpliced(at, between(0, 2, random), ...insertion);
    }
    const error = refusalOf(Uint8Array.from(bytes), (input) => analyze(readProblem(input).problem));
    outcomes[error ? 'refused' : 'read']++;
  }
  expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(333);
});
