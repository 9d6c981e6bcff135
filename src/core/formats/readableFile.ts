import { refusal } from '../problem/inputError.ts';
import { LIMITS } from '../problem/limits.ts';

// Part of every JavaScript runtime that we support, though not of the language's own types.
declare const TextEncoder: new () => { encode(text: string): Uint8Array };

/** The text of a file that is being written. Refuses one that would be too large to read back. */
export function readableFile(write: () => string): string {
  try {
    const text = write();
    if (
      text.length * 3 <= LIMITS.fileBytes ||
      new TextEncoder().encode(text).length <= LIMITS.fileBytes
    )
      return text;
  } catch (error) {
    // The runtime's own limit on a string is higher than ours.
    if (!(error instanceof RangeError)) throw error;
  }
  throw refusal('limit', 'The file would be larger than the limit of 256 MiB.');
}
