import type { ReactNode } from 'react';
import { PartialGate } from '../common/PartialGate.tsx';
import { ViewPicture } from '../common/ViewPicture.tsx';
import type { FigureProps } from './FigureLayout.tsx';
import { MatrixFigure } from './MatrixFigure.tsx';
import { SearchFigure } from './NetworkFigures.tsx';
import { TableFigure } from './TableFigure.tsx';

/** A view that has no gestures of its own. Its picture would give an answer away, so a question has a plain one. */
export function PictureFigure(props: FigureProps): ReactNode {
  const { view, form, problem, options } = props.figure;
  const Plain = view === 'solutions' ? SearchFigure : form === 'table' ? TableFigure : MatrixFigure;
  if (props.question) return <Plain {...props} />;
  return (
    <PartialGate verb="Solve" problem={problem} all={options.solutions === 'all'}>
      <ViewPicture />
    </PartialGate>
  );
}
