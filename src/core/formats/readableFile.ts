import { strToU8 } from 'fflate';
import { refusal } from '../problem/inputError.ts';
import { LIMITS } from '../problem/limits.ts';

/** The text of a file that is being written. Refuses one that would be too large to read back. */
export function readableFile(write: () => string): string {
  try {
    const text = write();
    if (text.length * 3 <= LIMITS.fileBytes || strToU8(text).length <= LIMITS.fileBytes)
      return text;
  } catch (error) {
    // The runtime's own limit on a string is higher than ours.
    if (!(error instanceof RangeError)) throw error;
  }
  throw refusal('limit', 'The file would be larger than the limit of 256 MiB.');
}
