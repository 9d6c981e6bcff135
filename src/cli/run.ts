import { version } from '../../package.json';
import { analyzeCommand } from './analyze.ts';
import { convertCommand } from './convert.ts';
import { nearestCommand } from './nearest.ts';
import { propagateCommand } from './propagate.ts';
import { serveCommand } from './serve.ts';
import { solveCommand } from './solve.ts';
import { EXIT, guarded, UsageError, type Terminal } from './terminal.ts';

const HELP = `Usage:
  staircase [--port N]
      Serve the app on 127.0.0.1.
  staircase analyze FILE... [--json | --census]
      Say whether BC prunes like AC on each constraint, with a working order or a proof.
  staircase propagate FILE --level ac|rc|bc [--keep NAME=V,V]... [--json]
      Print the closure of a subdomain. A lone matrix has the variables x and y.
  staircase solve FILE [--method bt|fc|bc|rc|ac|own-order] [--variables smallest|given]
                  [--branching two-way|values] [--all] [--max-nodes N] [--json]
      Search for a solution, or count them all. The defaults are ac, smallest and two-way.
      Ctrl+C stops the search and prints what it has found.
  staircase nearest FILE [--seed N] [--json]
      For a lone matrix: the fewest cells to flip so that some order works, and the order in which
      BC loses least to AC. The same seed gives the same answer; the default is 1.
  staircase convert FILE --to FORMAT [--reorder] [--figure FIGURE] [--black-and-white]
      Write json, csv, xcsp3, minizinc, map, latex, tikz, svg, beamer or beamer-frame to standard
      output. FIGURE is a view, such as matrix, graph, map, slices or network, or one that Beamer
      can animate: pruning [--level L], reordering, before-after, search [--method M]. These take
      --step N; pruning and search also take --keep NAME=V,V and, for Beamer, --frames N.
  staircase lesson FILE.md [--notes] [--encoding NAME]
      Write the lesson as one HTML file that needs no network. --notes keeps the speaker's notes.
  staircase grade FILE.md HANDIN...
  staircase grade --set N [--level 1|2|3] [--kind KIND] [--count N] HANDIN...
      Judge hand-ins (files, folders or zips) against a lesson or a generated set, and write CSV.

FILE is a matrix or a list of pairs (as text or a workbook), a formula, a network as text, a model
(XCSP3, XCSP 2, binary .csp, AIspace, a subset of MiniZinc) or a Staircase document. The format is
recognised by the content. "-" is standard input. A .dzn file after a .mzn file is its data.
To overrule how it is read: --as matrix|pairs, --header yes|no, --label-columns N,
--separator C, --encoding NAME, --sheet NAME, --totals no, --nonzero (anything but 0 is allowed).
Where part of a model was skipped, propagate, solve, nearest and convert (but not --to json) refuse
it. With --partial they answer for the rest.

Exit status: 0 for any verdict, 1 for input that is refused, 2 for a wrong call,
130 for an interrupted search.`;

async function dispatch(args: string[], terminal: Terminal): Promise<number> {
  const [command, ...rest] = args;
  if (args.includes('--help') || args.includes('-h')) {
    terminal.print(HELP);
    return EXIT.done;
  }
  if (command === '--version') {
    terminal.print(version);
    return EXIT.done;
  }
  if (command === 'analyze') return analyzeCommand(rest, terminal);
  if (command === 'convert') return convertCommand(rest, terminal);
  // The reader of Markdown is large, and would slow the start of every other command.
  if (command === 'grade') return (await import('./grade.ts')).gradeCommand(rest, terminal);
  if (command === 'lesson') {
    // The page holds the app's code, which must stay as it is.
    const print = (html: string): void => terminal.print(html, true);
    return (await import('./lesson.ts')).lessonCommand(rest, { ...terminal, print });
  }
  if (command === 'nearest') return nearestCommand(rest, terminal);
  if (command === 'propagate') return propagateCommand(rest, terminal);
  if (command === 'solve') return solveCommand(rest, terminal);
  if (command === undefined || command.startsWith('-')) return serveCommand(args, terminal);
  throw new UsageError(`Unknown command “${command}”.`);
}

const isUsageError = (error: unknown): error is Error =>
  error instanceof UsageError ||
  (error instanceof Error && 'code' in error && String(error.code).startsWith('ERR_PARSE_ARGS'));

/** Runs one command line and gives its exit status. */
export async function run(args: string[], given: Terminal): Promise<number> {
  const terminal = guarded(given);
  try {
    return await dispatch(args, terminal);
  } catch (error) {
    if (isUsageError(error)) {
      terminal.warn(`staircase: ${error.message}\nSee “staircase --help”.`);
      return EXIT.wrongCall;
    }
    terminal.warn(`staircase: This failed unexpectedly (${String(error)}).`);
    return EXIT.failed;
  }
}
