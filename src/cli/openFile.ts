import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { InputError, readProblem, type Reading, type ReadOptions } from '../core/index.ts';
import { checkFileSize } from '../core/problem/limits.ts';
import { oneOf, UsageError, type Terminal } from './terminal.ts';

const CAUSES: Record<string, string> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'Permission to read it was denied.',
};
const STANDARD_INPUT = 0;

/** For `parseArgs`: the flags of every command that reads a file. */
export const READ_FLAGS = {
  as: { type: 'string' },
  header: { type: 'string' },
  'label-columns': { type: 'string' },
  separator: { type: 'string' },
  encoding: { type: 'string' },
  sheet: { type: 'string' },
  nonzero: { type: 'boolean' },
  totals: { type: 'string' },
  partial: { type: 'boolean' },
} as const;

export function readOptionsFrom(
  flags: Partial<Record<Exclude<keyof typeof READ_FLAGS, 'nonzero' | 'partial'>, string>> & {
    nonzero?: boolean;
  },
): ReadOptions {
  const { header, 'label-columns': labelColumns, encoding, sheet, nonzero, totals } = flags;
  const separator = flags.separator?.replace(/^(tab|\\t)$/, '\t').replace(/^space$/, ' ');
  if (labelColumns !== undefined && !/^\d+$/.test(labelColumns))
    throw new UsageError('--label-columns takes a number.');
  if (separator !== undefined && separator.length !== 1)
    throw new UsageError('--separator takes one character, tab or space.');
  return {
    shape: flags.as === undefined ? undefined : oneOf('--as', flags.as, ['matrix', 'pairs']),
    header: header === undefined ? undefined : oneOf('--header', header, ['yes', 'no']) === 'yes',
    labelColumns: labelColumns === undefined ? undefined : Number(labelColumns),
    separator,
    encoding,
    sheet,
    nonzero,
    totals: totals === undefined ? undefined : oneOf('--totals', totals, ['yes', 'no']) === 'yes',
  };
}

/** The words for a refusal or a failure of the file system. Any other error is thrown again. */
export function causeOf(error: unknown): string {
  const { code, message, syscall } = error as NodeJS.ErrnoException;
  if (!(error instanceof InputError) && !syscall) throw error;
  return CAUSES[code ?? ''] ?? message;
}

function bytesAt(path: string, checkSize: (bytes: number) => void): Buffer {
  if (path !== '-') checkSize(statSync(path).size);
  const bytes = readFileSync(path === '-' ? STANDARD_INPUT : path);
  checkSize(bytes.length);
  return bytes;
}

/** Null, after a message, when the file cannot be read or `use` refuses it. "-" is standard input. */
export function withBytes<T>(
  path: string,
  checkSize: (bytes: number) => void,
  terminal: Terminal,
  use: (bytes: Buffer) => T,
): T | null {
  try {
    return use(bytesAt(path, checkSize));
  } catch (error) {
    terminal.warn(`staircase: ${path}: ${causeOf(error)}`);
    return null;
  }
}

/** A file that holds a problem, and the data files that follow it on the command line. */
export interface Input {
  readonly path: string;
  readonly data: string[];
}

const isData = (path: string): boolean => /\.dzn$/i.test(path);

export function inputsFrom(paths: readonly string[]): Input[] {
  const inputs: Input[] = [];
  for (const path of paths) {
    const last = inputs.at(-1);
    if (last && isData(path) && /^-$|\.mzn(\.\w+)?$/i.test(last.path)) last.data.push(path);
    else inputs.push({ path, data: [] });
  }
  return inputs;
}

export function onlyInput(command: string, paths: readonly string[]): Input {
  const inputs = inputsFrom(paths);
  if (inputs.length === 1) return inputs[0];
  throw new UsageError(
    `${command} needs exactly one file, or a .mzn file and then its .dzn files.`,
  );
}

/** A file that comes with a model. A refusal names it. */
function otherBytes(path: string): Buffer {
  try {
    return bytesAt(path, checkFileSize);
  } catch (error) {
    throw new InputError(`${path}: ${causeOf(error)}`);
  }
}

/** As `withBytes`, for a problem. A model's includes are read from beside it. */
export const withFile = <T>(
  { path, data }: Input,
  options: ReadOptions,
  terminal: Terminal,
  use: (reading: Reading) => T,
): T | null =>
  withBytes(path, checkFileSize, terminal, (bytes) => {
    // Some data would pass for a matrix or for domains.
    if (isData(path) && !options.shape)
      throw new InputError('This is MiniZinc data. Give its model (.mzn) before it.');
    const reading = readProblem(bytes, {
      ...options,
      data: Object.fromEntries(data.map((file) => [file, otherBytes(file)])),
      files(name) {
        const file = resolve(dirname(path), name);
        return existsSync(file) && statSync(file).isFile() ? otherBytes(file) : undefined;
      },
    });
    for (const warning of reading.warnings) terminal.warn(`staircase: ${path}: ${warning}`);
    return use({ ...reading, title: reading.title ?? (path === '-' ? undefined : basename(path)) });
  });
