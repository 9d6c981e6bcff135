import { setImmediate } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import type { Problem } from '../core/problem/problem.ts';
import {
  BRANCHINGS,
  prepareSearch,
  reportSearch,
  VARIABLE_ORDERS,
  type SolveOptions,
} from '../core/library/solve.ts';
import { METHODS } from '../core/solving/search/search.ts';
import { watchShare } from '../core/solving/search/share.ts';
import type { Clock, Ending, TimedSearch } from '../core/solving/search/timedSearch.ts';
import {
  describeSolutions,
  describeSolved,
  formatDuration,
  METHOD_NAMES,
} from '../core/solving/search/words.ts';
import { checkWhole } from '../core/theory/verdict/skipped.ts';
import { formatCount, plural } from '../core/basics/wording/counts.ts';
import { skippedLines } from './networkSummary.ts';
import { onlyInput, READ_FLAGS, readOptionsFrom, withFile } from './openFile.ts';
import {
  EXIT,
  oneOf,
  packedLines,
  REPORT_INTERVAL,
  reportText,
  UsageError,
  type Terminal,
} from './terminal.ts';

const now: Clock = () => performance.now();

const FLAGS = {
  ...READ_FLAGS,
  method: { type: 'string', default: 'ac' },
  variables: { type: 'string', default: 'smallest' },
  branching: { type: 'string', default: 'two-way' },
  all: { type: 'boolean' },
  'max-nodes': { type: 'string' },
  json: { type: 'boolean' },
} as const;

function nodeLimitFrom(given: string | undefined): number {
  if (given === undefined) return Infinity;
  if (!/^0*[1-9]\d*$/.test(given)) throw new UsageError('--max-nodes takes a number, 1 or more.');
  return Number(given);
}

/** Runs until the search is over or the user interrupts it. */
async function runWatched(timed: TimedSearch, terminal: Terminal): Promise<void> {
  const { search } = timed;
  const share = watchShare(timed, now);
  let isInterrupted = false;
  const stopListening = terminal.onInterrupt?.(() => (isInterrupted = true));
  for (let due = now() + REPORT_INTERVAL; !isInterrupted && timed.advance();) {
    if (terminal.showProgress && now() >= due) {
      const figures = `${plural(search.nodes, 'node')}, ${plural(search.solutions, 'solution')}`;
      terminal.showProgress(`${figures}, about ${Math.floor(100 * share())}%. Ctrl+C stops.`);
      due = now() + REPORT_INTERVAL;
    }
    // A signal is only heard between two turns of the event loop.
    await setImmediate();
  }
  terminal.showProgress?.('');
  stopListening?.();
}

const WHY_IT_STOPPED: Record<Ending, string[]> = {
  complete: [],
  running: ['It was interrupted.'],
  'node-limit': ['It met the limit of --max-nodes.'],
  'solution-limit': ['Add --all to count them.'],
};

const assignmentLines = ({ variables }: Problem, solution: Record<string, string>): string[] =>
  packedLines(variables.map(({ name }) => `${name} = ${solution[name]}`));

function reportLines(timed: TimedSearch): string[] {
  const { rules, engine } = timed.search;
  const { problem, method } = rules;
  const { solutions, complete, first, nodes, searchMs, setUpMs } = reportSearch(timed);
  const candidates = problem.constraints.filter(({ scope }) => scope.length > 1).length;
  const facts = [
    ['method', METHOD_NAMES[method]],
    ...(method === 'own-order'
      ? [
          [
            'working orders',
            `${formatCount(engine.qualifyingConstraints)} of ${plural(candidates, 'constraint')}`,
          ],
        ]
      : []),
    ['nodes', formatCount(nodes)],
    ['search', formatDuration(searchMs)],
    ['set-up', formatDuration(setUpMs)],
  ];
  return [
    [describeSolutions(solutions, complete), ...WHY_IT_STOPPED[timed.ending]].join(' '),
    ...(first ? describeSolved(problem) : []),
    ...skippedLines(problem),
    ...(first
      ? [solutions > 1 ? 'The first:' : 'Solution:', ...assignmentLines(problem, first)]
      : []),
    ...facts.map(([name, fact]) => name.padEnd(16) + fact),
  ];
}

export async function solveCommand(args: string[], terminal: Terminal): Promise<number> {
  const { values, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true });
  const input = onlyInput('solve', positionals);
  const options: SolveOptions = {
    method: oneOf('--method', values.method, METHODS),
    variables: oneOf('--variables', values.variables, VARIABLE_ORDERS),
    branching: oneOf('--branching', values.branching, BRANCHINGS),
    all: values.all,
    maxNodes: nodeLimitFrom(values['max-nodes']),
  };
  const opened = withFile(input, readOptionsFrom(values), terminal, ({ problem, description }) => {
    checkWhole(problem, values);
    return { description, timed: prepareSearch(problem, options, now) };
  });
  if (!opened) return EXIT.failed;
  const { description, timed } = opened;
  await runWatched(timed, terminal);
  terminal.print(
    values.json
      ? JSON.stringify(reportSearch(timed))
      : reportText(`${input.path}: ${description}`, reportLines(timed)),
  );
  return timed.ending === 'running' ? EXIT.interrupted : EXIT.done;
}
