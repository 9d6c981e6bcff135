// The page as a file: the single-file build, perhaps with a lesson inside.
import { LESSON_ELEMENT } from '../../core/teaching/handout/lessonElement.ts';

export const FILE_LESSON = '#/learn/file';

export const fileLessonAddress = (section?: string): string =>
  section ? `${FILE_LESSON}/${section}` : FILE_LESSON;

/** In a hand-out, the title of its lesson. */
export const OWN_TITLE = document.title;

/** Empty unless this page is a hand-out. */
export const lessonElementContent = (): string =>
  document.getElementById(LESSON_ELEMENT)?.textContent ?? '';

/** A page from file:// cannot fetch itself, so it is copied before the app changes it. */
const untouched =
  import.meta.env.MODE === 'single-file'
    ? (document.documentElement.cloneNode(true) as HTMLElement)
    : null;

/** What browser extensions and the pages of course platforms put in. */
const FOREIGN =
  'script[src], style:not([rel]), link:not([rel=icon]), base, body > :not(#root, noscript)';

/** Null unless this page is the single file. */
export function ownHtml(): string | null {
  untouched?.querySelectorAll(FOREIGN).forEach((element) => element.remove());
  return untouched && `<!doctype html>\n${untouched.outerHTML}\n`;
}
