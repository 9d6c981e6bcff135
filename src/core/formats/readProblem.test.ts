import fc from 'fast-check';
import { zipSync } from 'fflate';
import { deflateSync, gzipSync } from 'node:zlib';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { forAll, mediumMatrices } from '../testing/matrices.ts';
import { readAsText as read } from '../testing/readings.ts';
import { refusalOf } from '../testing/refusals.ts';
import { workbook } from '../testing/workbook.ts';
import { readProblem } from './readProblem.ts';

const LABELLED = ['101/011', 'p|q', 'a|b|c'];

test.each([
  ['labels', ',a,b,c\np,1,0,1\nq,0,1,1\n'],
  ['a byte-order mark and CRLF', '\uFEFF,a,b,c\r\np,1,0,1\r\nq,0,1,1'],
  ['old Mac line ends', ',a,b,c\rp,1,0,1\rq,0,1,1'],
  ['quotes', '"","a","b","c"\n"p",1,0,1\n"q","0","1","1"'],
  ['spaces before quotes', ' , "a", "b", "c"\n"p", 1, 0, 1\n"q", 0, 1, 1'],
  ['trailing commas', ',a,b,c,\np,1,0,1,,\nq,0,1,1'],
  ['a named corner', 'room,a,b,c\np,1,0,1\nq,0,1,1'],
  ['no corner', 'a,b,c\np,1,0,1\nq,0,1,1'],
  ['a serial number before the label', 'n,,a,b,c\n1,p,1,0,1\n2,q,0,1,1'],
  ['a title, blank rows and semicolons', 'Rooms, 2009;;;\n;;;\n;a;b;c\np;1;0;1\n\nq;0;1;1\n\n'],
  ['tabs and an empty first column', '\t\ta\tb\tc\n\tp\t1\t0\t1\n\tq\t0\t1\t1'],
  ['a declared separator', 'sep=;\n;a;b;c\np;1;0;1\nq;0;1;1'],
  ['decimal commas', ';a;b;c\np;1,0;0,0;1,0\nq;0,0;1,0;1,0'],
  ['exponents', ',a,b,c\np,1E+00,0E+00,1.000e+00\nq,0E+00,1E+00,1E+00'],
  ['words', ',a,b,c\np,TRUE,false,Yes\nq,no,true,true'],
  ['T and F', ',a,b,c\np,T,f,t\nq,F,T,T'],
  ['Y and N', ',a,b,c\np,Y,n,y\nq,N,Y,Y'],
  ['crosses', ',a,b,c\np,x,,X\nq,,x,x'],
  ['ticks and crosses', ',a,b,c\np,✓,✗,✓\nq,x,✔,✓'],
  ['spaces', '  a b c\np 1 0 1\nq 0 1 1'],
  ['a Markdown fence', '```csv\n,a,b,c\np,1,0,1\nq,0,1,1\n```'],
  [
    'Markdown',
    'See:\n\n|   | a | b | c |\n|:--|:-:|---|---|\n| **p** | 1 | 0 | 1 |\n| q | 0 | 1 | 1 |',
  ],
  [
    'a tabular',
    '\\begin{tabular}{l|*{3}{c}} % rooms\n & $a$ & $b$ & $c$ \\\\ \\hline\n\\textbf{p} & 1 & 0 & 1 \\\\[2pt]\nq & 0 & 1 & 1 \\\\\n\\end{tabular}',
  ],
  ['a bordermatrix', '\\bordermatrix{ & a & b & c \\cr p & 1 & 0 & 1 \\cr q & 0 & 1 & 1 }'],
  ['JSON lists', '[["", "a", "b", "c"], ["p", 1, 0, 1], ["q", 0, 1, 1]]'],
  ['gzip', gzipSync(Buffer.from(',a,b,c\np,1,0,1\nq,0,1,1'))],
  [
    'a workbook',
    workbook({
      Notes: [['Read me']],
      Empty: [],
      Data: [['Title'], [], [null, 'a', 'b', 'c'], ['p', 1, 0, true], ['q', false, 1, 1]],
    }),
  ],
  ['UTF-16', Buffer.from('\uFEFF,a,b,c\np,1,0,1\nq,0,1,1', 'utf16le')],
  ['UTF-16 without a mark', Buffer.from(',a,b,c\np,1,0,1\nq,0,1,1', 'utf16le').swap16()],
])('a sheet with %s gives the same matrix', (_, input) => {
  expect(read(input)).toEqual(LABELLED);
});

