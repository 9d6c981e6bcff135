import { remembered } from '../../basics/remembered.ts';
import { quote, type InputError } from '../../problem/inputError.ts';
import { MAX_NESTING } from '../../problem/limits.ts';
import { plural } from '../../basics/wording/counts.ts';
import { modelError } from './errors.ts';
import { Scanner } from './scanner.ts';
import type { Condition, Declaration, Generator, Line, Syntax, Type } from './syntax.ts';

/** From the loosest to the tightest, as in MiniZinc 2.10. All group from the left, even "->" and "^". */
const LEVELS = [
  '<->',
  '-> <-',
  '\\/ xor',
  '/\\',
  '= != < <= > >=',
  'in subset superset',
  'union diff symdiff',
  'intersect',
  '.. ..< <.. <..<',
  '+ -',
  '* / div mod',
  '^',
  '++ default',
].map((line) => line.split(' '));
const LEVEL_OF = new Map(LEVELS.flatMap((symbols, level) => symbols.map((one) => [one, level])));
const levelOf = (symbol: string): number => LEVEL_OF.get(symbol) ?? -1;
const UNCHAINED = ['=', 'in', '..'].map(levelOf);
const RUNS = ['+', '/\\', '\\/', '++'];
const BASES = ['int', 'bool', 'float', 'string', 'ann'];
const NO_ELSE: Syntax = { kind: 'noElse' };

interface Argument {
  readonly node: Syntax;
  readonly where?: Syntax;
}

export class ExpressionParser extends Scanner {
  private depth = 0;
  private readonly numbers = new Map<string, Syntax>();

  private nested<T>(parse: () => T): T {
    if (++this.depth > MAX_NESTING) {
      const message = `This is nested too deeply: the limit is ${MAX_NESTING} levels.`;
      throw modelError(this.next.line, message, 'limit');
    }
    const result = parse();
    this.depth--;
    return result;
  }

  /** A comma may follow the last item. The closer is not taken. */
  protected list<T>(item: () => T, ...closers: string[]): T[] {
    const items: T[] = [];
    while (!this.sees(...closers) && items.push(item()) && this.takes(','));
    return items;
  }

  protected closed<T>(content: T, closer: string): T {
    this.expect(closer);
    return content;
  }

  protected passAnnotations(): void {
    while (this.takes('::')) if (!this.takes('output')) this.nested(() => this.accessed());
  }

  protected expression(loosest = 0): Syntax {
    let left = this.signed();
    for (let previous = ''; ;) {
      const { kind, text: name, line } = this.next;
      const level = kind === 'symbol' ? levelOf(name) : -1;
      if (level < loosest) return left;
      if (level === levelOf(previous) && UNCHAINED.includes(level))
        throw modelError(
          line,
          `${quote(name)} cannot follow ${quote(previous)}: join two conditions with /\\.`,
        );
      this.take();
      if (name === '..' && this.sees(',', ']')) return { kind: 'openRange', from: left };
      const right = this.nested(() => this.expression(level + 1));
      if (name === previous && RUNS.includes(name) && left.kind === 'call')
        left.operands.push(right);
      else left = { kind: 'call', name, operands: [left, right], line };
      previous = name;
    }
  }

  /** "a `max` b" is max(a, b). */
  private infixCalls(): Syntax {
    let left = this.accessed();
    while (this.sees('`')) {
      const { line } = this.take();
      const name = this.closed(this.name(), '`');
      left = { kind: 'call', name, operands: [left, this.accessed()], line };
    }
    return left;
  }

  /** A sign binds less tightly than "^", and "not" more tightly than any operator. */
  private signed(): Syntax {
    if (!this.sees('-', '+', 'not')) {
      const node = this.infixCalls();
      this.passAnnotations();
      return node;
    }
    const { text, line } = this.take();
    const operand = this.nested(() =>
      text === 'not' ? this.signed() : this.expression(levelOf('^')),
    );
    return { kind: 'call', name: text === '-' ? 'unary -' : text, operands: [operand], line };
  }

  private index(): Syntax {
    if (!this.takes('..')) return this.expression();
    return { kind: 'openRange', to: this.sees(',', ']') ? undefined : this.expression() };
  }

  private accessed(): Syntax {
    let array = this.nested(() => this.atom());
    while (this.sees('[')) {
      const { line } = this.take();
      const indices = this.nested(() => this.list(() => this.index(), ']'));
      array = { kind: 'access', array, indices: this.closed(indices, ']'), line };
    }
    return array;
  }

  private atom(): Syntax {
    const { kind, text, line } = this.next;
    if (kind === 'name' || this.sees('_')) return this.named();
    if (kind === 'number' || kind === 'float') {
      const value = Number(this.take().text);
      if (kind === 'number' && !Number.isSafeInteger(value))
        throw modelError(line, `${quote(text)} is too large: the limit is 2⁵³.`, 'limit');
      return remembered(this.numbers, text, (): Syntax => ({ kind, value }));
    }
    if (kind === 'string') return { kind, text: this.take().text };
    if (this.takes('true') || this.takes('false'))
      return { kind: 'truth', value: Number(text === 'true') };
    if (this.takes('<>')) return { kind: 'absent' };
    if (this.takes('(')) return this.closed(this.expression(), ')');
    if (this.takes('[')) return this.collection(']');
    if (this.takes('{'))
      return { kind: 'call', name: '{}', operands: [this.collection('}')], line };
    if (this.takes('[|')) return this.rows();
    if (this.takes('if')) return this.closed(this.branches(), 'endif');
    if (this.takes('let')) return this.local();
    throw this.unexpected('a value');
  }

