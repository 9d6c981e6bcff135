import { ClipboardCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Lesson } from '../../../../core/teaching/lesson/lesson.ts';
import { GRADING } from '../../../page/grading.ts';
import type { LessonSource } from '../../../page/shownLesson.ts';

interface GradeLinkProps {
  readonly source: LessonSource;
  readonly lesson: Lesson;
}

/** Shown only for a lesson of one's own that has exercises. */
export function GradeLink({ source: { savedId }, lesson }: GradeLinkProps): ReactNode {
  if (!savedId || !lesson.sections.some(({ exercise }) => exercise)) return null;
  return (
    <a className="button quiet" href={`${GRADING}?lesson=${encodeURIComponent(savedId)}`}>
      <ClipboardCheck aria-hidden /> Grade hand-ins
    </a>
  );
}
