import { InputError, refusal, type InputErrorKind, type TextSpan } from '../inputError.ts';
import { MAX_NESTING } from '../limits.ts';
import type { STRICT } from './operations.ts';

/** A mistake in a formula or a domain, with the text to point at. */
export const formulaError = (
  message: string,
  span: TextSpan,
  kind: InputErrorKind = 'syntax',
): InputError => refusal(kind, message, { span });

export type Operator = keyof typeof STRICT | 'and' | 'or' | 'imp' | 'if' | 'in' | 'range';

export interface Call {
  readonly kind: 'call';
  readonly operator: Operator;
  /** For `in`: the value, then the members of the set, of which some may be a `range`. */
  readonly operands: readonly Expression[];
  readonly span: TextSpan;
  readonly depth: number;
}

export type Expression =
  | Call
  | { readonly kind: 'number' | 'truth'; readonly value: number; readonly span: TextSpan }
  /** A variable, or else a value that is a name. In quotes it is always a value. */
  | { readonly kind: 'name' | 'quoted'; readonly name: string; readonly span: TextSpan };

export const tooDeep = (span: TextSpan): InputError =>
  formulaError(
    `The formula is nested too deeply: the limit is ${MAX_NESTING} levels.`,
    span,
    'limit',
  );

/** Every call is built here, so that no tree is too deep to walk. */
export function call(operator: Operator, operands: readonly Expression[], span?: TextSpan): Call {
  let depth = 1;
  for (const operand of operands)
    if ('depth' in operand) depth = Math.max(depth, operand.depth + 1);
  const spanned = span ?? [operands[0].span[0], operands[operands.length - 1].span[1]];
  if (depth > MAX_NESTING) throw tooDeep(spanned);
  return { kind: 'call', operator, operands, span: spanned, depth };
}
