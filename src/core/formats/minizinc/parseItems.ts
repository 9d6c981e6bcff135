import { remembered } from '../../basics/remembered.ts';
import { quote } from '../../problem/inputError.ts';
import { modelError } from './errors.ts';
import { ExpressionParser } from './expressionParser.ts';
import type { Source } from './sources.ts';
import type { Declaration, Items, Line, Operation, Type } from './syntax.ts';

const BOOLEAN: Type = { isVariable: true, base: 'bool' };
/** Outside brackets, one of these shows that a semicolon is missing. */
const ITEM_STARTS =
  'constraint solve var array int bool set enum include predicate function output'.split(' ');

type OnInclude = (name: string, line: Line) => void;

class ItemParser extends ExpressionParser {
  constructor(
    source: Source,
    private readonly items: Items,
    private readonly onInclude: OnInclude,
  ) {
    super(source);
  }

  /** A model's last item needs no semicolon, so data that is pasted below it may follow none. */
  private seesData(): boolean {
    const open = this.seesAssignment() && this.items.declarations.get(this.next.text);
    return !!open && !open.value && (!open.type.isVariable || !!this.items.goal);
  }

  /** Goes to the end of an item without parsing it, and never into the next. */
  private passOver(): void {
    const isOver = (): boolean => this.sees(';', ...ITEM_STARTS) || this.seesData();
    for (let open = 0; open > 0 || !isOver(); this.take()) {
      if (this.next.kind === 'end' && open > 0) throw this.unexpected('a closing bracket');
      if (this.next.kind === 'end') return;
      if (this.sees('(', '[', '[|', '{', 'if')) open++;
      else if (this.sees(')', ']', '|]', '}', 'endif')) open--;
    }
  }

  private declare(type: Type): void {
    const declaration = this.declaration(type);
    const { name, line } = declaration;
    if (this.sees(','))
      throw modelError(line, 'In MiniZinc each name has a declaration of its own.');
    if (this.items.declarations.has(name))
      throw modelError(line, `${quote(name)} is declared twice.`);
    this.items.declarations.set(name, declaration);
  }

  private operation(): void {
    const result = this.take().text === 'function' ? this.closed(this.type(), ':') : BOOLEAN;
    const name = this.name();
    const parameter = (): Declaration => this.declaration(this.type());
    const parameters = this.takes('(') ? this.closed(this.list(parameter, ')'), ')') : [];
    this.passAnnotations();
    const body = this.takes('=') ? this.expression() : undefined;
    remembered(this.items.operations, name, (): Operation[] => []).push({
      parameters,
      result,
      body,
    });
  }

  private goal(): void {
    this.passAnnotations();
    this.items.goal = (['satisfy', 'minimize', 'maximize'] as const).find((one) => this.takes(one));
    if (!this.items.goal) throw this.unexpected('satisfy, minimize or maximize');
    if (this.items.goal !== 'satisfy') this.passOver();
  }

  private item(): void {
    if (this.sees('constraint')) this.items.conditions.push(this.condition());
    else if (this.sees('predicate', 'test', 'function')) this.operation();
    else if (this.takes('solve')) this.goal();
    else if (this.takes('output') || this.takes('annotation')) this.passOver();
    else if (this.takes('enum')) this.declare({ isVariable: false, base: 'enum' });
    else if (this.takes('include')) {
      if (this.next.kind !== 'string') throw this.unexpected('a file’s name in double quotes');
      const { text, line } = this.take();
      this.onInclude(text, line);
    } else {
      const { kind, line } = this.next;
      const type = this.type();
      if (kind === 'name' && type.domain?.kind === 'name' && this.takes('='))
        this.items.assignments.push({ name: type.domain.name, value: this.expression(), line });
      else if (type.domain && !type.isVariable && !type.indices && !this.sees(':'))
        throw modelError(line, 'This is no declaration. A constraint starts with “constraint”.');
      else this.declare(type);
    }
  }

  parse(): void {
    while (this.next.kind !== 'end') {
      if (this.takes(';')) continue;
      this.item();
      if ((this.next.text || this.next.kind === 'string') && !this.seesData()) this.expect(';');
    }
  }
}

export const noItems = (): Items => ({
  declarations: new Map(),
  assignments: [],
  operations: new Map(),
  conditions: [],
  missingFiles: [],
});

/** Adds the items of one file to `items`. */
export const parseItems = (source: Source, items: Items, onInclude: OnInclude): void =>
  new ItemParser(source, items, onInclude).parse();
