import { remembered } from '../../basics/remembered.ts';
import { InputError, quote, refusal } from '../../problem/inputError.ts';
import { areDistinct } from '../../problem/labels.ts';
import { limitMessage, LIMITS } from '../../problem/limits.ts';
import { namesOf, type Variable } from '../../problem/problem.ts';
import { range } from '../../basics/numbers.ts';
import { combinations } from '../../basics/tuples/combinations.ts';
import { checkAllValues } from '../model/integerDomains.ts';
import {
  Domains,
  intervalOf,
  type CountedDomain,
  type Domain,
  type SharedDomain,
} from './domains.ts';
import { withNotedLabels } from './notes.ts';
import { wordsOf, xmlError, type Element } from './xml.ts';

export const ON_WIDE_VARIABLE = 'It is on a variable that has too many values.';

/** In all arrays, defined or not. */
const MOST_CELLS = 2 ** 22;

/** The declared variables, and the meaning of every way to refer to them. */
export class Declarations {
  readonly variables: Variable[] = [];
  readonly domains: SharedDomain[] = [];
  readonly indices = new Map<string, number>();
  /** The variables that are skipped, each with the reason. */
  readonly unread = new Map<string, InputError>();
  readonly symbols: ReadonlySet<string>;
  private readonly shared: Domains;
  private readonly counted: CountedDomain[] = [];
  private readonly arrays = new Map<string, readonly number[]>();
  private readonly notes = new Map<number, string | undefined>();
  private cells = 0;

  constructor(declarations: readonly Element[]) {
    this.shared = new Domains(
      declarations,
      (name) => this.unread.get(name) ?? this.counted[this.indices.get(name) ?? -1],
    );
    this.symbols = this.shared.symbols;
    for (const element of declarations) this.declare(element);
    checkAllValues(this.counted.map(({ size }) => size));
    const built = new Map<CountedDomain, SharedDomain>();
    for (const [name, index] of this.indices) {
      const domain = remembered(built, this.counted[index], this.counted[index].build);
      this.variables.push({ name, labels: domain.labels, order: domain.order });
      this.domains.push(domain);
    }
  }

  private add(name: string, domain: Domain, element: Element): void {
    if (this.counted.length + this.unread.size === LIMITS.variables)
      throw xmlError(element, limitMessage('variables'), 'limit');
    if (domain instanceof InputError) return void this.unread.set(name, domain);
    const { note } = element.attributes;
    if (element.name === 'var' && note?.startsWith('{')) this.notes.set(this.counted.length, note);
    this.indices.set(name, this.counted.push(domain) - 1);
  }

  private declare(element: Element): void {
    const { id, startIndex = '0' } = element.attributes;
    if (element.name !== 'var' && element.name !== 'array')
      throw xmlError(element, `<${element.name}> is neither <var> nor <array>.`);
    if (!id || !/^[A-Za-z_]\w*$/.test(id))
      throw xmlError(element, `<${element.name}> needs an id of letters, digits and underscores.`);
    if (element.name === 'var') return this.add(id, this.shared.of(element), element);

    const chain = this.shared.chainFrom(element);
    const size = chain.find(({ attributes }) => attributes.size)?.attributes.size ?? '';
    if (!/^(\[\s*\d+\s*\]\s*)+$/.test(size.trim()) || startIndex !== '0')
      throw xmlError(element, 'an array needs a size such as [3][4], counted from 0.');
    const sizes = (size.match(/\d+/g) ?? []).map(Number);
    if ((this.cells += sizes.reduce((cells, each) => cells * (each || 1), 1)) > MOST_CELLS)
      throw xmlError(element, limitMessage('variables'), 'limit');
    this.arrays.set(id, sizes);

    const source = chain[chain.length - 1];
    const own =
      source.children[0]?.name === 'domain'
        ? this.domainsByCell(id, source)
        : new Map([['others', this.shared.of(element)]]);
    // A cell without a domain is undefined: it is no variable, and lists pass over it.
    for (const name of this.cellsOf(id + '[]'.repeat(sizes.length), element)) {
      const domain = own.get(name) ?? own.get('others');
      if (domain) this.add(name, domain, element);
    }
  }

