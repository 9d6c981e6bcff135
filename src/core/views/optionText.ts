// The kinds of text that an option can be: a word, a number, a list of words, or JSON.
import { quote, refusal, type InputError } from '../problem/inputError.ts';
import { areDistinct } from '../problem/labels.ts';
import type { Problem } from '../problem/problem.ts';

/** What an editor's menu says of an option. */
export interface OptionHelp {
  readonly meaning: string;
  /** The words that it takes. Without them it takes free text, of which this is an example. */
  readonly values?: readonly string[];
  readonly example?: string;
}

/** `problem` is the one on screen: a constraint that is shown alone comes without its network. */
export interface OptionRule<Value> extends OptionHelp {
  /** Throws InputError, which names the option. */
  read(text: string, problem: Problem, name: string): Value;
  write(value: NonNullable<Value>, problem: Problem): string;
}

export const YES_OR_NO = ['yes', 'no'] as const;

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

export function wholeNumber(name: string, text: string): number {
  if (/^\d{1,10}$/.test(text)) return Number(text);
  throw refusal('option', `${name} takes a whole number, not ${quote(text)}.`);
}

export const unfitting = (name: string): InputError =>
  refusal('option', `${name} does not fit this problem.`);

export const word = <Word extends string>(
  meaning: string,
  values: readonly Word[],
): OptionRule<Word> => ({
  meaning,
  values,
  read: (text, _, name) => wordAmong(name, text, values),
  write: String,
});

export const yesOrNo = (meaning: string): OptionRule<boolean> => ({
  meaning,
  values: YES_OR_NO,
  read: (text, _, name) => wordAmong(name, text, YES_OR_NO) === 'yes',
  write: (isOn) => (isOn ? 'yes' : 'no'),
});

export const number = (meaning: string, example: string): OptionRule<number> => ({
  meaning,
  example,
  read: (text, _, name) => wholeNumber(name, text),
  write: String,
});

export const words = <Word extends string>(
  meaning: string,
  example: string,
  values: readonly Word[],
): OptionRule<readonly Word[]> => ({
  meaning,
  example,
  read(text, _, name) {
    const list = text.split(/[\s,]+/).flatMap((one) => (one ? wordAmong(name, one, values) : []));
    if (list.length && list.length <= 3 && areDistinct(list)) return list;
    throw refusal('option', `${name} takes up to three different words.`);
  },
  write: String,
});

/** Gives `value` if it is a whole number from `least` to below `size`. */
export function indexBelow(size: number, value: unknown, least = 0): number {
  if (Number.isInteger(value) && least <= Number(value) && Number(value) < size)
    return Number(value);
  throw new RangeError('It is no index.');
}

/** For what the page writes and nobody types. `decode` may throw anything at data of another shape. */
export const json = <Value, Data>(
  meaning: string,
  encode: (value: NonNullable<Value>) => Data,
  decode: (data: Data, problem: Problem) => Value,
): OptionRule<Value> => ({
  meaning,
  read(text, problem, name) {
    try {
      return decode(JSON.parse(text), problem);
    } catch {
      throw unfitting(name);
    }
  },
  write: (value) => JSON.stringify(encode(value)),
});
