// XCSP 2 has an abridged notation, which is text, and a tagged one. Both are read as words.
import { quote, refusal } from '../../problem/inputError.ts';
import { asInteger } from '../../problem/labels.ts';
import { plural } from '../../basics/wording/counts.ts';
import type { Interval } from '../model/integerDomains.ts';
import { intervalOf, plainValue } from '../xcsp3/domains.ts';
import { wordsOf, xmlError, type Element } from '../xcsp3/xml.ts';

export const integerOf = (word: string): number | null => asInteger(plainValue(word));

/** The content of an element in the abridged notation. */
export function abridged(element: Element): string {
  if (!element.children.length) return element.text;
  // The order of an element's text among its children is not kept.
  if (element.text.trim())
    throw refusal('unsupported', 'It mixes the tagged and the abridged notation.');
  return element.children
    .map((child) => {
      const { name, type, min, max } = child.attributes;
      if (child.name === 'i') return child.text;
      if (child.name === 'var') return name;
      if (child.name === 'parameter') return `${type} ${name}`;
      if (child.name === 'interval') return `${min}..${max}`;
      if (child.name === 'list') return `[ ${abridged(child)} ]`;
      if (child.name === 'tuple') return `${abridged(child)} |`;
      throw refusal('unsupported', `Its <${child.name}> is not read.`);
    })
    .join(' ');
}

export function intervalsOf(domain: Element): Interval[] {
  if ('values' in domain.attributes)
    throw xmlError(domain, 'this is XCSP 1. Staircase reads XCSP 2 and XCSP3.', 'unsupported');
  const words = wordsOf(`${domain.text} ${abridged({ ...domain, text: '' })}`);
  if (!words.length) throw xmlError(domain, 'this domain has no value.');
  return words.map((word) => {
    const interval = intervalOf(word);
    if (
      !interval ||
      !(interval[0] <= interval[1]) ||
      interval[0] === Infinity ||
      interval[1] === -Infinity
    )
      throw xmlError(domain, `${quote(word)} is neither an integer nor a range such as 1..4.`);
    return interval;
  });
}

/** Each tuple as the labels of its values. */
export function* tuplesOf(relation: Element, arity: number): Generator<string[]> {
  for (const [written] of abridged(relation).matchAll(/[^|\s][^|]*/g)) {
    const labels = wordsOf(written).map(plainValue);
    if (labels.length !== arity || labels.some((label) => asInteger(label) === null))
      throw xmlError(
        relation,
        `${quote(written.trim())} is not a tuple of ${plural(arity, 'integer')}.`,
      );
    yield labels;
  }
}

export const countTuples = (relation: Element): number =>
  relation.children.length || (relation.text.match(/[^|\s][^|]*/g)?.length ?? 0);
