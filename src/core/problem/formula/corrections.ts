// Looks for the small change that mends a formula, and suggests it only if it does.
import { amendingErrors, InputError, quote, type TextSpan } from '../inputError.ts';
import { namesOf, type Variable } from '../problem.ts';
import { isPlainName, withoutSubscripts, type Declared } from './names.ts';
import { compileCondition } from './compile.ts';
import { formulaConstraint, type Unnamed } from './formulaConstraint.ts';
import type { Note } from './notes.ts';
import { parseFormula } from './parse.ts';
import { edited, hideQuoted, splitAt } from './pieces.ts';
import { unpadded } from './plainNotation.ts';
import { surprisesIn } from './surprises.ts';
import { NAME } from './tokens.ts';

const FUNCTIONS = ['abs', 'min', 'max', 'mod', 'div', 'and', 'allDifferent'];

/** Whether one letter more, less or other, or two swapped, make one word the other. */
function areNear(one: string, other: string): boolean {
  let same = 0;
  while (same < one.length && one[same] === other[same]) same++;
  const [rest, otherRest] = [one.slice(same), other.slice(same)];
  return [
    rest.slice(1),
    otherRest[0] + rest,
    otherRest[0] + rest.slice(1),
    rest[1] + rest[0] + rest.slice(2),
  ].includes(otherRest);
}

/** The one word that differs only in case, or else by a slip. Short words are too alike for that. */
export function nearestWord(word: string, words: readonly string[]): string | undefined {
  const fold = (text: string): string => withoutSubscripts(text).toLowerCase();
  const others = [...new Set(words)].filter((other) => other !== word);
  const alike = others.filter((other) => fold(other) === fold(word));
  const near = alike.length
    ? alike
    : others.filter((other) => word.length > 2 && areNear(fold(word), fold(other)));
  return near.length === 1 ? near[0] : undefined;
}

const SLIPS: readonly (readonly [RegExp, string])[] = [
  [/(?<![<=])=>/g, '>='],
  [/=\s*!|!\s+=|></g, '!='],
  [/([<>=])\s+=/g, '$1='],
  [/=\s+([<>])/g, '$1='],
  [/([<>])\1/g, '$1'],
  [/:=/g, '='],
  [/([\p{L}\d_]+)\s*==?\s*([\p{L}\d_]+)\s+or\s+([\p{L}\d_]+)(?=\s*(?:$|[,)]))/gu, '$1 in {$2, $3}'],
  [
    /([\p{L}\d_]+)\s*(?:,|\sand\s)\s*([\p{L}\d_]+)\s*([<>!=]=?|[≠≤≥])\s*([\p{L}\d_]+)/gu,
    '$1 $3 $4 and $2 $3 $4',
  ],
];

/** Texts that differ from `text` by a likely slip, each with the words that show the change. */
function candidates(
  text: string,
  [start, end]: TextSpan,
  variables: readonly Declared[],
): { shown: string; corrected: string }[] {
  const word = text.slice(start, end);
  const names = namesOf(variables);
  const factors = word.match(/\p{L}[\d_₀-₉]*/gu) ?? [];
  const words = [
    nearestWord(word, names),
    nearestWord(word, [
      ...variables.flatMap(({ labels }) => labels).filter(isPlainName),
      ...FUNCTIONS,
    ]),
    factors.length > 1 && factors.every((factor) => names.includes(factor))
      ? factors.join('*')
      : undefined,
    names.includes(word) && /^\s*\(/.test(text.slice(end)) ? `${word}*` : undefined,
  ].flatMap((shown) => {
    if (!shown) return [];
    const everywhere = hideQuoted(text).matchAll(new RegExp(NAME.source, 'gu'));
    const spans = shown.endsWith('*')
      ? [start]
      : [...everywhere].filter(([name]) => name === word).map(({ index }) => index);
    return {
      shown,
      corrected: edited(
        text,
        spans.map((index) => ({ span: [index, index + word.length], text: shown })),
      ),
    };
  });
  const closer = { '(': ')', '{': '}', '[': ']' }[word];
  const wholes = SLIPS.map(([slip, mended]) => text.replace(slip, mended));
  if (closer && !/[=<>≠≤≥]/.test(text.slice(end))) wholes.push(text.trimEnd() + closer);
  return [...words, ...wholes.map((corrected) => ({ shown: corrected.trim(), corrected }))].filter(
    ({ corrected }) => corrected !== text,
  );
}

/** The refusal of a text, or null if it is a condition on these variables. Nothing is evaluated. */
function mistakeIn(text: string, variables: readonly Declared[]): InputError | null {
  try {
    compileCondition(parseFormula(text), variables, 'formula');
    return null;
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** The text with up to `depth` slips mended, if that makes it sound. */
function mended(
  text: string,
  variables: readonly Declared[],
  depth: number,
): { shown: string; corrected: string } | undefined {
  const span = mistakeIn(text, variables)?.place?.span;
  const tried = span ? candidates(text, span, variables) : [];
  const sound = tried.find(({ corrected }) => !mistakeIn(corrected, variables));
  if (sound || depth === 1) return sound;
  const further = tried.length ? mended(tried[0].corrected, variables, depth - 1) : undefined;
  return further && { ...further, shown: further.corrected.trim() };
}

/** As `formulaConstraint`, but a refusal suggests its correction, and surprises go to `notes`. */
export function checkedConstraint(
  text: string,
  variables: readonly Variable[],
  notes: Note[],
  given?: readonly number[],
): Unnamed {
  const inScope = (scope: readonly number[]): Variable[] => scope.map((index) => variables[index]);
  const constraint = amendingErrors(
    () => formulaConstraint(text, variables, given),
    ({ kind, message, place }) => {
      const found =
        kind === 'syntax' ? mended(text, given ? inScope(given) : variables, 4) : undefined;
      return found
        ? {
            message: `${message} Did you mean ${quote(found.shown)}?`,
            place: { ...place, corrected: found.corrected },
          }
        : {};
    },
  );
  notes.push(...surprisesIn(text, inScope(constraint.scope), constraint.relation));
  // Commas would part it into several constraints when a network is written as text.
  const parts = splitAt({ text, offset: 0 }, /,/g).map((part) =>
    unpadded(part.text).replace(/\s*\n\s*/g, ' '),
  );
  const isLoose = (part: string): boolean =>
    parts.length > 1 && /\b(?:x?or|if|iff|implies)\b|[|∨⊕→⇒↔⇔]|[-=]>|\\\//i.test(part);
  return {
    ...constraint,
    formula: parts.map((part) => (isLoose(part) ? `(${part})` : part)).join(' and '),
  };
}
