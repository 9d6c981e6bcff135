import { useMemo, type ReactNode } from 'react';
import { Thumbnail } from '../../../components/matrix/Thumbnail.tsx';
import { VerdictMark } from '../../../components/network/VerdictMark.tsx';
import { Label } from '../../../components/text/Label.tsx';
import { matrixScene } from '../../../core/views/drawing/sample.ts';
import { asPlain } from '../../../core/views/drawing/scene.ts';
import { Network, subproblem } from '../../../core/problem/network/network.ts';
import type { Problem } from '../../../core/problem/problem.ts';
import { rowsOf } from '../../../core/basics/grid/grid.ts';
import { pairsOfPlaces, project } from '../../../core/basics/tuples/table.ts';
import { matrixVerdict } from '../../../core/theory/verdict/matrixVerdict.ts';
import { VERDICT_LABELS } from '../../../core/theory/verdict/words.ts';
import { formatCount } from '../../../core/basics/wording/counts.ts';
import './tables.css';

const MOST = { shown: 10, places: 5, cells: 2 ** 22 };

/** The pairwise projections of a table, each with its own verdict. */
export function Projections({
  problem,
  constraint,
}: {
  readonly problem: Problem;
  readonly constraint: number;
}): ReactNode {
  const { shown, total } = useMemo(() => {
    const part = subproblem(problem, constraint);
    const arranged = new Network(part).arranged(0);
    const arity = part.variables.length;
    const pairs = arranged.kind === 'table' ? pairsOfPlaces(Math.min(arity, MOST.places)) : [];
    const small = pairs.filter(
      ([one, other]) =>
        part.variables[one].order.length * part.variables[other].order.length <= MOST.cells,
    );
    const projections = small
      .slice(0, MOST.shown)
      .flatMap((places) => (arranged.kind === 'table' ? project(arranged.table, places) : []));
    return {
      total: (arity * (arity - 1)) / 2,
      shown: projections.map(({ places, grid }) => ({
        names: places.map((place) => part.variables[place].name),
        // A table's zeros have one colour, here as in its slices.
        scene: asPlain(matrixScene(rowsOf(grid))),
        kind: matrixVerdict(grid).kind,
      })),
    };
  }, [problem, constraint]);
  return (
    <ul className="projections flex-wrap centred" aria-label="Pairwise projections" tabIndex={0}>
      {shown.map(({ names, scene, kind }) => (
        <li key={String(names)}>
          <Thumbnail scene={scene} />
          <span>
            <Label text={names[0]} />, <Label text={names[1]} />
          </span>
          <span className="soft">
            <VerdictMark kind={kind} /> {VERDICT_LABELS[kind]}
          </span>
        </li>
      ))}
      {total > shown.length && (
        <li className="soft">and {formatCount(total - shown.length)} more</li>
      )}
    </ul>
  );
}
