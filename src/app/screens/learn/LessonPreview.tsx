import type { ReactNode } from 'react';
import { Clicker } from '../../../components/player/clicker.ts';
import { Markdown } from '../../../components/text/Markdown.tsx';
import { NO_GUESS } from '../../../core/teaching/homework/progress.ts';
import type { Lesson } from '../../../core/teaching/lesson/lesson.ts';
import { Handout } from './Handout.tsx';
import { SectionView, SpeakerNotes } from './SectionView.tsx';

/** A lesson for its author: every answer and note is shown, and nothing is stored. */
export function LessonPreview({ lesson }: { readonly lesson: Lesson }): ReactNode {
  return (
    <Clicker value={null}>
      <div className="lesson-body lesson-preview">
        <header className="prose lesson-summary" data-line={1}>
          <h2>{lesson.title}</h2>
          <Markdown nodes={lesson.summary} />
          <SpeakerNotes notes={lesson.notes} />
        </header>
        {/* An id changes with each key typed into its title, and a figure should outlast that. */}
        {lesson.sections.map((section, place) => (
          <SectionView key={place} {...{ lesson, section }} medium="preview" guess={NO_GUESS} />
        ))}
      </div>
      <Handout lesson={lesson} />
    </Clicker>
  );
}
