import { proxy, wrap } from 'comlink';
import { InputError } from '../../core/problem/inputError.ts';
import { TaskWorker } from './spawn.ts';
import type { Tasks } from './tasks.ts';
import { fromWire, toWire } from './wire.ts';
import type { Run } from './worker.ts';

export class Cancelled extends Error {}

export interface Job<Result> {
  /** Rejects with Cancelled after `cancel`. */
  readonly result: Promise<Result>;
  readonly cancel: () => void;
}

/** Runs a task in a worker of its own, which cancelling ends at once. A last function hears its progress. */
export function startJob<Name extends keyof Tasks>(
  task: Name,
  ...args: Parameters<Tasks[Name]>
): Job<ReturnType<Tasks[Name]>> {
  const worker = new TaskWorker();
  const listener = (args as unknown[]).find(
    (arg): arg is (news: unknown) => void => typeof arg === 'function',
  );
  const data = (args as unknown[]).filter((arg) => arg !== listener).map(toWire);
  let isOver = false;
  let cancel = (): void => undefined;
  const result = new Promise<ReturnType<Tasks[Name]>>((resolve, reject) => {
    cancel = () => reject(new Cancelled());
    worker.addEventListener('error', () => reject(new Error('The worker could not be started.')));
    wrap<Run>(worker)(
      task,
      data,
      listener && proxy((news: unknown) => void (isOver || listener(news))),
    ).then(
      (value) => resolve(fromWire(value) as ReturnType<Tasks[Name]>),
      (error: Error) => reject(error.name === 'InputError' ? new InputError(error.message) : error),
    );
  }).finally(() => {
    isOver = true;
    worker.terminate();
  });
  return { result, cancel };
}
