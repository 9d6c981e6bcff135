// The one interface to slow work. A task belongs to its inputs, so its answer is never stale.
import type { Steps } from '../../core/basics/bits/steps.ts';

export interface Answer<T> {
  readonly status: 'running' | 'done' | 'cancelled' | 'failed';
  /** Only when it is done. */
  readonly value?: T;
  /** The share that is done, from 0 to 1, and the result so far where there is one. */
  readonly share: number;
  readonly partial?: T;
  readonly error?: unknown;
}

/** Making one starts nothing. It runs while it has a subscriber, and keeps its result. */
export interface Task<T> {
  read(): Answer<T>;
  subscribe(listener: () => void): () => void;
  cancel(): void;
  retry(): void;
}

export interface Run<T> {
  readonly signal: AbortSignal;
  report(share: number, partial?: T): void;
}

export class Cancelled extends Error {}

const STARTING = { status: 'running', share: 0 } as const;

export function createTask<T>(work: (run: Run<T>) => Promise<T>, known?: Answer<T>): Task<T> {
  const listeners = new Set<() => void>();
  let answer: Answer<T> = known ?? STARTING;
  let running: AbortController | null = null;

  function announce(next: Answer<T>): void {
    answer = next;
    if (next === STARTING || next.status !== 'running') {
      running?.abort(new Cancelled());
      running = null;
    }
    [...listeners].forEach((listener) => listener());
  }

  function start(): void {
    if (running || answer.status !== 'running' || !listeners.size) return;
    const { signal } = (running = new AbortController());
    const tell = (next: Answer<T>): void => void (signal.aborted || announce(next));
    work({ signal, report: (share, partial) => tell({ status: 'running', share, partial }) }).then(
      (value) => tell({ status: 'done', share: 1, value }),
      (error) => tell({ ...answer, status: 'failed', error }),
    );
  }

  return {
    read: () => answer,
    subscribe(listener) {
      listeners.add(listener);
      start();
      return () => {
        listeners.delete(listener);
        // A view that is only being replaced subscribes again before this.
        queueMicrotask(() => running && !listeners.size && announce(STARTING));
      };
    },
    cancel() {
      if (running) announce({ ...answer, status: 'cancelled', error: new Cancelled() });
    },
    retry() {
      announce(STARTING);
      start();
    },
  };
}

/** For work that was quick enough to do on the spot. */
export const finishedTask = <T>(value: T): Task<T> =>
  createTask(async () => value, { status: 'done', share: 1, value });

/**
 * Runs a task to its end. Rejects with its error, or with Cancelled.
 * As a part of the run `within`, it reports its progress there and is let go when that stops.
 */
export const resultOf = <T>(task: Task<T>, within?: Run<never>): Promise<T> =>
  new Promise((resolve, reject) => {
    const check = (): void => {
      const { status, value, error, share } = task.read();
      if (status === 'running') return within?.report(share);
      unsubscribe();
      if (status === 'done') resolve(value as T);
      else reject(error);
    };
    const unsubscribe = task.subscribe(check);
    within?.signal.addEventListener('abort', unsubscribe);
    check();
  });

export const nextTurn = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

/** Lets the page answer between two pieces of work, and stops there if the run has been cancelled. */
export async function pause({ signal }: Pick<Run<unknown>, 'signal'>): Promise<void> {
  await nextTurn();
  signal.throwIfAborted();
}

/** For work of a few frames, which a worker would only delay. What has changed is painted first. */
export const taskAfterPaint = <T>(compute: () => T): Task<T> =>
  createTask(async ({ signal }) => {
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    signal.throwIfAborted();
    return compute();
  });

/** In milliseconds: about a frame. */
const TURN = 15;

/** To be awaited often in work on the page. Once a turn is used up, it reports and pauses. */
export function pausing(run: Run<never>): (share: number) => Promise<void> {
  let since = performance.now();
  return async (share) => {
    if (performance.now() - since < TURN) return;
    run.report(share);
    await pause(run);
    since = performance.now();
  };
}

/** In milliseconds. A step can take most of a frame, so one starts only early in a turn. */
const LATEST_START = 4;

/** Takes the steps in short turns, apart from what comes before and after. */
export async function inTurns<T>(steps: Steps<T>, run: Pick<Run<unknown>, 'signal'>): Promise<T> {
  let step: IteratorResult<void, T> | undefined;
  for (;;) {
    await pause(run);
    if (step?.done) return step.value;
    const start = performance.now();
    do step = steps.next();
    while (!step.done && performance.now() - start < LATEST_START);
  }
}
