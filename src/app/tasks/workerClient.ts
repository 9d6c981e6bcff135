import { proxy, transfer, wrap, type Remote } from 'comlink';
import type { Steps } from '../../core/basics/bits/steps.ts';
import { InputError } from '../../core/problem/inputError.ts';
import type { Input, Operations, Output } from './operations.ts';
import { spawnWorker } from './spawn.ts';
import { inTurns, type Run } from './task.ts';
import { fromWire, toWire } from './wire.ts';
import type { Perform } from './worker.ts';

/** Starting a worker takes a while, so one that has finished waits here for the next task. */
const idle: { readonly worker: Worker; readonly perform: Remote<Perform> }[] = [];

/** In bytes. Posting copies its message at once, so more than this is copied beforehand and handed over. */
const PIECE = 2 ** 21;

function* copyOf(bytes: Uint8Array): Steps<Uint8Array> {
  const copy = new Uint8Array(bytes.length);
  for (let start = 0; start < bytes.length; start += PIECE) {
    copy.set(bytes.subarray(start, start + PIECE), start);
    yield;
  }
  return copy;
}

async function messageOf(value: unknown, signal: AbortSignal): Promise<unknown> {
  const { input } = Object(value) as { input?: unknown };
  if (!(input instanceof Uint8Array) || input.length <= PIECE) return toWire(value);
  const copy = await inTurns(copyOf(input), { signal });
  return transfer({ ...Object(value), input: copy }, [copy.buffer]);
}

/** Cancelling ends the worker at once. */
export async function inWorker<Name extends keyof Operations>(
  name: Name,
  input: Input<Name>,
  { signal, report }: Run<Output<Name>>,
): Promise<Output<Name>> {
  signal.throwIfAborted();
  const spare = idle.pop();
  const worker = spare?.worker ?? spawnWorker();
  const perform = spare?.perform ?? wrap<Perform>(worker);
  const finished = new AbortController();
  const interruption = new Promise<never>((_, reject) => {
    const options = { signal: finished.signal };
    signal.addEventListener('abort', () => reject(signal.reason), options);
    worker.addEventListener('error', () => reject(new Error('The worker failed.')), options);
  });
  const listener = proxy((share: number, partial: unknown) =>
    report(share, partial as Output<Name>),
  );
  try {
    const asked = messageOf(input, signal).then((message) => perform(name, message, listener));
    const reply = await Promise.race([asked, interruption]);
    if (!idle.length) idle.push({ worker, perform });
    if (reply.refusal) throw InputError.from(reply.refusal);
    return fromWire(reply.result) as Output<Name>;
  } finally {
    finished.abort();
    if (idle[0]?.worker !== worker) worker.terminate();
  }
}