test.each([
  ['no labels', '1,0\n0,1', ['10/01', '1|2', '1|2']],
  ['one cell', '1', ['1', '1', '1']],
  ['one column', '1\n0', ['1/0', '1|2', '1']],
  ['only column labels', 'a,b\n1,0\n0,1', ['10/01', '1|2', 'a|b']],
  ['only row labels', 'p,1,0\nq,0,1', ['10/01', 'p|q', '1|2']],
  ['labels 0 and 1', ',0,1\n0,1,0\n1,1,1', ['10/11', '0|1', '0|1']],
  ['numbered labels', 'x,0,1,2\n0,1,0,0\n1,1,1,0\n2,1,1,1', ['100/110/111', '0|1|2', '0|1|2']],
  ['labels 0 and 1 under a usual corner', 'x,0,1\na,1,0\nb,0,1', ['10/01', 'a|b', '0|1']],
  ['numbers under a usual corner', 'id,1,2\n1,1,0\n2,0,1', ['10/01', '1|2', '1|2']],
  ['yes and no as labels', 'q,yes,no\na,1,0\nb,0,1', ['10/01', 'a|b', 'yes|no']],
  ['rows x, y and z', 'x,0,1\ny,1,0\nz,1,1', ['01/10/11', 'x|y|z', '1|2']],
  ['columns x and y', 'x,y\n1,0\n1,1', ['10/11', '1|2', 'x|y']],
  ['pandas’ own numbering', '   0  1\n0  1  0\n1  1  1', ['10/11', '0|1', '0|1']],
  ['bare crosses and an empty row', ',x,\n,,\nX,,', ['010/000/100', '1|2|3', '1|2|3']],
  ['pairs of numbers', '2,3\n1,2\n1,3', ['11/01', '1|2', '2|3']],
  ['pairs of names', 'x,y\nred,cold\nblue,warm\nred,warm', ['11/01', 'red|blue', 'cold|warm']],
  ['pairs with decimal points', '2.0,3\n1,2E+00\n1.0,3', ['11/01', '1|2', '2|3']],
  [
    'crosses and a first row without any',
    'Ann,,\nBob,x,\nCy,,x',
    ['00/10/01', 'Ann|Bob|Cy', '1|2'],
  ],
  ['crosses under the label x', ',x,y\np,x,\nq,,x', ['10/01', 'p|q', 'x|y']],
  ['labelled digits', 'a: 101\nb: 011', ['101/011', 'a|b', '1|2|3']],
  ['columns 1 and 2 under any corner', 'room,1,2\na,1,0\nb,0,1', ['10/01', 'a|b', '1|2']],
  ['a title of two fields', 'Rooms,2024\n,a,b\np,1,0', ['10', 'p', 'a|b']],
  ['short Markdown rules', '| |a|\n|-|-|\n|p|1|', ['1', 'p', 'a']],
  [
    'multicolumn labels',
    '\\begin{tabular}{cc} & \\multicolumn{1}{c}{a} \\\\ p & 1 \\end{tabular}',
    ['1', 'p', 'a'],
  ],
  ['pairs as tuples', '(0,1)(1,0)(1,1)', ['01/11', '0|1', '0|1']],
  ['pairs in a set', "{('a', 1), ('b', 2)}", ['10/01', 'a|b', '1|2']],
  ['two columns of names', ',,a\nA,p,1\nB,p,0', ['1/0', 'A p|B p', 'a']],
  ['repeated labels', ',a,a\np,1,0\np,0,1', ['10/01', 'p|p (2)', 'a|a (2)']],
])('a sheet with %s is understood', (_, input, expected) => {
  expect(read(input)).toEqual(expected);
});

test.each([
  '101\n011',
  '101/011',
  'My matrix\n101\n011',
  'A =\n\n  1  0  1\n  0  1  1',
  '1 0 1\n0 1 1',
  '[[1,0,1],[0,1,1]]',
  '{"matrix": [[true,false,true],[false,true,true]]}',
  'import numpy as np\nm = np.array([[1, 0, 1],  # first\n  [0, 1, 1]], dtype=int)',
  '[[1. 0. 1.]\n [0. 1. 1.]]',
  '[[ True False  True]\n [False  True  True]]',
  '((1, 0, 1), (0, 1, 1))',
  'A = [1 0 1; 0 1 1];',
  'A = logical([1, 0, ...\n 1\n 0, 1, 1])',
  '[| 1, 0, 1 | 0, 1, 1 |]',
  '$\\begin{bmatrix} 1 & 0 & 1 \\\\ 0 & 1 & 1 \\end{bmatrix}$',
  '1 & 0 & 1 \\\\\n0 & 1 & 1',
  'x != 2 and y != 2 or x = 2 and y > 1, x: 1..2, y: 1..3',
])('%j gives the same matrix', (input) => {
  expect(read(input)).toEqual(['101/011', '1|2', '1|2|3']);
});

