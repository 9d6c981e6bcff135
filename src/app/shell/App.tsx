import { clsx } from 'clsx';
import { useEffect, useInsertionEffect, useRef, type ReactNode } from 'react';
import { onDemand } from '../../components/controls/onDemand.tsx';
import { Clicker, type Stepper } from '../../components/player/clicker.ts';
import { runShortcut } from '../commands/shortcuts.ts';
import { Dialogs } from '../dialogs/Dialogs.tsx';
import { isEmbeddedFigure, nameThePage } from '../page/navigation.ts';
import { SCREENS, showsWork, usePage } from '../page/page.ts';
import { Workbench } from '../screens/workbench/Workbench.tsx';
import { useWorkspaceState, WorkspaceContext } from '../workspace/context.ts';
import { kindInFocus } from '../workspace/matrix.ts';
import { DropZone } from './DropZone.tsx';
import { Notices } from './Notices.tsx';
import { PresenterBar } from './PresenterBar.tsx';
import { TopBar } from './TopBar.tsx';
import { useClickerKeys } from './useClickerKeys.ts';
import { useDoubleClickGuard } from './useDoubleClickGuard.ts';
import { useFocusFallback } from './useFocusFallback.ts';
import './shell.css';

const EmbedBar = onDemand(() => import('../screens/embed/EmbedBar.tsx'));
const EmbeddedFigure = onDemand(() => import('../screens/embed/EmbeddedFigure.tsx'));
const VIEWS = {
  matrix: Workbench,
  table: onDemand(() => import('../screens/workbench/TableWorkbench.tsx')),
  network: onDemand(() => import('../screens/network/NetworkScreen.tsx')),
  atlas: onDemand(() => import('../screens/atlas/AtlasScreen.tsx')),
  learn: onDemand(() => import('../screens/learn/LearnScreen.tsx')),
};

const LOADING = (
  <main className="screen-loading">
    <progress aria-label="Loading" />
  </main>
);

function CurrentScreen(): ReactNode {
  const { screen } = usePage((page) => page.route);
  const kind = useWorkspaceState(kindInFocus);
  const view = screen === 'atlas' || screen === 'learn' ? screen : kind;
  const Shown = VIEWS[view];
  // Style sheets ask for this. With `:has()` instead, each edit would restyle much of the page.
  useInsertionEffect(() => document.documentElement.setAttribute('data-view', view), [view]);
  useEffect(() => {
    // Learn names its own pages.
    if (screen !== 'learn') nameThePage(screen === 'workbench' ? undefined : SCREENS[screen].name);
  }, [screen]);
  return <Shown fallback={LOADING} />;
}

/** Embedded in another page, it shows one work or one figure alone and saves nothing. */
export function App({ embedded }: { readonly embedded: boolean }): ReactNode {
  const workspace = usePage((page) => page.workspace);
  const isPresenting = usePage((page) => page.isPresenting);
  const hidesVerdict = usePage((page) => page.hidesVerdict && showsWork(page));
  const isFigure = embedded && isEmbeddedFigure();
  const clicker = useRef<Stepper>(null);
  useEffect(() => {
    addEventListener('keydown', runShortcut);
    return () => removeEventListener('keydown', runShortcut);
  }, []);
  useClickerKeys(clicker);
  useFocusFallback();
  useDoubleClickGuard();
  return (
    <WorkspaceContext value={workspace}>
      <div className={clsx('app', { embedded, 'verdict-hidden': hidesVerdict })}>
        {!embedded && !isPresenting && <TopBar />}
        <Clicker value={clicker}>
          {isFigure ? <EmbeddedFigure fallback={LOADING} /> : <CurrentScreen />}
        </Clicker>
        {isPresenting && <PresenterBar />}
        {embedded ? !isPresenting && !isFigure && <EmbedBar /> : <DropZone />}
        <Dialogs />
        <Notices />
      </div>
    </WorkspaceContext>
  );
}
