import { Check, CircleAlert, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Lesson, Remark } from '../../../../core/teaching/lesson/lesson.ts';
import { plural } from '../../../../core/basics/wording/counts.ts';

const MOST_LISTED = 50;

interface RemarkListProps {
  readonly lesson?: Lesson;
  /** Absent until the first reading. */
  readonly remarks?: readonly Remark[];
  readonly onChoose: (line: number) => void;
}

const counted = (counts: Record<string, number>): string =>
  Object.entries(counts)
    .flatMap(([noun, count]) => (count ? plural(count, noun) : []))
    .join(', ');

/** What the author has to mend, or else what the lesson holds. */
export function RemarkList({ lesson, remarks, onChoose }: RemarkListProps): ReactNode {
  if (!remarks) return null;
  const errors = remarks.filter(({ kind }) => kind === 'error').length;
  const sections = lesson?.sections ?? [];
  const contents = counted({
    section: sections.length,
    prediction: sections.filter(({ prediction }) => prediction).length,
    exercise: sections.filter(({ exercise }) => exercise).length,
  });
  return (
    <div className="editor-remarks small">
      <p role="status" aria-label="Check" className="flex-row soft">
        {remarks.length ? (
          counted({ error: errors, warning: remarks.length - errors }) +
          (remarks.length > MOST_LISTED ? `. The first ${MOST_LISTED}:` : '')
        ) : (
          <>
            <Check aria-hidden /> No errors{contents && ` · ${contents}`}
          </>
        )}
      </p>
      {remarks.length > 0 && (
        <ul aria-label="Errors and warnings">
          {remarks.slice(0, MOST_LISTED).map(({ kind, line, message }, index) => (
            <li key={index}>
              <button type="button" data-kind={kind} onClick={() => onChoose(line)}>
                {kind === 'error' ? (
                  <CircleAlert aria-label="Error" />
                ) : (
                  <TriangleAlert aria-label="Warning" />
                )}
                <span>
                  <strong>Line {line}</strong> {message}
                </span>
              </button>
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