test('each guess can be overruled', () => {
  const described = (input, options) => readProblem(input, options).description;
  expect(described('0,1\n1,0\n1,1', { shape: 'pairs' })).toBe('2 × 2, a list of 3 allowed pairs');
  expect(described('0,1\n1,0\n1,1', { header: true })).toBe('2 × 2, first row is labels');
  expect(described('0,1\n1,0', { labelColumns: 1 })).toBe('2 × 1, first column is labels');
  expect(described('1:0', { separator: ':' })).toBe('1 × 2, no labels');
  expect(described(workbook({ One: [[1]], Two: [[1, 0]] }), { sheet: 'Two' })).toBe(
    '1 × 2, no labels, sheet “Two” of 2',
  );
  const cyrillic = readProblem(Buffer.from(',a\n\xe4\xe0,1', 'latin1'), {
    encoding: 'windows-1251',
  });
  expect([cyrillic.problem.variables[0].labels, cyrillic.warnings]).toEqual([['да'], []]);
});

test('something small that unpacks to something huge is refused', () => {
  const huge = Buffer.alloc(2 ** 28 + 1, '1');
  expect(() => readProblem(gzipSync(huge, { level: 1 }))).toThrow('256 MiB');
  expect(() =>
    readProblem(`#/?d=${deflateSync(huge, { level: 1 }).toString('base64url')}`),
  ).toThrow('256 MiB');
  expect(() => readProblem(zipSync({ 'xl/workbook.xml': huge }, { level: 1 }))).toThrow('256 MiB');
});

test.each(['teacher,room\nAnn,A\nBob,B\nAnn,B', 'room,0,1\na,1,0\nb,0,1'])(
  'a first row that could be labels comes with a warning: %#',
  (input) => {
    expect(readProblem(input).warnings).toEqual([expect.stringContaining('Line 1')]);
    expect(readProblem(input, { header: true })).toMatchObject({
      warnings: [],
      description: expect.stringContaining('2 × 2'),
    });
  },
);

test('a guessed encoding comes with a warning', () => {
  const bytes = Buffer.from(',\x80,b\n\xe9t\xe9,1,0', 'latin1');
  expect(read(bytes)).toEqual(['10', 'été', '€|b']);
  expect(readProblem(bytes).warnings).toEqual([expect.stringContaining('read as Windows-125')]);
});

test.each([
  ['', 'empty'],
  [Buffer.from([1, 0, 0, 0, 7, 9, 200, 3, 5, 8, 9, 9, 9, 9, 9, 9]), 'not a text file'],
  [',,\n \n', 'empty'],
  [',a,b\np,1,0\nq,7,1', 'Line 3, column 2: “7”'],
  ['0,7,1\n1,0,1', 'Line 1, column 2: “7”'],
  ['1,0\n7,1', 'Line 2, column 1: “7”'],
  [',a,b\np,2,1\nq,3,1', 'Line 2, column 2: “2”'],
  [',a,b\np,0.5,1', '“0.5”'],
  [',a,b\np,,1\nq,1,0', 'Line 2, column 2: the cell is empty'],
  ['0,1,1\n1,1\n1,1,0', 'Line 2 has 2 cells'],
  [',"a\nb",c\n\np,1,0\nq,1', 'Line 5 has 1 cell'],
  ['just some words', 'Line 1'],
  [',a,b,c\nr,NA,1,0\ns,NA,0,1', 'Line 2, column 2: “NA”'],
  ['name,a,b\np,T,1\nq,F,0\nr,T,1', 'is not'],
  ['a b\npine x x\nq    x', 'Line'],
  [',a,b\np,x,\n\nx = free', 'Line 4 has 0 cells'],
  ['np.transpose([[1,0],[0,1]])', 'not applied'],
  ['{"a": ["p", "q"], "b": ["q", "r"]}', 'several keys'],
  ['[[1,0]]\n[[0,1]]', 'a second matrix'],
  ['101\n071', 'Line 2, column 2: “7”'],
  ['[[1,0],[1,7],[0,1]]', 'Row 2, column 2: “7”'],
  ['[[1,0,1],\n[1,0]', 'never closed'],
  ['[[1,0,1],1]', 'between its rows'],
  ['[[1 0 ... 1]\n [0 1 ... 1]]', 'left out'],
  ['\\begin{pmatrix} 1 & 0', 'never closed'],
  [',a,b\np,x,7\nq,x,x', '“7” is not a cross or a blank'],
  ['x <> z, x: 1..2, y: 1..2', 'Line 1, column 6: “z”'],
  [
    workbook({
      One: [
        [1, 0, 1],
        [1, 7, 0],
      ],
    }),
    'Row 2, column 2: “7”',
  ],
  [Buffer.from([0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13, 73, 72, 68, 82]), 'an image'],
])('bad input %# is refused', (input, message) => {
  expect(refusalOf(input, readProblem).message).toContain(message);
});

