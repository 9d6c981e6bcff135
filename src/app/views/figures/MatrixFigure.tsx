// The figures that set one of the Workbench's panels beside a matrix.
import { useMemo, type ReactNode } from 'react';
import { Button } from '../../../components/controls/Button.tsx';
import type { Gesture } from '../../../components/matrix/editor.ts';
import { markPruning, type PruningMarks } from '../../../core/views/drawing/marks.ts';
import { ClassRow } from '../../../components/network/ClassRow.tsx';
import { Label } from '../../../components/text/Label.tsx';
import { ValueSeries } from '../../../components/text/ValueSeries.tsx';
import { countOnes } from '../../../core/basics/bits/bitMatrix.ts';
import { readableDetail } from '../../../core/views/drawing/graphLayout.ts';
import { censusOf } from '../../../core/views/drawing/graphScene.ts';
import { networkOfMatrix } from '../../../core/problem/network/network.ts';
import { rearrange } from '../../../core/problem/matrixEdits.ts';
import { selectBlock } from '../../../core/problem/selection.ts';
import { STRONGEST } from '../../../core/theory/propagation/levels.ts';
import { AXES, COLUMNS, ROWS } from '../../../core/basics/grid/axes.ts';
import { randomWorkingOrder } from '../../../core/theory/reordering/reorder.ts';
import { evidenceIn, withSupports } from '../../../core/views/records/matrixViews.ts';
import type { ViewName } from '../../../core/views/viewNames.ts';
import { COMMANDS } from '../../commands/commands.ts';
import { Conditions } from '../matrix/Conditions.tsx';
import { Orders } from '../matrix/Orders.tsx';
import { PartitionTable } from '../matrix/PartitionTable.tsx';
import { SubdomainMapView } from '../matrix/SubdomainMapView.tsx';
import { Why } from '../matrix/Why.tsx';
import { WorkspaceMatrix } from '../matrix/WorkspaceMatrix.tsx';
import { WorkspacePruning } from '../matrix/WorkspacePruning.tsx';
import { ZeroGraphView } from '../matrix/ZeroGraphView.tsx';
import type { AnalyzedMatrix } from '../../../core/views/analyzedMatrix.ts';
import { useWorkspace, useWorkspaceState } from '../../workspace/context.ts';
import { edit, select } from '../../workspace/editing.ts';
import { useMatrix } from '../../workspace/MatrixScope.tsx';
import { propagationOf, pruningOf } from '../../workspace/network.ts';
import { FigureLayout, type FigureProps } from './FigureLayout.tsx';
import { showsPruning, useEditor, useSubdomainMarks } from './figureWorkspace.ts';
import { MatrixVerdict } from './MatrixVerdict.tsx';

const GESTURES: Partial<Record<ViewName, Gesture[]>> = {
  supports: ['paint'],
  map: ['paint', 'select', 'move'],
  matrix: ['paint', 'select', 'move'],
};

function Supports({ verdict, scene }: AnalyzedMatrix): ReactNode {
  const values = verdict.unsupported;
  const { grid, axes } = scene;
  return (
    <p className="readout" role="status" aria-label="Supports">
      {countOnes(grid[ROWS])} of the {grid[ROWS].length * grid[COLUMNS].length} pairs are allowed.{' '}
      {values.flat().length ? (
        <>
          There is no support for <ValueSeries axes={axes} values={values} most={4} />, marked ∅.
        </>
      ) : (
        'Every value has a support.'
      )}
    </p>
  );
}

function Graph({ ordered: { matrix } }: AnalyzedMatrix): ReactNode {
  const census = useMemo(() => censusOf(matrix), [matrix]);
  return <ZeroGraphView census={census} detail={readableDetail(census)} />;
}

function Classes({
  verdict: { reordering },
  ordered: { names, labels },
}: AnalyzedMatrix): ReactNode {
  return AXES.map(
    (axis) =>
      reordering && (
        <div key={axis} className="classes-of flex-row">
          <span>
            <Label text={names[axis]} />
          </span>
          <ClassRow
            classes={reordering.classes[axis].map((lines) =>
              lines.map((line) => labels[axis][line]),
            )}
          />
        </div>
      ),
  );
}

