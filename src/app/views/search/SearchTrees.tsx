import { clsx } from 'clsx';
import { useMemo, type ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import { TreeView } from '../../../components/search/TreeView.tsx';
import { countsAt, drawnTree } from '../../../core/views/drawing/treeScene.ts';
import type { Race, Racer } from '../../../core/solving/search/race.ts';
import { formatDuration, METHOD_NAMES } from '../../../core/solving/search/words.ts';
import { formatCount, plural } from '../../../core/basics/wording/counts.ts';
import { isGrowing, nodeIn } from '../../../core/views/searchMoment.ts';
import { useWorkspace, useWorkspaceState } from '../../workspace/context.ts';
import { shownNetworkOf } from '../../workspace/network.ts';
import { showingIn } from '../../workspace/playing.ts';
import { chooseNode } from '../../workspace/search.ts';
import { Waiting } from '../common/Waiting.tsx';
import { useRace } from './useSearch.ts';
import './searchViews.css';

/** What a method has found and spent. With `shown`, only what its first nodes hold. */
export function RacerFigures({
  racer,
  shown,
  isTimed,
}: {
  readonly racer: Racer;
  readonly shown?: number;
  readonly isTimed: boolean;
}): ReactNode {
  const { method, checks, searchMs, setUpMs } = racer;
  const { nodes, solutions } = countsAt(racer, shown);
  const hasCosts = isTimed && nodes === racer.nodes;
  return (
    <div className="racer-figures" role="group" aria-label={`Figures of ${METHOD_NAMES[method]}`}>
      <p>
        <strong>{METHOD_NAMES[method]}</strong> {plural(nodes, 'node')}
      </p>
      <p className="small">
        {plural(solutions, 'solution')}
        {hasCosts && checks !== null && `, ${plural(checks, 'check')}`}
      </p>
      <p className="racer-time small soft">
        {hasCosts ? `${formatDuration(searchMs)}; set-up ${formatDuration(setUpMs)}` : '\u00a0'}
      </p>
    </div>
  );
}

function RacerTree({ race, index }: { readonly race: Race; readonly index: number }): ReactNode {
  const workspace = useWorkspace();
  const search = useWorkspaceState(useShallow(showingIn));
  const { problem } = useWorkspaceState(shownNetworkOf).network;
  const racer = race.racers[index];
  const tree = useMemo(() => drawnTree(problem, racer), [problem, racer]);
  const shown = isGrowing(search, race) ? search.time : undefined;
  const avoided = racer.avoided?.subarray(0, shown).filter(Boolean).length;
  return (
    <div
      className={clsx('racer flex-column', {
        chosen:
          race.racers.length > 1 && index === search.options.racer && nodeIn(search, race) !== null,
      })}
    >
      <RacerFigures racer={racer} shown={shown} isTimed />
      <TreeView
        label={`Search tree of ${METHOD_NAMES[racer.method]}`}
        tree={tree}
        shown={shown}
        current={nodeIn(search, race, index)}
        onChoose={(node) => chooseNode(workspace, index, node)}
      />
      <p className="racer-note flex-row small soft">
        {racer.avoidedBy && Boolean(avoided) && (
          <>
            <span className="avoided-sample" />
            {METHOD_NAMES[racer.avoidedBy]} avoids{' '}
            {race.racers.length > 2 ? formatCount(avoided ?? 0) : plural(avoided ?? 0, 'node')}.
          </>
        )}
        {racer.tree.size < racer.nodes && ` The first ${formatCount(racer.tree.size)} are drawn.`}
      </p>
    </div>
  );
}

/** Each method's tree, side by side. Until they are there: the figures so far, or `children`. */
export function SearchTrees({ children }: { readonly children?: ReactNode }): ReactNode {
  const { task, answer, race } = useRace();
  if (race)
    return (
      <div className="racers">
        {race.racers.map(({ method }, index) => (
          <RacerTree key={method} race={race} index={index} />
        ))}
      </div>
    );
  return (
    <div className="search-waiting flex-column">
      <div className="racers">
        {answer.partial?.racers.map((racer) => (
          <RacerFigures key={racer.method} racer={racer} isTimed={false} />
        ))}
      </div>
      {task ? <Waiting task={task} what="Searching" /> : children}
    </div>
  );
}
