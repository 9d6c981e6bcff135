// What a workspace holds about the best order and the least repair of its matrix.
import type { OrderedMatrix } from '../../core/problem/orderedMatrix.ts';
import type { FoundRepair, OrderRecord } from '../../core/theory/nearest/found.ts';
import type { AnalyzedMatrix, RepairedMatrix } from '../../core/views/analyzedMatrix.ts';
import { formerOrderOf } from '../../core/views/formerOrder.ts';
import type { Showing } from '../../core/views/view.ts';

/** A request for a search. Any change of the work ends it. */
export interface Seeking {
  readonly goal: 'order' | 'repair';
  readonly start: OrderedMatrix;
  /** The order was found before and is stored, so the search only measures it again. */
  readonly isRepeated: boolean;
}

/** The search that a view begins with, if it has one. */
export function seekingFor(
  { view, options }: Pick<Showing, 'view' | 'options'>,
  stored: () => OrderedMatrix,
): Seeking | null {
  if (view === 'repair') return { goal: view, start: stored(), isRepeated: false };
  if (view !== 'best-order') return null;
  const former = formerOrderOf(stored(), options.before);
  return { goal: 'order', start: former ?? stored(), isRepeated: former !== null };
}

export interface RepairPreview extends RepairedMatrix {
  readonly found: FoundRepair;
  /** What to say once it is applied. */
  readonly notice: string;
}

/** The best answer of a search so far. `shown` has the stored cells, in the answer's order. */
export interface Preview {
  readonly shown: AnalyzedMatrix;
  readonly repair?: RepairPreview;
}

export interface NearestState {
  readonly seeking: Seeking | null;
  readonly preview: Preview | null;
  readonly bestOrder: OrderRecord | null;
}
