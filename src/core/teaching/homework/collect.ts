// Reads a heap of files, as a course platform gives them, into hand-ins. One bad file stops no other.
import { unzipSync, type UnzipFileInfo } from 'fflate';
import { InputError, refusal } from '../../problem/inputError.ts';
import { checkFileSize, LIMITS } from '../../problem/limits.ts';
import { formatCount } from '../../basics/wording/counts.ts';
import { checkHandInSize, notAHandIn, plainLine, readHandIn, type HandIn } from './handIn.ts';
import type { Pause } from './homework.ts';
import { HOMEWORK_LIMITS } from './limits.ts';
import { isZipName } from './recognise.ts';

export interface GivenFile {
  /** With "/" between folders. */
  readonly path: string;
  readonly size: number;
  /** Refuses with an InputError. */
  read(): Promise<Uint8Array> | Uint8Array;
}

export type Received =
  | { readonly path: string; readonly handIn: HandIn }
  /** `isForeign` tells some other file from a hand-in that cannot be read. */
  | { readonly path: string; readonly fault: string; readonly isForeign: boolean };

/** A platform's archive may hold a student's own. */
const MOST_NESTED_ARCHIVES = 2;
/** Each unpacking goes through the archive's whole list, so neighbours are unpacked together. */
const BATCH = 50;

/** What operating systems and tools leave in folders and archives. */
export const isLitter = (name: string): boolean =>
  /^(\._.*|\.DS_Store|\.git|__MACOSX|Thumbs\.db|desktop\.ini)$/i.test(name);

export function checkFileCount(count: number): void {
  if (count > HOMEWORK_LIMITS.files)
    throw refusal(
      'limit',
      `At most ${formatCount(HOMEWORK_LIMITS.files)} files are graded together.`,
    );
}

const isWanted = (path: string): boolean => !path.endsWith('/') && !path.split('/').some(isLitter);

function filesInZip(path: string, bytes: Uint8Array): GivenFile[] {
  const entries: UnzipFileInfo[] = [];
  const sizeOf = ({ size, originalSize }: UnzipFileInfo): number => Math.max(size, originalSize);
  const unzip = (
    isTaken: (entry: UnzipFileInfo, index: number) => boolean,
  ): Record<string, Uint8Array> => {
    let index = 0;
    try {
      return unzipSync(bytes, { filter: (entry) => isTaken(entry, index++) });
    } catch {
      throw refusal('damaged', 'The archive is damaged, cut short or locked with a password.');
    }
  };
  unzip((entry) => !entries.push(entry));
  // Entries come back by name, so those that share one are unpacked alone.
  const lastOfName = new Map(entries.map(({ name }, index) => [name, index]));
  const isBatched = (entry: UnzipFileInfo, index: number): boolean =>
    sizeOf(entry) <= HOMEWORK_LIMITS.bytes && lastOfName.get(entry.name) === index;
  let batch = { number: -1, files: new Map<string, Uint8Array>() };
  const read = (index: number): Uint8Array => {
    const number = Math.floor(index / BATCH);
    if (number !== batch.number) {
      batch = { number, files: new Map() };
      try {
        const files = unzip(
          (entry, at) => Math.floor(at / BATCH) === number && isBatched(entry, at),
        );
        batch.files = new Map(Object.entries(files));
      } catch {
        // One of them is damaged. Taking each alone finds which.
      }
    }
    const { name } = entries[index];
    const found = isBatched(entries[index], index) && batch.files.get(name);
    return found || unzip((_, at) => at === index)[name];
  };
  return entries.map((entry, index) => ({
    path: `${path}/${entry.name.replaceAll('\\', '/')}`,
    size: sizeOf(entry),
    read: () => read(index),
  }));
}

async function handInIn(bytes: Uint8Array): Promise<HandIn> {
  checkHandInSize(bytes.length);
  // The page imports this file at its start, and the detector of encodings is large.
  const { decode } = await import('../../formats/decode.ts');
  let decoded;
  try {
    decoded = decode(bytes);
  } catch (error) {
    throw error instanceof InputError ? notAHandIn() : error;
  }
  return readHandIn(decoded.text, Boolean(decoded.warnings));
}

/** Throws only past the limit on their number. */
export async function collect(given: readonly GivenFile[], pause?: Pause): Promise<Received[]> {
  const received: Received[] = [];
  let [count, bytesUnpacked] = [0, 0];

  async function open(file: GivenFile, depth: number): Promise<HandIn | GivenFile[]> {
    if (!isZipName(file.path)) {
      checkHandInSize(file.size);
      return handInIn(await file.read());
    }
    checkFileSize(file.size);
    if (depth >= MOST_NESTED_ARCHIVES || (depth && (bytesUnpacked += file.size) > LIMITS.fileBytes))
      throw refusal('limit', 'The archive is nested too deep or is too large. Unpack it first.');
    return filesInZip(file.path, await file.read());
  }

  async function take(all: readonly GivenFile[], depth: number): Promise<void> {
    const files = all.filter(({ path }) => isWanted(path));
    checkFileCount((count += files.length - Math.sign(depth)));
    for (const file of files) {
      await pause?.(received.length / count);
      const path = plainLine(file.path);
      const opened = await open(file, depth).catch((error: unknown) => {
        if (!(error instanceof InputError)) throw error;
        received.push({ path, fault: error.message, isForeign: error.kind === 'unsupported' });
      });
      if (!Array.isArray(opened)) received.push(...(opened ? [{ path, handIn: opened }] : []));
      else if (opened.some((inner) => isWanted(inner.path))) await take(opened, depth + 1);
      else received.push({ path, fault: 'The archive is empty.', isForeign: true });
    }
  }

  await take(given, 0);
  return received;
}
