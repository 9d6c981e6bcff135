import fc from 'fast-check';
import { expect, test } from 'vitest';
import { VIEW_NAMES } from '../../views/viewNames.ts';
import { members } from '../../basics/bits/bitSet.ts';
import { EXERCISE_KINDS } from '../exercises/exercise.ts';
import { forAll } from '../../testing/matrices.ts';
import { refusalOf } from '../../testing/refusals.ts';
import { BLOCK_MENU } from './blockMenu.ts';
import { nodesIn, plainText } from './prose.ts';
import { readLesson } from './readLesson.ts';
import { looksLikeLesson } from './recognise.ts';
import { withoutNotes } from './notes.ts';

const MATRIX = '  1 2 3\na 0 1 1\nb 1 0 1\nc 1 1 1';
const block = (info = '', content = MATRIX) => `\`\`\`staircase ${info}\n${content}\n\`\`\``;
const lessonOf = (...parts) => readLesson(['# Title', '## One', ...parts].join('\n\n'));
const sectionOf = (...parts) => lessonOf(...parts).sections[0];
const remarksOn = (...parts) =>
  lessonOf(...parts).remarks.map(({ kind, line, message }) => `${kind} ${line}: ${message}`);
const nodesOf = (text) => sectionOf(text).before.flatMap((node) => [...nodesIn(node)]);

test('a title, a summary and sections, each with its prose, figure and notes', () => {
  const text = [
    '# Bounds & *holes*',
    'A summary.',
    '> [!NOTES] Welcome.',
    '## Café: x < y',
    'Before.',
    block(),
    'After.',
    '> [!TRY] Flip a cell.',
    '> [!NOTES]\n> Say this.',
    '## Café: x < y',
    '## Третий',
    '## Last {#end}',
  ].join('\n\n');
  for (const written of [text, `\uFEFF${text.replaceAll('\n', '\r\n')}`]) {
    const { title, summary, notes, sections, remarks } = readLesson(written);
    expect([title, plainText(summary), plainText(notes), remarks]).toEqual([
      'Bounds & holes',
      'A summary.',
      'Welcome.',
      [],
    ]);
    expect(sections.map(({ id }) => id)).toEqual(['cafe-x-y', 'cafe-x-y-2', 'section-3', 'end']);
    const [{ before, after, invitation, notes: own, figure, line }] = sections;
    expect([before, after, invitation, own].map(plainText)).toEqual([
      'Before.',
      'After.',
      'Flip a cell.',
      'Say this.',
    ]);
    expect([figure.view, figure.form, line]).toEqual(['matrix', 'matrix', 7]);
  }
});

test('every figure gets a slide, wherever it stands', () => {
  const { sections } = readLesson(
    [
      '# T',
      block(),
      '## Many',
      block(),
      'Leads in.',
      block('ask=equivalent'),
      'Explains.',
      '---',
      'Next.',
      `- In a list:\n\n  ${block('graph').replaceAll('\n', '\n  ')}`,
      `~~~STAIRCASE\n${MATRIX}\n~~~`,
      '````md\n' + block() + '\n````',
    ].join('\n\n'),
  );
  expect(
    sections.map(({ id, continues, before, after, figure }) => [
      id,
      continues,
      plainText(before),
      figure.view,
      after.length,
    ]),
  ).toEqual([
    ['section-1', false, '', 'matrix', 0],
    ['many', false, '', 'matrix', 0],
    ['many-2', true, 'Leads in.', 'matrix', 1],
    ['many-3', true, 'Next. In a list:', 'graph', 0],
    ['many-4', true, '', 'matrix', 1],
  ]);
});

