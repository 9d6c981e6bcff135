import { Check, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import { STEP_DURATION } from '../../../components/player/player.ts';
import { PlayerBar } from '../../../components/player/PlayerBar.tsx';
import { useClock } from '../../../components/player/useClock.ts';
import { STAGE_NAMES } from '../../../core/theory/reordering/stages.ts';
import { STAGE_TITLES } from '../../../core/theory/verdict/stageWords.ts';
import { useWorkspace, useWorkspaceState } from '../../workspace/context.ts';
import { stagesOf } from '../../workspace/matrix.ts';
import { playerIn, playheadIn } from '../../workspace/playing.ts';
import { useMatrix } from '../../workspace/MatrixScope.tsx';
import { StageSentence } from './StageSentence.tsx';
import './walkthrough.css';

/** The steps of the reordering algorithm, the sentence of the moment and the player. */
export function Walkthrough(): ReactNode {
  const { stored, shown } = useMatrix();
  const stages = useWorkspaceState((state) => stagesOf(state, stored));
  const kept = useWorkspaceState(useShallow(playheadIn));
  const playhead = { ...kept, time: Math.min(kept.time, stages.length - 1) };
  const controls = playerIn(useWorkspace());
  useClock(playhead, STEP_DURATION.reordering, controls.advance);
  return (
    <div className="walkthrough flex-column">
      <ol>
        {STAGE_NAMES.map((name, time) => {
          const isReached = time <= playhead.time;
          const fails = isReached && stages[time].fails;
          const mark = fails ? (
            <X role="img" aria-label="Fails" />
          ) : isReached ? (
            <Check aria-hidden />
          ) : (
            time
          );
          return (
            time > 0 && (
              <li
                key={name}
                aria-current={time === playhead.time ? 'step' : undefined}
                data-state={fails ? 'fails' : isReached ? 'done' : 'ahead'}
              >
                <button type="button" onClick={() => controls.seek(time)}>
                  <span className="stage-mark">{mark}</span>
                  <span>{STAGE_TITLES[name]}</span>
                </button>
              </li>
            )
          );
        })}
      </ol>
      <div className="narration">
        <p aria-live="polite">
          <StageSentence stage={stages[playhead.time]} shown={shown} />
        </p>
      </div>
      <PlayerBar playhead={playhead} end={stages.length - 1} controls={controls} />
    </div>
  );
}
