import { visit, type JSONVisitor } from 'jsonc-parser';
import { safeParse } from 'valibot';
import { matrixFrom } from '../../basics/bits/bitMatrix.ts';
import { fullSet, setOf } from '../../basics/bits/bitSet.ts';
import { InputError, quote, refusal, type InputPlace } from '../../problem/inputError.ts';
import { firstRepeat, indicesOf } from '../../problem/labels.ts';
import { checkLimit, checkMatrixSize } from '../../problem/limits.ts';
import {
  namesOf,
  relationOfTuples,
  type Constraint,
  type Relation,
  type Variable,
} from '../../problem/problem.ts';
import { range } from '../../basics/numbers.ts';
import { plural } from '../../basics/wording/counts.ts';
import { openingTime } from '../../views/options.ts';
import { FORMAT_TAG, FORMAT_VERSION, type Document, type View } from './document.ts';
import { hexLength, matrixOfHex } from './rowText.ts';
import { describeIssue, DOCUMENT, type DocumentJson } from './schema.ts';

const damaged = (path: string, cause: string, place: InputPlace = { path }): InputError =>
  refusal('damaged', `The document is damaged at ${path || 'its top level'}: ${cause}.`, place);

/** Generous, so that a damaged document is refused as one and not as a strange list. */
export const looksLikeDocument = (text: string): boolean =>
  /^\s*(\/\/.*\s*)?\{/.test(text) &&
  (text.includes(`"${FORMAT_TAG}"`) || /"(variables|relations)"\s*:/.test(text));

function checkDistinct(items: readonly (string | number)[], path: string): void {
  const repeated = firstRepeat(items);
  if (repeated !== undefined) throw damaged(path, `${quote(String(repeated))} occurs twice`);
}

function checkIndices(indices: readonly number[], size: number, path: string): void {
  const stray = indices.find((index) => index >= size);
  if (stray !== undefined) throw damaged(path, `there is no value number ${stray}`);
  checkDistinct(indices, path);
}

function readVariable(
  { name, values, order, selected }: DocumentJson['variables'][number],
  index: number,
): Variable {
  const path = `variables[${index}]`;
  checkLimit('values', values.length);
  checkDistinct(values, `${path}.values`);
  checkIndices(selected ?? [], values.length, `${path}.selected`);
  checkIndices(order ?? [], values.length, `${path}.order`);
  if (order && order.length !== values.length)
    throw damaged(`${path}.order`, 'it must list every value');
  return { name, labels: values, order: order ?? range(values.length) };
}

function readRelation(
  json: DocumentJson['relations'][number],
  sizes: readonly number[],
  path: string,
): Relation {
  const { rows, hexRows, tuples } = json;
  if (Object.keys(json).length !== 1)
    throw damaged(path, 'it needs exactly one of rows, hexRows and tuples');
  if (tuples) {
    checkLimit('tuples', tuples.length);
    const misfit = tuples.findIndex(
      (tuple) =>
        tuple.length !== sizes.length || tuple.some((value, place) => value >= sizes[place]),
    );
    if (misfit >= 0) throw damaged(`${path}.tuples[${misfit}]`, 'it does not fit the scope');
    checkDistinct(tuples.map(String), `${path}.tuples`);
    return relationOfTuples(sizes, tuples);
  }
  const [height, width] = sizes;
  const texts = rows ?? hexRows ?? [];
  if (sizes.length !== 2) throw damaged(path, 'rows need a scope of two variables');
  checkMatrixSize(height, width);
  if (texts.length !== height) throw damaged(path, `it should have ${plural(height, 'row')}`);
  const [stray, length] = rows ? [/[^01]/, width] : [/[^\da-f]/, hexLength(width)];
  const misfit = texts.findIndex((text) => text.length !== length || stray.test(text));
  if (misfit >= 0) {
    throw damaged(
      `${path}.${rows ? 'rows' : 'hexRows'}[${misfit}]`,
      `it should be ${plural(length, rows ? 'binary digit' : 'hexadecimal digit')}`,
    );
  }
  const matrix = rows
    ? matrixFrom(height, width, (row, column) => rows[row][column] === '1')
    : matrixOfHex(texts, width);
  return { kind: 'matrix', matrix };
}

function readConstraints(json: DocumentJson, variables: readonly Variable[]): Constraint[] {
  const indices = indicesOf(namesOf(variables));
  const shared = new Map<string, Relation>();
  let cells = 0;
  checkDistinct(namesOf(json.constraints), 'constraints');
  return json.constraints.map((constraint, index) => {
    const path = `constraints[${index}]`;
    checkDistinct(constraint.scope, `${path}.scope`);
    const scope = constraint.scope.map((name) => {
      const variable = indices.get(name);
      if (variable === undefined)
        throw damaged(`${path}.scope`, `there is no variable ${quote(name)}`);
      return variable;
    });
    const stated = json.relations.at(constraint.relation);
    if (!stated)
      throw damaged(`${path}.relation`, `there is no relation number ${constraint.relation}`);
    const sizes = scope.map((variable) => variables[variable].labels.length);
    const key = `${constraint.relation} ${sizes}`;
    if (!shared.has(key) && sizes.length === 2)
      checkLimit('networkCells', (cells += sizes[0] * sizes[1]));
    const relation =
      shared.get(key) ?? readRelation(stated, sizes, `relations[${constraint.relation}]`);
    shared.set(key, relation);
    return { ...constraint, scope, relation };
  });
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    // The error of JSON.parse has no place, so a second parser looks for the first mistake.
    let line = 1;
    const onError: JSONVisitor['onError'] = (_code, _offset, _length, linesBefore) => {
      line += linesBefore;
      throw error;
    };
    try {
      visit(text, { onError }, { disallowComments: true });
    } catch {
      // It has stopped at that mistake, or at lists that are nested too deeply for it.
    }
    throw damaged(`line ${line}`, 'it is cut short, or is not valid JSON', { line });
  }
}