test('a block holds what Paste accepts, and without options shows the matrix or the network', () => {
  const shown = (content) =>
    (({ view, form }) => `${view} ${form}`)(sectionOf(block('', content)).figure);
  expect(
    ['01\n11', '[[1, 0], [0, 1]]', 'x < y, x: 1..3, y: 1..3', '(1,2) (2,3)'].map(shown),
  ).toEqual(Array(4).fill('matrix matrix'));
  expect(shown('var x, y, z: 1..3\nx + y = z')).toBe('matrix table');
  expect(shown('# a comment\nvar x, y, z: 1..3\nx < y\ny < z')).toBe('network network');
});

test('a subdomain is read in each of its spellings', () => {
  for (const info of [
    'keep="x=a,c; y=2,3"',
    "keep='x=a,c y=2..3'",
    'keep=x=a,c keep=y=2,3',
    'keep=“x ∈ {a, c}, y in {2, 3}”',
    '{view=pruning, keep="y = 3, 2; x = c, a"}',
  ]) {
    const { view, selection } = sectionOf(block(info)).figure;
    expect([view, ...selection.map(members)], info).toEqual(['pruning', [0, 2], [1, 2]]);
  }
  const { problem, selection } = sectionOf(
    block('constraint=c2 keep="z=1"', 'var x, y, z: 1..3\nx < y\ny > z'),
  ).figure;
  expect([problem.variables.map(({ name }) => name), selection.map(members)]).toEqual([
    ['y', 'z'],
    [[0, 1, 2], [0]],
  ]);
});

test.each([
  [block('view=pie'), /^error 5: view cannot be “pie”. It takes one of matrix, /],
  [block('colour=red'), /^error 5: There is no option “colour”/],
  [block('constructor'), /^error 5: There is no option “constructor”/],
  [block('keep="x=q"'), /^error 5: x has no value “q”. Its values are a, b, c/],
  [block('keep="z=1"'), /^error 5: There is no variable “z”/],
  [block('keep="x=a'), /^error 5: A quote is not closed/],
  [block('step=-1'), /^error 5: step takes a whole number/],
  [block('level=bc level=ac'), /^error 5: level is given twice/],
  [block('', '1 0 1\n1 0 1\n1 7 1'), /^error 8: In the block: /],
  [block('', ' '), /^error 5: The block is empty/],
  [
    block('graph', 'var x, y, z: 1..3\nx < y\ny < z'),
    /^error 5: view=graph needs one constraint.*constraint=NAME/,
  ],
  [`\`\`\`staircase\n${MATRIX}\n\n## Two\n\n${block()}`, /^error 5: This block is not closed/],
  [block('exercise=obstruction'), /^error 5: /],

  [block('', 'x != y, x: 1..1200, y: 1..1200'), /^error 5: This is too large for a lesson/],
  [`${block()}\n\n> [!PREDICT] Well?`, /^error 12: The engine does not know what this asks/],
  [
    `${block('ask=components')}\n\n> [!PREDICT]\n> - 1\n> - 3`,
    /^error 12: No choice is right. The engine finds “2”/,
  ],
  [
    `${block('ask=components')}\n\n> [!PREDICT]\n> - \`>1\` Many\n> - 2`,
    /^error 12: More than one choice is right/,
  ],
  [
    `${block('ask=components')}\n\n> [!PREDICT]\n> - 2\n> - Three`,
    /^error 14: Say what “Three” stands for/,
  ],
  [`${block()}\n\n> [!TRY] This.\n> [!ASIDE] That.`, /^error 13: \[!ASIDE\] is shown as text here/],
  [block('graph step=2'), /^warning 5: view=graph does not use step/],
  [block('', 'x / 2 = y, x: 1..4, y: 1..4'), /^warning 5: .*fraction/],
  ['> [!NOTE] Seen by all.', /^warning 5: \[!NOTE\] is an aside/],
  ['So \\(x\\) is.', /^warning 5: Put TeX between dollars/],
])('a mistake is named at its line: %s', (text, expected) => {
  expect(remarksOn(text)).toEqual([expect.stringMatching(expected)]);
});

