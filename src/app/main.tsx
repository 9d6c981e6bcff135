import '../components/styles/base.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './App.tsx';
import { keepOffline } from './offline.ts';
import { CrashGuard } from './shell/CrashGuard.tsx';
import { isEmbedded, startUp } from './startUp.ts';
import { causeOf } from './store/opening.ts';
import { useStore } from './store/state.ts';
import { followTheme } from './theme.ts';

followTheme();

addEventListener('load', () => keepOffline(isEmbedded()));
const root = createRoot(document.getElementById('root') ?? document.body);

// The page waits for the former work, unless that takes long enough to show its progress.
const isBusy = new Promise<void>((resolve) => useStore.subscribe(({ busy }) => busy && resolve()));

Promise.race([startUp(), isBusy]).then(
  () =>
    root.render(
      <StrictMode>
        <CrashGuard>
          <App embedded={isEmbedded()} />
        </CrashGuard>
      </StrictMode>,
    ),
  (error) =>
    root.render(
      <p role="alert" className="crash">
        {causeOf(error)}
      </p>,
    ),
);
