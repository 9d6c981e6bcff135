import { byAxis } from '../basics/grid/axes.ts';
import { rowsOf } from '../basics/grid/grid.ts';
import { pairsOfPlaces, project } from '../basics/tuples/table.ts';
import { Network } from '../problem/network/network.ts';
import { orderedLabels, type Problem } from '../problem/problem.ts';
import { matrixVerdict } from '../theory/verdict/matrixVerdict.ts';
import type { VerdictKind } from '../theory/verdict/verdict.ts';
import { matrixScene } from './drawing/sample.ts';
import { asPlain, type Scene } from './drawing/scene.ts';

export interface Projection {
  readonly names: readonly string[];
  readonly scene: Scene;
  readonly kind: VerdictKind;
}

const MOST = { shown: 10, places: 5, cells: 2 ** 22 };

/** The first pairwise projections of a lone table that are small enough to draw. */
export function projectionPictures(table: Problem): Projection[] {
  const arranged = new Network(table).arranged(0);
  if (arranged.kind !== 'table') return [];
  const { variables } = table;
  return pairsOfPlaces(Math.min(variables.length, MOST.places))
    .filter(
      ([one, other]) => variables[one].order.length * variables[other].order.length <= MOST.cells,
    )
    .slice(0, MOST.shown)
    .map((places) => {
      const { grid } = project(arranged.table, places);
      const [names, labels] = [
        byAxis((axis) => variables[places[axis]].name),
        byAxis((axis) => orderedLabels(variables[places[axis]])),
      ];
      const scene = matrixScene(rowsOf(grid));
      const axes = byAxis((axis) => ({
        ...scene.axes[axis],
        name: names[axis],
        labels: labels[axis],
      }));
      // A table's zeros have one colour, here as in its slices.
      return { names, scene: asPlain({ ...scene, axes }), kind: matrixVerdict(grid).kind };
    });
}
