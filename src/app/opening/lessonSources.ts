// Tells a lesson from a problem among files and pasted text, and opens it under My work.
import { lessonFromHandout } from '../../core/teaching/handout/handoutFile.ts';
import { checkLessonSize, LESSON_LIMITS } from '../../core/teaching/lesson/limits.ts';
import {
  hasLessonHeadings,
  looksLikeLesson,
  normalised,
} from '../../core/teaching/lesson/recognise.ts';
import { InputError, quote } from '../../core/problem/inputError.ts';
import { plural } from '../../core/basics/wording/counts.ts';
import { notify, type Action } from '../page/page.ts';
import { lessonTask } from '../tasks/lessonTask.ts';
import { resultOf } from '../tasks/task.ts';
import { keepLesson, showLesson } from './ownLessons.ts';

/**
 * A likely lesson opens as one, with the offer to read it as a problem. A possible one opens as a
 * lesson only if it holds no problem.
 */
export type Likelihood = 'sure' | 'likely' | 'possible';

export interface FoundLesson {
  readonly text: string;
  readonly likelihood: Likelihood;
  /** Of the whole input, of which `text` may be only the start. */
  readonly size: number;
  readonly warnings?: readonly string[];
}

/** Of a file past the limit, this much is read to tell what it is. */
const HEAD_BYTES = 2 ** 16;

/** A hand-out holds all of Staircase besides its lesson. */
const MOST_HANDOUT_BYTES = 2 ** 25;

/** Fences around a matrix, with no option and nothing else, are only its wrapping. */
const LONE_BLOCK = /^\s*```\w*\r?\n[^`]*```\s*$/;

/** A table, a fence, digits in a row, or a declaration. Prose with commas could pass for a list of pairs. */
const SIGN_OF_PROBLEM = /\|.*\||^```|[01][ \t,;&]+[01]|^[01]{2}|\d\.\.\d|^var |^\w+ ?(:|in \{|∈)/m;

export function likelihoodOf(text: string, fileName = ''): Likelihood | null {
  if (LONE_BLOCK.test(text)) return null;
  if (looksLikeLesson(text)) return 'sure';
  const isMarkdown = /\.(md|markdown)$/i.test(fileName);
  const hasHeadings = hasLessonHeadings(text);
  if (!hasHeadings && !(isMarkdown && /^#{1,6} \S|^=+$/m.test(text))) return null;
  const mayBeProblem = SIGN_OF_PROBLEM.test(text);
  if (isMarkdown && hasHeadings) return mayBeProblem ? 'likely' : 'sure';
  return mayBeProblem ? 'possible' : 'likely';
}

/** Null for an input that is no lesson. */
export async function lessonIn(input: File | string): Promise<FoundLesson | null> {
  if (typeof input === 'string') {
    const likelihood = likelihoodOf(input.slice(0, LESSON_LIMITS.bytes));
    return likelihood && { text: input, likelihood, size: input.length };
  }
  if (input.size < MOST_HANDOUT_BYTES && /^<!doctype html/i.test(await input.slice(0, 20).text())) {
    const text = lessonFromHandout(await input.text());
    return text === null ? null : { text, likelihood: 'sure', size: text.length };
  }
  const part = input.size > LESSON_LIMITS.bytes ? input.slice(0, HEAD_BYTES) : input;
  const bytes = new Uint8Array(await part.arrayBuffer());
  // This spares archives and most tables the guess at their encoding.
  const loose = new TextDecoder('latin1').decode(bytes).replaceAll('\0', '');
  if (!/#+ \S|^=+\r?$|staircase/im.test(loose) || /^(PK|.\x8b|.7z)/s.test(loose)) return null;
  const { decode } = await import('../../core/formats/decode.ts');
  try {
    const { text, warnings = [] } = decode(bytes);
    const likelihood = likelihoodOf(text, input.name);
    // The reader's own advice is about a matrix's labels.
    const doubts = warnings.map((warning) => `${warning.split('. ')[0]}. Check its accents.`);
    return likelihood && { text, likelihood, size: input.size, warnings: doubts };
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

/** Throws InputError past a limit and for a newer version, and then saves nothing. */
export async function openLesson(
  name: string,
  found: FoundLesson,
  ...actions: Action[]
): Promise<void> {
  checkLessonSize(found.size);
  const text = normalised(found.text);
  const { title, sections, remarks } = await resultOf(lessonTask(text));
  const { id, isKnown } = await keepLesson(text);
  const errors = remarks.filter(({ kind }) => kind === 'error');
  const doubts = [
    ...(errors.length
      ? [`It has ${plural(errors.length, 'error')}, the first on line ${errors[0].line}.`]
      : []),
    ...(found.warnings ?? []),
  ];
  showLesson(id);
  notify(
    doubts.length ? 'warning' : 'news',
    [
      `Opened ${name} as a lesson of ${plural(sections.length, 'section')}.`,
      ...(isKnown ? [`It is under My work already, as ${quote(title)}.`] : []),
      ...doubts,
    ].join(' '),
    ...(errors.length
      ? [{ label: 'Show the error', run: () => showLesson(id, errors[0].line) }]
      : []),
    ...actions,
  );
}
