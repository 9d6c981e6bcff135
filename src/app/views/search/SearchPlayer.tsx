import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { Button } from '../../../components/controls/Button.tsx';
import { STEP_DURATION } from '../../../components/player/player.ts';
import { PlayerBar } from '../../../components/player/PlayerBar.tsx';
import { useClock } from '../../../components/player/useClock.ts';
import { Sentence } from '../../../components/text/Words.tsx';
import type { NodeState } from '../../../core/solving/search/node.ts';
import { describeVisit } from '../../../core/solving/search/nodeWords.ts';
import type { Racer } from '../../../core/solving/search/race.ts';
import { endOfRace } from '../../../core/solving/search/tree.ts';
import { describeRace } from '../../../core/solving/search/words.ts';
import { nodeIn } from '../../../core/views/searchMoment.ts';
import type { Task } from '../../tasks/task.ts';
import { useTask } from '../../tasks/useTask.ts';
import { useWorkspace, useWorkspaceState } from '../../workspace/context.ts';
import { shownNetworkOf } from '../../workspace/network.ts';
import { openPropagation, searchPlayer, stepsTaskOf } from '../../workspace/search.ts';
import { useRace, useShownNode } from './useSearch.ts';

interface NodeProps {
  readonly racer: Racer;
  readonly node: number;
}

function NodeSentence({ racer, node }: NodeProps): ReactNode {
  const { problem } = useWorkspaceState(shownNetworkOf).network;
  const { state, isStale } = useShownNode();
  return <Sentence phrase={describeVisit(problem, racer, node, isStale ? null : state)} />;
}

function PropagationButton({ racer, node }: NodeProps): ReactNode {
  const workspace = useWorkspace();
  const [task, setTask] = useState<Task<NodeState> | null>(null);
  const { value } = useTask(task);
  useEffect(
    () => value && openPropagation(workspace, racer, node, value),
    [workspace, racer, node, value],
  );
  const isTraced = racer.method !== 'bt' && racer.method !== 'fc';
  return (
    <Button look="outline" onClick={() => setTask(stepsTaskOf(workspace.getState(), racer, node))}>
      {isTraced ? 'Open its propagation' : 'See what AC does here'}
    </Button>
  );
}

/** The sentence of the moment, and the player that grows the trees. */
export function SearchPlayer({
  opensPropagation,
}: {
  readonly opensPropagation?: boolean;
}): ReactNode {
  const workspace = useWorkspace();
  const { problem } = useWorkspaceState(shownNetworkOf).network;
  const { search, race, racer } = useRace();
  const player = searchPlayer(workspace, race);
  const playhead = { ...search, playing: search.playing && race !== undefined };
  useClock(playhead, STEP_DURATION.pruning, player.advance);
  const node = race ? nodeIn(search, race) : null;
  const conclusion = useMemo(() => race && describeRace(race, problem).join(' '), [race, problem]);
  return (
    <>
      <div className="narration search-narration">
        <p aria-live={playhead.playing && playhead.speed > 1 ? 'off' : 'polite'} tabIndex={0}>
          {racer && node !== null ? <NodeSentence racer={racer} node={node} /> : conclusion}
        </p>
        {opensPropagation && racer && node !== null && (
          <PropagationButton key={`${racer.method} ${node}`} racer={racer} node={node} />
        )}
      </div>
      <PlayerBar playhead={playhead} end={endOfRace(race)} controls={player} />
    </>
  );
}
