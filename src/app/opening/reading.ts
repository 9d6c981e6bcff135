// Every input, whatever its way in, is read by the core's one reader into a workspace of its own.
import type { Document } from '../../core/formats/document/document.ts';
import type { Reading } from '../../core/formats/readProblem.ts';
import { InputError } from '../../core/problem/inputError.ts';
import { nextWorkspace } from '../page/navigation.ts';
import { notify, usePage } from '../page/page.ts';
import { Cancelled, createTask, nextTurn, pause, resultOf } from '../tasks/task.ts';
import { kindInFocus } from '../workspace/matrix.ts';
import { propagationTaskOf } from '../workspace/network.ts';
import { prepare } from '../workspace/preparing.ts';
import type { Source, Workspace } from '../workspace/workspace.ts';

const MOST_BYTES_AT_ONCE = 2 ** 16;

/** A few bytes of XML, of an archive or of a wide range can stand for any amount of work. */
function isQuick(input: Source['input']): boolean {
  const start =
    typeof input === 'string'
      ? input.slice(0, 200)
      : String.fromCharCode(...input.subarray(0, 200));
  if (
    typeof input === 'string' &&
    /(?:\.\.|…|\bto|dots)[\s,]*\d{3}|\d[-–:]\d{3}|(?:range\(|[∈≤]|<=)[^\n]{0,20}\d{3}/.test(
      input.slice(0, MOST_BYTES_AT_ONCE),
    )
  )
    return false;
  return input.length <= MOST_BYTES_AT_ONCE && !/^[^\w,"]*<|^(.\x8b|\xfd7z|\]\0|PK)/s.test(start);
}

/** In bytes. Copying a large file at once would hold up the page. */
const PIECE = 2 ** 21;

export async function bytesOf(file: Blob): Promise<Uint8Array> {
  const bytes = new Uint8Array(file.size);
  for (let start = 0; start < file.size; start += PIECE)
    bytes.set(new Uint8Array(await file.slice(start, start + PIECE).arrayBuffer()), start);
  return bytes;
}

/** The reader is large, so it is fetched with the first input. */
export const fetchReader = async (): Promise<(text: string) => Reading> =>
  (await import('../../core/formats/readText.ts')).readText;

/** `place` makes the workspace for what was read. Long reading shows its progress, and can be cancelled. */
export async function readIntoWorkspace(
  { name, input, options }: Pick<Source, 'name' | 'input'> & Partial<Source>,
  place: (reading: Reading) => Workspace,
): Promise<[Workspace, Reading]> {
  if (isQuick(input) && !Object.keys(options ?? {}).length) {
    const reading =
      typeof input === 'string'
        ? (await fetchReader())(input)
        : (await import('../../core/formats/readProblem.ts')).readProblem(input);
    return [place(reading), reading];
  }
  const task = createTask<[Workspace, Reading]>(async ({ signal, report }) => {
    const { inWorker } = await import('../tasks/workerClient.ts');
    const reading = await inWorker(
      'read',
      { input, options },
      { signal, report: (share) => report(share) },
    );
    const workspace = place(reading);
    await prepare(workspace, reading.problem, { signal });
    // The pruning is worked out in a turn of its own, and kept for the views.
    if (kindInFocus(workspace.getState()) === 'matrix') propagationTaskOf(workspace.getState());
    await pause({ signal });
    return [workspace, reading];
  });
  usePage.getState().opening?.task.cancel();
  usePage.setState({ opening: { name, task } });
  try {
    return await resultOf(task);
  } finally {
    if (usePage.getState().opening?.task === task) usePage.setState({ opening: null });
    // Closing the dialog restyles the whole page.
    await nextTurn();
  }
}

export const causeOf = (error: unknown): string =>
  error instanceof InputError ? error.message : `It could not be read (${String(error)}).`;

/** Says why something was not opened, unless the user cancelled it. */
export const reportUnopened = (error: unknown): undefined =>
  void (error instanceof Cancelled || notify('refusal', causeOf(error)));

/** For what was read. `usualTitle` stands in where it has no title of its own. */
export const workspaceFor = (reading: Document, usualTitle: string): Workspace =>
  nextWorkspace({ ...reading, title: reading.title?.trim() || usualTitle });
