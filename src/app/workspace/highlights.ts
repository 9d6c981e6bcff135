// Links what is pointed at to its cells, and cells back to what they belong to.
import type { Target } from '../../components/matrix/geometry.ts';
import type { AnalyzedMatrix } from '../../core/views/analyzedMatrix.ts';
import type { Highlight } from '../../core/views/drawing/marks.ts';
import { highlightOf } from '../../core/views/highlights.ts';
import { areSameItem } from './pointer.ts';
import type { PointedItem } from './workspace.ts';

export function highlightFor(shown: AnalyzedMatrix, item: PointedItem | null): Highlight | null {
  if (item?.kind !== 'matrix') return highlightOf(shown, item);
  const { target } = item;
  const part = target.zone === 'band' && shown.scene.axes[target.axis].parts[target.position];
  return part ? highlightOf(shown, { kind: 'part', axis: target.axis, part }) : null;
}

export const targetOf = (hovered: PointedItem | null): Target | null =>
  hovered?.kind === 'matrix' ? hovered.target : null;

/** Whether `item` is pointed at, itself or through one of its cells or lines. */
export function isLit(
  shown: AnalyzedMatrix,
  hovered: PointedItem | null,
  item: PointedItem,
): boolean {
  if (areSameItem(hovered, item)) return true;
  const target = targetOf(hovered);
  if (!target) return false;
  if (item.kind === 'part') {
    const { axis, part } = item;
    const position =
      target.zone === 'cell' ? target.cell[axis] : target.axis === axis ? target.position : -1;
    return shown.scene.axes[axis].parts[position] === part;
  }
  const highlight = highlightFor(shown, item);
  return (
    target.zone === 'cell' &&
    highlight?.kind === 'cells' &&
    highlight.cells.some((cell) => String(cell) === String(target.cell))
  );
}
