// The options on a block's first line, as in: staircase view=pruning keep="x=a,c".
import { EXERCISE_KINDS } from '../exercises/exercise.ts';
import { quote, refusal } from '../../problem/inputError.ts';
import { PROOF_NAMES } from '../../theory/proof/proofs.ts';
import { METHODS } from '../../solving/engine/methods.ts';
import { LEVELS } from '../../theory/propagation/levels.ts';
import { CLAIMS, type Claim } from '../../theory/verdict/counterexample.ts';
import { ASK_NAMES, VIEW_FORMS, type FigureView } from './lesson.ts';

export interface OptionRule {
  readonly meaning: string;
  /** The words that it takes. Without them it takes free text, of which this is an example. */
  readonly values?: readonly string[];
  readonly example?: string;
  /** The views that use it; else all. */
  readonly views?: readonly FigureView[];
}

const YES_OR_NO = ['yes', 'no'] as const;
const SEARCHES = ['search', 'detection'] as const;

export const OPTIONS = {
  view: { meaning: 'What the figure shows.', values: Object.keys(VIEW_FORMS) as FigureView[] },
  keep: {
    meaning: 'The subdomain. A variable that is not named keeps all values.',
    example: 'x=a,c; y=1..3',
  },
  level: { meaning: 'The level that prunes.', values: LEVELS },
  lanes: {
    meaning: 'The levels that are compared.',
    example: 'bc,ac',
    views: ['pruning', 'propagation'],
  },
  step: {
    meaning: 'Where the player stands: a number, or “end”.',
    example: '3',
    views: ['pruning', 'reordering', 'proof', 'propagation', ...SEARCHES],
  },
  ask: { meaning: 'Asks for a prediction, which the engine judges.', values: ASK_NAMES },
  of: { meaning: 'The value that ask=outermost is about.', example: 'x=a' },
  exercise: { meaning: 'Makes the matrix an exercise.', values: EXERCISE_KINDS },
  'any-order': {
    meaning: 'For exercise=repair: the flip need only let some order work.',
    values: YES_OR_NO,
  },
  compare: {
    meaning: 'Shows only the condition for this pair of levels.',
    values: Object.keys(CLAIMS) as Claim[],
    views: ['conditions', 'median'],
  },
  points: {
    meaning: 'The three cells whose median is shown.',
    example: '(a,4) (c,1) (d,6)',
    views: ['median'],
  },
  proves: { meaning: 'What is proved on the matrix.', values: PROOF_NAMES, views: ['proof'] },
  constraint: { meaning: 'Shows one constraint of a network alone.', example: 'c2' },
  variable: {
    meaning: 'The variable whose orders are merged.',
    example: 'x',
    views: ['shared-order'],
  },
  methods: { meaning: `Up to three of ${METHODS.join(', ')}.`, example: 'fc,ac', views: SEARCHES },
  variables: {
    meaning: 'Which variable a search takes next.',
    values: ['smallest', 'given'],
    views: SEARCHES,
  },
  branching: { meaning: 'How a search branches.', values: ['two-way', 'values'], views: SEARCHES },
  solutions: {
    meaning: 'Whether a search stops at the first solution.',
    values: ['all', 'first'],
    views: SEARCHES,
  },
  as: { meaning: 'Whether a table is a matrix or a list of pairs.', values: ['matrix', 'pairs'] },
  header: { meaning: 'Whether a table’s first row holds labels.', values: YES_OR_NO },
  'label-columns': { meaning: 'How many of a table’s columns hold labels.', example: '1' },
  separator: { meaning: 'The character between a table’s cells.', example: ';' },
  totals: {
    meaning: 'With “no”, a last row or column is never taken for totals.',
    values: YES_OR_NO,
  },
  nonzero: { meaning: 'Reads anything but 0 as allowed.', values: YES_OR_NO },
} as const satisfies Record<string, OptionRule>;

export type OptionName = keyof typeof OPTIONS;
export type Options = {
  readonly [Name in OptionName]?: (typeof OPTIONS)[Name] extends { values: readonly (infer Word)[] }
    ? Word
    : string;
};

const NAMES = Object.keys(OPTIONS) as OptionName[];
const OPTION = /([^\s=,]+)(?:\s*=\s*("(?:[^"\\]|\\.)*"|'[^']*'(?=\s|$)|\S*))?[\s,]*/y;

export function wordAmong<Word extends string>(
  name: string,
  given: string,
  words: readonly Word[],
): Word {
  const found = words.find((word) => word === given.toLowerCase());
  if (found) return found;
  const mistake = given ? `${name} cannot be ${quote(given)}. It` : name;
  throw refusal('option', `${mistake} takes one of ${words.join(', ')}.`);
}

function unquoted(value: string): string {
  if (!value.startsWith('"')) return value.replace(/^'([^']*)'$/, '$1').replace(/(.),$/, '$1');
  if (!/^"(?:[^"\\]|\\.)*"$/.test(value))
    throw refusal('syntax', `A quote is not closed in ${quote(value)}.`);
  return value
    .slice(1, -1)
    .replace(/\\(["\\n])/g, (_, escaped) => (escaped === 'n' ? '\n' : escaped));
}

/** A word alone is a view, or an option that takes "yes". */
function expanded(word: string): [name: string, value: string] {
  if (Object.hasOwn(VIEW_FORMS, word)) return ['view', word];
  const rule = Object.hasOwn(OPTIONS, word) ? (OPTIONS[word as OptionName] as OptionRule) : null;
  return [word, rule?.values === YES_OR_NO ? 'yes' : ''];
}

export function readOptions(info: string): Options {
  // Word processors curl the quotes, and some Markdown dialects put options in braces.
  const straight = info.includes('"') ? info : info.replace(/[“”„]/g, '"');
  const text = straight.replace(/^\{(.*)\}$/, '$1').replace(/^[\s,:]+/, '');
  const options: Partial<Record<OptionName, string>> = {};
  for (let at = 0; at < text.length;) {
    OPTION.lastIndex = at;
    const [whole, word, written] = OPTION.exec(text) ?? [];
    if (!whole) throw refusal('syntax', `An option needs a name before ${quote(text.slice(at))}.`);
    at += whole.length;
    const [given, value] =
      written === undefined
        ? expanded(word.toLowerCase())
        : [word.toLowerCase(), unquoted(written)];
    const name = NAMES.find((other) => other === given);
    if (!name)
      throw refusal(
        'option',
        `There is no option ${quote(word)}. A value with spaces goes in double quotes. The options are ${NAMES.join(', ')}.`,
      );
    const { values, example }: OptionRule = OPTIONS[name];
    if (!values && !value)
      throw refusal('option', `${name} needs a value, as in ${writeOption(name, example ?? '')}.`);
    const former = options[name];
    if (former !== undefined && name !== 'keep') throw refusal('option', `${name} is given twice.`);
    options[name] = values
      ? wordAmong(name, value, values)
      : former
        ? `${former}; ${value}`
        : value;
  }
  return options as Options;
}

export const writeOption = (name: OptionName, value: string): string =>
  `${name}=${/^[\w,.-]*\w$/.test(value) ? value : `"${value.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`}`;
