// The subdomains of a table's supported values, and where the three closures part on each.
import { setOf } from '../../basics/bits/bitSet.ts';
import { Network } from '../../problem/network/network.ts';
import { networkClosure } from '../propagation/propagator.ts';
import { weightOf, type Problem } from '../../problem/problem.ts';
import { range } from '../../basics/numbers.ts';
import { byAxis, COLUMNS, ROWS } from '../../basics/grid/axes.ts';
import { combinations } from '../../basics/tuples/combinations.ts';
import { countSubdomains } from '../table/equivalence.ts';
import { valuesIn, type Values } from '../../basics/tuples/table.ts';
import {
  axisOf,
  kindOf,
  sampledAxes,
  splitForMap,
  type MapAxis,
  type MapPlan,
} from './subdomainMap.ts';

const MOST = { exactSubdomains: 2 ** 15, weight: 150_000 };
const SAMPLE_SIDE = 32;

function everySubset(supported: Values): MapAxis {
  const subsets = Array.from(
    combinations(supported.map(({ length }) => 2 ** length - 1)),
    (codes) =>
      codes.map((code, place) =>
        range(supported[place].length).filter((bit) => ((code + 1) >> bit) & 1),
      ),
  );
  return axisOf(subsets, supported);
}

/** For a problem with one table. Null if that is empty, or too large to map. */
export function planTableMap(problem: Problem): MapPlan | null {
  if (weightOf(problem) > MOST.weight) return null;
  const network = new Network(problem);
  const arranged = network.arranged(0);
  if (arranged.kind !== 'table' || !arranged.table.tuples.length) return null;
  const { sizes, tuples } = arranged.table;
  const supported = valuesIn(tuples, sizes.length);
  const isExact = countSubdomains(supported.map(({ length }) => length)) <= MOST.exactSubdomains;
  const axes = isExact
    ? byAxis((axis) => everySubset(splitForMap(supported)[axis]))
    : sampledAxes(supported, SAMPLE_SIDE);
  const kindAt = (row: number, column: number): number => {
    const values = [...axes[ROWS].valuesAt(row), ...axes[COLUMNS].valuesAt(column)];
    const start = values.map((positions, place) => setOf(sizes[place], positions));
    return kindOf((level) => networkClosure(network, start, level)?.sets ?? null);
  };
  return { isExact, axes, cost: 100 + tuples.length * sizes.length, kindAt };
}
