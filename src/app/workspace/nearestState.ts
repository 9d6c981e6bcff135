// What a workspace holds about the best order and the least repair of its matrix.
import type { Loss } from '../../core/theory/nearest/loss.ts';
import type { Scene } from '../../core/views/drawing/scene.ts';
import type { OrderedMatrix } from '../../core/problem/orderedMatrix.ts';
import type { FoundRepair } from '../tasks/nearest.ts';
import type { AnalyzedMatrix } from './analyzedMatrix.ts';

/** A request for a search. Any change of the work ends it. */
export interface Seeking {
  readonly goal: 'order' | 'repair';
  readonly start: OrderedMatrix;
}

export interface RepairPreview {
  readonly found: FoundRepair;
  /** The matrix after the flips, in the previewed order. */
  readonly repaired: AnalyzedMatrix;
  /** The present cells, under the colours and outlines of the repaired ones. */
  readonly scene: Scene;
  /** What to say once it is applied. */
  readonly notice: string;
}

/** The best answer of a search so far. `shown` has the stored cells, in the answer's order. */
export interface Preview {
  readonly shown: AnalyzedMatrix;
  readonly repair?: RepairPreview;
}

/** The order to beat. It holds for as long as the cells stay the same. */
export interface OrderRecord {
  readonly ordered: OrderedMatrix;
  readonly loss: Loss;
  readonly lossBefore: Loss;
  /** The breaks in the lines, which tell two orders apart where a sample cannot. */
  readonly faults: number;
  readonly faultsBefore: number;
  readonly standing: 'proved' | 'found' | 'unfinished';
}

export interface NearestState {
  readonly seeking: Seeking | null;
  readonly preview: Preview | null;
  readonly bestOrder: OrderRecord | null;
  readonly showsBestOrder: boolean;
  /** Outlines the cells whose flip would change the verdict. It outlasts an edit. */
  readonly showsWhatIf: boolean;
}

export const NOTHING_SOUGHT: Omit<NearestState, 'bestOrder'> = {
  seeking: null,
  preview: null,
  showsBestOrder: false,
  showsWhatIf: false,
};
