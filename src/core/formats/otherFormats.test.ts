import { gzipSync, strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readAsText } from '../testing/readings.ts';
import { refusalOf } from '../testing/refusals.ts';
import { readProblem } from './readProblem.ts';

const zipped = (path) => zipSync({ [path]: strToU8('1,0') });

test.each([
  ['DIMACS CNF', 'c two clauses\np cnf 2 2\n1 -2 0\n1 0\n'],
  ['DIMACS', gzipSync(strToU8('p edge 2 1\ne 1 2\n'))],
  ['Essence', "language ESSENCE' 1.0\nfind x, y : int(1..3)\nsuch that x < y"],
  ['FlatZinc', 'var 1..3: x :: output_var;\nconstraint int_ne(x, 2);\nsolve satisfy;'],
  ['Python', 'from pycsp3 import *\nx = VarArray(size=3, dom=range(3))'],
  ['Python', 'for i in range(3):\n    print([1, 0])'],
  ['HTML', '<table><tr><td>1</td></tr></table>'],
  ['PDF', strToU8('%PDF-1.4\n1 0 obj\n')],
  ['image', Uint8Array.of(0xff, 0xd8, 0xff, 0xe0, 0, 16)],
  ['.xls', Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1)],
  ['.ods', zipped('content.xml')],
  ['zip archive', zipped('matrix.csv')],
])('%s is named', (name, input) => {
  const { message, kind } = refusalOf(input, readProblem);
  expect([message, kind]).toEqual([expect.stringContaining(name), 'unsupported']);
});

test.each(['The quick brown fox\njumps over the dog', 'f(1, 2)\ng(2, 3)', 'a -> b\nb -> c'])(
  '%j is not taken for a table',
  (input) =>
    expect(refusalOf(input, readProblem).message).toContain('no format that Staircase knows'),
);

test.each([
  ['graph = {{1,0},{0,1}}', '10/01'],
  ['import numpy as np\nm = np.array([[1, 0], [0, 1]])', '10/01'],
  [',find,such that\nimport x,1,0\ndef f,0,1', '10/01'],
])('%j is a table all the same', (input, cells) => expect(readAsText(input)[0]).toBe(cells));

test.each([
  ['windows-1251', 'ccee f1ea e2e0 2c ca e0e7e0edfc', 'Москва|Казань'],
  ['koi8-r', 'e9d7c1ce 2c d0cfcec5c4c5ccd8cec9cb', 'Иван|понедельник'],
  ['shift_jis', '938c8b9e 2c 91e58de3', '東京|大阪'],
  ['gbk', 'b1b1bea9 2c c9cfbaa3', '北京|上海'],
  ['big5', 'a578a55f 2c b0aab6af', '台北|高雄'],
  ['euc-kr', 'bcadbfef 2c baceBBEA', '서울|부산'],
  ['windows-1252', '6de56e646167 2c 6cf872646167', 'måndag|lørdag'],
  ['windows-1250', '9c726f6461 2c 7069b974656b', 'środa|piątek'],
])('%s is guessed from two labels, with a warning', (encoding, hex, labels) => {
  const bytes = Buffer.from(`2c${hex.replaceAll(' ', '')}0a702c312c30`, 'hex');
  expect(readAsText(bytes)).toEqual(['10', 'p', labels]);
  expect(readProblem(bytes)).toMatchObject({
    choices: { encoding },
    warnings: [expect.any(String)],
  });
});
