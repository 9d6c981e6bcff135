import { lazy, Suspense, type ReactNode } from 'react';
import { STEP_DURATION } from '../../components/player/player.ts';
import { useClock } from '../../components/player/useClock.ts';
import { player } from '../store/playing.ts';
import { useStore } from '../store/state.ts';
import { GraphPanel } from './GraphPanel.tsx';
import { MatrixPanel } from './MatrixPanel.tsx';
import { PruningPanel } from './PruningPanel.tsx';
import { VerdictBar } from './VerdictBar.tsx';
import { WalkthroughPanel } from './WalkthroughPanel.tsx';
import { WhyPanel } from './WhyPanel.tsx';
import { WorkPointing } from './WorkPointing.tsx';
import './workbench.css';

const MapPanel = lazy(() => import('./MapPanel.tsx'));

function PlayerPanel(): ReactNode {
  const playback = useStore((state) => state.playback);
  useClock(playback, STEP_DURATION[playback.story], player.advance);
  return playback.story === 'pruning' ? <PruningPanel /> : <WalkthroughPanel />;
}

export function Workbench(): ReactNode {
  const showsMap = useStore((state) => state.showsMap);
  return (
    <main className="workbench">
      <VerdictBar />
      <MatrixPanel />
      <PlayerPanel />
      <WorkPointing>
        <Suspense>{showsMap ? <MapPanel /> : <GraphPanel />}</Suspense>
        <WhyPanel />
      </WorkPointing>
    </main>
  );
}
