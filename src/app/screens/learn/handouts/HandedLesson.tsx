import { useMemo, type ReactNode } from 'react';
import { readLessonElement } from '../../../../core/teaching/handout/lessonElement.ts';
import { readLessonQuery } from '../../../../core/teaching/handout/lessonLink.ts';
import { InputError } from '../../../../core/problem/inputError.ts';
import { fileLessonAddress, lessonElementContent } from '../../../page/ownFile.ts';
import type { LessonSource } from '../../../page/shownLesson.ts';
import { sharedLessonAddress } from '../../../saving/link.ts';
import type { LearnPageProps } from '../addresses.ts';
import { Contents } from '../Contents.tsx';
import { LessonView } from '../LessonView.tsx';

function inThisFile(): LessonSource {
  const text = readLessonElement(lessonElementContent());
  if (text !== null) return { text, addressOf: fileLessonAddress };
  throw new InputError('This address belongs to a lesson in an HTML file. Open that file instead.');
}

const inLink = (query: string): LessonSource => ({
  text: readLessonQuery(new URLSearchParams(query)),
  addressOf: (section) => sharedLessonAddress(query, section),
});

/** `query` is null for the lesson in this file. */
function handedOrRefusal(query: string | null): LessonSource | string {
  try {
    return query === null ? inThisFile() : inLink(query);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return `The lesson was not opened. ${error.message}`;
  }
}

/** A lesson that came in a link, or inside this page's own file. */
export default function HandedLesson({ path: [place, section], query }: LearnPageProps): ReactNode {
  const linked = place === 'shared' ? String(query) : null;
  const handed = useMemo(() => handedOrRefusal(linked), [linked]);
  if (typeof handed === 'string') return <Contents refusal={handed} />;
  return <LessonView source={handed} section={section} />;
}
