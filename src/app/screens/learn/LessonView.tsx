import { useEffect, useEffectEvent, type ReactNode } from 'react';
import { Clicker } from '../../../components/player/clicker.ts';
import { SectionAddress } from '../../../components/text/Markdown.tsx';
import { InputError } from '../../../core/problem/inputError.ts';
import { usePage } from '../../page/page.ts';
import { useShownLesson, type LessonSource } from '../../page/shownLesson.ts';
import { useTask } from '../../tasks/useTask.ts';
import { Waiting } from '../../views/common/Waiting.tsx';
import { LEARN } from './addresses.ts';
import { Handout } from './Handout.tsx';
import { CourseOpening, LessonPage } from './LessonPage.tsx';
import { useLessonKeys } from './progress.ts';
import { readAhead, readingOf } from './reading.ts';
import { Slides } from './Slides.tsx';

interface LessonViewProps {
  readonly source: LessonSource;
  /** The id of the one to show. */
  readonly section?: string;
}

/** Any lesson, as a page or as slides. */
export function LessonView({ source, section: name }: LessonViewProps): ReactNode {
  const { text, place, savedId } = source;
  const task = readingOf(text);
  const { value: lesson, status, error } = useTask(task);
  const keys = useLessonKeys(source, lesson);
  const isPresenting = usePage((page) => page.isPresenting);
  const announce = useEffectEvent(() => useShownLesson.setState({ source }));
  useEffect(() => {
    announce();
    return () => useShownLesson.setState({ source: null });
  }, [text, place, savedId]);
  useEffect(() => {
    if (lesson && place !== undefined) void readAhead(place + 1, place - 1);
  }, [lesson, place]);

  if (error instanceof InputError)
    return (
      <p role="alert" className="error-message lesson-waiting">
        {error.message} <a href={LEARN}>Go to Learn</a>
      </p>
    );
  if (status === 'running' && place !== undefined && !name && !isPresenting)
    return <CourseOpening place={place} />;
  if (!lesson)
    return (
      <div className="lesson-waiting">
        <Waiting task={task} what="Reading the lesson" />
      </div>
    );
  const shown = { source, lesson, keys, section: lesson.sections.find(({ id }) => id === name) };
  return (
    <SectionAddress value={source.addressOf}>
      {isPresenting ? (
        <Slides {...shown} />
      ) : (
        // On a page of many figures, Page Down scrolls.
        <Clicker value={null}>
          <LessonPage key={`${place} ${savedId ?? lesson.title}`} {...shown} />
        </Clicker>
      )}
      <Handout lesson={lesson} />
    </SectionAddress>
  );
}
