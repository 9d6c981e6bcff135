// The subdomains of a matrix's supported values, and where the three closures part on each.
import { bitCount, has, members } from '../../basics/bits/bitSet.ts';
import { closure } from '../propagation/matrixClosure.ts';
import { range } from '../../basics/numbers.ts';
import { across, byAxis, COLUMNS, ROWS, type Block, type Pair } from '../../basics/grid/axes.ts';
import type { Grid } from '../../basics/grid/grid.ts';
import { subdomainOf } from '../../basics/grid/subdomain.ts';
import type { SupportedGrid } from '../relation/support.ts';
import { grouped, kindOf, sampledAxes, type MapPlan } from './subdomainMap.ts';

const MOST_EXACT_VALUES = 20;

/** Here a subset is a mask over the supported values. */
const hull = (mask: number): number => mask && (2 << (31 - Math.clz32(mask))) - (mask & -mask);

/** For each subset of one axis, the values of the other that it supports. */
function supportTables(ones: Grid, supported: Block): Pair<Int32Array> {
  return byAxis((axis) => {
    const table = new Int32Array(2 ** supported[axis].length);
    supported[axis].forEach((line, bit) => {
      const own = supported[across(axis)].reduce(
        (mask, other, index) => (has(ones[axis][line], other) ? mask | (1 << index) : mask),
        0,
      );
      for (let mask = 0; mask < 1 << bit; mask++) table[mask | (1 << bit)] = table[mask] | own;
    });
    return table;
  });
}

/** A fast path for the three closures at once: BC is 0, RC 1 and AC 2. Tests hold it to the Propagator. */
function kindOfMasks(
  ofRows: Int32Array,
  ofColumns: Int32Array,
  rows: number,
  columns: number,
): number {
  let kind = 0;
  // Each closure lies inside the weaker one's, so it can start from there.
  for (let level = 0; level < 3 && rows && columns; level++) {
    for (let before = -1; before !== rows + columns;) {
      before = rows + columns;
      const keptRows = rows & ofColumns[level < 2 ? hull(columns) : columns];
      rows &= level ? keptRows : hull(keptRows);
      const keptColumns = columns & ofRows[level < 2 ? hull(rows) : rows];
      columns &= level ? keptColumns : hull(keptColumns);
      if (before !== rows + columns) kind |= level;
    }
  }
  return kind;
}

function everySubdomain(ones: Grid, supported: Block): MapPlan {
  const tables = supportTables(ones, supported);
  const masks = byAxis((axis) =>
    grouped(range(tables[axis].length).slice(1), supported[axis].length, (mask) => [
      bitCount(mask),
      bitCount(hull(mask)),
    ]),
  );
  const [ofRows, ofColumns] = tables;
  const [rows, columns] = masks.map(({ sorted }) => Int32Array.from(sorted));
  return {
    isExact: true,
    cost: 1,
    axes: byAxis((axis) => ({
      length: masks[axis].sorted.length,
      groups: masks[axis].groups,
      valuesAt: (index) => [
        supported[axis].filter((_, bit) => (masks[axis].sorted[index] >> bit) & 1),
      ],
    })),
    kindAt: (row, column) => kindOfMasks(ofRows, ofColumns, rows[row], columns[column]),
  };
}

function someSubdomains(ones: Grid, supported: Block): MapPlan {
  const values = supported[ROWS].length + supported[COLUMNS].length;
  const side = Math.max(4, Math.min(48, Math.round(300 / Math.sqrt(values))));
  const axes = sampledAxes(supported, side);
  const kindAt = (row: number, column: number): number => {
    const [[rows], [columns]] = [axes[ROWS].valuesAt(row), axes[COLUMNS].valuesAt(column)];
    const start = subdomainOf(ones, [rows, columns]);
    return kindOf((level) => closure(ones, start, level));
  };
  return { isExact: false, cost: 3 * values, axes, kindAt };
}

export function planMatrixMap({ ones, supported: sets }: SupportedGrid): MapPlan {
  const supported = byAxis((axis) => members(sets[axis]));
  const isExact = supported[ROWS].length + supported[COLUMNS].length <= MOST_EXACT_VALUES;
  return (isExact ? everySubdomain : someSubdomains)(ones, supported);
}
