import { checkFileCount, isLitter } from '../../core/teaching/homework/collect.ts';
import { InputError, quote } from '../../core/problem/inputError.ts';

/** Every file at or under the entries of a drop, with its path as its name. Refuses past the limit on their number. */
export async function filesUnder(entries: readonly FileSystemEntry[]): Promise<File[]> {
  const found: FileSystemFileEntry[] = [];
  const unreadable = (entry: FileSystemEntry): InputError =>
    new InputError(
      `The browser could not read ${quote(entry.name)}. Choose it with a button instead.`,
    );
  const visit = async (entry: FileSystemEntry): Promise<void> => {
    if (isLitter(entry.name)) return;
    if (entry.isFile) return checkFileCount(found.push(entry as FileSystemFileEntry));
    const reader = (entry as FileSystemDirectoryEntry).createReader();
    // A folder gives its entries a hundred at a time.
    for (;;) {
      const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
        reader.readEntries(resolve, () => reject(unreadable(entry))),
      );
      if (!batch.length) return;
      await Promise.all(batch.map(visit));
    }
  };
  await Promise.all(entries.map(visit));
  const fileOf = (entry: FileSystemFileEntry): Promise<File> =>
    new Promise((resolve, reject) =>
      entry.file(
        (file) => resolve(new File([file], entry.fullPath.slice(1))),
        () => reject(unreadable(entry)),
      ),
    );
  return Promise.all(found.map(fileOf));
}
