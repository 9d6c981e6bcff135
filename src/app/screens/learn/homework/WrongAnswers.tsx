import { memo, useMemo, useState, type CSSProperties, type ReactNode } from 'react';
import { Button } from '../../../../components/controls/Button.tsx';
import { useGrowingCount } from '../../../../components/controls/useGrowingCount.ts';
import {
  wrongAnswersTo,
  type Grades,
  type WrongAnswer,
} from '../../../../core/teaching/homework/grade.ts';
import type { HomeworkExercise } from '../../../../core/teaching/homework/homework.ts';
import { plural } from '../../../../core/basics/wording/counts.ts';
import { AnswerPicture } from '../exercises/AnswerPicture.tsx';
import { KIND_NAMES, taskText } from '../exercises/wording.tsx';

const MOST_ANSWERS = 3;
const EXERCISES_AT_A_TIME = 6;

interface Mistakes extends HomeworkExercise {
  readonly place: number;
  readonly wrong: readonly WrongAnswer[];
}

const MistakePanel = memo(function MistakePanel({
  exercise,
  title,
  place,
  wrong,
}: Mistakes): ReactNode {
  const pictures = useGrowingCount(Math.min(wrong.length, MOST_ANSWERS), 1);
  return (
    <section
      className="panel"
      style={{ '--answers': Math.min(wrong.length, MOST_ANSWERS) } as CSSProperties}
      aria-label={`Wrong answers to exercise ${place + 1}`}
    >
      <div className="prose">
        <h4>
          <span className="overline">Exercise {place + 1}</span>{' '}
          {title || KIND_NAMES[exercise.kind]}
        </h4>
        <p>{taskText(exercise)}</p>
      </div>
      <div className="answer-pictures">
        {wrong.slice(0, pictures).map(({ answer, count }) => (
          <AnswerPicture
            key={answer.join('|')}
            {...{ exercise, answer }}
            subject="This answer"
            heading={<strong>{plural(count, 'student')}</strong>}
          />
        ))}
      </div>
      {wrong.length > MOST_ANSWERS && (
        <p className="soft small">
          And {plural(wrong.length - MOST_ANSWERS, 'other wrong answer')}.
        </p>
      )}
    </section>
  );
});

/** For each exercise, its commonest wrong answers on its matrix. It names no student, so it can go on the wall. */
export function WrongAnswers({ grades }: { readonly grades: Grades }): ReactNode {
  const [most, setMost] = useState(EXERCISES_AT_A_TIME);
  const all = useMemo(
    () =>
      grades.homework.exercises
        .map((exercise, place) => ({ ...exercise, place, wrong: wrongAnswersTo(grades, place) }))
        .filter(({ wrong }) => wrong.length),
    [grades],
  );
  const drawn = useGrowingCount(Math.min(most, all.length), 1);
  if (!all.length) return null;
  return (
    <section className="wrong-answers" aria-label="Commonest wrong answers">
      <h3>Commonest wrong answers</h3>
      {all.slice(0, drawn).map((mistakes) => (
        <MistakePanel key={`${mistakes.place} ${mistakes.fingerprint}`} {...mistakes} />
      ))}
      {all.length > most && (
        <Button look="outline" onClick={() => setMost(most + EXERCISES_AT_A_TIME)}>
          Show further exercises
        </Button>
      )}
    </section>
  );
}
