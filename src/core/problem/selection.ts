import { add, fullSet, has, members, remove, setOf, type BitSet } from '../basics/bits/bitSet.ts';
import type { Subdomain } from '../basics/grid/subdomain.ts';
import { range } from '../basics/numbers.ts';
import { AXES, byAxis, type Axis, type Block } from '../basics/grid/axes.ts';
import { indicesOf } from './labels.ts';
import type { OrderedMatrix } from './orderedMatrix.ts';
import { areSameList, namesOf, type Problem } from './problem.ts';

/** A subdomain by value identity, one set a variable, so that it outlives reordering. */
export type Selection = readonly BitSet[];

export const selectAll = ({ variables }: Problem): Selection =>
  variables.map(({ labels }) => fullSet(labels.length));

/** The positions in `order` of the selected values. */
function positionsOf(selected: BitSet, order: readonly number[]): BitSet {
  const positions = range(order.length).filter((position) => has(selected, order[position]));
  return setOf(order.length, positions);
}

/** The values at some positions in `order`. */
function valuesAt(positions: readonly number[], order: readonly number[]): BitSet {
  const values = positions.map((position) => order[position]);
  return setOf(order.length, values);
}

export const selectedSubdomain = (
  { variables, values }: OrderedMatrix,
  selection: Selection,
): Subdomain => byAxis((axis) => positionsOf(selection[variables[axis]], values[axis]));

export function markSelected(
  { variables, values }: OrderedMatrix,
  selection: Selection,
  axis: Axis,
  positions: readonly number[],
  selected: boolean,
): Selection {
  const marked = selection[variables[axis]].slice();
  for (const position of positions) (selected ? add : remove)(marked, values[axis][position]);
  return selection.with(variables[axis], marked);
}

/** Selects exactly `block` on the matrix's two variables. */
export function selectBlock(
  { variables, values }: OrderedMatrix,
  selection: Selection,
  block: Block,
): Selection {
  return AXES.reduce(
    (next, axis) => next.with(variables[axis], valuesAt(block[axis], values[axis])),
    selection,
  );
}

/** A selection by position, for every variable. */
export const selectedPositions = ({ variables }: Problem, selection: Selection): BitSet[] =>
  variables.map(({ order }, variable) => positionsOf(selection[variable], order));

/** The inverse of `selectedPositions`. */
export const selectionOf = ({ variables }: Problem, positions: readonly BitSet[]): Selection =>
  variables.map(({ order }, variable) => valuesAt(members(positions[variable]), order));

/** The selection after an edit. Variables are matched by name and values by label; new ones are selected. */
export function carrySelection(selection: Selection, before: Problem, after: Problem): Selection {
  if (before.variables === after.variables) return selection;
  const indices = indicesOf(namesOf(before.variables));
  const carried = after.variables.map(({ name, labels }, variable) => {
    // A variable or a value that has only been renamed is still in its old place.
    const index =
      indices.get(name) ?? (before.variables[variable]?.labels === labels ? variable : undefined);
    if (index === undefined) return fullSet(labels.length);
    const former = before.variables[index].labels;
    const changed = labels.filter((label, value) => label !== former[value]).length;
    if (former.length === labels.length && changed <= 1) return selection[index];
    const leftOut = new Set(former.filter((_, value) => !has(selection[index], value)));
    const kept = range(labels.length).filter((value) => !leftOut.has(labels[value]));
    return setOf(labels.length, kept);
  });
  return areSameList(carried, selection) ? selection : carried;
}
