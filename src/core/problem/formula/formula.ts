import { amendingErrors, quote, refusal } from '../inputError.ts';
import { checkMatrixSize } from '../limits.ts';
import { withConstraints } from '../networkEdits.ts';
import { newVariable, type Problem, type Variable } from '../problem.ts';
import { byAxis, COLUMNS, type Axis, type Pair } from '../../basics/grid/axes.ts';
import { isCondition } from './clauses.ts';
import { checkedConstraint } from './corrections.ts';
import { declarationIn, parseDomain, variablesOf } from './declarations.ts';
import { formulaError } from './expression.ts';
import type { Unnamed } from './formulaConstraint.ts';
import { adviceFrom, inField, within, type Advice, type Note } from './notes.ts';
import { constrainsVariable, outline, type TextOutline } from './outline.ts';
import { blanked, cut, spanOf } from './pieces.ts';
import { plainNotation } from './plainNotation.ts';
import { isKeyword } from './tokens.ts';

export interface FormulaInput {
  /** It may declare the domains itself: "x < y, x: 1..4, y: 1..4". */
  readonly text: string;
  readonly domains: Pair<string>;
}

export interface FieldAdvice extends Advice {
  /** The field whose text an offer replaces. */
  readonly field: 'text' | Axis;
}

export interface FormulaReading {
  readonly problem: Problem;
  readonly advice: readonly FieldAdvice[];
  /** For each variable of a matrix: whether its domain came from the text and not from its field. */
  readonly declares?: Pair<boolean>;
}

export const MAX_LENGTH = 20_000;
const USUAL_NAMES = ['x', 'y'];

/** Whether a text is a formula that brings its two domains along. */
export function isWholeFormula(text: string): boolean {
  if (text.length > MAX_LENGTH || text.startsWith(',')) return false;
  const parts = outline(text);
  const { declarations, statements, isNetwork } = parts;
  const between = text.slice(statements[0]?.offset, statements.at(-1)?.offset);
  return (
    !isNetwork &&
    declarations.flatMap(({ names }) => names).length === 2 &&
    statements.some(
      ({ text: stated }) =>
        isCondition(stated) || (!text.trim().includes('\n') && /\s[-+*/]\s/.test(stated)),
    ) &&
    (!text.trim().includes('\n') || constrainsVariable(parts)) &&
    !between.includes('\n') &&
    statements.every(
      ({ name, text: stated }) =>
        !name && !/^(?:matrix|table)\s*\(|^[⟨<]|\S\s*=\s*[{[]/i.test(stated),
    )
  );
}

/** The statements where they stand, with commas between them and spaces for all else. */
function conditionOf({ statements, plain }: TextOutline): string {
  let condition = '';
  for (const { text, offset } of statements)
    condition = (condition && `${condition},`).padEnd(offset) + text;
  return condition || blanked(plain);
}

/** Reads the conditions of a text as one constraint on `scope`. Its notes are for the field of the text. */
function constraintOf(
  parts: TextOutline,
  variables: readonly Variable[],
  scope: readonly number[],
  notes: Note[],
): Unnamed {
  const condition = conditionOf(parts);
  const named = parts.statements.find(({ name }) => name);
  return inField('text', parts.plain, () => {
    if (named)
      throw formulaError(
        'Values were expected after this colon, or a formula without a name before it.',
        spanOf(named),
      );
    // A correction is looked for within the conditions, so it must not blank what is around them.
    const [first, last] = [parts.statements[0], parts.statements.at(-1)];
    const piece = cut({ text: condition, offset: 0 }, first?.offset, last && spanOf(last)[1]);
    const isUnbroken = parts.declarations.every(
      ({ domain }) => domain.offset < piece.offset || domain.offset > spanOf(piece)[1],
    );
    return within(piece, notes, (text, own) =>
      amendingErrors(
        () => checkedConstraint(text, variables, own, scope),
        ({ place }) => (isUnbroken ? {} : { place: { span: place?.span } }),
      ),
    );
  });
}

const adviceIn = (field: 'text' | Axis, notes: readonly Note[], plain: string): FieldAdvice[] =>
  adviceFrom(notes, plain).map((advice) => ({ ...advice, field }));

/** One constraint of a network, stated anew on the variables that it has. */
export function restateConstraint(problem: Problem, index: number, text: string): FormulaReading {
  const { name, scope } = problem.constraints[index];
  const plain = plainNotation(text);
  const notes: Note[] = [];
  const condition = plain.replace(/[;.]\s*$/, '').replace(/;(?=(?:[^"]*"[^"]*")*[^"]*$)/g, ',');
  const stated = inField('text', plain, () =>
    checkedConstraint(condition, problem.variables, notes, scope),
  );
  return {
    problem: withConstraints(problem, [{ name, ...stated }], index),
    advice: adviceIn('text', notes, plain),
  };
}

/** The matrix of a formula. The place of a refusal has a field and a span. */
export function readFormula({ text, domains }: FormulaInput): FormulaReading {
  const place = { field: 'text', span: [0, text.length] } as const;
  if (text.length > MAX_LENGTH)
    throw refusal('limit', 'The formula is too long: the limit is 20,000 characters.', place);
  const fieldNames = byAxis(
    (axis) => declarationIn(cut({ text: domains[axis], offset: 0 }))?.names[0] ?? USUAL_NAMES[axis],
  );
  const parts = inField('text', text, () =>
    outline(text, domains.some(Boolean) ? fieldNames : null),
  );
  const notes = [...parts.notes];
  const declared = inField('text', parts.plain, () =>
    variablesOf(parts.declarations, parts.listed, notes),
  );
  if (declared.length > 2)
    throw refusal(
      'syntax',
      'A matrix has two variables, but more are declared. Paste the text to open it as a network.',
      place,
    );
  const keyword = declared.find(({ name }) => isKeyword(name));
  if (keyword)
    throw refusal(
      'syntax',
      `${quote(keyword.name)} is a word of formulas, so it cannot name a variable.`,
      place,
    );
  // A lone declaration takes the place of the field with the same name, else of the first.
  const isForColumns =
    declared.length === 1 && [fieldNames[COLUMNS], 'y'].includes(declared[0].name);
  const own = isForColumns ? [undefined, declared[0]] : declared;
  const advice: FieldAdvice[] = [];
  const variables = byAxis((axis) => {
    const variable = own[axis];
    if (variable) return variable;
    const [plain, fieldNotes] = [plainNotation(domains[axis]), [] as Note[]];
    const { name, labels } = inField(axis, plain, () =>
      parseDomain(plain, USUAL_NAMES[axis], fieldNotes),
    );
    advice.push(...adviceIn(axis, fieldNotes, plain));
    return newVariable(name, labels);
  });
  const [rows, columns] = variables;
  inField(own[COLUMNS] ? 'text' : COLUMNS, own[COLUMNS] ? text : domains[COLUMNS], () => {
    if (rows.name === columns.name)
      throw refusal('syntax', `The other variable is already called ${quote(rows.name)}.`);
    checkMatrixSize(rows.labels.length, columns.labels.length);
  });
  const { relation, formula } = constraintOf(parts, variables, [0, 1], notes);
  return {
    problem: {
      variables,
      constraints: [{ name: 'c1', source: 'matrix', scope: [0, 1], relation, formula }],
    },
    advice: [...adviceIn('text', notes, parts.plain), ...advice],
    declares: byAxis((axis) => own[axis] !== undefined),
  };
}

export const formulaProblem = (input: FormulaInput): Problem => readFormula(input).problem;
