import { Search, type SearchOptions, type SearchRules } from './search.ts';

/** Gives milliseconds. The core has no clock of its own. */
export type Clock = () => number;

/** Why a search is over, or that it is not. */
export type Ending = 'running' | 'complete' | 'solution-limit' | 'node-limit';

/** In milliseconds. Between slices a caller can report, give way to a rival, or stop. */
const SLICE = 16;

/** A search that runs in short slices, with the clock stopped between them. */
export class TimedSearch {
  readonly search: Search;
  readonly setUpMs: number;
  searchMs = 0;
  /** The first solutions, a position for each variable. They are copied with the clock stopped. */
  readonly found: Int32Array[] = [];
  private nodesPerSlice = 1;

  constructor(
    rules: SearchRules,
    private readonly now: Clock,
    { mostFound = 0, ...options }: SearchOptions & { readonly mostFound?: number } = {},
  ) {
    const begun = now();
    this.search = new Search(rules, options);
    this.setUpMs = now() - begun;
    if (!mostFound) return;
    this.search.onSolution = (engine) => {
      const paused = now();
      const solution = new Int32Array(rules.start.length);
      for (let variable = 0; variable < solution.length; variable++)
        solution[variable] = engine.first(variable);
      if (this.found.push(solution) >= mostFound) this.search.onSolution = undefined;
      this.searchMs -= now() - paused;
    };
  }

  get ending(): Ending {
    const { isComplete, isFinished, solutions, rules } = this.search;
    if (!isFinished) return 'running';
    if (isComplete) return 'complete';
    return solutions >= rules.mostSolutions ? 'solution-limit' : 'node-limit';
  }

  /** Runs one slice. True while there is more to do. */
  advance(mostFurtherNodes = Infinity): boolean {
    const begun = this.now();
    const hasMore = this.search.advance(Math.min(this.nodesPerSlice, mostFurtherNodes));
    const elapsed = this.now() - begun;
    this.searchMs += elapsed;
    if (elapsed > 2 * SLICE) this.nodesPerSlice = Math.ceil(this.nodesPerSlice / 2);
    else if (hasMore && elapsed < SLICE / 2) this.nodesPerSlice *= 2;
    return hasMore;
  }

  /** Makes ready for another run, which keeps no solutions. */
  restart(): void {
    this.search.restart();
    this.search.onSolution = undefined;
    this.searchMs = 0;
  }
}
