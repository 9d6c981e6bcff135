// The library's functions: each checks its arguments, and then calls the core.
import type { ReadOptions } from '../formats/readOptions.ts';
import { readProblem as readContent, type Reading } from '../formats/readProblem.ts';
import { convert as write, type ConvertOptions, type Format } from '../formats/write/convert.ts';
import { refusal } from '../problem/inputError.ts';
import { loneMatrix } from '../problem/orderedMatrix.ts';
import type { Problem } from '../problem/problem.ts';
import type { Progress } from '../problem/progress.ts';
import { LEVELS, type Level } from '../theory/propagation/levels.ts';
import { METHODS } from '../solving/search/search.ts';
import { asLoneMatrix, checkWhole, type PartialOption } from '../theory/verdict/skipped.ts';
import { VIEW_NAMES } from '../views/viewNames.ts';
import {
  checkContent,
  checkedOptions,
  checkedProblem,
  classOf,
  domainsFrom,
  isObject,
  soundProblems,
  wrongType,
  type Label,
} from './arguments.ts';
import {
  findNearest,
  reportNearest,
  seedFrom,
  type NearestOptions,
  type NearestReport,
} from './nearest.ts';
import { readArray, type ArrayOptions, type Rows } from './readArray.ts';
import { analyze as report, propagate as closure, type Domains, type Report } from './report.ts';

const READ_OPTIONS = {
  shape: ['matrix', 'pairs'],
  header: 'boolean',
  labelColumns: 'number',
  separator: 'string',
  encoding: 'string',
  sheet: 'string',
  nonzero: 'boolean',
  totals: 'boolean',
  labels: null,
  files: null,
  data: null,
} as const;

const CONVERT_OPTIONS = {
  reorder: 'boolean',
  figure: VIEW_NAMES,
  detail: 'string',
  blackAndWhite: 'boolean',
  level: LEVELS,
  method: METHODS,
  step: 'number',
  frames: 'number',
  partial: 'boolean',
} as const;

function contentOf(input: unknown): Uint8Array | string {
  if (typeof input === 'string') return input;
  if (classOf(input) === 'ArrayBuffer') return new Uint8Array(input as ArrayBuffer);
  if (/^(Uint8|Uint8Clamped|Int8)Array$/.test(classOf(input))) {
    const { buffer, byteOffset, length } = input as Uint8Array;
    return new Uint8Array(buffer, byteOffset, length);
  }
  throw wrongType('The input', 'a string, the bytes of a file or an array of rows', input);
}

/** Checks the texts or bytes that an option holds, in an array or by name. */
function checkContents(name: string, given: unknown): void {
  const isContent = (one: unknown): boolean => ['String', 'Uint8Array'].includes(classOf(one));
  if ((isObject(given) || Array.isArray(given)) && Object.values(given).every(isContent)) return;
  throw wrongType(
    `The option ${name}`,
    'an array or object of strings or Uint8Arrays',
    given,
    'option',
  );
}

/** Reads a text, the bytes of a file, or a matrix as an array of rows. */
export function readProblem(
  input: Uint8Array | ArrayBuffer | string | Rows,
  options: ReadOptions & ArrayOptions = {},
  onProgress?: Progress,
): Reading {
  const given = checkedOptions(options, READ_OPTIONS);
  checkContents('data', given.data ?? []);
  if (typeof given.files !== 'function') checkContents('files', given.files ?? {});
  if (onProgress !== undefined && typeof onProgress !== 'function')
    throw wrongType('What is told of the progress', 'a function', onProgress);
  if (given.labels !== undefined && !Array.isArray(input))
    throw refusal('option', 'The option labels is only for an array.');
  const reading = Array.isArray(input)
    ? readArray(input, given)
    : readContent(contentOf(input), given, onProgress);
  soundProblems.add(reading.problem);
  return reading;
}

/** The verdicts with their proofs, as plain JSON. */
export function analyze(problem: Problem, ...more: unknown[]): Report {
  if (isObject(more[0])) checkedOptions<object>(more[0], {});
  return report(checkedProblem(problem));
}

/** The closure of a subdomain, or null on a wipe-out. A variable not in `keep` keeps every value. */
export function propagate(
  problem: Problem,
  level: Level,
  keep: Readonly<Record<string, readonly Label[]>> = {},
  options: PartialOption = {},
): Domains | null {
  checkWhole(checkedProblem(problem), checkedOptions(options, { partial: 'boolean' }));
  return closure(problem, level, domainsFrom(keep));
}

/** The least repair and the best order. Throws InputError for anything but a lone matrix. */
export function nearest(problem: Problem, options: NearestOptions = {}): NearestReport {
  const given = checkedOptions(options, { seed: 'number', partial: 'boolean' });
  checkWhole(checkedProblem(problem), given);
  return reportNearest(findNearest(loneMatrix(asLoneMatrix(problem)), seedFrom(given)));
}

/** Throws InputError for a problem that the format cannot hold. */
export function convert(
  content: Pick<Reading, 'problem' | 'title' | 'selection'>,
  format: Format,
  options: ConvertOptions = {},
): string {
  checkContent(content);
  const given = checkedOptions(options, CONVERT_OPTIONS);
  // A document lists what was skipped, and so is still the same problem.
  if (format !== 'json') checkWhole(content.problem, given);
  return write(content, format, given);
}
