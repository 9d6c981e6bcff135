import { useMemo, useRef, type ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import { useElementSize } from '../../../components/controls/useElementSize.ts';
import { Picture } from '../../../components/figure/Picture.tsx';
import { STEP_DURATION, usePlayer } from '../../../components/player/player.ts';
import { PlayerBar } from '../../../components/player/PlayerBar.tsx';
import { InputError } from '../../../core/problem/inputError.ts';
import { drawView, prepareView, VIEWS } from '../../../core/views/views.ts';
import { useTask } from '../../tasks/useTask.ts';
import { useWorkspace, useWorkspaceState } from '../../workspace/context.ts';
import { playheadIn, setPlayhead } from '../../workspace/playing.ts';
import { preparationOf } from '../../workspace/prepared.ts';
import { shownIn } from '../../workspace/shown.ts';
import { Waiting } from './Waiting.tsx';
import './viewPicture.css';

/** In pixels. */
const NARROW = 520;

function Steps({ end }: { readonly end: number }): ReactNode {
  const workspace = useWorkspace();
  const kept = useWorkspaceState(useShallow(playheadIn));
  const [playhead, player] = usePlayer(kept, end, STEP_DURATION.pruning, (next) =>
    setPlayhead(workspace, next),
  );
  return <PlayerBar playhead={playhead} end={end} controls={player} />;
}

/** The workspace's view just as its record draws it, with a player if it has stops. */
export function ViewPicture(): ReactNode {
  const state = useWorkspaceState((whole) => whole);
  const shown = useMemo(() => shownIn(state), [state]);
  const task = useMemo(() => preparationOf(state, shown), [state, shown]);
  const { value } = useTask(task);
  const ref = useRef<HTMLDivElement>(null);
  const isNarrow = (useElementSize(ref)?.width ?? Infinity) < NARROW;
  const picture = useMemo(() => {
    if (task && !value) return null;
    const prepared = value ?? prepareView(shown);
    try {
      return {
        drawing: drawView(shown, prepared, { isNarrow }),
        end: VIEWS[shown.view].stops?.(shown, prepared).at(-1),
      };
    } catch (error) {
      if (error instanceof InputError) return error.message;
      throw error;
    }
  }, [shown, task, value, isNarrow]);
  if (!picture) return <Waiting task={task} what="Drawing" />;
  if (typeof picture === 'string') return <p className="empty-note soft">{picture}</p>;
  return (
    <div ref={ref} className="view-picture flex-column">
      <Picture
        fits
        role="img"
        aria-label={picture.drawing.description}
        drawing={picture.drawing}
        style={{ maxWidth: 2 * picture.drawing.width }}
      />
      {picture.end ? <Steps end={picture.end} /> : null}
    </div>
  );
}
