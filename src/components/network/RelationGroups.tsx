import { memo, useMemo, useState, type ReactNode } from 'react';
import { sampleScene } from '../../core/views/drawing/sample.ts';
import type { Problem } from '../../core/problem/problem.ts';
import type { NetworkVerdict } from '../../core/theory/verdict/networkVerdict.ts';
import { VERDICT_LABELS } from '../../core/theory/verdict/words.ts';
import { formatCount, plural } from '../../core/basics/wording/counts.ts';
import { Button } from '../controls/Button.tsx';
import { Thumbnail } from '../matrix/Thumbnail.tsx';
import { VerdictMark } from './VerdictMark.tsx';

const PAGE = 24;

interface RelationGroupsProps {
  readonly problem: Problem;
  readonly summary: NetworkVerdict | undefined;
  /** Each is the constraints that share one relation. */
  readonly groups: readonly (readonly number[])[];
  readonly chosen: number;
  readonly onChoose: (group: readonly number[]) => void;
}

const Picture = memo(function Picture({
  problem,
  constraint,
}: {
  readonly problem: Problem;
  readonly constraint: number;
}): ReactNode {
  const scene = useMemo(() => sampleScene(problem, constraint), [problem, constraint]);
  return scene ? <Thumbnail scene={scene} /> : <span className="thumbnail" />;
});

/** A card for each relation, with its picture, its verdict and how many constraints have it. */
export function RelationGroups({
  problem,
  summary,
  groups,
  chosen,
  onChoose,
}: RelationGroupsProps): ReactNode {
  const [shown, setShown] = useState(PAGE);
  return (
    <div className="list-scroll">
      <ul className="relation-groups" aria-label="Relations">
        {groups.slice(0, shown).map((group) => {
          const [first] = group;
          const sizes = problem.constraints[first].scope.map(
            (variable) => problem.variables[variable].order.length,
          );
          const kind = summary?.constraints[first].kind;
          return (
            <li key={first}>
              <button
                type="button"
                className="flex-row"
                data-chosen={group.includes(chosen)}
                onClick={() => onChoose(group)}
              >
                <Picture problem={problem} constraint={first} />
                <span>
                  <strong>{plural(group.length, 'constraint')}</strong>{' '}
                  <span className="soft truncated">
                    {sizes.map(formatCount).join(' × ') || 'no variable'}
                  </span>{' '}
                  {kind && (
                    <span className="truncated">
                      <VerdictMark kind={kind} /> {VERDICT_LABELS[kind]}
                    </span>
                  )}
                </span>
              </button>
            </li>
          );
        })}
      </ul>
      {groups.length > shown && (
        <Button look="link" onClick={() => setShown(shown * 2)}>
          Show more
        </Button>
      )}
    </div>
  );
}
