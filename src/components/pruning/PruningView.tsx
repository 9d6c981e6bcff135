import { useContext, useMemo, type ReactNode } from 'react';
import type { Scene } from '../../core/views/drawing/scene.ts';
import type { Network } from '../../core/problem/network/network.ts';
import {
  disputedValues,
  laneFrames,
  type Comparison,
} from '../../core/theory/propagation/comparison.ts';
import {
  abbreviationOf,
  byLevel,
  LEVELS,
  type Level,
} from '../../core/theory/propagation/levels.ts';
import { firstRemoval } from '../../core/theory/propagation/trace.ts';
import { describeStep, levelThatGoesOn } from '../../core/theory/propagation/words.ts';
import { Button } from '../controls/Button.tsx';
import { ShowsTools } from '../controls/showsTools.ts';
import { PlayerBar, type PlayerControls, type Playhead } from '../player/PlayerBar.tsx';
import { Sentence } from '../text/Words.tsx';
import { DiffersSomewhere } from './differsSomewhere.ts';
import { LevelRows } from './LevelRows.tsx';
import { ClosingSentence, OpeningSentence } from './OutcomeSentence.tsx';

export interface PruningViewProps {
  readonly network: Network;
  /** Missing while they are being worked out. */
  readonly runs?: Comparison;
  /** For one matrix, whose values fit in the lanes. Otherwise `children` show the values and the queue. */
  readonly axes?: Scene['axes'];
  /** Each of these levels gets a lane. The weakest comes first. */
  readonly levels?: readonly Level[];
  /** Whether each lane gives its level's full name and what it does. */
  readonly explainsLevels?: boolean;
  readonly level: Level;
  /** When the run is over, it is compared with this level, if this one removes more. */
  readonly stronger: Level;
  /** Whether the outcome is shown before the run has begun. */
  readonly foretells: boolean;
  readonly playhead: Playhead;
  readonly controls: PlayerControls;
  /** Without a time, the level starts afresh. */
  readonly onLevel: (level: Level, time?: number) => void;
  /** Further buttons for the player. */
  readonly tools?: ReactNode;
  readonly children?: ReactNode;
}

/** Shows a lane for each level, a sentence about the current step, and the player. */
export function PruningView(props: PruningViewProps): ReactNode {
  const { network, runs, axes, levels = LEVELS, level, foretells, playhead, onLevel } = props;
  const { time, playing, speed } = playhead;
  const end = runs?.[level].end ?? 0;
  const isOver = time === end;
  const isForetelling = foretells && time === 0;
  const showsOutcome = isOver || isForetelling;
  const frames = useMemo(
    () => (runs ? laneFrames(network, runs, level, time, foretells) : byLevel(() => null)),
    [network, runs, level, foretells, time],
  );
  const frame = frames[level];
  const [weakest] = levels;
  const strips = useMemo(
    () =>
      runs &&
      axes && { axes, selected: runs[weakest].start, disputed: disputedValues(runs, weakest) },
    [runs, axes, weakest],
  );
  const stronger = runs ? levelThatGoesOn(runs, level, props.stronger) : null;
  const evidence = useContext(DiffersSomewhere);
  const showsChecks = useContext(ShowsTools);
  const outcome = runs && {
    network,
    runs,
    level,
    levelCount: levels.length,
    hasLanes: showsChecks,
    hasQueue: !axes,
    differsSomewhere: evidence !== null,
  };
  const goOn = (known: Comparison, other: Level): void =>
    onLevel(other, firstRemoval(network, known[other], disputedValues(known, level, other)) ?? 0);

  return (
    <>
      <LevelRows
        {...{ levels, frames, strips, showsOutcome }}
        explains={props.explainsLevels}
        chosen={level}
        onChoose={onLevel}
      />
      {props.children}
      <div className="narration" data-foretelling={isForetelling}>
        <p aria-live={playing && speed > 1 ? 'off' : 'polite'}>
          {outcome && time === 0 && (
            <OpeningSentence
              {...outcome}
              foretells={foretells}
              hasCounterexample={evidence === 'counterexample'}
            />
          )}
          {frame && <Sentence phrase={describeStep(network, level, frame)} />}
          {outcome && isOver && <ClosingSentence {...outcome} stronger={stronger} />}
        </p>
        {runs && isOver && stronger && (
          <Button look="outline" onClick={() => goOn(runs, stronger)}>
            See {abbreviationOf(stronger)} go on
          </Button>
        )}
      </div>
      <PlayerBar playhead={playhead} end={end} controls={props.controls}>
        {props.tools}
      </PlayerBar>
    </>
  );
}
