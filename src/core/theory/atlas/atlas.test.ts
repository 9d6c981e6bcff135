import { expect, test } from 'vitest';
import { gridOf } from '../../basics/grid/grid.ts';
import * as brute from '../../testing/bruteForce.ts';
import { CENSUS, unpack } from '../../testing/matrices.ts';
import { buildAtlas, entriesWhere, matrixAt, smallestWhere } from './atlas.ts';
import { searchForMatrix } from './randomSearch.ts';
import { PROPERTIES, traitOf } from './properties.ts';

const pages = buildAtlas();
const pageOf = (rows, columns) =>
  pages.find(({ height, width }) => height === rows && width === columns);
const plain = (matrix) => unpack(gridOf(matrix));
const DEFINITIONS = {
  monotone: brute.isMonotone,
  equivalent: brute.isInClass,
  connected: brute.isMedianClosed,
  rowConvex: (matrix) => brute.isRowConvex(matrix, 1),
  complementRowConvex: (matrix) => brute.isRowConvex(matrix, 0),
  reorderable: (matrix) => brute.workingOrders(matrix).length > 0,
};

test.each(CENSUS)('the %i×%i page reaches the census', (rows, columns, expected) => {
  const filters = [
    {},
    { connected: true },
    { complementRowConvex: true },
    { equivalent: true },
    { reorderable: true },
    { rowConvex: true, complementRowConvex: true, connected: false },
  ];
  expect(
    filters.map((filter) => entriesWhere(pageOf(rows, columns).entries, filter).length),
  ).toEqual(expected);
});

test.each([
  [2, 4],
  [3, 3],
])('on %i×%i every property is as defined, and folding keeps one of each kind', (rows, columns) => {
  const page = pageOf(rows, columns);
  const kindOf = (matrix) =>
    (rows === columns ? [matrix, brute.flip(matrix)] : [matrix])
      .flatMap((image) => [image, image.toReversed()])
      .flatMap((image) => [image, image.map((row) => row.toReversed())])
      .map(String)
      .sort()[0];
  const matrices = page.entries.map(({ code }) => plain(matrixAt(page, code)));
  expect(
    page.entries.map(({ traits }) => PROPERTIES.filter((name) => traits & traitOf(name))),
  ).toEqual(matrices.map((matrix) => PROPERTIES.filter((name) => DEFINITIONS[name](matrix))));
  const folded = matrices.filter((_, index) => page.entries[index].isFirstOfKind);
  expect(folded.map(kindOf).sort()).toEqual([...new Set(matrices.map(kindOf))].sort());
});

test('a false conjecture gets its smallest counterexample, and a theorem gets none', () => {
  const found = plain(
    smallestWhere(pages, { rowConvex: true, complementRowConvex: true, equivalent: false }),
  );
  expect([found.length, found[0].length, brute.areEquivalent(found, 'bc', 'ac')]).toEqual([
    3,
    3,
    false,
  ]);
  expect(smallestWhere(pages, { monotone: true, equivalent: false })).toBeNull();
});

test.each([
  [{ equivalent: true, monotone: false }],
  [{ connected: true, complementRowConvex: false }],
  [{ rowConvex: true, complementRowConvex: true, equivalent: false }],
])('the seeded search finds a 5×5 matrix with %o', (filter) => {
  const rules = { filter, side: 5, seed: 1, tries: 100_000 };
  const found = plain(searchForMatrix(rules));
  expect(plain(searchForMatrix(rules))).toEqual(found);
  expect(brute.hasEmptyLine(found)).toBe(false);
  for (const [name, wanted] of Object.entries(filter))
    expect(DEFINITIONS[name](found)).toBe(wanted);
});

test('the search finds nothing against a theorem', () => {
  expect(
    searchForMatrix({
      filter: { equivalent: true, reorderable: false },
      side: 6,
      seed: 1,
      tries: 3000,
    }),
  ).toBeNull();
});