  /** What the <domain> elements of `source` give to the cells of the array `id`, and to "others". */
  private domainsByCell(id: string, source: Element): Map<string, Domain> {
    const own = new Map<string, Domain>();
    if (source.text.trim()) own.set('others', this.shared.of({ ...source, children: [] }));
    for (const child of source.children) {
      const words = wordsOf(child.attributes.for ?? '');
      if (child.name !== 'domain' || !words.length)
        throw xmlError(child, 'each part of an array must be a <domain> with “for”.');
      const domain = this.shared.of(child);
      for (const word of words) {
        if (word !== 'others' && !word.startsWith(`${source.attributes.id}[`))
          throw xmlError(child, `${quote(word)} is no part of this array.`);
        const names =
          word === 'others' ? [word] : this.cellsOf(id + word.slice(word.indexOf('[')), child);
        for (const name of names) {
          if ((own.get(name) ?? domain) !== domain)
            throw xmlError(child, `${quote(name)} is given two domains.`);
          own.set(name, domain);
        }
      }
    }
    return own;
  }

  /** For "x[1..3][]": the array's id, and the indices along each dimension. */
  private dimensionsOf(
    reference: string,
    element: Element,
  ): { id: string; dimensions: number[][] } {
    const [id, ...parts] = reference.split('[').map((part) => part.replace(']', ''));
    const sizes = this.arrays.get(id);
    if (!sizes) throw xmlError(element, `${quote(id)} is not a declared array.`);
    if (parts.length !== sizes.length)
      throw xmlError(element, `${quote(reference)} needs ${sizes.length} pairs of brackets.`);
    const dimensions = parts.map((part, dimension) => {
      const [lowest, highest] = (part ? intervalOf(part) : [0, sizes[dimension] - 1]) ?? [-1, -1];
      if (lowest < 0 || highest >= sizes[dimension] || highest < lowest - 1)
        throw xmlError(element, `${quote(reference)} is outside its array.`);
      return range(highest - lowest + 1).map((step) => lowest + step);
    });
    return { id, dimensions };
  }

  private cellsOf(reference: string, element: Element): string[] {
    const { id, dimensions } = this.dimensionsOf(reference, element);
    return Array.from(
      combinations(dimensions.map(({ length }) => length)),
      (steps) => id + steps.map((step, at) => `[${dimensions[at][step]}]`).join(''),
    );
  }

  private checkIsRead(name: string): void {
    const why = this.unread.get(name);
    if (why?.kind === 'limit') throw refusal('limit', ON_WIDE_VARIABLE);
    if (why)
      throw refusal('unsupported', 'It is on a variable that is neither an integer nor symbolic.');
  }

  /** The cells of a reference to an array. Undefined ones are empty strings. */
  placesOf(reference: string, element: Element): string[] {
    return this.cellsOf(reference, element).map((name) => {
      this.checkIsRead(name);
      return this.indices.has(name) ? name : '';
    });
  }

  /** The variables that a word such as "y", "x[2]" or "x[][1..3]" stands for; null if it is no reference. */
  namesOf(word: string, element: Element): string[] | null {
    if (this.indices.has(word)) return [word];
    this.checkIsRead(word);
    if (!/^\w+(\[[\d.]*\])+$/.test(word)) return null;
    const names = this.placesOf(word, element).filter(Boolean);
    if (!names.length && !/\[\]|\.\./.test(word))
      throw xmlError(element, `${quote(word)} has no domain, so it is not a variable.`);
    return names;
  }

  /** The rows of a reference with two free dimensions. Undefined cells are empty strings. */
  matrixOf(word: string, element: Element): string[][] {
    const ranged = this.dimensionsOf(word, element).dimensions.filter(
      (_, at) => !/^\d+\]$/.test(word.split('[')[at + 1]),
    );
    const free = ranged.length > 2 ? ranged.filter(({ length }) => length > 1) : ranged;
    if (free.length !== 2) throw xmlError(element, `${quote(word)} is not a matrix.`);
    const cells = this.placesOf(word, element);
    return free[0].map((_, row) => cells.slice(row * free[1].length, (row + 1) * free[1].length));
  }

  finished(): Variable[] {
    const renamed = this.variables.map((variable, index) =>
      this.notes.has(index) ? withNotedLabels(variable, this.notes.get(index)) : variable,
    );
    return areDistinct(namesOf(renamed)) ? renamed : this.variables;
  }
}
