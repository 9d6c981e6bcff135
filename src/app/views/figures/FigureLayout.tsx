import type { ReactNode } from 'react';
import type { Figure } from '../../../core/teaching/lesson/lesson.ts';

export interface FigureProps {
  readonly figure: Figure;
  /** Stands in the result's place until it is answered. Meanwhile the figure is locked. */
  readonly question: ReactNode;
}

interface FigureLayoutProps extends Pick<FigureProps, 'question'> {
  readonly picture: ReactNode;
  readonly children: ReactNode;
}

/** The matrix, and beside it the question or the result. */
export function FigureLayout({ picture, question, children }: FigureLayoutProps): ReactNode {
  return (
    <>
      <div className="figure-picture flex-column">{picture}</div>
      <div className="figure-result flex-column">{question ?? children}</div>
    </>
  );
}
