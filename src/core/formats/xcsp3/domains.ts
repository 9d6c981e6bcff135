// The domains of <var>, <array> and <domain>, any of which may take another's with "as".
import { remembered } from '../../basics/remembered.ts';
import { quote, refusal, type InputError } from '../../problem/inputError.ts';
import { asInteger, indicesOf } from '../../problem/labels.ts';
import { limitMessage, LIMITS, MAX_NESTING } from '../../problem/limits.ts';
import { range } from '../../basics/numbers.ts';
import { countIntegers, integerLabels } from '../model/integerDomains.ts';
import { wordsOf, xmlError, type Element } from './xml.ts';

/** Variables with equal domains share one of these. */
export interface SharedDomain {
  readonly isSymbolic: boolean;
  readonly labels: readonly string[];
  readonly order: readonly number[];
  readonly identities: ReadonlyMap<string, number>;
}

/** A domain that is counted, and built only when all of them are known to fit. */
export interface CountedDomain {
  readonly size: number;
  readonly build: () => SharedDomain;
}

/** A domain, or why the variables that have it are skipped. */
export type Domain = CountedDomain | InputError;

/** "+3" and "007" are 3 and 7. */
export const plainValue = (word: string): string =>
  /^[+-]?\d{1,15}$/.test(word) ? String(Number(word) + 0) : word;

function endsOf(word: string): [number, number] | null {
  const ends = word.split('..');
  if (ends.length > 2 || !ends.every((end) => /^[+-]?(\d+|infinity)$/.test(end))) return null;
  const [lowest, highest = lowest] = ends.map((end) => Number(end.replace('i', 'I')) + 0);
  return [lowest, highest];
}

/** The ends of "3..8" or "3"; null for anything else, and for a number too long to be exact. */
export const intervalOf = (word: string): [number, number] | null =>
  /\d{16}/.test(word) ? null : endsOf(word);

function intervalsIn(element: Element): [number, number][] {
  return wordsOf(element.text).map((word) => {
    const interval = endsOf(word);
    if (!interval)
      throw xmlError(
        element,
        `${quote(word)} is neither an integer nor a range. For names, add type="symbolic".`,
      );
    if (interval[0] > interval[1]) throw xmlError(element, `${quote(word)} runs backwards.`);
    return interval;
  });
}

export class Domains {
  readonly symbols = new Set<string>();
  private readonly byId = new Map<string, Element>();
  private readonly arrayOf = new Map<Element, Element>();
  private readonly byText = new Map<string, Domain>();
  private readonly notRead = {
    type: refusal('unsupported', 'Only integer and symbolic variables are read.'),
    size: refusal('limit', limitMessage('values')),
    digits: refusal('limit', 'Too many digits: the limit is 15 for one value.'),
  };

  /** `ofCell` gives the domain of a cell such as "x[2]" that is declared already. */
  constructor(
    declarations: readonly Element[],
    private readonly ofCell: (name: string) => Domain | undefined,
  ) {
    for (const declaration of declarations) {
      for (const child of declaration.children) this.arrayOf.set(child, declaration);
      for (const element of [declaration, ...declaration.children]) {
        const { id } = element.attributes;
        if (id === undefined) continue;
        if (this.byId.has(id)) throw xmlError(element, `${quote(id)} is declared twice.`);
        this.byId.set(id, element);
      }
    }
  }

  /** The element, then those that "as" leads to. The last has no "as", or names a cell with it. */
  chainFrom(start: Element): Element[] {
    const chain = new Set([start]);
    for (let element = start; ;) {
      const { as } = element.attributes;
      if (as !== undefined && (element.text.trim() || element.children.length))
        throw xmlError(element, `<${element.name}> has both “as” and a domain of its own.`);
      if (as === undefined || as.includes('[')) return [...chain];
      const model = this.byId.get(as);
      if (!model) throw xmlError(element, `“as” refers to ${quote(as)}, which is not declared.`);
      if (chain.has(model) || chain.size > MAX_NESTING)
        throw xmlError(element, '“as” leads round in a circle, or through too many steps.');
      chain.add((element = model));
    }
  }

  private typeOf(element: Element): string {
    return (this.arrayOf.get(element) ?? element).attributes.type ?? 'integer';
  }

  /** The one domain of an element. */
  of(element: Element): Domain {
    const chain = this.chainFrom(element);
    if (chain.some((link) => !/^(integer|symbolic)$/.test(this.typeOf(link))))
      return this.notRead.type;
    const source = chain[chain.length - 1];
    const type = this.typeOf(source);
    const { as, id } = source.attributes;
    if (as !== undefined) {
      const domain = this.ofCell(as);
      if (!domain) throw xmlError(source, `“as” refers to ${quote(as)}, which is no earlier cell.`);
      return domain;
    }
    if (source.children.length)
      throw xmlError(element, `${quote(id ?? source.name)} does not have one plain domain.`);
    const words = wordsOf(source.text);
    if (!words.length) throw xmlError(source, 'this domain has no value.');
    return remembered(this.byText, `${type} ${words.join(' ')}`, () =>
      type === 'symbolic' ? this.symbolic(words) : this.integers(source),
    );
  }

  private listed(size: number, isSymbolic: boolean, list: () => string[]): Domain {
    if (!(size <= LIMITS.values)) return this.notRead.size;
    const build = (): SharedDomain => {
      const labels = list();
      return { isSymbolic, labels, order: range(size), identities: indicesOf(labels) };
    };
    return { size, build };
  }

  private symbolic(words: readonly string[]): Domain {
    const labels = [...new Set(words)];
    labels.forEach((label) => this.symbols.add(label));
    return this.listed(labels.length, true, () => labels);
  }

  private integers(element: Element): Domain {
    const intervals = intervalsIn(element);
    const size = countIntegers(intervals);
    if (size <= LIMITS.values && intervals.flat().some((end) => asInteger(String(end)) === null))
      return this.notRead.digits;
    return this.listed(size, false, () => integerLabels(intervals));
  }
}
