import { useMemo, type ComponentProps, type CSSProperties, type ReactNode } from 'react';
import { MatrixView } from '../../../../components/matrix/MatrixView.tsx';
import { cellBox, type Viewport } from '../../../../components/matrix/viewport.ts';
import { markSubdomain } from '../../../../core/views/drawing/marks.ts';
import { attemptOf, type Answer } from '../../../../core/teaching/exercises/answer.ts';
import type { NamedExercise } from '../../../../core/teaching/exercises/exercise.ts';
import { mistakeIn } from '../../../../core/teaching/exercises/judge.ts';
import { asPlain, withoutParts } from '../../../../core/views/drawing/scene.ts';
import { cellsOfBlock, COLUMNS, ROWS } from '../../../../core/basics/grid/axes.ts';
import { subdomainOf } from '../../../../core/basics/grid/subdomain.ts';
import { analyzeMatrix } from '../../../../core/views/analyzedMatrix.ts';
import { workWith } from './answering.ts';
import { explainMistake } from './explain.tsx';
import type { AnswerOnMatrix, Marks } from './explanation.ts';
import { answerText } from './wording.tsx';
import './exercises.css';

type Drawn = Pick<
  ComponentProps<typeof MatrixView>,
  'pruning' | 'highlight' | 'chosen' | 'overlay'
>;

/** It leaves the cell's digit readable, and looks like no mark of a fault. */
const flipRing = (viewport: Viewport, answer: Answer): ReactNode =>
  cellsOfBlock(answer).map((cell) => {
    const { x, y, width } = cellBox(viewport, cell);
    const circle = { cx: x + width / 2, cy: y + width / 2, r: width * 0.34 };
    return (
      <svg key="flip" className="own-flip layer" aria-hidden>
        <circle {...circle} />
        <circle {...circle} data-mark="own-flip" />
      </svg>
    );
  });

/** An answer as it is drawn on its matrix, with what an explanation adds. */
export function drawn({ exercise, answer }: AnswerOnMatrix, marks: Marks | null): Drawn {
  const { grid, kind } = exercise;
  const added = { pruning: marks?.pruning ?? null, highlight: marks?.highlight ?? null };
  if (kind === 'order') return added;
  if (kind === 'repair') return { ...added, overlay: (viewport) => flipRing(viewport, answer) };
  const chosen = subdomainOf(grid, answer);
  const isBlock = answer.every(({ length }) => length);
  const own =
    kind === 'prune'
      ? markSubdomain(subdomainOf(grid, exercise.start), chosen)
      : { ...markSubdomain(chosen), visible: isBlock && kind === 'counterexample' };
  const block =
    isBlock && kind === 'obstruction' ? ({ kind: 'block', lines: answer } as const) : null;
  return { chosen, pruning: added.pruning ?? own, highlight: added.highlight ?? block };
}

/** Lets a style give a larger matrix more room. */
export const sizeStyle = ({ grid }: NamedExercise): CSSProperties =>
  ({ '--rows': grid[ROWS].length, '--columns': grid[COLUMNS].length }) as CSSProperties;

const NO_EDITOR = {};

interface AnswerPictureProps {
  readonly exercise: NamedExercise;
  readonly answer: Answer;
  /** Starts the caption, as in "Your answer". */
  readonly subject: string;
  /** With it, a mistake is explained. */
  readonly heading?: ReactNode;
}

/** An answer on its matrix, only to be looked at. */
export function AnswerPicture({
  exercise,
  answer,
  subject,
  heading,
}: AnswerPictureProps): ReactNode {
  const isExplained = Boolean(heading);
  const { scene, marks, words } = useMemo(() => {
    const given = { exercise, answer, shown: analyzeMatrix(workWith(exercise, answer).problem) };
    const mistake = isExplained ? mistakeIn(exercise, attemptOf(exercise, answer)) : null;
    const explanation = mistake && explainMistake(given, mistake);
    const scene = (explanation?.showsColours ? withoutParts : asPlain)(given.shown.scene);
    return { scene, marks: drawn(given, explanation), words: explanation?.words };
  }, [exercise, answer, isExplained]);
  return (
    <figure className="answer-picture" data-answer={exercise.kind} style={sizeStyle(exercise)}>
      <div className="flex-column">
        <MatrixView
          {...marks}
          label={subject}
          scene={scene}
          editor={NO_EDITOR}
          pointed={null}
          onPoint={() => undefined}
        />
      </div>
      <figcaption>
        {heading}
        <p>
          {subject} {answerText(exercise, answer)}.
        </p>
        {words && <p className="soft">{words}</p>}
      </figcaption>
    </figure>
  );
}
