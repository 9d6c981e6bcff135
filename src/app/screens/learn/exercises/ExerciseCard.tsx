import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';
import {
  areSameAnswer,
  blankAnswer,
  type Answer,
} from '../../../../core/teaching/exercises/answer.ts';
import type { NamedExercise } from '../../../../core/teaching/exercises/exercise.ts';
import { answerIn, markIn, type AnswerKeys } from '../../../../core/teaching/homework/progress.ts';
import { WorkspaceContext } from '../../../workspace/context.ts';
import { MatrixScope } from '../../../workspace/MatrixScope.tsx';
import { createWorkspace } from '../../../workspace/workspace.ts';
import { noteAnswer, useProgress } from '../progress.ts';
import { workWith } from './answering.ts';
import { ExerciseBoard, type ExerciseBoardProps } from './ExerciseBoard.tsx';

function WithWorkspace({
  start,
  ...props
}: ExerciseBoardProps & { readonly start: Answer }): ReactNode {
  const [workspace] = useState(() =>
    createWorkspace({ title: `Exercise ${props.number}`, ...workWith(props.exercise, start) }),
  );
  return (
    <WorkspaceContext value={workspace}>
      <MatrixScope>
        <ExerciseBoard {...props} />
      </MatrixScope>
    </WorkspaceContext>
  );
}

interface ExerciseCardProps {
  readonly exercise: NamedExercise;
  readonly number: number;
  /** Without them nothing is stored. */
  readonly keys?: AnswerKeys;
  /** It is solved or a solution is shown, now or before the card was drawn. */
  readonly onDone?: () => void;
  readonly onNext?: () => void;
}

/** One exercise, which stores its answer as it changes. Give it a new key for another exercise. */
export function ExerciseCard({ keys, onDone, ...props }: ExerciseCardProps): ReactNode {
  const { exercise } = props;
  const { answer: answerKey = '', status: statusKey = '' } = keys ?? {};
  const isStoring = useRef(false);
  // What another tab or "Start afresh" stores replaces the card.
  const [replacements, setReplacements] = useState(0);
  useEffect(
    () =>
      useProgress.subscribe((now, before) => {
        if (
          !isStoring.current &&
          [answerKey, statusKey].some((key) => now.facts[key] !== before.facts[key])
        )
          setReplacements((count) => count + 1);
      }),
    [answerKey, statusKey],
  );
  const store = (part: 'answer' | 'status', value: string): void => {
    isStoring.current = true;
    if (keys) noteAnswer(keys, part, value);
    isStoring.current = false;
  };
  const mark = useProgress(({ facts }) => keys && markIn(facts, keys, exercise));
  const arrive = useEffectEvent(() => mark && onDone?.());
  useEffect(() => void arrive(), [replacements]);
  const blank = blankAnswer(exercise);
  return (
    <WithWorkspace
      key={replacements}
      {...props}
      start={(keys && answerIn(useProgress.getState().facts, keys, exercise)) ?? blank}
      mark={mark}
      onAnswer={(answer) =>
        store('answer', areSameAnswer(answer, blank) ? '' : JSON.stringify(answer))
      }
      onDone={(how) => {
        if (how === 'shown' && !mark) store('status', how);
        onDone?.();
      }}
    />
  );
}
