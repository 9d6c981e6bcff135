// A MiniZinc model as it is written.

export interface Line {
  readonly line: number;
  /** The model's own lines have none. */
  readonly file?: string;
}

export interface Generator {
  readonly name: string;
  readonly source: Syntax;
  /** As in "j = i + 1", where the source is the one value. */
  readonly isAssigned: boolean;
  readonly where?: Syntax;
}

export type Syntax =
  | { readonly kind: 'number' | 'truth' | 'float'; readonly value: number }
  | { readonly kind: 'string'; readonly text: string }
  /** "_", "<>", and the branch that an "if" leaves out. */
  | { readonly kind: 'anonymous' | 'absent' | 'noElse' }
  | { readonly kind: 'name'; readonly name: string; readonly line: Line }
  /** An operator is a call too, named by its symbol. A run of "+", "/\" or "\/" is one call. */
  | {
      readonly kind: 'call';
      readonly name: string;
      readonly operands: Syntax[];
      readonly line: Line;
    }
  /** A side that is left out, as in "a[1, ..]", is that of the index set. */
  | { readonly kind: 'openRange'; readonly from?: Syntax; readonly to?: Syntax }
  | {
      readonly kind: 'access';
      readonly array: Syntax;
      readonly indices: Syntax[];
      readonly line: Line;
    }
  | { readonly kind: 'array'; readonly cells: Syntax[]; readonly rows?: number }
  | { readonly kind: 'comprehension'; readonly body: Syntax; readonly generators: Generator[] }
  | { readonly kind: 'if'; readonly condition: Syntax; readonly yes: Syntax; readonly no: Syntax }
  | { readonly kind: 'let'; readonly items: (Declaration | Condition)[]; readonly body: Syntax };

export type SyntaxOf<Kind extends Syntax['kind']> = Extract<Syntax, { kind: Kind }>;

export interface Type {
  readonly isVariable: boolean;
  /** "int", "bool", "enum", "set", "float", "opt" and so on. */
  readonly base: string;
  readonly domain?: Syntax;
  /** An array's index sets, with null for "int". */
  readonly indices?: readonly (Syntax | null)[];
}

export interface Declaration {
  readonly kind: 'declaration';
  readonly type: Type;
  readonly name: string;
  readonly value?: Syntax;
  readonly line: Line;
}

export interface Condition {
  readonly kind: 'constraint';
  readonly name?: string;
  readonly body: Syntax;
  readonly line: Line;
}

/** A predicate, a test or a function. */
export interface Operation {
  readonly parameters: readonly Declaration[];
  readonly result: Type;
  readonly body?: Syntax;
}

/** What a model says, by the kind of its items. Each of its files adds to them. */
export interface Items {
  /** Once all files are parsed, they have the values that the assignments give them. */
  readonly declarations: Map<string, Declaration>;
  readonly assignments: { readonly name: string; readonly value: Syntax; readonly line: Line }[];
  readonly operations: Map<string, Operation[]>;
  readonly conditions: Condition[];
  /** The included files that were not found. */
  readonly missingFiles: string[];
  goal?: 'satisfy' | 'minimize' | 'maximize';
}
