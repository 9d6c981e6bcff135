// The published surface. CHANGELOG.md tells users of any change that they must follow.
import type { Problem } from './problem/problem.ts';
import { checkedOptions, checkedProblem } from './library/arguments.ts';
import { SOLVE_OPTIONS, solveWith, type SolveOptions, type SolveReport } from './library/solve.ts';
import { checkWhole } from './theory/verdict/skipped.ts';

export type { Level } from './theory/propagation/levels.ts';
export type { FileContent, ReadOptions, Suggestion } from './formats/readOptions.ts';
export type { Reading } from './formats/readProblem.ts';
export type { ConvertOptions, Format } from './formats/write/convert.ts';
export {
  canReadDifferently,
  InputError,
  type InputErrorData,
  type InputErrorKind,
  type InputPlace,
} from './problem/inputError.ts';
export type { Problem } from './problem/problem.ts';
export type { Label } from './library/arguments.ts';
export { analyze, convert, nearest, propagate, readProblem } from './library/library.ts';
export type { NearestOptions, NearestReport } from './library/nearest.ts';
export type { ArrayOptions, Rows } from './library/readArray.ts';
export type { ConstraintReport, Domains, Report } from './library/report.ts';
export type { SolveOptions, SolveReport } from './library/solve.ts';
export type { Method } from './solving/search/search.ts';
export type { PartialOption } from './theory/verdict/skipped.ts';

/** Node and browsers both have it. The core reads no clock, so this is where it is handed one. */
declare const performance: { now(): number };

/** Searches for one solution, or with `all` counts every one. */
export function solve(problem: Problem, options: SolveOptions = {}): SolveReport {
  const given = checkedOptions(options, SOLVE_OPTIONS);
  checkWhole(checkedProblem(problem), given);
  return solveWith(() => performance.now(), problem, given);
}
