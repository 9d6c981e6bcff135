import { useCallback, useMemo, useState, type ReactNode } from 'react';
import type { ElementSize } from '../../../components/controls/useElementSize.ts';
import { GraphView } from '../../../components/graph/GraphView.tsx';
import { useIsReadyFor } from '../../../components/matrix/largeGrid.ts';
import { members } from '../../../core/basics/bits/bitSet.ts';
import { drawChains } from '../../../core/views/drawing/chainDrawing.ts';
import { placeChains, type Bar } from '../../../core/views/drawing/chainGeometry.ts';
import { chainsCaption, chainsSceneOf } from '../../../core/views/drawing/chainScene.ts';
import { ascending } from '../../../core/basics/numbers.ts';
import { ROWS } from '../../../core/basics/grid/axes.ts';
import { isZero, zerosOf } from '../../../core/theory/relation/support.ts';
import { useWorkspace, useWorkspaceState } from '../../workspace/context.ts';
import { targetOf } from '../../workspace/highlights.ts';
import { useMatrix } from '../../workspace/MatrixScope.tsx';
import { hover } from '../../workspace/pointer.ts';

function Chains(): ReactNode {
  const workspace = useWorkspace();
  const { shown, isCurrent } = useMatrix();
  const hovered = useWorkspaceState((state) => (isCurrent ? state.hovered : null));
  const scene = useMemo(() => chainsSceneOf(shown.verdict, shown.scene), [shown]);
  const place = useCallback((room: ElementSize) => placeChains(scene, room), [scene]);
  const [pointed, setPointed] = useState<Bar | null>(null);
  const target = targetOf(hovered);
  const isLit = ({ rows }: Bar): boolean => {
    if (hovered?.kind === 'node') return rows[0] === hovered.node;
    if (!target || target.zone === 'band') return false;
    if (target.zone === 'cell') return rows.includes(target.cell[ROWS]);
    return target.axis === ROWS
      ? rows.includes(target.position)
      : isZero(scene.grid, [rows[0], target.position]);
  };
  const point = (bar: Bar | null): void => {
    setPointed(bar);
    hover(
      workspace,
      bar && {
        kind: 'node',
        node: bar.rows[0],
        lines: [ascending(bar.rows), members(zerosOf(scene.grid, ROWS, bar.rows[0]))],
      },
    );
  };
  return (
    <>
      <GraphView
        label="Chains of nested zeros"
        place={place}
        draw={(geometry) => drawChains(geometry, isLit)}
        onPoint={(bar, { bars }) => point(bar === null ? null : bars[bar])}
      />
      <p className="graph-caption soft">
        {pointed && hovered?.kind === 'node' ? `${pointed.description}.` : chainsCaption(scene)}
      </p>
    </>
  );
}

/** The chains of the matrix in focus, linked with it by pointing. */
export default function ZeroChainsView(): ReactNode {
  return useIsReadyFor(useMatrix().shown.scene.grid) && <Chains />;
}
