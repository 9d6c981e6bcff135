import { useEffect, type ReactNode } from 'react';
import { Button } from '../../components/controls/Button.tsx';
import { Panel } from '../../components/controls/Panel.tsx';
import { shownOf, stagesOf } from '../store/derive.ts';
import { closeWalkthrough, player } from '../store/playing.ts';
import { useStore } from '../store/state.ts';
import { Walkthrough } from './Walkthrough.tsx';

export function WalkthroughPanel(): ReactNode {
  const playback = useStore((state) => state.playback);
  const stages = useStore(stagesOf);
  const shown = useStore(shownOf);
  useEffect(
    () => document.querySelector<HTMLElement>('.walkthrough [aria-label="Step forward"]')?.focus(),
    [],
  );
  const isDone = stages[playback.time].name === 'stack';
  const close = (
    <Button look={isDone ? 'outline' : 'quiet'} onClick={closeWalkthrough}>
      {isDone ? 'Keep this order' : 'Close'}
    </Button>
  );
  return (
    <Panel className="player-panel" title="Finding the order" tools={close}>
      <Walkthrough shown={shown} stages={stages} playhead={playback} controls={player} />
    </Panel>
  );
}
