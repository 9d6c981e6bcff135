// The options on a block's first line, as in: staircase view=pruning keep="x=a,c".
import { OPTION_NAMES, OPTION_RULES } from '../../views/optionRules.ts';
import type { OptionName as ViewOptionName } from '../../views/options.ts';
import { wordAmong, YES_OR_NO, type OptionHelp } from '../../views/optionText.ts';
import { VIEW_NAMES, type ViewName } from '../../views/viewNames.ts';
import { VIEWS, viewsWith } from '../../views/views.ts';
import { EXERCISE_KINDS } from '../exercises/exercise.ts';
import { quote, refusal } from '../../problem/inputError.ts';
import { LEVELS } from '../../theory/propagation/levels.ts';
import { ASK_NAMES } from './lesson.ts';

export interface BlockOption extends OptionHelp {
  /** The views that use it; else all. */
  readonly views?: readonly ViewName[];
}

/** The options of the views. Every view takes a level, since a question or an exercise may ask about one. */
const OF_VIEWS = Object.fromEntries<BlockOption>(
  OPTION_NAMES.flatMap((name) => {
    const views = viewsWith(({ options }) => options.includes(name));
    return views.length ? [[name, { ...OPTION_RULES[name], views }] as const] : [];
  }),
) as Record<ViewOptionName, BlockOption>;

export const OPTIONS = {
  view: { meaning: 'What the figure shows.', values: VIEW_NAMES },
  keep: {
    meaning: 'The subdomain. A variable that is not named keeps all values.',
    example: 'x=a,c; y=1..3',
  },
  step: {
    meaning: 'Where the player stands: a number, or “end”.',
    example: '3',
    views: viewsWith((view) => 'stops' in view),
  },
  ask: { meaning: 'Asks for a prediction, which the engine judges.', values: ASK_NAMES },
  of: { meaning: 'The value that ask=outermost is about.', example: 'x=a' },
  exercise: { meaning: 'Makes the matrix an exercise.', values: EXERCISE_KINDS },
  'any-order': {
    meaning: 'For exercise=repair: the flip need only let some order work.',
    values: YES_OR_NO,
  },
  ...OF_VIEWS,
  level: { meaning: OPTION_RULES.level.meaning, values: LEVELS },
  constraint: { meaning: 'Shows one constraint of a network alone.', example: 'c2' },
  as: { meaning: 'Whether a table is a matrix or a list of pairs.', values: ['matrix', 'pairs'] },
  header: { meaning: 'Whether a table’s first row holds labels.', values: YES_OR_NO },
  'label-columns': { meaning: 'How many of a table’s columns hold labels.', example: '1' },
  separator: { meaning: 'The character between a table’s cells.', example: ';' },
  totals: {
    meaning: 'With “no”, a last row or column is never taken for totals.',
    values: YES_OR_NO,
  },
  nonzero: { meaning: 'Reads anything but 0 as allowed.', values: YES_OR_NO },
} as const satisfies Record<string, BlockOption>;

export type OptionName = keyof typeof OPTIONS;
export type Options = {
  readonly [Name in OptionName]?: (typeof OPTIONS)[Name] extends { values: readonly (infer Word)[] }
    ? Word
    : string;
};

const NAMES = Object.keys(OPTIONS) as OptionName[];
const OPTION = /([^\s=,]+)(?:\s*=\s*("(?:[^"\\]|\\.)*"|'[^']*'(?=\s|$)|\S*))?[\s,]*/y;

export const usesOption = (view: ViewName, name: OptionName): boolean =>
  (OPTIONS[name] as BlockOption).views?.includes(view) ?? true;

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
  if (Object.hasOwn(VIEWS, word)) return ['view', word];
  const rule = Object.hasOwn(OPTIONS, word) ? (OPTIONS[word as OptionName] as BlockOption) : null;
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
    const { values, example }: BlockOption = OPTIONS[name];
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
