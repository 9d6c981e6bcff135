import type { ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import { STEP_DURATION } from '../../../components/player/player.ts';
import { useClock } from '../../../components/player/useClock.ts';
import { PruningView, type PruningViewProps } from '../../../components/pruning/PruningView.tsx';
import { useTask } from '../../tasks/useTask.ts';
import type { AnalyzedMatrix } from '../../../core/views/analyzedMatrix.ts';
import { useWorkspace, useWorkspaceState } from '../../workspace/context.ts';
import { foretells, propagationTaskOf, shownNetworkOf, timeIn } from '../../workspace/network.ts';
import { chooseLevel, playerIn, playheadIn } from '../../workspace/playing.ts';

type WorkspacePruningProps = Pick<
  PruningViewProps,
  'levels' | 'explainsLevels' | 'tools' | 'children'
> & {
  /** The matrix on screen, where the workspace shows one alone. */
  readonly matrix?: AnalyzedMatrix;
};

/** The lanes, the sentence and the player for the workspace's matrix, table or network. */
export function WorkspacePruning({ matrix, ...view }: WorkspacePruningProps): ReactNode {
  const workspace = useWorkspace();
  const { network } = useWorkspaceState((state) => shownNetworkOf(state, matrix?.ordered));
  const runs = useTask(
    useWorkspaceState((state) => propagationTaskOf(state, matrix?.ordered)),
  ).value;
  const playback = useWorkspaceState(useShallow(playheadIn));
  const [level, stronger] = useWorkspaceState(
    useShallow(({ options }) => [options.level, options.stronger]),
  );
  const time = useWorkspaceState((state) => timeIn(state, runs?.[level]));
  const playhead = { ...playback, time, playing: playback.playing && runs !== undefined };
  const controls = playerIn(workspace);
  useClock(playhead, STEP_DURATION.pruning, controls.advance);
  return (
    <PruningView
      {...{ ...view, network, runs, level, stronger, playhead, controls }}
      axes={matrix?.scene.axes}
      foretells={useWorkspaceState(foretells)}
      onLevel={(other, at) => chooseLevel(workspace, other, at)}
    />
  );
}
