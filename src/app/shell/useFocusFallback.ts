import { useEffect } from 'react';
import { usePage } from '../page/page.ts';

/** Within these, the focus goes to the main control. */
const MAIN_CONTROLS = {
  '.matrix': '[role=grid] [tabindex="0"]',
  '.player-panel': '.player-bar .play',
};

/**
 * When the focused control vanishes, the focus stays nearby: on what held that control, where one
 * more press of Enter does nothing.
 */
export function useFocusFallback(): void {
  useEffect(() => {
    let [path, main]: [HTMLElement[], string?] = [[]];
    const onFocus = (event: FocusEvent): void => {
      const { target } = event;
      if (!(target instanceof Element) || target.closest('[role=menu]')) return;
      path = event.composedPath().filter((part) => part instanceof HTMLElement);
      main = Object.entries(MAIN_CONTROLS).find(([within]) => target.closest(within))?.[1];
    };
    const refocus = (): void => {
      if (path[0]?.isConnected !== false || document.activeElement !== document.body) return;
      const { route, isPresenting } = usePage.getState();
      const holder = path.find((part) => part.isConnected && part.closest('main, dialog, header'));
      const next = (main && document.querySelector<HTMLElement>(main)) || holder;
      path = [];
      // Learn places the focus itself, and a presenter's arrows must stay free.
      if (!next || isPresenting || (route.screen === 'learn' && !next.closest('dialog'))) return;
      if (next.tabIndex < 0) next.tabIndex = -1;
      next.focus({ preventScroll: true });
    };
    addEventListener('focusin', onFocus);
    const observer = new MutationObserver(
      () => path[0]?.isConnected === false && requestAnimationFrame(refocus),
    );
    observer.observe(document.body, { childList: true, subtree: true });
    return () => {
      removeEventListener('focusin', onFocus);
      observer.disconnect();
    };
  }, []);
}