function OrderActions(): ReactNode {
  const workspace = useWorkspace();
  const { grid, reordering } = useMatrix().shown.verdict;
  const draw = (): void => {
    const arrangement = reordering && randomWorkingOrder(grid, reordering, Math.random);
    if (arrangement) edit(workspace, (shown) => rearrange(shown, arrangement));
  };
  return (
    <div className="figure-actions flex-wrap">
      <Button look="outline" onClick={() => COMMANDS.shuffle.run(workspace)}>
        Shuffle
      </Button>
      <Button look="outline" aria-disabled={!reordering} onClick={draw}>
        Draw a working order
      </Button>
    </div>
  );
}

function Findings({ figure }: Pick<FigureProps, 'figure'>): ReactNode {
  const workspace = useWorkspace();

  const { shown } = useMatrix();
  const { reordering } = shown.verdict;
  const orders = <Orders shown={shown} />;
  switch (figure.view) {
    case 'supports':
      return <Supports {...shown} />;
    case 'map':
      return (
        <SubdomainMapView
          onChoose={([rows, columns]) =>
            select(workspace, (ordered, selection) =>
              selectBlock(ordered, selection, [rows, columns]),
            )
          }
        />
      );
    case 'graph':
      return <Graph {...shown} />;
    case 'obstruction':
      return <Why shown={shown}>{orders}</Why>;
    case 'orders':
      return (
        <>
          <Why shown={shown} after={<Classes {...shown} />}>
            <Conditions shown={shown} claims={['bc-ac']} />
            {orders}
          </Why>
          <OrderActions />
        </>
      );
    case 'partition':
      return (
        <Why
          shown={shown}
          after={
            reordering && (
              <PartitionTable axes={shown.scene.axes} partition={reordering.partition} />
            )
          }
        >
          <Conditions shown={shown} />
        </Why>
      );
    default:
      return (
        <Why shown={shown}>
          <Conditions
            shown={shown}
            claims={figure.options.compare ? [figure.options.compare] : undefined}
          />
        </Why>
      );
  }
}

export function MatrixFigure({ figure, question }: FigureProps): ReactNode {
  const { stored, shown } = useMatrix();
  const {
    view,
    options: { lanes, compare, links },
  } = figure;
  const runs = useWorkspaceState(
    (state) => view === 'map' && propagationOf(state, shown.ordered)?.results,
  );
  const chosenOnMap = useMemo(() => {
    if (!runs) return null;
    const marksAt = (time: number): PruningMarks =>
      markPruning(networkOfMatrix(shown.ordered), runs, STRONGEST, time);
    return marksAt(marksAt(0).visible ? runs[STRONGEST].end : 0);
  }, [shown, runs]);
  const played = useWorkspaceState((state) =>
    showsPruning(state) ? pruningOf(state, stored.ordered, lanes?.[0]) : null,
  );
  const subdomain = useSubdomainMarks();
  const editor = useEditor(GESTURES[view] ?? ['paint', 'move'], question);
  const picture = question ? (
    <WorkspaceMatrix isPlain pruning={subdomain} />
  ) : (
    <WorkspaceMatrix
      isPlain={view === 'map' || compare !== null}
      scene={view === 'supports' ? withSupports(shown.scene) : undefined}
      editor={editor}
      pruning={played ?? chosenOnMap ?? subdomain}
      highlight={played ? null : evidenceIn(figure, shown)}
      showsLinks={links || view === 'graph'}
    />
  );
  const result = played ? (
    <WorkspacePruning matrix={stored} levels={lanes} />
  ) : (
    <Findings figure={figure} />
  );
  return (
    <FigureLayout picture={picture} question={question}>
      {view === 'matrix' ? <MatrixVerdict>{result}</MatrixVerdict> : result}
    </FigureLayout>
  );
}
