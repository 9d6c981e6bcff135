import type { ReactNode } from 'react';
import type { Answer } from '../../../../core/teaching/exercises/answer.ts';
import type { NamedExercise } from '../../../../core/teaching/exercises/exercise.ts';
import type { Highlight, PruningMarks } from '../../../../core/views/drawing/marks.ts';
import type { AnalyzedMatrix } from '../../../../core/views/analyzedMatrix.ts';

/** An answer, and the matrix as it leaves it. */
export interface AnswerOnMatrix {
  readonly exercise: NamedExercise;
  readonly answer: Answer;
  readonly shown: AnalyzedMatrix;
}

export interface Marks {
  readonly pruning?: PruningMarks;
  readonly highlight?: Highlight | null;
  readonly showsColours?: boolean;
}

/** Words, and what the matrix shows beside them. The answer's own marks stay on the labels. */
export interface Explanation extends Marks {
  readonly words: ReactNode;
  /** What the student might try next. */
  readonly direction?: ReactNode;
}
