import { type ReactNode } from 'react';
import { Button } from '../../../components/controls/Button.tsx';
import { MedianPoints } from '../../../components/matrix/MedianPoints.tsx';
import { Label, Series } from '../../../components/text/Label.tsx';
import { COLUMNS, ROWS, type Cell } from '../../../core/basics/grid/axes.ts';
import { isSet } from '../../../core/basics/grid/grid.ts';
import { medianOf } from '../../../core/theory/table/median.ts';
import { setOptions } from '../../workspace/showing.ts';
import { Conditions } from '../matrix/Conditions.tsx';
import { useWorkspace, useWorkspaceState } from '../../workspace/context.ts';
import { useMatrix } from '../../workspace/MatrixScope.tsx';
import { Why } from '../matrix/Why.tsx';
import { WorkspaceMatrix } from '../matrix/WorkspaceMatrix.tsx';
import { FigureLayout, type FigureProps } from './FigureLayout.tsx';
import { useEditor, useSubdomainMarks } from './figureWorkspace.ts';

export function MedianFigure({ figure, question }: FigureProps): ReactNode {
  const { shown } = useMatrix();
  const { grid, labels } = shown.ordered;
  const { medianFault } = shown.verdict;
  const workspace = useWorkspace();
  const points = useWorkspaceState((state) => state.options.points) ?? [];
  const setPoints = (next: readonly Cell[]): void => setOptions(workspace, { points: next });
  const [row, column] = medianOf(points);
  const isAllowed = isSet(grid, [row, column]);
  const stray = points.find((point) => !isSet(grid, point));
  const pair = (cell: readonly number[]): ReactNode => (
    <span className="unbroken">
      (<Label text={labels[ROWS][cell[ROWS]]} />, <Label text={labels[COLUMNS][cell[COLUMNS]]} />)
    </span>
  );
  const move = (point: number, to: Cell): void => setPoints(points.with(point, to));
  const picture = (
    <WorkspaceMatrix
      isPlain
      pruning={useSubdomainMarks()}
      editor={useEditor(['paint'], question)}
      overlay={(geometry) => (
        <MedianPoints
          geometry={geometry}
          points={points}
          nameOf={(cell) => `${labels[ROWS][cell[ROWS]]}, ${labels[COLUMNS][cell[COLUMNS]]}`}
          median={question || stray ? undefined : { cell: [row, column], isMissing: !isAllowed }}
          onMove={question ? undefined : move}
        />
      )}
    />
  );
  return (
    <FigureLayout picture={picture} question={question}>
      <p className="readout" role="status" aria-label="Median">
        {stray ? (
          <>{pair(stray)} is forbidden. Put all three points on 1s.</>
        ) : (
          <>
            The median of <Series items={points.map(pair)} /> is {pair([row, column])}, which is{' '}
            <strong>{isAllowed ? 'allowed' : 'forbidden'}</strong>.
          </>
        )}
      </p>
      {figure.options.compare && (
        <Why shown={shown}>
          <Conditions shown={shown} claims={[figure.options.compare]} />
        </Why>
      )}
      <div className="figure-actions flex-wrap">
        <Button
          look="outline"
          disabled={!medianFault}
          onClick={() => medianFault && setPoints(medianFault.allowed)}
        >
          Find a missing median
        </Button>
      </div>
    </FigureLayout>
  );
}
