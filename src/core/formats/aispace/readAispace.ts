// CSPIF, the XML that the consistency and local search tools of AIspace save.
import { call } from '../../problem/formula/expression.ts';
import { quote, refusal } from '../../problem/inputError.ts';
import { asInteger, firstRepeat, indicesOf } from '../../problem/labels.ts';
import { limitMessage, LIMITS } from '../../problem/limits.ts';
import { namesOf, newVariable, type Variable } from '../../problem/problem.ts';
import type { Progress } from '../../problem/progress.ts';
import { combinations, productOf, type Tuple } from '../../basics/tuples/combinations.ts';
import { formatCount, plural } from '../../basics/wording/counts.ts';
import { variableAt } from '../model/expressions.ts';
import { firstTags } from '../model/firstTags.ts';
import { Model } from '../model/model.ts';
import type { Stated } from '../model/relations.ts';
import type { Parsed } from '../readOptions.ts';
import { plainValue } from '../xcsp3/domains.ts';
import { childOf, parseXml, wordsOf, xmlError, type Element } from '../xcsp3/xml.ts';

export const looksLikeAispace = (text: string): boolean =>
  /^CSPIF$/i.test(firstTags(text)[0] ?? '');

/** The parts of a <CSP> that say nothing about its solutions. */
const REMARKS = ['NAME', 'DESCRIPTION', 'PROPERTY'];
const CONSTRAINT_PARTS = [...REMARKS, 'CUSTOMNAME', 'GIVEN', 'ARGS', 'TABLE'];

/** Each ordering's operator, and that of its complement. */
const ORDERINGS = new Map([
  ['LessThan', ['lt', 'ge'] as const],
  ['GreaterThan', ['gt', 'le'] as const],
]);

const allNamed = ({ children }: Element, name: string): Element[] =>
  children.filter((child) => child.name === name);

const TYPES = ['Boolean', 'Integer', 'String', 'Equals', 'Custom', ...ORDERINGS.keys()];

/** A type that is read gets its usual letter case. */
function typeOf({ attributes }: Element): string {
  const written = attributes.TYPE?.trim() ?? '';
  return TYPES.find((type) => type.toLowerCase() === written.toLowerCase()) ?? written;
}

function labelOf(value: Element, type: string): string {
  const label = value.text.trim();
  if (!label) throw xmlError(value, 'this <VALUE> is empty.');
  if (type === 'Boolean') return label.toLowerCase();
  if (type !== 'Integer') return label;
  if (asInteger(plainValue(label)) === null)
    throw xmlError(value, `${quote(label)} is not an integer. For names, write TYPE="String".`);
  return plainValue(label);
}

function readVariable(element: Element): Variable {
  const name = childOf(element, 'NAME')?.text.trim();
  if (!name) throw xmlError(element, 'this <VARIABLE> has no <NAME>.');
  const stray = element.children.find(
    (child) => child.name !== 'VALUE' && !REMARKS.includes(child.name),
  );
  if (stray) throw xmlError(stray, `<${stray.name}> is no part of a <VARIABLE>.`);
  const values = allNamed(element, 'VALUE');
  if (!values.length) throw xmlError(element, `${quote(name)} has no <VALUE>.`);
  if (values.length > LIMITS.values) throw xmlError(element, limitMessage('values'), 'limit');
  const labels = values.map((value) => labelOf(value, typeOf(element)));
  const repeat = firstRepeat(labels);
  if (repeat !== undefined)
    throw xmlError(
      values[labels.lastIndexOf(repeat)],
      `${quote(name)} has the value ${quote(repeat)} twice.`,
    );
  return newVariable(name, labels);
}

function* markedTuples(marks: string, sizes: readonly number[]): Generator<Tuple> {
  let index = 0;
  for (const tuple of combinations(sizes)) if (marks[index++] === 'T') yield [...tuple];
}

/** A table has a T or an F for every combination, and the last variable runs fastest. */
function customTable(element: Element, scope: readonly number[], model: Model): Stated {
  const [table, second] = allNamed(element, 'TABLE');
  if (!table || second) throw xmlError(element, 'a Custom constraint needs one <TABLE>.');
  const written = table.text.toUpperCase().replace(/\b(?:(T)RUE|(F)ALSE)\b/g, '$1$2');
  const stray = /[^TF\s]\S*/.exec(written);
  if (stray) throw xmlError(table, `the table holds ${quote(stray[0])}, which is neither T nor F.`);
  const marks = written.replace(/\s+/g, '');
  const sizes = scope.map((variable) => model.variables[variable].labels.length);
  if (marks.length !== productOf(sizes)) {
    const needed = `${sizes.join(' × ')} values need ${formatCount(productOf(sizes))}`;
    throw xmlError(table, `the table has ${plural(marks.length, 'cell')}, but ${needed}.`);
  }
  return model.relations.ofTuples(scope, markedTuples(marks, sizes), { key: marks });
}

