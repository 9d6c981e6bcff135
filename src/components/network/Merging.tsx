import { useMemo, type ReactNode } from 'react';
import { mergeStory } from '../../core/theory/sharedOrder/mergeStory.ts';
import type { Network } from '../../core/problem/network/network.ts';
import type { SharedOrdering } from '../../core/theory/sharedOrder/sharedOrder.ts';
import { describeMergeStep, drawMerge } from '../../core/views/drawing/mergeDrawing.ts';
import { plural } from '../../core/basics/wording/counts.ts';
import { FittedPicture } from '../figure/FittedPicture.tsx';
import { STEP_DURATION, usePlayer } from '../player/player.ts';
import { PlayerBar, type Playhead } from '../player/PlayerBar.tsx';
import { Series } from '../text/Label.tsx';
import { Sentence } from '../text/Words.tsx';
import './merging.css';

/** So few rows are drawn larger. */
const FEW_STEPS = 4;

interface MergeProps {
  readonly network: Network;
  readonly ordering: SharedOrdering;
  readonly variable: number;
  readonly playhead: Playhead;
  readonly onPlayhead: (playhead: Playhead) => void;
}

/** Shows how the orders that one variable's constraints ask for are merged, one at a time. */
export function Merging({ network, ordering, variable, ...given }: MergeProps): ReactNode {
  const { variables, constraints } = network.problem;
  const { steps, passedOver, unorderable, unexamined } = useMemo(
    () => mergeStory(network, ordering, variable),
    [network, ordering, variable],
  );
  const [playhead, player] = usePlayer(
    given.playhead,
    steps.length,
    STEP_DURATION.merging,
    given.onPlayhead,
  );
  const { time } = playhead;
  const removed = variables[variable].order.length - ordering.closure[variable].length;
  return (
    <>
      <div role="group" aria-label="Merged order" className="merge-stack" tabIndex={0}>
        <FittedPicture
          flows
          role="img"
          widest={steps.length > FEW_STEPS ? 560 : 440}
          draw={(room) => drawMerge(network, ordering, variable, time, room)}
        />
        <p className="soft">
          {removed > 0 &&
            `AC removes ${plural(removed, 'value')} of it, which the merged order puts at the ends. `}
          {passedOver > 0 &&
            `Not shown: ${plural(passedOver, 'constraint')} that this does not need. `}
          {unexamined.length > 0 &&
            `Left out: ${plural(unexamined.length, 'constraint')} too large to look for an order. `}
          {unorderable.length > 0 && (
            <>
              Even on the values that AC leaves, no order guarantees that BC prunes like AC on{' '}
              <Series
                items={unorderable.slice(0, 3).map((constraint) => constraints[constraint].name)}
                total={unorderable.length}
              />
              .
            </>
          )}
        </p>
      </div>
      <div className="narration">
        <p aria-live="polite">
          <Sentence phrase={describeMergeStep(network, ordering, variable, time)} />
        </p>
      </div>
      {steps.length > 0 && <PlayerBar playhead={playhead} end={steps.length} controls={player} />}
    </>
  );
}
