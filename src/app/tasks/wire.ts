// A matrix's rows and a table's tuples are many small objects, which are slow to post. On the wire
// each relation is one array.
import { rowsIn } from '../../core/basics/bits/bitMatrix.ts';
import { wordsFor } from '../../core/basics/bits/bitSet.ts';
import { remembered } from '../../core/basics/remembered.ts';
import type { Problem, Relation } from '../../core/problem/problem.ts';

/** What came over the wire is still one array underneath, and need not be copied again. */
const flatForms = new WeakMap<Relation, Relation>();

type FlatTable = Relation & { readonly arity: number; readonly values: Uint16Array };

function flatTable(tuples: readonly (readonly number[])[]): FlatTable | null {
  const arity = tuples[0]?.length;
  if (!arity) return null;
  const values = new Uint16Array(tuples.length * arity);
  let at = 0;
  for (const tuple of tuples) for (const value of tuple) values[at++] = value;
  return { kind: 'table', tuples: [], arity, values };
}

function wholeTable(flat: FlatTable): Relation {
  const { arity, values } = flat;
  const tuple = Array.from({ length: arity }, () => 0);
  const tuples: number[][] = [];
  for (let at = 0; at < values.length;) {
    for (let place = 0; place < arity; place++) tuple[place] = values[at++];
    tuples.push(tuple.slice());
  }
  const whole: Relation = { kind: 'table', tuples };
  flatForms.set(whole, flat);
  return whole;
}

function flattened(relation: Relation): Relation {
  const known = flatForms.get(relation);
  if (known) return known;
  if (relation.kind === 'table') return flatTable(relation.tuples) ?? relation;
  const { width, rows } = relation.matrix;
  const words = new Uint32Array(rows.length * wordsFor(width));
  rows.forEach((row, index) => words.set(row, index * row.length));
  return { kind: 'matrix', matrix: { width, rows: [words] } };
}

function restored(relation: Relation): Relation {
  if (relation.kind === 'table')
    return 'values' in relation ? wholeTable(relation as FlatTable) : relation;
  const {
    width,
    rows: [words],
  } = relation.matrix;
  const whole: Relation = { kind: 'matrix', matrix: { width, rows: rowsIn(words, width) } };
  flatForms.set(whole, relation);
  return whole;
}

/** Converts the relations of a value that has a `problem`, and leaves any other value alone. */
const converting =
  (convert: (relation: Relation) => Relation) =>
  <T>(value: T): T => {
    const { problem } = Object(value) as { problem?: Problem };
    if (!problem) return value;
    const done = new Map<Relation, Relation>();
    const constraints = problem.constraints.map((constraint) => ({
      ...constraint,
      relation: remembered(done, constraint.relation, () => convert(constraint.relation)),
    }));
    return { ...value, problem: { ...problem, constraints } };
  };

export const toWire = converting(flattened);
export const fromWire = converting(restored);
