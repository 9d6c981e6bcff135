import { ChevronFirst, ChevronLast, Pause, Play, StepBack, StepForward } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { formatCount } from '../../core/basics/wording/counts.ts';
import { IconButton } from '../controls/Button.tsx';
import { clamp } from '../../core/basics/numbers.ts';
import { useClicker } from './clicker.ts';
import './player.css';

const SPEEDS = [0.5, 1, 2, 4, 16, 64];

export interface Playhead {
  readonly time: number;
  readonly playing: boolean;
  readonly speed: number;
}

export interface PlayerControls {
  seek(time: number): void;
  togglePlaying(): void;
  setSpeed(speed: number): void;
}

interface PlayerBarProps {
  readonly playhead: Playhead;
  readonly end: number;
  readonly controls: PlayerControls;
  /** Further buttons are placed after "Step forward". */
  readonly children?: ReactNode;
}

/** Shows a player's controls. Buttons stay focusable at either end, so the focus is not lost. */
export function PlayerBar({
  playhead: { time, playing, speed },
  end,
  controls,
  children,
}: PlayerBarProps): ReactNode {
  const { seek } = controls;
  useClicker((step) => {
    const hasStep = time + step >= 0 && time + step <= end;
    if (hasStep) seek(time + step);
    return hasStep;
  });
  const seeking = (target: number): ComponentProps<'button'> => ({
    'aria-disabled': clamp(target, 0, end) === time,
    onClick: () => seek(target),
  });
  return (
    <div className="player-bar flex-row">
      <IconButton icon={ChevronFirst} label="Go to the start" caption="Start" {...seeking(0)} />
      <IconButton icon={StepBack} label="Step back" caption="Back" {...seeking(time - 1)} />
      <IconButton
        className="play"
        look="outline"
        icon={playing ? Pause : Play}
        label={playing ? 'Pause' : 'Play'}
        caption={playing ? 'Pause' : 'Play'}
        onClick={controls.togglePlaying}
      />
      <IconButton icon={StepForward} label="Step forward" caption="Step" {...seeking(time + 1)} />
      {children}
      <IconButton icon={ChevronLast} label="Go to the end" caption="End" {...seeking(end)} />
      <input
        type="range"
        aria-label="Step"
        min={0}
        max={end}
        value={time}
        onChange={(event) => seek(event.target.valueAsNumber)}
      />
      <span
        className="step-count small soft"
        style={{ minWidth: `${2 * formatCount(end).length + 2}ch` }}
      >
        {formatCount(time)} / {formatCount(end)}
      </span>
      <label className="captioned speed">
        <select
          className="select"
          aria-label="Speed"
          value={speed}
          onChange={(event) => controls.setSpeed(Number(event.target.value))}
        >
          {SPEEDS.map((option) => (
            <option key={option} value={option}>
              {option}×
            </option>
          ))}
        </select>
        <span className="button-caption">Speed</span>
      </label>
    </div>
  );
}
