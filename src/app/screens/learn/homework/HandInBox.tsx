import { useMemo, useRef, type ReactNode } from 'react';
import { Button } from '../../../../components/controls/Button.tsx';
import { onDemand } from '../../../../components/controls/onDemand.tsx';
import { lessonHomework } from '../../../../core/teaching/homework/homework.ts';
import type { Lesson } from '../../../../core/teaching/lesson/lesson.ts';
import type { LessonKeys } from '../progress.ts';
import './homework.css';

const HandInForm = onDemand(() => import('./HandInForm.tsx'));

interface HandInBoxProps {
  readonly lesson: Lesson;
  readonly keys: LessonKeys;
  readonly hasGuessed: boolean;
  readonly onClear: () => void;
}

/** Ends a lesson that has exercises. */
export function HandInBox({ lesson, keys, ...guesses }: HandInBoxProps): ReactNode {
  const box = useRef<HTMLElement>(null);
  const homework = useMemo(() => lessonHomework(lesson), [lesson]);
  if (!homework.exercises.length) return null;
  const goTo = (place: number): void => {
    const { id } = lesson.sections.filter(({ exercise }) => exercise)[place];
    const section = box.current
      ?.closest('main')
      ?.querySelector(`[data-section="${CSS.escape(id)}"]`);
    section?.scrollIntoView();
    section
      ?.querySelector<HTMLElement>('[role=grid] [tabindex="0"]')
      ?.focus({ preventScroll: true });
  };
  return (
    <section ref={box} className="panel hand-in" aria-label="Hand in">
      <h3>Hand in</h3>
      <HandInForm
        homework={homework}
        keys={[...keys].flatMap(([{ exercise }, own]) => (exercise ? own : []))}
        {...guesses}
        linkTo={(place) => (
          <Button
            look="link"
            aria-label={`Go to exercise ${place + 1}`}
            onClick={() => goTo(place)}
          >
            {place + 1}
          </Button>
        )}
      />
    </section>
  );
}