function* equalPairs(rows: Variable, columns: Variable): Generator<Tuple> {
  const identities = indicesOf(columns.labels);
  for (const [row, label] of rows.labels.entries()) {
    const column = identities.get(label);
    if (column !== undefined) yield [row, column];
  }
}

function statedBy(element: Element, scope: number[], types: string[], model: Model): Stated {
  const type = typeOf(element);
  const ordering = ORDERINGS.get(type);
  if (!ordering && type !== 'Equals' && type !== 'Custom')
    throw refusal('unsupported', 'This kind of constraint is not read.');
  const part = element.children.find(({ name }) => !CONSTRAINT_PARTS.includes(name));
  if (part) throw refusal('unsupported', `Its <${part.name}> is not read.`);
  const words = allNamed(element, 'ARGS').flatMap(({ text }) => wordsOf(text));
  const isComplement = type !== 'Custom' && /^complement$/i.test(words.join(' '));
  if (words.length && !isComplement)
    throw refusal('unsupported', `Its arguments ${quote(words.join(' '))} are not read.`);
  if (type === 'Custom') return customTable(element, scope, model);

  if (scope.length !== 2) throw refusal('unsupported', 'It does not compare two variables.');
  if (ordering) {
    if (types.some((other) => other !== 'Integer'))
      throw refusal('unsupported', 'It orders values that are not of the type Integer.');
    const operands = scope.map((variable) => variableAt(variable));
    return model.relations.ofExpression(call(ordering[Number(isComplement)], operands));
  }
  if (types[0] !== types[1]) throw refusal('unsupported', 'It compares variables of two types.');
  const pairs = equalPairs(model.variables[scope[0]], model.variables[scope[1]]);
  return model.relations.ofTuples(scope, pairs, { listsConflicts: isComplement, key: type });
}

export function readAispace(text: string, onProgress?: Progress): Parsed {
  const root = parseXml(text);
  const [csp, second] = root.children;
  if (csp?.name !== 'CSP' || second)
    throw xmlError(second ?? root, 'an AIspace file must hold one <CSP> and nothing else.');
  const [declarations, statements] = ['VARIABLE', 'CONSTRAINT'].map((name) => allNamed(csp, name));
  if (!declarations.length) throw xmlError(csp, 'this AIspace file has no <VARIABLE>.');
  if (declarations.length > LIMITS.variables)
    throw xmlError(csp, limitMessage('variables'), 'limit');
  if (statements.length > LIMITS.constraints)
    throw xmlError(csp, limitMessage('constraints'), 'limit');

  const model = new Model(declarations.map(readVariable));
  const names = namesOf(model.variables);
  const repeat = firstRepeat(names);
  if (repeat !== undefined)
    throw xmlError(declarations[names.lastIndexOf(repeat)], `${quote(repeat)} is declared twice.`);
  const indices = indicesOf(names);

  statements.forEach((element, index) => {
    onProgress?.(index / statements.length);
    const type = typeOf(element);
    if (!type) throw xmlError(element, 'this <CONSTRAINT> has no TYPE.');
    const scope = allNamed(element, 'GIVEN').map((given) => {
      const variable = indices.get(given.text.trim());
      if (variable === undefined)
        throw xmlError(given, `${quote(given.text.trim())} is not a declared variable.`);
      return variable;
    });
    if (!scope.length) return model.skip(type, 'It has no variable.');
    const types = scope.map((variable) => typeOf(declarations[variable]));
    const name = childOf(element, 'CUSTOMNAME')?.text.trim() || undefined;
    model.attempt(type, () => model.add(type, [statedBy(element, scope, types, model)], { name }));
  });
  for (const { name } of csp.children)
    if (![...REMARKS, 'VARIABLE', 'CONSTRAINT'].includes(name))
      model.skip(name, 'This element is not read.');
  return { problem: model.finished(), remarks: ['AIspace'] };
}
