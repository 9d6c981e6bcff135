import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gridOf } from '../../basics/grid/grid.ts';
import { indices } from '../../testing/bruteForce.ts';
import { forAll, mediumMatrices, toGrid, unpack, wideMatrices } from '../../testing/matrices.ts';
import { blockText } from '../write/blockText.ts';
import { readBareCells } from './bareCells.ts';

const read = (text) => [readBareCells(text)].map((bare) => bare && unpack(gridOf(bare.cells)))[0];

test('a block is copied with tabs, and read back as it was', () =>
  forAll(fc.oneof(mediumMatrices, wideMatrices), 100, (matrix) => {
    const block = [matrix, matrix[0]].map(({ length }) =>
      indices(length).filter((line) => line % 3 !== 1),
    );
    const cells = block[0].map((row) => block[1].map((column) => matrix[row][column]));
    const text = blockText(toGrid(matrix), block);
    expect(text).toBe(cells.map((row) => `${row.join('\t')}\n`).join(''));
    expect(read(text)).toEqual(cells);
  }));

test.each([
  '0\t1\r\n1\t0\r\n',
  '0,1\n1, 0\n\n',
  '0;1\n1,00;0',
  ' 0  1\n 1  0',
  '01\n10',
  'FALSE\tTRUE\nTRUE\tFALSE',
  '\tx\nx\t\n',
  '\t1\n1\t\n',
])('%j is bare cells', (text) => expect(read(text).join('/')).toBe('0,1/1,0'));

test('the blanks at the end of one column are cells', () =>
  expect(read('x\r\n\r\nx\r\n\r\n').join('/')).toBe('1/0/1/0'));

test.each([
  '\t0\t1\n0\t1\t0\n1\t0\t1',
  'a\tb\n0\t1',
  'a\t0\nb\t1',
  '0\t1\n1',
  '0\t1\n\n1\t0',
  '0\t2',
  `${'0\t1\n'.repeat(60)}0\t2`,
  'x < y',
  'https://example.org/#/?d=01',
  '\n',
])('%j is not', (text) => expect(read(text)).toBeNull());
