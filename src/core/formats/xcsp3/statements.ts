// <intension> and <extension> as scopes and relations.
import { writeFormula } from '../../problem/formula/writeFormula.ts';
import { remembered } from '../../basics/remembered.ts';
import { amendingErrors, onLine, quote, refusal } from '../../problem/inputError.ts';
import type { Relations, Stated } from '../model/relations.ts';
import { parseFunctional } from './expression.ts';
import { itemsOf } from './lists.ts';
import { tuplesIn } from './tuples.ts';
import type { Declarations } from './variables.ts';
import { childOf, xmlError, type Element } from './xml.ts';

const WORD = /(?<![\w.-])[A-Za-z_][\w-]*(?:\[[^\]]*\])*(?![\w-]|\s*\()/g;

/** An expression of up to this many characters is kept as a formula. */
const LONGEST_FORMULA = 400;

export class Statements {
  private readonly formulas = new Map<string, string>();
  private readonly tableNumbers = new Map<string, number>();

  constructor(
    private readonly declared: Declarations,
    private readonly relations: Relations,
  ) {}

  extension(element: Element): Stated {
    const { declared } = this;
    const list = childOf(element, 'list');
    const table = childOf(element, 'supports') ?? childOf(element, 'conflicts');
    if (!list || !table || element.children.length > 2)
      throw xmlError(element, '<extension> needs a <list>, and <supports> or <conflicts>.');
    const variables = itemsOf(list, declared).map((name) => {
      const variable = declared.indices.get(name);
      if (variable === undefined)
        throw refusal('unsupported', 'Its list holds a value or an expression.');
      return variable;
    });
    if (!variables.length) throw xmlError(element, 'the list of variables is empty.');
    const domains = variables.map((variable) => declared.domains[variable]);
    return this.relations.ofTuples(variables, tuplesIn(table, domains), {
      listsConflicts: table.name === 'conflicts',
      key: remembered(this.tableNumbers, table.text, () => this.tableNumbers.size),
    });
  }

  intension(text: string, element: Element): Stated {
    const { indices, symbols } = this.declared;
    const slots = new Map<string, number>();
    const pattern = text.trim().replace(WORD, (word) => {
      const names = this.declared.namesOf(word, element);
      if (names) return names.map((name) => `$${remembered(slots, name, () => slots.size)}`).join();
      if (symbols.has(word) || word === 'true' || word === 'false') return word;
      throw xmlError(element, `${quote(word)} is not a declared variable or value.`);
    });
    if (/%|\$(?!\d)/.test(pattern) || text.includes('$'))
      throw xmlError(element, 'the expression has a parameter without an argument.');
    // What is left would be taken for a value.
    const stray = pattern
      .match(/(?<![^\s(),])[^\s(),]+(?=\s*(?:[,)]|$))/g)
      ?.find((atom) => !/^(\$|[+-]?\d|true$|false$)/.test(atom) && !symbols.has(atom));
    if (stray) throw xmlError(element, `${quote(stray)} is not a declared variable or value.`);
    const scope = [...slots.keys()].map((name) => indices.get(name) ?? 0);
    const stated = this.relations.ofPattern(pattern, scope, () =>
      amendingErrors(
        () => parseFunctional(pattern, symbols),
        ({ message, place }) => (place?.span ? onLine(message, { line: element.line }) : {}),
      ),
    );
    if (pattern.length > LONGEST_FORMULA) return stated;
    const formula = remembered(this.formulas, pattern, () =>
      writeFormula(parseFunctional(pattern, symbols)),
    );
    const names = [...slots.keys()];
    return {
      ...stated,
      formula: formula.replace(/\$(\d+)/g, (_, slot: string) => names[Number(slot)]),
    };
  }
}
