import { clsx } from 'clsx';
import { Download, ExternalLink, RotateCcw } from 'lucide-react';
import { useEffect, useRef, useState, type ComponentType, type ReactNode } from 'react';
import { Button } from '../../../components/controls/Button.tsx';
import { Clicker, useClicker } from '../../../components/player/clicker.ts';
import type { Figure } from '../../../core/teaching/lesson/lesson.ts';
import { isAmong, NETWORK_VIEWS, type ViewName } from '../../../core/views/viewNames.ts';
import { runShortcut } from '../../commands/shortcuts.ts';
import { openWork } from '../../page/navigation.ts';
import { offering } from '../../page/offers.ts';
import { showDialog } from '../../page/page.ts';
import { WorkspaceContext } from '../../workspace/context.ts';
import { MatrixScope } from '../../workspace/MatrixScope.tsx';
import { shownIn, storedViewOf } from '../../workspace/shown.ts';
import { workOf, type Workspace } from '../../workspace/workspace.ts';
import { NetworkNames } from '../network/NetworkNames.tsx';
import type { FigureProps } from './FigureLayout.tsx';
import { figureWorkspace } from './figureWorkspace.ts';
import { MatrixFigure } from './MatrixFigure.tsx';
import { MedianFigure } from './MedianFigure.tsx';
import { NearestFigure } from './NearestFigure.tsx';
import {
  NetworkFigure,
  PropagationFigure,
  SearchFigure,
  SharedOrderFigure,
} from './NetworkFigures.tsx';
import { PictureFigure } from './PictureFigure.tsx';
import { ProofFigure } from './ProofFigure.tsx';
import { PruningFigure } from './PruningFigure.tsx';
import { ReorderingFigure } from './ReorderingFigure.tsx';
import { TableFigure } from './TableFigure.tsx';
import { stepFigure } from './tour.ts';
import { useNearness } from './useNearness.ts';
import '../common/workbench.css';
import './figure.css';

/** The gestures of each view. One that has none here is shown on its matrix or its table. */
const FIGURES: Partial<Record<ViewName, ComponentType<FigureProps>>> = {
  median: MedianFigure,
  proof: ProofFigure,
  'before-after': PictureFigure,
  slices: PictureFigure,
  'best-order': NearestFigure,
  repair: NearestFigure,
  'what-if': PictureFigure,
  solutions: PictureFigure,
  reordering: ReorderingFigure,
  nearest: NearestFigure,
  network: NetworkFigure,
  propagation: PropagationFigure,
  'shared-order': SharedOrderFigure,
  search: SearchFigure,
  detection: SearchFigure,
};

function Body(props: FigureProps): ReactNode {
  const { view, form } = props.figure;
  const onMatrix = view === 'pruning' ? PruningFigure : MatrixFigure;
  const View = FIGURES[view] ?? (form === 'table' ? TableFigure : onMatrix);
  if (isAmong(NETWORK_VIEWS, view))
    return (
      <NetworkNames>
        <View {...props} />
      </NetworkNames>
    );
  return (
    <MatrixScope>
      <View {...props} />
    </MatrixScope>
  );
}

function openInWorkbench(workspace: Workspace): void {
  const state = workspace.getState();
  const { options, speed } = state;
  // What only a figure can set would be out of reach in the Workbench.
  const usual = { ...options, lanes: undefined, compare: null, points: null };
  openWork({ ...workOf(state), view: storedViewOf({ ...state, options: usual }) }, { speed });
}

interface FigureCardProps {
  /** A card keeps its first figure. For another, give it another key. */
  readonly figure: Figure;
  /** That of its work in the Workbench. */
  readonly title: string;
  /** Stands in the result's place, and locks the figure. */
  readonly question?: ReactNode;
  /** On a narrow card, it stands between the picture and the result. */
  readonly outcome?: ReactNode;
  readonly caption?: ReactNode;
  readonly hasTools?: boolean;
  /** Whether it takes the height of its parent. */
  readonly fills?: boolean;
  /** Whether it is drawn only near the viewport. */
  readonly isLazy?: boolean;
  /** Holds the workspace, so that a later card finds the figure as it was left. */
  readonly kept?: WeakMap<Figure, Workspace>;
  /** Called as the figure is about to open in the Workbench. */
  readonly onLeave?: () => void;
}

/** One live figure, with a workspace of its own. */
export function FigureCard(props: FigureCardProps): ReactNode {
  const { title, question, outcome, caption, kept, hasTools = true, isLazy = false } = props;
  const [figure] = useState(props.figure);
  const [workspace, setWorkspace] = useState(
    () => kept?.get(figure) ?? figureWorkspace(title, figure),
  );
  useEffect(() => void kept?.set(figure, workspace), [kept, figure, workspace]);
  useClicker((step) => !question && stepFigure(workspace, figure, step));

  const frame = useRef<HTMLDivElement>(null);
  const isDrawn = useNearness(frame, isLazy);
  // A card that is no longer drawn keeps its height, so that the page does not move.
  useEffect(() => {
    const card = frame.current?.querySelector('figure');
    if (!card || !isDrawn || !isLazy) return;
    const observer = new ResizeObserver(() =>
      card.style.setProperty('--drawn-height', `${card.clientHeight}px`),
    );
    observer.observe(card);
    return () => observer.disconnect();
  }, [isDrawn, isLazy]);

  const open = (): void => {
    props.onLeave?.();
    openInWorkbench(workspace);
  };
  return (
    <div ref={frame} className={clsx('figure-frame', { fills: props.fills })}>
      <figure
        ref={hasTools ? offering(() => ({ title, figure: shownIn(workspace.getState()) })) : null}
        className={clsx('panel lesson-figure', { undrawn: !isDrawn })}
        onKeyDown={({ nativeEvent }) => runShortcut(nativeEvent, workspace)}
        data-figure={figure.view}
        data-form={figure.form}
        data-level={figure.view === 'pruning' ? String(figure.options.lanes) : undefined}
      >
        {isDrawn && (
          <WorkspaceContext key={workspace.getState().id} value={workspace}>
            <Clicker value={null}>
              <Body figure={figure} question={question} />
            </Clicker>
          </WorkspaceContext>
        )}
        {outcome && (
          <div aria-hidden className="prose outcome-copy">
            {outcome}
          </div>
        )}
        {(caption || hasTools) && (
          <figcaption className="flex-row">
            <p>{caption}</p>
            {hasTools && !question && (
              <span className="tools">
                <Button
                  icon={RotateCcw}
                  onClick={() => setWorkspace(figureWorkspace(title, figure))}
                >
                  Reset
                </Button>
                <Button icon={ExternalLink} aria-label="Open in the Workbench" onClick={open}>
                  <span>
                    <span className="spare-words">Open in the </span>Workbench
                  </span>
                </Button>
                <Button
                  icon={Download}
                  aria-label="Export this figure"
                  onClick={() => showDialog({ kind: 'export', workspace }, workspace)}
                >
                  Export
                </Button>
              </span>
            )}
          </figcaption>
        )}
      </figure>
    </div>
  );
}
