import { ArrowRight, Check, Lightbulb, RotateCcw, X } from 'lucide-react';
import { useEffect, useEffectEvent, useMemo, useRef, useState, type ReactNode } from 'react';
import { Button } from '../../../../components/controls/Button.tsx';
import { useClicker, type Stepper } from '../../../../components/player/clicker.ts';
import {
  areSameAnswer,
  blankAnswer,
  type Answer,
} from '../../../../core/teaching/exercises/answer.ts';
import type { NamedExercise } from '../../../../core/teaching/exercises/exercise.ts';
import { mistakeIn } from '../../../../core/teaching/exercises/judge.ts';
import { problemOf } from '../../../../core/teaching/exercises/naming.ts';
import { solve } from '../../../../core/teaching/exercises/solve.ts';
import { withoutParts } from '../../../../core/views/drawing/scene.ts';
import type { Tick } from '../../../../core/teaching/homework/progress.ts';
import { runShortcut } from '../../../commands/shortcuts.ts';
import { openWork } from '../../../page/navigation.ts';
import { offering } from '../../../page/offers.ts';
import { usePage } from '../../../page/page.ts';
import { WorkspaceMatrix } from '../../../views/matrix/WorkspaceMatrix.tsx';
import { analyzeMatrix } from '../../../../core/views/analyzedMatrix.ts';
import { useWorkspace, useWorkspaceState } from '../../../workspace/context.ts';
import { changeWork } from '../../../workspace/editing.ts';
import { outlineOf } from '../../../../core/views/highlights.ts';
import { useMatrix } from '../../../workspace/MatrixScope.tsx';
import { workOf, type Work } from '../../../workspace/workspace.ts';
import { answerOn, editorFor, INSTRUCTIONS, workWith } from './answering.ts';
import { AnswerPicture, drawn, sizeStyle } from './AnswerPicture.tsx';
import { explainMistake, explainSuccess } from './explain.tsx';
import { hintsFor } from './hints.tsx';
import { answerText, KIND_NAMES, solutionText, taskText } from './wording.tsx';

export interface ExerciseBoardProps {
  readonly exercise: NamedExercise;
  readonly number: number;
  /** That of the stored answer. With one, a right answer that is there from the start shows as checked. */
  readonly mark?: Tick;
  /** Hears of each of the student's own answers, but not of a solution that is shown. */
  readonly onAnswer: (answer: Answer) => void;
  readonly onDone: (how: 'solved' | 'shown' | 'presented') => void;
  readonly onNext?: () => void;
}

/** Mounted only while presenting, since Page Down otherwise scrolls. */
function ClickerSteps({ onStep }: { readonly onStep: Stepper }): ReactNode {
  useClicker(onStep);
  return null;
}

