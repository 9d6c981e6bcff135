// Tells hand-ins from other files, wherever they are dropped.
import { HAND_IN_TAG, isZipName } from '../../core/teaching/homework/recognise.ts';

const HEAD_BYTES = 2048;

async function mayHoldHandIns(file: File): Promise<boolean> {
  if (isZipName(file.name)) return true;
  const head = await file
    .slice(0, HEAD_BYTES)
    .text()
    .catch(() => '');
  // In UTF-16 every other byte is 0.
  return new RegExp(`^\\W*\\{[^]*"${HAND_IN_TAG}"`).test(head.replaceAll('\0', ''));
}

/**
 * If there is a hand-in among the files, or with `takesAny`, leads to the grading page with all of
 * them, and gives true. A file's name may be a path.
 */
export async function takeHandIns(files: readonly File[], takesAny = false): Promise<boolean> {
  if (!files.length || (!takesAny && files.length === 1 && !(await mayHoldHandIns(files[0]))))
    return false;
  return (await import('./receiving.ts')).receive(files, takesAny);
}
