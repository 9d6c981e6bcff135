import { useMemo, type ReactNode } from 'react';
import { exerciseIn } from '../../../../core/teaching/homework/homework.ts';
import type { AnswerKeys } from '../../../../core/teaching/homework/progress.ts';
import type { Section } from '../../../../core/teaching/lesson/lesson.ts';
import { ExerciseCard } from './ExerciseCard.tsx';

interface LessonExerciseProps {
  /** Without them, as in a preview, nothing is stored. */
  readonly keys?: AnswerKeys;
  readonly section: Section;
  /** Among the lesson's exercises, from 1. */
  readonly number: number;
  /** Called once it is solved or its solution is shown, and on arrival if that happened earlier. */
  readonly onDone: () => void;
}

export function LessonExercise({ keys, section, number, onDone }: LessonExerciseProps): ReactNode {
  const found = useMemo(() => exerciseIn(section), [section]);
  return (
    found && (
      <ExerciseCard
        key={keys?.answer ?? found.fingerprint}
        exercise={found.exercise}
        number={number}
        keys={keys}
        onDone={onDone}
      />
    )
  );
}
