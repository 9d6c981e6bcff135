// A formula with its domains, and a network as text, as readers of an input.
import { isCondition } from '../../problem/formula/clauses.ts';
import { isWholeFormula, MAX_LENGTH, readFormula } from '../../problem/formula/formula.ts';
import { onLines, type Advice } from '../../problem/formula/notes.ts';
import { refusal } from '../../problem/inputError.ts';
import type { Parsed } from '../readOptions.ts';
import { readNetwork } from './networkText.ts';

const adviceAsWarnings = (advice: readonly Advice[]): Pick<Parsed, 'warnings' | 'suggestions'> => {
  const suggestions = advice.flatMap(({ offer }) => offer ?? []);
  return {
    warnings: advice.map(({ message }) => message),
    ...(suggestions.length && { suggestions }),
  };
};

/** One line such as "x < y", which lacks only its domains. */
const isBareFormula = (text: string): boolean =>
  text.length < 500 &&
  !/[\n\t,;:[{]|=\s*[01]{2,}/.test(text.trim()) &&
  isCondition(text) &&
  !/\.\.|\bin\b|∈/.test(text);

export const looksLikeFormula = (text: string): boolean =>
  isBareFormula(text) || isWholeFormula(text);

/** One line that starts with a condition, and is too long to look for its domains. */
export const looksLikeLongFormula = (text: string): boolean =>
  text.length > MAX_LENGTH &&
  !text.trimStart().slice(0, MAX_LENGTH).includes('\n') &&
  isCondition(text.slice(0, 500));

export function readTypedFormula(text: string): Parsed {
  if (isBareFormula(text))
    throw refusal(
      'syntax',
      'A formula needs the values of its variables, as in “x < y, x: 1..4, y: 1..4”.',
    );
  const { problem, advice } = onLines(text, () => readFormula({ text, domains: ['', ''] }));
  return {
    problem,
    title: problem.constraints[0].formula,
    remarks: ['a formula'],
    ...adviceAsWarnings(advice),
  };
}

export function readTypedNetwork(text: string): Parsed {
  const { problem, advice } = readNetwork(text);
  return { problem, remarks: ['a network as text'], ...adviceAsWarnings(advice) };
}
