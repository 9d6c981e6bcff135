// A lesson as one HTML file: the single-file build of the app, with the lesson's text in its head.
import { xmlText } from '../../formats/write/xmlText.ts';
import { refusal } from '../../problem/inputError.ts';
import { LESSON_ELEMENT, readLessonElement } from './lessonElement.ts';

/** The build leaves the element empty, right after the title. Neither ever holds a "<". */
const SLOT = new RegExp(
  `<title>[^<]*</title>\\s*<script type="application/json" id="${LESSON_ELEMENT}">([^<]*)</script>`,
);

/** `app` is the single file, or another hand-out. */
export function writeHandout(app: string, title: string, text: string): string {
  if (!SLOT.test(app) || !app.trimEnd().endsWith('</html>'))
    throw refusal('damaged', 'Staircase’s own file, staircase.html, is incomplete or out of date.');
  // Without a "<", no text can end the element or open a comment in it.
  const content = JSON.stringify(text).replaceAll('<', '\\u003c');
  const filled = `<title>${xmlText(title)}</title>
    <script type="application/json" id="${LESSON_ELEMENT}">${content}</script>`;
  return `${app.replace(SLOT, () => filled).trimEnd()}\n`;
}

/** The Markdown inside a hand-out; null for any other text. */
export const lessonFromHandout = (html: string): string | null =>
  /^\s*<!doctype html>/i.test(html) ? readLessonElement(SLOT.exec(html)?.[1]) : null;