/** Reads the whole document or refuses it; it never drops a part. */
export function readDocument(text: string): Document {
  const raw = parse(text);
  const { version } = Object(raw) as { version?: unknown };
  if (typeof version === 'number' && version > FORMAT_VERSION) {
    throw refusal(
      'unsupported',
      `The document is in version ${version} of the format, and this Staircase reads up to version ${FORMAT_VERSION}. Open it with a newer one.`,
    );
  }
  const result = safeParse(DOCUMENT, raw, { abortEarly: true });
  if (!result.success) throw damaged(...describeIssue(result.issues[0]));
  const json = result.output;
  checkLimit('variables', json.variables.length);
  checkLimit('constraints', json.constraints.length);
  checkLimit(
    'allValues',
    json.variables.reduce((sum, { values }) => sum + values.length, 0),
  );
  checkDistinct(namesOf(json.variables), 'variables');
  const variables = json.variables.map(readVariable);
  return {
    title: json.title,
    problem: {
      variables,
      constraints: readConstraints(json, variables),
      ...(json.comments && { comments: json.comments }),
      ...(json.skipped && { skipped: json.skipped }),
    },
    selection: json.variables.map(({ values, selected }) =>
      selected ? setOf(values.length, selected) : fullSet(values.length),
    ),
    view: json.view && readView(json.view),
  };
}

const PANEL_VIEWS = {
  constraint: 'network',
  order: 'shared-order',
  propagation: 'propagation',
  race: 'solutions',
} as const;

/** Translates a panel, a story and a level into a view with its options. */
function readView({
  panel = 'constraint',
  story,
  level,
  ...view
}: NonNullable<DocumentJson['view']>): View {
  if (!story) return view;
  const name = view.screen === 'network' ? PANEL_VIEWS[panel] : story;
  // In these two panels the step was that of the propagation behind them.
  const step = name === 'shared-order' || name === 'solutions' ? openingTime(name) : view.step;
  return { ...view, name, step, options: level && { level } };
}
