import fc from 'fast-check';
import { expect, test } from 'vitest';
import { USUAL_OPTIONS } from '../../views/options.ts';
import { plainMatrixView } from '../../views/view.ts';
import { members, setOf } from '../../basics/bits/bitSet.ts';
import { NETWORK_EXAMPLES } from '../../examples/networks.ts';
import { readProblem } from '../../formats/readProblem.ts';
import { matrixProblem } from '../../problem/problem.ts';
import { transposeMatrix, shuffleLines } from '../../problem/matrixEdits.ts';
import { orderedMatrix } from '../../problem/orderedMatrix.ts';
import { selectedSubdomain } from '../../problem/selection.ts';
import { between, seededRandom } from '../../basics/random/random.ts';
import * as brute from '../../testing/bruteForce.ts';
import { fewestFlips } from '../../testing/bruteRepair.ts';
import { forAll, matrices, pack, unpack } from '../../testing/matrices.ts';
import { asShown, awkwardProblems } from '../../testing/problems.ts';
import { plainText } from './prose.ts';
import { readLesson } from './readLesson.ts';
import { writeBlock, writeSection } from './writeBlock.ts';

const side = fc.integer({ min: 1, max: 4 });
const someOf = ({ labels }, random) =>
  setOf(
    labels.length,
    brute.indices(labels.length).filter(() => random() < 0.7),
  );

test('every question on a matrix has one right choice, which is that of brute force', () => {
  forAll(fc.tuple(matrices(side, side), fc.nat()), 60, ([cells, seed]) => {
    const random = seededRandom(seed);
    const plain = shuffleLines(orderedMatrix(matrixProblem(pack(cells))), random);
    const problem = seed % 2 ? transposeMatrix(orderedMatrix(plain)) : plain;
    const ordered = orderedMatrix(problem);
    const matrix = unpack(ordered.grid);
    const selection = problem.variables.map((variable) => someOf(variable, random));
    const start = selectedSubdomain(ordered, selection).map(members);
    if (start.some(({ length }) => !length)) return;
    const level = ['bc', 'rc', 'ac'][between(0, 2, random)];
    const supported = brute.supported(matrix);
    const core = brute.pick(matrix, supported);
    const left = brute.closure(matrix, start, level);
    const named = (lists) =>
      lists
        .flatMap((list, axis) =>
          list.length
            ? `${ordered.names[axis]} = ${list.map((at) => ordered.labels[axis][at]).join(', ')}`
            : [],
        )
        .join('; ');
    const yes = (holds) => (holds ? 'Yes' : 'No');
    const expected = {
      equivalent: yes(brute.areEquivalent(matrix, 'bc', 'ac')),
      reorderable: yes(brute.verdictKind(matrix) !== 'impossible'),
      'median-closed': yes(brute.isMedianClosed(matrix)),
      'wipe-out': yes(!left),
      removed: left
        ? named(start.map((list, axis) => list.filter((at) => !left[axis].includes(at)))) ||
          'Nothing'
        : 'Everything: a wipe-out',
      unsupported:
        named(
          [matrix, matrix[0]].map((lines, axis) =>
            brute.indices(lines.length).filter((at) => !supported[axis].includes(at)),
          ),
        ) || 'None',
      counterexamples: brute
        .subdomains(supported)
        .filter((domains) => brute.differ(matrix, domains, 'bc', 'ac')).length,
      solutions: brute.cellsEqualTo(brute.pick(matrix, start), 1).length,
      ...(core.length && {
        'complement-row-convex': yes(brute.isRowConvex(core, 0)),
        components: brute.components(core).length,
        orders: brute.workingOrders(matrix).length,
        flips: fewestFlips(matrix),
      }),
    };
    const asked = Object.keys(expected).map((ask) =>
      writeSection(
        ask,
        writeBlock(
          { problem, view: 'pruning', selection, options: { ...USUAL_OPTIONS, level }, time: 0 },
          { ask },
        ),
      ),
    );
    const { sections, remarks } = readLesson(['# T', ...asked].join('\n'));
    expect(remarks).toEqual([]);
    for (const { title, prediction } of sections) {
      const choices = prediction.choices.map(plainText);
      expect(choices[prediction.answer], title).toBe(String(expected[title]));
      expect(new Set(choices).size, title).toBe(Math.max(2, choices.length));
    }
  });
});

test('a question that the engine cannot be sure of is flagged, and not asked', () => {
  for (const [info, content] of [
    ['ask=counterexamples', 'x != y, x: 1..30, y: 1..30'],
    ['ask=solutions', 'var a, b, c, d, e: 1..9\na != b'],
    ['ask=middle', 'x != y, x: 1..3, y: 1..3'],
    ['ask=same-tree', 'x != y, x: 1..3, y: 1..3'],
    ['ask=shared-order', 'var x, y: 1..2\nx < y\ny < x'],
  ]) {
    const { sections, remarks } = readLesson(`# T\n\`\`\`staircase ${info}\n${content}\n\`\`\``);
    expect([sections[0].prediction, remarks[0]?.message], info).toEqual([
      null,
      expect.stringContaining('cannot be judged'),
    ]);
  }
});

test('a written block reads back as its figure, whatever the labels and the title', () => {
  forAll(
    fc.tuple(
      awkwardProblems,
      fc.string({ unit: fc.constantFrom(...'a*_`$[]<>#&{}\\!|~ 1') }),
      fc.nat(),
    ),
    150,
    ([problem, title, seed]) => {
      const random = seededRandom(seed);
      const selection = problem.variables.map((variable) => someOf(variable, random));
      const settings = {
        view: 'pruning',
        options: { ...USUAL_OPTIONS, level: 'rc', lanes: ['rc', 'ac'] },
        time: 2,
      };
      const {
        sections: [section],
        remarks,
      } = readLesson(
        `# T\n\n${writeSection(title, writeBlock({ problem, selection, ...settings }))}`,
      );
      expect(remarks).toEqual([]);
      expect(section.title).toBe(title.replace(/\s+/g, ' ').trim());
      expect(asShown(section.figure.problem)).toEqual(asShown(problem));
      const kept = (figure) =>
        figure.selection && selectedSubdomain(orderedMatrix(figure.problem), figure.selection);
      expect(kept(section.figure) ?? kept({ problem, selection })).toEqual(
        kept({ problem, selection }),
      );
      expect(section.figure).toMatchObject(settings);
    },
  );
});

test('a network is written as a person would write it', () => {
  const { problem } = readProblem(NETWORK_EXAMPLES[0].text);
  const search = {
    methods: ['fc', 'ac'],
    variables: 'given',
    branching: 'values',
    solutions: 'first',
  };
  const text = writeBlock({
    ...plainMatrixView(problem),
    view: 'search',
    options: { ...USUAL_OPTIONS, ...search },
  });
  expect(text).toMatch(
    /^```staircase view=search methods=fc,ac variables=given branching=values solutions=first\n(#.*\n)*var /,
  );
  expect(readLesson(text).sections[0].figure).toMatchObject({ options: search, form: 'network' });
});
