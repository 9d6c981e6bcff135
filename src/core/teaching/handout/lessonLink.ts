// A lesson in a link is the query "v=1&z=DATA". DATA is its Markdown, packed.
import { damagedLink, packText, unpackText } from '../../formats/document/packedText.ts';
import { checkLessonSize } from '../lesson/limits.ts';
import { refusal } from '../../problem/inputError.ts';

const LINK_VERSION = 1;

export const lessonQuery = (text: string): string => `v=${LINK_VERSION}&z=${packText(text)}`;

/** The Markdown in a query. Unpacking stops as soon as it passes a lesson's limit. */
export function readLessonQuery(query: { get(name: string): string | null }): string {
  const version = query.get('v') ?? '';
  if (/^\d+$/.test(version) && Number(version) > LINK_VERSION)
    throw refusal(
      'unsupported',
      'The link was made by a newer Staircase. Reload the page, or ask for the HTML file.',
    );
  if (version !== String(LINK_VERSION)) throw damagedLink();
  return unpackText(query.get('z') ?? '', checkLessonSize);
}
