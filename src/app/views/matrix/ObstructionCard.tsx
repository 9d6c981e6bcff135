import { useMemo, type ReactNode } from 'react';
import { Button } from '../../../components/controls/Button.tsx';
import { Thumbnail } from '../../../components/matrix/Thumbnail.tsx';
import { LabelSeries } from '../../../components/text/Label.tsx';
import { Term } from '../../../components/text/Term.tsx';
import { submatrixProblem } from '../../../core/problem/orderedMatrix.ts';
import { byAxis, COLUMNS, ROWS, type Block } from '../../../core/basics/grid/axes.ts';
import { openWork } from '../../page/navigation.ts';
import { analyzeMatrix, type AnalyzedMatrix } from '../../../core/views/analyzedMatrix.ts';
import { useWorkspaceState } from '../../workspace/context.ts';
import { workOf } from '../../workspace/workspace.ts';

interface ObstructionCardProps {
  readonly shown: AnalyzedMatrix;
  readonly lines: Block;
}

export function ObstructionCard({ shown, lines }: ObstructionCardProps): ReactNode {
  const title = useWorkspaceState((state) => workOf(state).title);
  const { problem, scene } = useMemo(() => {
    const small = analyzeMatrix(submatrixProblem(shown.ordered, lines));
    // It keeps the colours that its cells have in the whole matrix.
    const axes = byAxis((axis) => ({
      ...small.scene.axes[axis],
      hues: lines[axis].map((line) => shown.scene.axes[axis].hues[line]),
    }));
    return { problem: small.ordered.problem, scene: { ...small.scene, axes } };
  }, [shown, lines]);
  return (
    <figure className="obstruction flex-row">
      <Thumbnail scene={scene} />
      <figcaption>
        <p>
          <Term of="obstruction">Obstruction</Term>: rows{' '}
          <LabelSeries labels={scene.axes[ROWS].labels} />; columns{' '}
          <LabelSeries labels={scene.axes[COLUMNS].labels} />.
        </p>
        <Button look="link" onClick={() => openWork({ title: `Obstruction in ${title}`, problem })}>
          Open as a matrix
        </Button>
      </figcaption>
    </figure>
  );
}