test('a bad block spoils nothing else, and a bad question leaves its figure', () => {
  const { sections } = lessonOf(
    block('view=pie'),
    '## Two',
    block('exercise=obstruction'),
    '## Three',
    block('exercise=order'),
  );
  expect(
    sections.map(({ figure, fault, exercise }) => [
      Boolean(figure),
      Boolean(fault),
      exercise?.kind,
    ]),
  ).toEqual([
    [false, true, undefined],
    [true, false, undefined],
    [true, false, 'order'],
  ]);
});

test('HTML stays text, links are http(s) or internal, and no picture is fetched', () => {
  const html = '<script>alert(1)</script> <img src=x onerror=alert(1)> <!-- x -->';
  expect(nodesOf(html).map(({ type, value }) => value ?? type)).toEqual(['paragraph', html]);
  const addresses = (text) => nodesOf(text).flatMap(({ url }) => url ?? []);
  for (const url of [
    'javascript:alert(1)',
    'JaVa&#115;cript:x',
    'data:text/html,x',
    'file:///x',
    '//example.org',
    'a.html',
    'mailto:a@example.org',
  ])
    expect(addresses(`[a](${url}) ![b](${url}) [c][d] <${url}>\n\n[d]: ${url}`), url).toEqual([]);
  const good = ['https://example.org/a', 'http://example.org', '#/learn/2', '#one', 'term:ac'];
  expect(addresses(good.map((url) => `[a](${url})`).join(' '))).toEqual(good);
  const pictures = nodesOf(
    '![a](https://example.org/a.png) ![b](data:image/png;base64,AAAA) ![c](data:image/svg+xml;base64,AAAA)',
  );
  expect(pictures.flatMap(({ type, url }) => (url ? `${type} ${url}` : []))).toEqual([
    'link https://example.org/a.png',
    'image data:image/png;base64,AAAA',
  ]);
});

test('TeX is told from prices, and an open display takes no more than its paragraph', () => {
  const maths = (text) =>
    nodesOf(text).flatMap(({ type, value }) => (/math/i.test(type) ? `${type} ${value}` : []));
  expect(maths('It costs $5 or $6.')).toEqual([]);
  expect(maths('$a_1 * b_1$\n\n$$x$$\n\n$$\na\n+ b\n$$\n\n$$\\begin{x}\ny\n\\end{x}$$')).toEqual([
    'inlineMath a_1 * b_1',
    'math x',
    'math a\n+ b',
    'math \\begin{x}\ny\n\\end{x}',
  ]);
  expect(lessonOf('$$\nx', '## Two', block(), '$$').sections[1].figure).not.toBeNull();
});

test('a version, and the limits', () => {
  const refused = (text) =>
    (({ kind, message }) => `${kind}: ${message}`)(refusalOf(text, readLesson));
  expect(readLesson('---\nstaircase: 1\ntitle: "Own"\n---\n\n## A')).toMatchObject({
    title: 'Own',
    remarks: [],
    sections: [{ line: 6 }],
  });
  expect(refused('---\nstaircase: 2\n---\n# T')).toMatch(/^unsupported: .*version 2/);
  expect(refused('x'.repeat(2 ** 21 + 1))).toMatch(/^limit: .*2 MiB/);
  expect(refused(`${block()}\n`.repeat(201))).toMatch(/^limit: .*201 figures.*200/);
  expect(readLesson(`${block()}\n`.repeat(200)).sections).toHaveLength(200);
  expect(refused('## A\n'.repeat(501))).toMatch(/^limit: .*501 sections/);
  for (const deep of [
    '> '.repeat(9000),
    '- '.repeat(9000),
    '*a **b '.repeat(60) + 'x' + '** c* '.repeat(60),
  ])
    expect(refused(`${deep}x`)).toMatch(/^limit: .*nested/);
  expect(refused(`${block('', 'x < y, x: 1..1000, y: 1..1000')}\n`.repeat(20))).toMatch(
    /^limit: .*20 million/,
  );
});

