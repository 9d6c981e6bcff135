// A MiniZinc model opens with its data and its includes, given at once or one after the other.
import { InputError } from '../../core/problem/inputError.ts';
import { checkFileSize } from '../../core/problem/limits.ts';
import { usePage } from '../page/page.ts';
import type { Source } from '../workspace/workspace.ts';
import { bytesOf } from './reading.ts';
import { incomplete, openSource } from './sources.ts';

async function sourceOf(file: File): Promise<Source> {
  checkFileSize(file.size);
  return { name: file.name, input: await bytesOf(file), options: {} };
}

const byName = (sources: readonly Source[]): Record<string, Source['input']> =>
  Object.fromEntries(sources.map(({ name, input }) => [name, input]));

/** Opens the one model among the files, and gives those that are no part of it. */
export async function openModel(files: readonly File[]): Promise<File[]> {
  const own = files.filter(({ name }) => /\.[md]zn$/i.test(name));
  const texts = await Promise.all(own.map((file) => file.text()));
  const includes = texts.flatMap((text) => [...text.matchAll(/^[^%\n]*\binclude\s*"([^"]*)"/gm)]);
  const included = new Set(includes.map(([, path]) => path.replace(/.*[/\\]/, '')));
  const sources = await Promise.all(own.map(sourceOf));
  const parts = sources.filter(({ name }) => included.has(name));
  const data = sources.filter(({ name }) => !included.has(name) && /\.dzn$/i.test(name));
  const models = sources.filter((source) => !parts.includes(source) && !data.includes(source));

  const { notice } = usePage.getState();
  const asked = notice && incomplete.get(notice);
  if (asked?.lacks === 'data' && !models.length) models.push(asked.source);
  if (asked?.lacks === 'model' && !data.length) data.push(asked.source);
  if (!models.length || (models.length > 1 && !data.length && !parts.length)) return [...files];
  if (models.length > 1) throw new InputError('Open one model at a time, with its other files.');
  const [{ name, input, options }] = models;
  await openSource([name, ...data.map((file) => file.name)].join(' + '), async () => input, {
    files: { ...options.files, ...byName(parts) },
    data: { ...options.data, ...byName(data) },
  });
  return files.filter((file) => !own.includes(file));
}
