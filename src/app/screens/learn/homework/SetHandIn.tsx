import { ClipboardCheck } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import type { ExerciseSet } from '../../../../core/teaching/exercises/exercise.ts';
import { keysInSet } from '../../../../core/teaching/homework/progress.ts';
import { GRADING } from '../../../page/grading.ts';
import { useLastValue, useTask } from '../../../tasks/useTask.ts';
import { CountField } from './CountField.tsx';
import HandInForm from './HandInForm.tsx';
import { setTask } from './setTask.ts';

interface SetHandInProps {
  readonly set: ExerciseSet;
  readonly count: number;
  readonly onCount: (count: number) => void;
  readonly addressOf: (index: number) => string;
}

/** Hands in the first exercises of a generated set. Give it a new key for another set. */
export default function SetHandIn({ set, count, onCount, addressOf }: SetHandInProps): ReactNode {
  const homework = useLastValue(useTask(useMemo(() => setTask(set, count), [set, count])).value);
  return (
    <section
      className="panel hand-in"
      aria-label="Hand in"
      aria-busy={homework?.exercises.length !== count}
    >
      <header className="flex-wrap">
        <h3>Hand in</h3>
        <a className="button quiet" href={GRADING}>
          <ClipboardCheck aria-hidden /> Grade hand-ins
        </a>
      </header>
      {homework && (
        <HandInForm
          homework={homework}
          isStale={homework.exercises.length !== count}
          keys={homework.exercises.map((_, index) => keysInSet(set, index))}
          linkTo={(index) => (
            <a href={addressOf(index)} aria-label={`Go to exercise ${index + 1}`}>
              {index + 1}
            </a>
          )}
        >
          <CountField count={count} onChange={onCount} />
        </HandInForm>
      )}
    </section>
  );
}
