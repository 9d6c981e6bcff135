// This sheet declares the order of the cascade's layers, so it comes first.
import '../components/styles/index.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { startUp } from './opening/addresses.ts';
import { causeOf } from './opening/reading.ts';
import { isEmbedded } from './page/navigation.ts';
import { usePage } from './page/page.ts';
import { followTheme } from './page/theme.ts';
import { App } from './shell/App.tsx';
import { CrashGuard } from './shell/CrashGuard.tsx';
import { keepOffline } from './shell/offline.ts';

followTheme();

addEventListener('load', () => keepOffline(isEmbedded()));
const root = createRoot(document.getElementById('root') ?? document.body);

// The page waits for the former work, unless that takes long enough to show its progress.
const isBusy = new Promise<void>((resolve) =>
  usePage.subscribe(({ opening }) => opening && resolve()),
);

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