  private arguments(closer: string): Argument[] {
    const argument = (): Argument => ({
      node: this.expression(),
      where: this.takes('where') ? this.expression() : undefined,
    });
    return this.closed(this.list(argument, closer), closer);
  }

  /** Generators are parsed as arguments, since only what follows them tells the two apart. */
  private generators(written: readonly Argument[], line: Line): Generator[] {
    const mistake = (): InputError =>
      modelError(line, 'Write a generator as in “i, j in 1..n where i < j”.');
    const nameOf = (node: Syntax): string => {
      if (node.kind !== 'name' && node.kind !== 'anonymous') throw mistake();
      return node.kind === 'name' ? node.name : '_';
    };
    const waiting: string[] = [];
    const generators = written.flatMap(({ node, where }): Generator[] => {
      if (node.kind !== 'call' || (node.name !== 'in' && node.name !== '=')) {
        if (where) throw mistake();
        waiting.push(nameOf(node));
        return [];
      }
      const [last, source] = node.operands;
      const isAssigned = node.name === '=';
      const others = waiting.splice(0).map((name) => ({ name, source, isAssigned }));
      return [...others, { name: nameOf(last), source, isAssigned, where }];
    });
    if (waiting.length || !generators.length) throw mistake();
    return generators;
  }

  private named(): Syntax {
    const { text: name, line } = this.take();
    if (!this.takes('('))
      return name === '_' ? { kind: 'anonymous' } : { kind: 'name', name, line };
    const written = this.arguments(')');
    if (!this.sees('(') && !written.some(({ where }) => where))
      return { kind: 'call', name, operands: written.map(({ node }) => node), line };
    this.expect('(');
    const generators = this.generators(written, line);
    const body = this.closed(this.expression(), ')');
    return { kind: 'call', name, operands: [{ kind: 'comprehension', body, generators }], line };
  }

  private collection(closer: string): Syntax {
    const cells = this.list(() => this.expression(), closer);
    if (cells.length !== 1 || !this.sees('|')) return this.closed({ kind: 'array', cells }, closer);
    const { line } = this.take();
    const generators = this.generators(this.arguments(closer), line);
    return { kind: 'comprehension', body: cells[0], generators };
  }

  private rows(): Syntax {
    const cells: Syntax[] = [];
    let rows = 0;
    while (!this.sees('|]')) {
      const { line } = this.next;
      const row = this.list(() => this.expression(), '|', '|]');
      if (this.sees(':')) throw this.unexpected('a row without its index');
      if (rows && row.length * rows !== cells.length)
        throw modelError(
          line,
          `This row has ${plural(row.length, 'value')}, but the first has ${cells.length / rows}.`,
        );
      for (const cell of row) cells.push(cell);
      rows++;
      if (!this.takes('|') || this.sees(']')) break;
    }
    if (!this.takes(']')) this.expect('|]');
    return { kind: 'array', cells, rows };
  }

  private branches(): Syntax {
    const condition = this.closed(this.expression(), 'then');
    const yes = this.expression();
    if (this.takes('elseif'))
      return { kind: 'if', condition, yes, no: this.nested(() => this.branches()) };
    return { kind: 'if', condition, yes, no: this.takes('else') ? this.expression() : NO_ELSE };
  }

  private local(): Syntax {
    const items: (Declaration | Condition)[] = [];
    this.expect('{');
    while (!this.sees('}')) {
      items.push(this.sees('constraint') ? this.condition() : this.declaration(this.type()));
      if (!this.takes(';') && !this.takes(',')) break;
    }
    this.expect('}');
    this.expect('in');
    return { kind: 'let', items, body: this.expression() };
  }

  protected condition(): Condition {
    const { line } = this.take();
    const name = this.takes('::') && this.next.kind === 'string' ? this.take().text : undefined;
    return { kind: 'constraint', name, body: this.expression(), line };
  }

  protected type(): Type {
    if (this.sees('array', 'list')) {
      const indexSet = (): Syntax | null => this.nested(() => this.type()).domain ?? null;
      const isList = this.take().text === 'list';
      if (!isList) this.expect('[');
      const indices = isList ? [null] : this.closed(this.list(indexSet, ']'), ']');
      this.expect('of');
      return { ...this.nested(() => this.type()), indices };
    }
    if (this.sees('tuple', 'record', 'type'))
      throw modelError(
        this.next.line,
        'Tuples, records and named types are not read.',
        'unsupported',
      );
    if (this.takes('any')) return { isVariable: false, base: 'any' };
    const isVariable = !this.takes('par') && this.takes('var');
    if (this.sees('opt', 'set')) {
      const base = this.take().text;
      if (base === 'set') this.expect('of');
      return { isVariable, base, domain: this.nested(() => this.type()).domain };
    }
    if (this.sees(...BASES)) return { isVariable, base: this.take().text };
    if (!this.takes('$'))
      return { isVariable, base: 'int', domain: this.expression(levelOf('union')) };
    this.takes('$');
    this.name();
    return { isVariable, base: 'any' };
  }

  /** What follows the type. An enum has no colon. */
  protected declaration(type: Type): Declaration {
    if (type.base !== 'enum') this.expect(':');
    const { line } = this.next;
    const name = this.name();
    this.passAnnotations();
    const value = this.takes('=') ? this.expression() : undefined;
    return { kind: 'declaration', type, name, value, line };
  }
}
