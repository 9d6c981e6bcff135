import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { decode } from '../core/formats/decode.ts';
import { writeHandout } from '../core/teaching/handout/handoutFile.ts';
import { checkLessonSize } from '../core/teaching/lesson/limits.ts';
import { readLesson } from '../core/teaching/lesson/readLesson.ts';
import { withoutNotes } from '../core/teaching/lesson/notes.ts';
import { InputError } from '../core/problem/inputError.ts';
import { checkFileSize } from '../core/problem/limits.ts';
import { READ_FLAGS, withBytes } from './openFile.ts';
import { EXIT, UsageError, type Terminal } from './terminal.ts';

/** Relative to the built command. */
const SINGLE_FILE = '../app/staircase.html';

export function lessonCommand(args: string[], terminal: Terminal): number {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { notes: { type: 'boolean' }, encoding: READ_FLAGS.encoding },
  });
  if (positionals.length !== 1) throw new UsageError('lesson takes one file.');
  const [path] = positionals;
  const checked = withBytes(path, checkLessonSize, terminal, (bytes) => {
    const { text, warnings = [] } = decode(bytes, values.encoding);
    if (!text.trim()) throw new InputError('The file is empty.');
    for (const warning of warnings) terminal.warn(`staircase: ${path}: ${warning}`);
    return { text, lesson: readLesson(text) };
  });
  if (!checked) return EXIT.failed;
  const { title, remarks } = checked.lesson;
  for (const { kind, line, message } of remarks)
    terminal.warn(`staircase: ${path}:${line}: ${kind}: ${message}`);
  if (remarks.some(({ kind }) => kind === 'error')) return EXIT.failed;

  const app = fileURLToPath(new URL(SINGLE_FILE, import.meta.url));
  if (!existsSync(app)) {
    terminal.warn('staircase: The app is not built. Run “npm run build” first.');
    return EXIT.failed;
  }
  const text = values.notes ? checked.text : withoutNotes(checked.text);
  const html = withBytes(app, checkFileSize, terminal, (bytes) =>
    writeHandout(String(bytes), title, text),
  );
  if (html === null) return EXIT.failed;
  terminal.print(html.trimEnd());
  return EXIT.done;
}
