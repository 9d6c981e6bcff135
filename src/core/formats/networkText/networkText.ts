import { isCondition } from '../../problem/formula/clauses.ts';
import { variablesOf, type Declaration } from '../../problem/formula/declarations.ts';
import { writeValue, writeValues } from '../../problem/formula/domain.ts';
import type { Unnamed } from '../../problem/formula/formulaConstraint.ts';
import { isPlainName } from '../../problem/formula/names.ts';
import {
  adviceFrom,
  inField,
  onLines,
  within,
  type Advised,
  type Note,
} from '../../problem/formula/notes.ts';
import { constrainsVariable, outline, type TextOutline } from '../../problem/formula/outline.ts';
import { quote, refusal } from '../../problem/inputError.ts';
import { checkLimit } from '../../problem/limits.ts';
import { withConstraints } from '../../problem/networkEdits.ts';
import {
  orderedLabels,
  type Constraint,
  type Problem,
  type TextComment,
  type Variable,
} from '../../problem/problem.ts';
import { byAxis } from '../../basics/grid/axes.ts';
import { arrange, rowsOf } from '../../basics/grid/grid.ts';
import { pictureOf } from '../document/rowText.ts';
import { trueFormula } from './redeclare.ts';
import { readStatement } from './statements.ts';

/** Whether a text declares a variable or has a heading for them, in any notation that is read. */
export function looksLikeNetworkText(text: string): boolean {
  const start = text.slice(0, 5000);
  if (/^(\s*#.*\n){0,50}\s*var\s[^\n;]*:/.test(start)) return true;
  // Tables have cells parted by tabs or bars, or rows that end in 0s and 1s.
  if (/\S\t+\S.*\t|^\s*\|.*\|.*\|\s*$|^,|\\begin\{(?:.?matrix|array|tabular)/m.test(start))
    return false;
  if (/^(?:[^\n:=∈{[(]*[,; ])?[01][,; ]+[01] *$/m.test(start) && !/^\W*constraints\b/im.test(start))
    return false;
  const parts = outline(start);
  const { declarations, statements, listed, isNetwork } = parts;
  const isPlainDomain = ({ sign, domain }: Declaration): boolean =>
    sign === '∈' || sign === 'D' || /^\{[^{(]*\}$|\d\.\.\d/.test(domain.text);
  const declares =
    listed.length > 0 || declarations.some(isPlainDomain) || constrainsVariable(parts);
  if (declares && statements.some(({ text: stated }) => isCondition(stated))) return true;
  if (isNetwork) return declarations.length > 0;
  return declarations.flatMap(({ names }) => names).length > 1 && declarations.every(isPlainDomain);
}

export interface NetworkReading extends Advised {
  readonly problem: Problem;
}

/** Each comment goes with the statement on its line, or else with the next one. */
function placeComments(
  { comments, declarations, statements }: TextOutline,
  firsts: readonly string[],
): TextComment[] {
  const anchors = [
    ...declarations.flatMap(({ names: [variable], domain }) =>
      variable ? { offset: domain.offset, to: { variable } } : [],
    ),
    ...statements.map(({ offset }, index) => ({ offset, to: { constraint: firsts[index] } })),
  ].sort((one, other) => one.offset - other.offset);
  let next = 0;
  return comments.map(({ text, offset, lineStart }) => {
    while (anchors[next]?.offset < offset) next++;
    return anchors[next - 1]?.offset >= lineStart
      ? { text, ...anchors[next - 1].to, inline: true }
      : { text, ...anchors[next]?.to };
  });
}

function readOutline(parts: TextOutline, notes: Note[]): Problem {
  const variables = variablesOf(parts.declarations, parts.listed, notes);
  if (!variables.length)
    throw refusal('syntax', 'A network needs a variable, as in “var x: 1..5”.');
  const values = new Set(variables.flatMap(({ labels }) => labels));
  const alsoValues = parts.declarations.flatMap(({ names, domain: { offset } }) =>
    names.filter((name) => values.has(name)).map((name) => ({ name, offset })),
  );
  const stated: (Unnamed & { name?: string })[] = [];
  const taken = new Set<string>();
  const firsts = parts.statements.map((statement) => {
    // A word stays a value above the line that declares a variable of the same name.
    const hidden = alsoValues
      .filter(({ offset }) => offset > statement.offset)
      .map(({ name }) => name);
    const visible = hidden.length
      ? variables.map((variable) =>
          hidden.includes(variable.name) ? { ...variable, name: '' } : variable,
        )
      : variables;
    const first = stated.length;
    within(statement, notes, (text, own) => {
      const { name } = statement;
      readStatement(text, visible, own).forEach((part, number, { length }) => {
        const numbered = name && (length > 1 ? `${name}.${number + 1}` : name);
        if (numbered && taken.size === taken.add(numbered).size)
          throw refusal('syntax', `There is a constraint ${quote(numbered)} already.`);
        checkLimit('constraints', stated.push({ ...part, name: numbered || undefined }));
      });
    });
    return first;
  });
  const problem = withConstraints({ variables, constraints: [] }, stated);
  const comments = placeComments(
    parts,
    firsts.map((index) => problem.constraints[index].name),
  );
  return comments.length ? { ...problem, comments } : problem;
}

/** The network of a text, and what its writer should know of how it was read. */
export function readNetwork(text: string): NetworkReading {
  const parts = outline(text);
  const notes = [...parts.notes];
  const problem = onLines(parts.plain, () => readOutline(parts, notes));
  return { problem, advice: adviceFrom(notes, parts.plain, true) };
}

/** Constraints alone, on variables that exist. */
export function readConditions(
  text: string,
  variables: readonly Variable[],
): Advised & { constraints: (Unnamed & { name?: string })[] } {
  const {
    plain,
    statements,
    notes: [...notes],
  } = outline(text, null, 'constraints');
  const constraints = inField('text', plain, () =>
    (statements.length ? statements : [{ text: '', offset: 0, name: undefined }]).flatMap(
      (statement) =>
        within(statement, notes, (stated, own) => readStatement(stated, variables, own)).map(
          (part, _, { length }) => ({ ...part, name: length > 1 ? undefined : statement.name }),
        ),
    ),
  );
  return { constraints, advice: adviceFrom(notes, plain, true) };
}

export const readNetworkText = (text: string): Problem => readNetwork(text).problem;

const writeName = (name: string): string =>
  isPlainName(name) || /^(?!.*\.\.)[\w.[\]]+$/.test(name) ? name : JSON.stringify(name);

const writeDeclaration = (variable: Variable): string =>
  `${writeName(variable.name)}: ${writeValues(orderedLabels(variable))}`;

/** The rows of a matrix, or the tuples of a table. */
export function writeBody({ scope, relation }: Constraint, variables: readonly Variable[]): string {
  if (relation.kind === 'table') {
    const wordOf = (value: number, place: number): string =>
      writeValue(variables[scope[place]].labels[value]);
    return relation.tuples.map((tuple) => `(${tuple.map(wordOf).join(', ')})`).join(' ');
  }
  const orders = byAxis((axis) => variables[scope[axis]].order);
  return pictureOf(rowsOf(arrange(relation.matrix, orders)));
}

export const writeScope = (scope: readonly number[], variables: readonly Variable[]): string =>
  scope.map((variable) => writeName(variables[variable].name)).join(', ');

export function writeNetworkText({ variables, constraints, comments = [] }: Problem): string {
  const statementOf = (constraint: Constraint): string =>
    trueFormula(constraint, variables) ??
    `${constraint.relation.kind}(${writeScope(constraint.scope, variables)}) ${writeBody(constraint, variables)}`;
  const unwritten = new Set(comments);
  // A comment from a document may be any text, and must not turn into a statement.
  const written = ({ text }: TextComment): string =>
    text.replace(/[\r\n]+/g, ' ').replace(/^(?!#|%|\/\/)/, '# ');
  const commented = (kind: 'variable' | 'constraint', name: string, line: string): string[] => {
    const own = comments.filter((comment) => comment[kind] === name && unwritten.delete(comment));
    const last = own.findLast((comment) => comment.inline && written(comment).startsWith('# '));
    return [
      ...own.filter((comment) => comment !== last).map(written),
      last ? `${line}  ${written(last)}` : line,
    ];
  };
  return [
    ...variables.flatMap((variable) =>
      commented('variable', variable.name, `var ${writeDeclaration(variable)}`),
    ),
    '',
    ...constraints.flatMap((constraint) =>
      commented(
        'constraint',
        constraint.name,
        `${writeName(constraint.name)}: ${statementOf(constraint)}`,
      ),
    ),
    ...[...unwritten].map(written),
    '',
  ].join('\n');
}
