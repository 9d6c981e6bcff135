// Depth-first search on the fast engine, one node at a time.
import { NONE, type BitSet } from '../../basics/bits/bitSet.ts';
import { Network } from '../../problem/network/network.ts';
import type { Problem } from '../../problem/problem.ts';
import { Engine, type EngineOptions } from '../engine/engine.ts';
import type { Method } from '../engine/methods.ts';

export { Engine } from '../engine/engine.ts';
export { METHODS, type Method } from '../engine/methods.ts';

export interface SearchRules {
  readonly problem: Problem;
  /** By position. */
  readonly start: readonly BitSet[];
  readonly method: Method;
  /** Of the variables with several values: the first of the smallest, or the first. */
  readonly variables: 'smallest' | 'given';
  /** Its first value and then all the rest, or a child for each value. */
  readonly branching: 'two-way' | 'values';
  readonly mostNodes: number;
  readonly mostSolutions: number;
}

export interface Decision {
  readonly variable: number;
  readonly position: number;
  readonly kind: 'assign' | 'remove';
}

export interface VisitedNode {
  /** Nodes are numbered from 0 in the order visited. */
  readonly index: number;
  /** NONE for the root, whose depth is 0 and whose decision is null. */
  readonly parent: number;
  readonly depth: number;
  readonly decision: Decision | null;
  readonly outcome: 'branches' | 'fails' | 'solution';
}

/** Listeners may read the engine, which is as the node's propagation left it, but must not change it. */
export interface SearchOptions extends EngineOptions {
  /** The problem's network, for a caller that has it already. */
  readonly network?: Network;
  readonly onNode?: (node: VisitedNode, engine: Engine) => void;
  readonly onSolution?: (engine: Engine) => void;
}

// The fields of a choice, which is a node that has a child still to visit.
const NODE = 0;
const DEPTH = 1;
const MARK = 2;
const VARIABLE = 3;
/** The position of the child that was visited last; NONE before the first. */
const POSITION = 4;
const FIELDS = 5;

/** Constructing it is the set-up. */
export class Search {
  readonly engine: Engine;
  /** The root counts. */
  nodes = 0;
  solutions = 0;
  onNode: SearchOptions['onNode'];
  onSolution: SearchOptions['onSolution'];
  /** Each choice on the path has fixed another variable. Node numbers may outgrow 32 bits. */
  private readonly choices: Float64Array;
  private choicesEnd = 0;

  constructor(
    readonly rules: SearchRules,
    options: SearchOptions = {},
  ) {
    const network = options.network ?? new Network(rules.problem);
    this.engine = new Engine(network, rules.start, rules.method, options);
    this.onNode = options.onNode;
    this.onSolution = options.onSolution;
    this.choices = new Float64Array(FIELDS * (rules.start.length + 1));
  }

  /** Whether the whole tree has been searched. */
  get isComplete(): boolean {
    return this.nodes > 0 && this.choicesEnd === 0;
  }

  /** Whether it is complete or has reached a limit of its rules. */
  get isFinished(): boolean {
    const { mostNodes, mostSolutions } = this.rules;
    return this.isComplete || this.nodes >= mostNodes || this.solutions >= mostSolutions;
  }

  /** 0 unless they are counted. */
  get checks(): number {
    return this.engine.checks;
  }

  /** Goes back to before the root, and keeps the set-up. */
  restart(): void {
    this.engine.reset();
    this.nodes = this.solutions = this.choicesEnd = 0;
  }

  /** Visits nodes until it is finished, or has visited this many more. True while there is more to do. */
  advance(mostFurtherNodes = Infinity): boolean {
    for (let visited = 0; visited < mostFurtherNodes && !this.isFinished; visited++) {
      if (this.nodes === 0) this.visit(NONE, 0, NONE, NONE, true);
      else this.visitNextChild();
    }
    return !this.isFinished;
  }

  private visitNextChild(): void {
    const { engine, choices } = this;
    const choice = this.choicesEnd - FIELDS;
    const variable = choices[choice + VARIABLE] | 0;
    const previous = choices[choice + POSITION] | 0;
    engine.restore(choices[choice + MARK] | 0);
    const isTwoWay = this.rules.branching === 'two-way';
    const assigns = !isTwoWay || previous === NONE;
    const position = assigns ? engine.first(variable, previous + 1) : previous;
    const isLast = isTwoWay ? !assigns : engine.first(variable, position + 1) === NONE;
    if (isLast) this.choicesEnd = choice;
    else choices[choice + POSITION] = position;
    if (assigns) engine.assign(variable, position);
    else engine.remove(variable, position);
    this.visit(choices[choice + NODE], choices[choice + DEPTH] + 1, variable, position, assigns);
  }

  private visit(
    parent: number,
    depth: number,
    variable: number,
    position: number,
    assigns: boolean,
  ): void {
    const { engine, choices } = this;
    const index = this.nodes++;
    const isAlive = engine.propagate();
    const open = isAlive ? engine.openVariable(this.rules.variables === 'smallest') : NONE;
    if (open !== NONE) {
      const choice = this.choicesEnd;
      choices[choice + NODE] = index;
      choices[choice + DEPTH] = depth;
      choices[choice + MARK] = engine.mark();
      choices[choice + VARIABLE] = open;
      choices[choice + POSITION] = NONE;
      this.choicesEnd = choice + FIELDS;
    } else if (isAlive) {
      this.solutions++;
      this.onSolution?.(engine);
    }
    this.onNode?.(
      {
        index,
        parent,
        depth,
        decision:
          parent === NONE ? null : { variable, position, kind: assigns ? 'assign' : 'remove' },
        outcome: open !== NONE ? 'branches' : isAlive ? 'solution' : 'fails',
      },
      engine,
    );
  }
}
