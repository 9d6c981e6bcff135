import { count, members } from '../../basics/bits/bitSet.ts';
import { indicesOf } from '../../problem/labels.ts';
import type { Relation } from '../../problem/problem.ts';
import { readableFile } from '../readableFile.ts';
import { FORMAT_TAG, FORMAT_VERSION, type Document } from './document.ts';
import { binaryOf, hexOf } from './rowText.ts';

/** Up to here a matrix is written so that a person can read it. */
const MOST_PLAIN_CELLS = 65_536;

function relationJson(relation: Relation): object {
  if (relation.kind === 'table') return { tuples: relation.tuples };
  const { width, rows } = relation.matrix;
  return width * rows.length > MOST_PLAIN_CELLS
    ? { hexRows: rows.map((row) => hexOf(row, width)) }
    : { rows: rows.map((row) => binaryOf(row, width)) };
}

function documentJson({ title, problem, selection, view }: Document): object {
  const { variables, constraints, skipped, comments } = problem;
  const relations = [...new Set(constraints.map(({ relation }) => relation))];
  const indices = indicesOf(relations);
  return {
    format: FORMAT_TAG,
    version: FORMAT_VERSION,
    title,
    variables: variables.map(({ name, labels, order }, index) => ({
      name,
      values: labels,
      order: order.every((value, position) => value === position) ? undefined : order,
      selected:
        selection && count(selection[index]) < labels.length
          ? members(selection[index])
          : undefined,
    })),
    constraints: constraints.map(({ name, source, scope, relation, formula, decomposed }) => ({
      name,
      source,
      decomposed,
      scope: scope.map((variable) => variables[variable].name),
      relation: indices.get(relation),
      formula,
    })),
    relations: relations.map(relationJson),
    skipped,
    comments,
    view,
  };
}

export const writeCompactDocument = (document: Document): string =>
  readableFile(() => JSON.stringify(documentJson(document)));

/** Indented, with each row of a matrix on its own line and other plain lists on one. */
export function writeDocument(document: Document): string {
  const print = (value: unknown, indent: string, key = ''): string => {
    if (typeof value !== 'object' || value === null) return JSON.stringify(value);
    const inner = `${indent}  `;
    if (Array.isArray(value)) {
      if (typeof value[0] !== 'object' && !/rows$/i.test(key)) return JSON.stringify(value);
      return `[\n${value.map((item) => inner + print(item, inner)).join(',\n')}\n${indent}]`;
    }
    const fields = Object.entries(value).filter(([, field]) => field !== undefined);
    return `{\n${fields.map(([name, field]) => `${inner}"${name}": ${print(field, inner, name)}`).join(',\n')}\n${indent}}`;
  };
  return readableFile(() => `${print(documentJson(document), '')}\n`);
}
