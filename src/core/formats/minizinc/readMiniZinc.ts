import { remembered } from '../../basics/remembered.ts';
import { quote, refusal } from '../../problem/inputError.ts';
import { distinctLabels } from '../../problem/labels.ts';
import { namesOf, newVariable, type Variable } from '../../problem/problem.ts';
import type { Progress } from '../../problem/progress.ts';
import { formatCount } from '../../basics/wording/counts.ts';
import { Model } from '../model/model.ts';
import type { Parsed, ReadOptions } from '../readOptions.ts';
import { labelsParameter, nameParameter } from '../write/minizinc.ts';
import { Conjuncts } from './conjuncts.ts';
import { Names } from './declarations.ts';
import { modelError, Unread, unreadFile } from './errors.ts';
import { parseModel } from './parseModel.ts';
import { Sources } from './sources.ts';
import type { Items } from './syntax.ts';
import { labelOf, Values, type IntegerSet, type Value } from './values.ts';

function checkData({ declarations, missingFiles }: Items): void {
  const missing = [...declarations.values()].filter(
    ({ type, value }) => !value && !type.isVariable && !['ann', 'opt'].includes(type.base),
  );
  if (!missing.length) return;
  const [{ name, type, line }] = missing;
  const sample =
    { enum: '{a, b, c}', set: '1..4', bool: 'true', string: '"a"', float: '0.5' }[type.base] ?? '4';
  const example = `${name} = ${type.indices ? '[…]' : sample};`;
  const subject =
    missing.length > 1
      ? `The parameters ${someOf(namesOf(missing))} have`
      : `The parameter ${quote(name)} has`;
  const lost = missingFiles.length ? ` ${unreadFile(missingFiles[0]).message}` : '';
  throw modelError(
    line,
    `${subject} no value. Open the model together with its data file (.dzn), or add a line such as ${quote(example)}.${lost}`,
    'no-data',
  );
}

function someOf(names: readonly string[]): string {
  const more = names.length > 6 ? ` and ${formatCount(names.length - 6)} more` : '';
  return names.slice(0, 6).map(quote).join(', ') + more;
}

/** The value of a name, or why it is not read. */
function tryName(names: Names, name: string): Value | Unread {
  try {
    return names.lookUp(name);
  } catch (error) {
    if (error instanceof Unread) return error;
    throw error;
  }
}

/** Our own export keeps a variable's name and labels in strings beside it. */
function asExported(variable: Variable, items: Items, names: Names): Variable {
  const stringsOf = (name: string): string[] => {
    const value = items.declarations.has(name) ? tryName(names, name) : null;
    if (!value || value instanceof Unread) return [];
    return (value.kind === 'array' ? value.cells : [value]).flatMap((cell) =>
      cell.kind === 'string' && cell.text.trim() ? cell.text : [],
    );
  };
  const [name = variable.name] = /^v\d+_/.test(variable.name)
    ? stringsOf(nameParameter(variable.name))
    : [];
  const labels = stringsOf(labelsParameter(variable.name));
  const fits =
    labels.length === variable.labels.length &&
    new Set(labels).size === labels.length &&
    variable.labels.every((label, place) => label === String(place + 1));
  return { ...variable, name, labels: fits ? labels : variable.labels };
}

/** The variables with numbers for labels, and as they are shown. Equal domains share their labels. */
function variablesFrom({ variables, values }: Names): [numbered: Variable[], shown: Variable[]] {
  const labelled = (hasNames: boolean): Variable[] => {
    const first = new Map<IntegerSet, Variable>();
    const labelsOf = (domain: IntegerSet): string[] =>
      values.members(domain).map((value) => labelOf(value, hasNames ? domain.type : 'int'));
    return variables.map(({ name, domain }) => ({
      ...remembered(first, domain, () => newVariable(name, labelsOf(domain))),
      name,
    }));
  };
  return [labelled(false), labelled(true)];
}

function warningsOf(names: Names): string[] {
  return [
    ...names.warnings,
    ...(names.replaced.length
      ? [
          `These are replaced by their definitions, and are not variables of the network: ${someOf(names.replaced)}.`,
        ]
      : []),
  ];
}

export function readMiniZinc(text: string, options: ReadOptions, onProgress?: Progress): Parsed {
  const sources = new Sources(text, options);
  const items = parseModel(sources);
  checkData(items);
  const values = new Values(sources.length);
  const names = new Names(items, values);
  const unread = [...items.declarations.values()].flatMap(({ name, type, line }) => {
    const value = tryName(names, name);
    return value instanceof Unread && type.isVariable ? { name, line, why: value } : [];
  });
  if (!names.variables.length) {
    const first = unread.at(0);
    if (first)
      throw modelError(
        first.line,
        `${quote(first.name)} is not read, and no variable is left. ${first.why.message}`,
        'unsupported',
      );
    if (items.missingFiles.length)
      throw refusal('invalid', `${unreadFile(items.missingFiles[0]).message} No variable is left.`);
    throw refusal(
      'syntax',
      'This MiniZinc model has no variable. Declare one, as in “var 1..4: x;”.',
    );
  }

  const [numbered, shown] = variablesFrom(names);
  const model = new Model(numbered);
  const exported = shown.map((variable) => asExported(variable, items, names));
  const distinct = distinctLabels(namesOf(exported));
  const variables = exported.map((variable, index) => ({ ...variable, name: distinct[index] }));
  const conjuncts = new Conjuncts(model, variables, values);
  for (const { source, message } of [
    ...items.missingFiles.map(unreadFile),
    ...unread.map(({ why }) => why),
  ])
    model.skip(source, message);
  for (const { term, line } of names.definitions) conjuncts.add(term, line);
  items.conditions.forEach(({ body, line, name }, index) => {
    onProgress?.(index / items.conditions.length);
    values.line = line;
    conjuncts.add(names.condition(body, null), line, name?.trim());
  });
  if (items.goal && items.goal !== 'satisfy') model.skip(items.goal, 'An objective is not read.');
  return {
    problem: model.finished(variables),
    remarks: ['MiniZinc'],
    warnings: [...sources.warnings, ...warningsOf(names)],
  };
}