/** The task, the matrix to answer on, and the feedback. */
export function ExerciseBoard(props: ExerciseBoardProps): ReactNode {
  const { exercise, number, mark, onAnswer, onDone, onNext } = props;
  const workspace = useWorkspace();
  const work = useWorkspaceState(workOf);
  const isPresenting = usePage((page) => page.isPresenting);
  const { shown } = useMatrix();
  const original = useMemo(() => analyzeMatrix(problemOf(exercise)), [exercise]);
  const answer = useMemo(
    () => answerOn(exercise, shown.ordered, work.selection),
    [exercise, shown, work],
  );
  const judge = (): ReturnType<typeof mistakeIn> =>
    mistakeIn(exercise, { grid: shown.ordered.grid, block: answer });
  const [hintCount, setHintCount] = useState(0);
  const isHinting = hintCount > 0;
  const allHints = useMemo(
    () => (isHinting ? hintsFor(exercise, original.verdict) : []),
    [isHinting, exercise, original],
  );
  // A judgement, or a solution with the answer that it replaced, holds until the work changes.
  const [checked, setChecked] = useState<Work | null>(() => (mark && !judge() ? work : null));
  const [solution, setSolution] = useState<{ work: Work; own: Answer } | null>(null);
  const own = solution?.work === work ? solution.own : null;
  const isJudged = checked === work || own !== null;
  const mistake = isJudged ? judge() : null;
  const isRight = isJudged && !mistake;
  const given = { exercise, answer, shown };
  const explanation = mistake
    ? explainMistake(given, mistake)
    : isRight
      ? explainSuccess(given)
      : null;
  const hints = allHints.slice(0, hintCount);
  const hasHint = !isHinting || hintCount < allHints.length;
  const outlined = outlineOf(
    original,
    hints.findLast(({ outlines }) => outlines)?.outlines ?? null,
  );
  const marks = drawn(given, explanation);
  const blank = blankAnswer(exercise);

  const told = useRef(answer);
  const tell = useEffectEvent(() => {
    if (own || areSameAnswer(told.current, answer)) return;
    told.current = answer;
    // A solution that was presented counts as shown once the student answers after it.
    if (solution) onDone('shown');
    onAnswer(answer);
  });
  useEffect(() => tell(), [answer]);

  const feedback = useRef<HTMLDivElement>(null);
  // On a phone the words come below the fold.
  const showFeedback = (): void =>
    void requestAnimationFrame(() => feedback.current?.scrollIntoView({ block: 'nearest' }));
  const enter = (entered: Answer): void => changeWork(workspace, workWith(exercise, entered));
  const check = (): void => {
    setChecked(work);
    showFeedback();
    if (!judge()) onDone('solved');
  };
  const showSolution = (how: 'shown' | 'presented'): void => {
    enter(solve(exercise));
    setSolution({ work: workOf(workspace.getState()), own: answer });
    onDone(how);
  };
  const help = (): void => {
    setChecked(null);
    showFeedback();
    if (hasHint) setHintCount(hintCount + 1);
    else showSolution('shown');
  };
  const step: Stepper = (way) => {
    if (way < 0) {
      if (own) enter(own);
      return own !== null;
    }
    if (isRight) onNext?.();
    else showSolution('presented');
    return !isRight || Boolean(onNext);
  };
  const leadsOn = isRight && onNext;

  return (
    <section
      ref={offering(() => ({
        title: KIND_NAMES[exercise.kind],
        exercise,
        problem: original.ordered.problem,
      }))}
      className="panel exercise"
      aria-label={`Exercise ${number}`}
      data-exercise={exercise.kind}
      style={sizeStyle(exercise)}
      onKeyDown={({ nativeEvent }) => runShortcut(nativeEvent, workspace)}
    >
      {isPresenting && <ClickerSteps onStep={step} />}
      <div className="exercise-task prose">
        <h3>
          <span className="overline">Exercise {number}</span> {KIND_NAMES[exercise.kind]}
        </h3>
        <p>{taskText(exercise)}</p>
        <p className="instruction soft">
          {INSTRUCTIONS[exercise.kind]}{' '}
          <span className="keys-only">
            From the keyboard:{' '}
            {exercise.kind === 'order' ? 'Alt and an arrow' : 'arrows, then Space'}.
          </span>
        </p>
      </div>
      <div className="exercise-matrix flex-column" data-answer={exercise.kind}>
        <WorkspaceMatrix
          {...marks}
          isPlain={!(explanation?.showsColours ?? hints.some(({ showsColours }) => showsColours))}
          scene={isRight ? undefined : withoutParts(shown.scene)}
          editor={editorFor(exercise, original.ordered, workspace)}
          highlight={marks.highlight ?? (isJudged ? null : outlined)}
        />
      </div>
      <div className="exercise-actions flex-wrap">
        <Button
          look={isRight && !onNext ? 'outline' : 'primary'}
          icon={leadsOn ? ArrowRight : undefined}
          aria-disabled={isRight && !onNext}
          onClick={({ detail }) => (isRight ? detail < 2 && onNext?.() : check())}
        >
          {leadsOn ? 'Next exercise' : 'Check'}
        </Button>
        <Button
          look="outline"
          icon={Lightbulb}
          aria-disabled={isRight}
          onClick={({ detail }) => isRight || detail > 1 || help()}
        >
          {hasHint ? 'Hint' : 'Show a solution'}
        </Button>
        <Button
          icon={RotateCcw}
          aria-disabled={areSameAnswer(answer, blank)}
          onClick={() => enter(blank)}
        >
          Reset
        </Button>
      </div>
      <div ref={feedback} className="exercise-feedback prose">
        {exercise.kind === 'prune' && !own && (
          <p className="soft">Your answer {answerText(exercise, answer)}.</p>
        )}
        <div
          role="status"
          aria-label="Judgement"
          data-outcome={isJudged ? (mistake ? 'wrong' : own ? 'shown' : 'right') : undefined}
          className={isJudged ? 'outcome' : undefined}
        >
          {explanation && (
            <>
              {mistake ? <X aria-hidden /> : <Check aria-hidden />}
              <span>
                <strong>
                  {mistake ? 'Not yet.' : own ? solutionText(exercise, answer) : 'Right.'}
                </strong>{' '}
                {explanation.words}{' '}
                {explanation.direction && (
                  <span className="direction">{explanation.direction}</span>
                )}
              </span>
            </>
          )}
        </div>
        {isRight && !own && mark === 'shown' && (
          <p className="soft">It earns no point, since a solution was shown.</p>
        )}
        {own && !areSameAnswer(own, blank) && (
          <AnswerPicture exercise={exercise} answer={own} subject="Your answer" />
        )}
        {isRight && (
          <p>
            <Button
              look="link"
              onClick={() => openWork({ title: work.title, problem: work.problem })}
            >
              Open in the Workbench
            </Button>
          </p>
        )}
        <ol aria-label="Hints" aria-live="polite" className="hints">
          {!isRight &&
            hints.map(({ text }, index) => (
              <li key={index}>
                <Lightbulb aria-hidden />
                <span>{text}</span>
              </li>
            ))}
        </ol>
      </div>
    </section>
  );
}
