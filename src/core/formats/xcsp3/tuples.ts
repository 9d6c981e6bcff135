import { quote, refusal } from '../../problem/inputError.ts';
import type { Tuple } from '../../basics/tuples/combinations.ts';
import { ANY } from '../model/tuples.ts';
import { intervalOf, plainValue, type SharedDomain } from './domains.ts';
import { repeated } from './lists.ts';
import { wordsOf, xmlError, type Element } from './xml.ts';

/** The written tuples, as their words. A unary table lists values and ranges instead. */
function* writtenTuples(element: Element, domains: readonly SharedDomain[]): Generator<string[]> {
  const { text } = element;
  if (domains.length === 1 && !text.includes('(')) {
    for (const word of wordsOf(text)) {
      const [lowest, highest] = (word.includes('..') && intervalOf(word)) || [];
      if (lowest === undefined || highest === undefined) yield [word];
      else
        for (const label of domains[0].labels)
          if (lowest <= Number(label) && Number(label) <= highest) yield [label];
    }
    return;
  }
  for (const [whole, inside] of text.matchAll(/\(([^()]*)\)|[^\s(]+|\(/g)) {
    let words = inside?.split(',').map((word) => word.trim());
    if (inside !== undefined && /[{<>≠≤≥]|\.\./.test(inside))
      throw refusal('unsupported', 'Its tuples hold sets or conditions.');
    if (words && words.length < domains.length)
      words = words.flatMap((word) => repeated(word) ?? word);
    if (words?.length !== domains.length)
      throw xmlError(element, `${quote(whole)} is not a tuple of ${domains.length} values.`);
    yield words;
  }
}

/** A value outside a domain only makes its tuple useless. A word that is no value at all must not. */
function checkIsValue(word: string, { isSymbolic }: SharedDomain, element: Element): void {
  if (/^[+-]?\d+$/.test(word) || (isSymbolic && /^[\p{L}\p{N}_-]+$/u.test(word))) return;
  if (/[%=∁﹤﹥]|^c\d/.test(word))
    throw refusal('unsupported', 'Its tuples hold parameters or conditions.');
  throw xmlError(
    element,
    `${quote(word)} in a tuple is not ${isSymbolic ? 'a value' : 'an integer'}.`,
  );
}

/** The tuples of <supports> or <conflicts>, perhaps with ANY, but for those outside the domains. */
export function* tuplesIn(element: Element, domains: readonly SharedDomain[]): Generator<Tuple> {
  for (const words of writtenTuples(element, domains)) {
    let fits = true;
    const tuple = words.map((word, place) => {
      if (word === '*') return ANY;
      const { identities } = domains[place];
      const value = identities.get(word) ?? identities.get(plainValue(word));
      if (value !== undefined) return value;
      checkIsValue(word, domains[place], element);
      fits = false;
      return ANY;
    });
    if (fits) yield tuple;
  }
}
