// Brings back what "Download all" gave, as its zip file or unpacked. Nothing here is overwritten.
import { unzipSync, type UnzipFileInfo } from 'fflate';
import { safeParse, parseJson, pipe, string } from 'valibot';
import { isLitter } from '../../core/teaching/homework/collect.ts';
import { HAND_IN_TAG, isZipName } from '../../core/teaching/homework/recognise.ts';
import { InputError } from '../../core/problem/inputError.ts';
import { checkFileSize } from '../../core/problem/limits.ts';
import { plural } from '../../core/basics/wording/counts.ts';
import { notify, showDialog } from '../page/page.ts';
import { fileTextOf, INDEX, INDEX_SCHEMA } from '../saving/archive.ts';
import { flush } from '../saving/autosave.ts';
import { listRecords } from '../saving/journal.ts';
import { askToPersist, storedProgress } from '../saving/persistence.ts';
import { summaryOf } from '../saving/preview.ts';
import { lessonContent } from '../saving/savable.ts';
import { putSaved, type Content } from '../saving/workDatabase.ts';
import { resultOf } from '../tasks/task.ts';
import { workerTask } from '../tasks/workerTask.ts';
import { newId } from '../workspace/workspace.ts';
import { bytesOf } from './reading.ts';

const isWanted = (path: string): boolean => !path.endsWith('/') && !path.split('/').some(isLitter);
const isOurs = (path: string): boolean => /\.(json|md)$/.test(path);
const nameOf = (path: string): string => path.replace(/.*\//, '').normalize();

/** The files of a zip archive, if they are all documents and lessons by their names. */
async function unpack(zip: File): Promise<File[]> {
  let [size, isForeign] = [0, false];
  const filter = ({ name, originalSize }: UnzipFileInfo): boolean => {
    checkFileSize((size += originalSize));
    isForeign ||= isWanted(name) && !isOurs(name);
    return !isForeign && isWanted(name);
  };
  try {
    checkFileSize(zip.size);
    const entries = Object.entries(unzipSync(await bytesOf(zip), { filter }));
    return isForeign ? [] : entries.map(([path, bytes]) => new File([bytes as BlobPart], path));
  } catch {
    // The reader of problems says what is wrong with it.
    return [];
  }
}

/** The texts by their names. Null unless the files are a backup, which may lack its index. */
async function textsIn(given: readonly File[]): Promise<Map<string, string> | null> {
  const isZip = given.length === 1 && isZipName(given[0].name);
  const files = (isZip ? await unpack(given[0]) : given).filter(({ name }) => isWanted(name));
  const hasIndex = files.some(({ name }) => nameOf(name) === INDEX);
  if (!hasIndex && !files.every(({ name }) => isOurs(name))) return null;
  const texts = new Map<string, string>();
  for (const file of files.filter(({ name }) => isOurs(name))) {
    checkFileSize(file.size);
    texts.set(nameOf(file.name), await file.text());
  }
  const hasFormat = (tag: string): boolean =>
    [...texts.values()].some((text) => new RegExp(`^\\{\\s*"format": ?"${tag}"`).test(text));
  const hasWork =
    hasFormat('staircase') || (isZip && files.every(({ name }) => name.endsWith('.md')));
  return hasIndex || (texts.size && hasWork && !hasFormat(HAND_IN_TAG)) ? texts : null;
}

/** A document that cannot be read is kept as it is, like a damaged record. */
async function contentOf(name: string, text: string, title?: string): Promise<Content> {
  if (name.endsWith('.md')) return lessonContent(text);
  const reading = await resultOf(workerTask('read', { input: text })).catch(() => null);
  const summary = reading ? summaryOf(reading.problem) : { size: 'Damaged', preview: [] };
  return { title: title ?? reading?.title ?? name, ...summary, text };
}

/** False if the files are no backup. */
export async function restoreBackup(files: readonly File[]): Promise<boolean> {
  const texts = await textsIn(files);
  if (!texts) return false;
  const listed = texts.get(INDEX);
  texts.delete(INDEX);
  const index = safeParse(pipe(string(), parseJson(), INDEX_SCHEMA), listed);
  if (listed !== undefined && !index.success)
    throw new InputError(`Its ${INDEX} is damaged, or comes from a newer Staircase.`);
  const { works = {}, progress = {} } = index.success ? index.output : {};

  await flush();
  const records = await listRecords();
  const known = records.filter(({ deletedAt }) => !deletedAt).map(fileTextOf);
  let added = 0;
  for (const [name, text] of texts) {
    // Each work that is here already stands for one file, so that equal works all come back.
    if (known.includes(text)) known.splice(known.indexOf(text), 1);
    else {
      const { id, title, savedAt = Date.now() } = works[name] ?? {};
      // A lesson's answers are stored under its id.
      const isFree =
        id && records.every((other) => other.id !== id || (other.deletedAt && other.text === text));
      const content = await contentOf(name, text, title);
      await putSaved({
        ...content,
        id: isFree ? id : newId(),
        writer: newId(),
        serial: 0,
        savedAt,
      });
      added++;
    }
  }
  const present = storedProgress();
  const answers = Object.entries(progress).filter(([key]) => !present[key]);
  for (const [key, value] of answers) localStorage.setItem(key, value);
  dispatchEvent(new StorageEvent('storage'));
  askToPersist();

  const missing = Object.keys(works).filter((name) => !texts.has(name));
  const sentences = [
    `Restored ${plural(added, 'work')}${answers.length ? ', and your answers' : ''}.`,
    added < texts.size && `My work had ${texts.size - added} already.`,
    missing.length &&
      `${plural(missing.length, 'file')} of the backup did not come with it, such as ${missing[0]}.`,
  ];
  notify(missing.length ? 'warning' : 'news', sentences.filter(Boolean).join(' '), {
    label: 'Show them',
    run: () => showDialog({ kind: 'saved-works' }),
  });
  return true;
}
