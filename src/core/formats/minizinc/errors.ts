import { quote, refusal, type InputError, type InputErrorKind } from '../../problem/inputError.ts';
import { MAX_NESTING } from '../../problem/limits.ts';
import { formatCount } from '../../basics/wording/counts.ts';
import type { Line } from './syntax.ts';

/** What follows the word "line": "3", or "3 of rules.mzn". */
export const whichLine = ({ line, file }: Line): string => `${line}${file ? ` of ${file}` : ''}`;

/** Refuses the whole model. */
export function modelError(
  line: Line,
  message: string,
  kind: InputErrorKind = 'syntax',
): InputError {
  return refusal(kind, `Line ${whichLine(line)}: ${message}`, line);
}

/** Something that MiniZinc has and Staircase does not read. It costs only what depends on it. */
export class Unread extends Error {
  constructor(
    readonly source: string,
    reason: string,
  ) {
    super(reason);
  }
}

export const unreadFile = (path: string): Unread =>
  new Unread('include', `The included file ${quote(path)} was not found.`);

export const unreadFloat = (): Unread => new Unread('float', 'Only whole numbers are read.');

export const unreadUnbounded = (): Unread =>
  new Unread('var int', 'A variable needs a finite range, as in “var 0..9: x”.');

export const unreadIf = (): Unread =>
  new Unread('if', 'An “if” without “else” is read only as a condition.');

export const unreadChoice = (source: string): Unread =>
  new Unread(source, 'A variable chooses among things that are not whole numbers.');

const BASE_STEPS = 5_000_000;

/** Bounds the time and memory of unrolling a model, and knows the line that is being read. */
export class Steps {
  line: Line = { line: 1 };
  private left: number;
  private depth = 0;

  /** Data that is written out may be as long as it likes, so each character buys a step. */
  constructor(characters: number) {
    this.left = BASE_STEPS + characters;
  }

  error(message: string, kind?: InputErrorKind): InputError {
    return modelError(this.line, message, kind);
  }

  spend(steps: number): void {
    if ((this.left -= steps) >= 0) return;
    const limit = `the limit is ${formatCount(BASE_STEPS)} steps`;
    throw this.error(`The model is too large to unroll: ${limit}. Try a smaller size.`, 'limit');
  }

  nested<T>(run: () => T): T {
    if (this.depth >= 2 * MAX_NESTING) {
      const limit = `the limit is ${2 * MAX_NESTING} levels`;
      throw this.error(`Calls and definitions are nested too deeply: ${limit}.`, 'limit');
    }
    this.depth++;
    try {
      return run();
    } finally {
      this.depth--;
    }
  }
}
