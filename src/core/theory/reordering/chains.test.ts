import fc from 'fast-check';
import { expect, test } from 'vitest';
import { matrixFrom } from '../../basics/bits/bitMatrix.ts';
import { range } from '../../basics/numbers.ts';
import { gridOf } from '../../basics/grid/grid.ts';
import { matrixVerdict } from '../verdict/matrixVerdict.ts';
import { findChains } from './chains.ts';

/** Random cells, or two staircases with a few cells flipped, so that long chains occur. */
const pictures = fc.oneof(
  fc.array(fc.array(fc.boolean(), { minLength: 6, maxLength: 6 }), { minLength: 1, maxLength: 8 }),
  fc
    .tuple(
      fc.array(fc.integer({ min: -19, max: 19 }), { minLength: 2, maxLength: 40 }),
      fc.array(fc.nat(1599), { maxLength: 3 }),
    )
    .map(([lengths, flips]) =>
      lengths.map((length, row) =>
        range(40).map(
          (column) =>
            (column >= length && column < 40 + length) !== flips.includes(row * 40 + column),
        ),
      ),
    ),
);

const verdictOn = (cells) =>
  matrixVerdict(
    gridOf(matrixFrom(cells.length, cells[0].length, (row, column) => cells[row][column])),
  );
const zerosIn = (cells, row) =>
  range(cells[0].length).filter(
    (column) => !cells[row][column] && cells.some((line) => line[column]),
  );
const isInside = (inner, outer) => inner.every((column) => outer.includes(column));

test('a chain is strictly nested, cannot be extended, and breaks exactly where two rows are not nested', () => {
  fc.assert(
    fc.property(pictures, (cells) => {
      const { grid, components, obstruction } = verdictOn(cells);
      const zeros = cells.map((_, row) => zerosIn(cells, row));
      const areNested = (one, other) =>
        isInside(zeros[one], zeros[other]) || isInside(zeros[other], zeros[one]);
      const chains = findChains(grid, components);
      chains.forEach(({ nested, outside, breaksAt }, index) => {
        const [rows] = components[index].lines;
        const classes = [...nested, ...outside];
        expect(classes.flat().sort((one, other) => one - other)).toEqual(rows);
        for (const own of classes)
          expect(own).toEqual(rows.filter((row) => String(zeros[row]) === String(zeros[own[0]])));
        nested
          .slice(1)
          .forEach(([row], above) =>
            expect(isInside(zeros[row], zeros[nested[above][0]])).toBe(true),
          );
        for (const [row] of outside)
          expect(nested.every(([other]) => areNested(row, other))).toBe(false);
        expect(breaksAt === null).toBe(
          rows.every((one) => rows.every((other) => areNested(one, other))),
        );
        if (!breaksAt) return;
        expect(nested).toContain(breaksAt[0]);
        expect(outside).toContain(breaksAt[1]);
        expect(areNested(breaksAt[0][0], breaksAt[1][0])).toBe(false);
      });
      if (obstruction?.kind === 'nesting')
        expect(chains.find(({ breaksAt }) => breaksAt).breaksAt).toEqual(
          obstruction.rows.map((row) => expect.arrayContaining([row])),
        );
    }),
    { seed: 13, numRuns: 300 },
  );
});
