export type InputErrorKind =
  /** The cells of a text or a spreadsheet make neither a matrix nor a list of pairs. */
  | 'cells'
  /** The bytes are not text in the encoding that was given or guessed. */
  | 'encoding'
  /** An option has a value that does not exist, such as the name of a missing sheet. */
  | 'option'
  /** A formula, a network as text or an XCSP3 file has a mistake. */
  | 'syntax'
  /** A document, a link, an archive or a workbook is corrupt or cut short. */
  | 'damaged'
  /** The input may be sound, but Staircase does not read or write its like. */
  | 'unsupported'
  /** Something is larger than a stated limit. */
  | 'limit'
  /** A MiniZinc model has parameters without values, so its data file is wanted. */
  | 'no-data'
  /** The input is MiniZinc data, so its model is wanted. */
  | 'no-model'
  /** Part of the file was skipped, and the option `partial` was not given. */
  | 'skipped'
  /** Any other request that cannot be met, such as a name that is taken. */
  | 'invalid';

/** From one offset in a text to another, counted from 0 and without the second. */
export type TextSpan = readonly [start: number, end: number];

/** Where the cause is. Only what is known is set. Lines, columns, rows and cells count from 1. */
export interface InputPlace {
  /** An included file or a data file, where the cause is not in the input itself. */
  readonly file?: string;
  readonly line?: number;
  /** A character of the line. */
  readonly column?: number;
  /** Stands instead of `line` where rows are not lines, as in a workbook or a nested list. */
  readonly row?: number;
  /** A cell of the line or row. Labels count as cells. */
  readonly cell?: number;
  readonly sheet?: string;
  /** A part of a document, such as "variables[0].values". It is empty for the top level. */
  readonly path?: string;
  /** The characters at fault in a formula or a domain. */
  readonly span?: TextSpan;
  /** Where a formula comes with two domains: which text has the span. A number is an axis. */
  readonly field?: 'text' | 0 | 1;
  /** The whole text, with the correction that the message suggests. */
  readonly corrected?: string;
}

export interface InputErrorData {
  readonly name: 'InputError';
  readonly kind: InputErrorKind;
  readonly place: InputPlace | null;
  readonly message: string;
}

/** Input that cannot be used. Logic reads its kind and place; the message is only for the user. */
export class InputError extends Error {
  override name = 'InputError';
  readonly kind: InputErrorKind;
  readonly place: InputPlace | null;

  constructor(
    message?: string,
    options?: Partial<Pick<InputErrorData, 'kind' | 'place'>> & { cause?: unknown },
  ) {
    super(message, options);
    this.kind = options?.kind ?? 'invalid';
    this.place = options?.place ?? null;
  }

  static from(data: InputErrorData): InputError {
    if (typeof data?.message !== 'string')
      throw new InputError('An error is restored from what its toJSON() gave.');
    return new InputError(data.message, { kind: data.kind, place: data.place });
  }

  /** Plain data, which survives JSON and the way from a worker. `from` restores it. */
  toJSON(): InputErrorData {
    return { name: 'InputError', kind: this.kind, place: this.place, message: this.message };
  }
}

export const refusal = (kind: InputErrorKind, message: string, place?: InputPlace): InputError =>
  new InputError(message, { kind, place });

/** Whether other `ReadOptions` might make the refused input readable. */
export const canReadDifferently = (error: unknown): boolean =>
  error instanceof InputError && ['cells', 'encoding', 'option'].includes(error.kind);

/** Runs `read`, and throws a refusal again with what `amend` changes. The rest of it is kept. */
export function amendingErrors<T>(
  read: () => T,
  amend: (error: InputError) => Partial<InputErrorData>,
): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw InputError.from({ ...error.toJSON(), ...amend(error) });
  }
}

/** Names the line of a place, and its column if it has one, before a message. */
export const onLine = (message: string, place: InputPlace): Partial<InputErrorData> => ({
  message: `Line ${place.line}${place.column ? `, column ${place.column}` : ''}: ${message}`,
  place,
});

/** A user's text, fit to stand inside a one-line message. */
export function quote(text: string): string {
  const flat = text.replace(/[\s\p{Cc}]+/gu, ' ');
  return `“${flat.length > 40 ? `${flat.slice(0, 39)}…` : flat}”`;
}
