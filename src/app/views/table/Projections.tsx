import { useMemo, type ReactNode } from 'react';
import { Thumbnail } from '../../../components/matrix/Thumbnail.tsx';
import { VerdictMark } from '../../../components/network/VerdictMark.tsx';
import { Label } from '../../../components/text/Label.tsx';
import { subproblem } from '../../../core/problem/network/network.ts';
import type { Problem } from '../../../core/problem/problem.ts';
import { VERDICT_LABELS } from '../../../core/theory/verdict/words.ts';
import { formatCount } from '../../../core/basics/wording/counts.ts';
import { projectionPictures } from '../../../core/views/projections.ts';
import './tables.css';

/** The pairwise projections of a table, each with its own verdict. */
export function Projections({
  problem,
  constraint,
}: {
  readonly problem: Problem;
  readonly constraint: number;
}): ReactNode {
  const shown = useMemo(
    () => projectionPictures(subproblem(problem, constraint)),
    [problem, constraint],
  );
  const arity = problem.constraints[constraint].scope.length;
  const total = (arity * (arity - 1)) / 2;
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