test('a sheet past a limit is refused by its name', () => {
  expect(() => readProblem('1,'.repeat(65_537))).toThrow('65,536');
  expect(() => readProblem('1\n'.repeat(65_537))).toThrow('65,536');
  expect(() => readProblem(new Uint8Array(2 ** 28 + 1))).toThrow('256 MiB');
});

test.each([
  ['Film;a;b\nElm: the end (1999);1;0\nRain is near (2004);0;1', '10/01'],
  ['Films\n\nFilm,a,b\nvar x: 1..3,x,\nx < y,,x', '10/01'],
  ['Film;Room\nElm: the end (1999);A\nRain is near (2004);B', '100/010/001'],
  ['n=1,m=1\nn=2,m=2\nn=1,m=2', '11/01'],
  ['      [,1]  [,2]\n[1,]  TRUE FALSE\n[2,] FALSE  TRUE', '10/01'],
  ['##       a     b\n## p FALSE  TRUE\n## q FALSE  TRUE', '01/01'],
  ['> m > 0\n             a     b\nbig room  TRUE FALSE\nlab      FALSE  TRUE', '10/01'],
])('%j is a table', (text, cells) => expect(read(text)[0]).toBe(cells));

test.each([{ shape: 'matrix' }, { header: false }, { labelColumns: 1 }, { separator: ',' }])(
  'the option %j makes a table of what would be a network',
  (options) => {
    const text = 'var x: 0,1\nvar y: 1,0';
    expect(readProblem(text).description).toContain('a network');
    expect(read(text, options).slice(0, 2)).toEqual(['1/0', 'var x: 0|var y: 1']);
  },
);

test.each([
  ['\ta\tb\n"Elm" desk\t1\t0\nq\t0\t1', '"Elm" desk|q'],
  ['\ta\tb\n"p\t1\t0\n24"\t0\t1', '"p|24"'],
  ['\ta\tb\n"p\nq"\t1\t0\n"r\ts"\t0\t1', 'p\nq|r\ts'],
  [',a,b\n"p,1,0\nq,0,1', '"p|q'],
  [',a,b\n"p,1,0\n24",0,1', '"p|24"'],
  [',a,b\n"p,\nq",1,0\n"r ""s""",0,1', 'p,\nq|r "s"'],
])('the quotes of %j swallow no row', (text, labels) => {
  expect(read(text)).toEqual(['10/01', labels, 'a|b']);
});

test('Unicode is read without a warning, in either byte order and however late its first accent', () => {
  const text = ',é,b\np,1,0';
  const wide = (content) => Buffer.from(content, 'utf16le');
  const late = Buffer.from(`${'\n'.repeat(210_000)}${text}`);
  for (const bytes of [wide(`\uFEFF${text}`), wide(`\uFEFF${text}`).swap16(), wide(text), late]) {
    const { problem, warnings } = readProblem(bytes);
    expect([problem.variables[1].labels, warnings]).toEqual([['é', 'b'], []]);
  }
  expect(read(Buffer.from('BMW,1,0\nŠkoda,0,1'))[1]).toBe('BMW|Škoda');
});

test('any labels survive any separator', () => {
  const label = fc.stringMatching(/^[a-z]{2}[ -~\né]{0,6}[a-z]$/);
  const labels = fc.uniqueArray(label, { minLength: 7, maxLength: 7 });
  forAll(
    fc.tuple(mediumMatrices, labels, labels, fc.constantFrom(',', ';', '\t')),
    500,
    ([matrix, rows, columns, delimiter]) => {
      const header = columns.slice(0, matrix[0].length);
      const text = Papa.unparse(
        [['', ...header], ...matrix.map((cells, row) => [rows[row], ...cells])],
        { delimiter },
      );
      expect(read(text)).toEqual([
        matrix.map((row) => row.join('')).join('/'),
        rows.slice(0, matrix.length).join('|'),
        header.join('|'),
      ]);
    },
  );
});

test('any text ends in a matrix or a refusal', () => {
  const text = fc.string({
    unit: fc.constantFrom(...'0011,,,;\n\n"a7 \\#'),
    maxLength: 30,
    size: 'max',
  });
  const givesMatrix = (input) => expect(read(input)[0]).toMatch(/^[01]+(\/[01]+)*$/);
  forAll(text, 6000, (input) => void refusalOf(input, givesMatrix));
});

test('two Markdown tables are refused, not read as one', () => {
  const table = '|   | 0 | 1 |\n|---|---|---|\n| a | 1 | 0 |\n| b | 0 | 1 |\n';
  expect(() => readProblem(`${table}\n${table}`)).toThrow('Line 6 starts a second table');
  expect(readProblem(`Before\n\n${table}\nAfter`).description).toContain('2 × 2');
});