test('a lesson is told from a problem in Markdown', () => {
  expect(
    [`# T\n${block()}`, '---\nstaircase: 1\n---\n', '~~~ staircase\n'].map(looksLikeLesson),
  ).toEqual([true, true, true]);
  expect(
    ['# staircase\n01\n11', '```\n01\n11\n```', '| | a |\n|-|-|\n| staircase | 1 |'].map(
      looksLikeLesson,
    ),
  ).toEqual([false, false, false]);
});

test('every block of the menu is sound, and the menu has every exercise and every view that is no part of another', () => {
  const sections = BLOCK_MENU.map(({ text }) => {
    const lesson = lessonOf(...(text.includes('[!TRY]') ? [block()] : []), text);
    expect(lesson.remarks, text).toEqual([]);
    return lesson.sections[0];
  });
  expect(new Set(sections.flatMap(({ figure }) => figure?.view ?? []))).toEqual(
    new Set(
      VIEW_NAMES.filter(
        (view) => !['best-order', 'repair', 'what-if', 'slices', 'solutions'].includes(view),
      ),
    ),
  );
  expect(sections.flatMap(({ exercise }) => exercise?.kind ?? [])).toEqual([...EXERCISE_KINDS]);
});

test('an editor’s memory of blocks changes no result', () => {
  const known = new Map();
  const first = readLesson(`# T\n${block('ask=removed')}\n${block('view=pie')}`, known);
  const text = `# T\n\nMore.\n\n${block('view=pie')}\n${block('ask=removed')}`;
  const second = readLesson(text, known);
  expect(second).toEqual(readLesson(text));
  expect(second.sections[1].figure).toBe(first.sections[0].figure);
});

const PIECES = [
  '# T',
  '## S',
  '### Small',
  'Prose.',
  '---',
  '- item',
  '> quote',
  '$$',
  '> [!NOTES] SECRET',
  '> [!notes]\n> SECRET\n>\n> - SECRET',
  '- a\n  > [!NOTES] SECRET',
  '> [!TRY] It.',
  '> [!TRY] It.\n> [!Notes] SECRET',
  'Prose. [!NOTES] SECRET',
  '> [!PREDICT] So?',
  '> [!ASIDE] Hm.',
  block(),
  block('ask=equivalent'),
  block('exercise=order'),
];

test('without its notes a lesson has the same sections, and no word of the notes', () => {
  const shapeOf = (text) =>
    readLesson(text).sections.map(({ id, figure, exercise, before, after }) => [
      id,
      figure?.source,
      exercise?.kind,
      plainText(before).replaceAll(' ', ''),
      plainText(after).replaceAll(' ', ''),
    ]);
  forAll(fc.array(fc.constantFrom(...PIECES), { maxLength: 12, size: 'max' }), 200, (pieces) => {
    const text = pieces
      .map((piece, at) => piece + (pieces.length % (at + 2) ? '\n\n' : '\n'))
      .join('');
    const bare = withoutNotes(text);
    expect(bare).not.toContain('SECRET');
    expect(bare === text).toBe(!text.includes('SECRET'));
    expect(shapeOf(bare)).toEqual(shapeOf(text));
  });
});

test('any jumble gives a lesson whose remarks lie on its lines, or a refusal', () => {
  const marks = [
    ...PIECES,
    '\n',
    '\n\n',
    '```staircase ',
    '```',
    '~~~',
    'keep=',
    'ask=',
    'view=median ',
    'points=',
    '"',
    "'",
    '=',
    '$',
    '*',
    '[',
    '](',
    ')',
    '|',
    '> ',
    '{#',
    '}',
    '`',
    '\\',
    '01',
  ];
  forAll(fc.array(fc.constantFrom(...marks), { maxLength: 20, size: 'max' }), 400, (pieces) => {
    const text = pieces.join('');
    refusalOf(text, () => {
      for (const { line } of readLesson(text).remarks)
        expect(line >= 1 && line <= text.split('\n').length).toBe(true);
    });
  });
});
