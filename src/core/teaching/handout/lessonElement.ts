import { refusal } from '../../problem/inputError.ts';

/** The id of the element that holds a hand-out's Markdown, as one JSON string. */
export const LESSON_ELEMENT = 'staircase-lesson';

/** Null if the element is absent or empty. */
export function readLessonElement(content: string | null | undefined): string | null {
  if (!content) return null;
  try {
    const text: unknown = JSON.parse(content);
    if (typeof text === 'string') return text;
  } catch {
    // It is refused below, like JSON that is no string.
  }
  throw refusal('damaged', 'The lesson in this file is damaged. Ask for the file again.');
}
