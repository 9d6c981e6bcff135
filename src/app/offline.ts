// Keeps the site for use without a network. A new version waits until it can do no harm.
import { flush } from './saving/autosave.ts';
import { getState, notify, useStore } from './store/state.ts';

const IS_SITE = import.meta.env.MODE === 'production';

/** The whole app as one file, where the build has put one beside this page. */
export const SINGLE_FILE = IS_SITE ? 'staircase.html' : null;

const WORKER = 'sw.js';

/** Every tab holds this lock, so that they can be counted. */
const TAB = `staircase:tab:${location.pathname.replace(/[^/]*$/, '')}`;

/** Another tab would go on asking for the old version's files after they have been deleted. */
async function update(waiting: ServiceWorker): Promise<void> {
  const { held = [] } = await navigator.locks.query();
  if (held.filter(({ name }) => name === TAB).length > 1)
    return offer(waiting, 'Close the other Staircase tabs first, so that none loses its files.');
  await flush();
  navigator.serviceWorker.addEventListener('controllerchange', () => location.reload());
  waiting.postMessage({ type: 'SKIP_WAITING' });
}

function offer(waiting: ServiceWorker, text = 'A new version of Staircase is ready.'): void {
  const isBusy = (): boolean => getState().isPresenting || getState().notice?.kind === 'refusal';
  if (!isBusy())
    return notify('warning', text, { label: 'Reload', run: () => void update(waiting) });
  const stop = useStore.subscribe(() => {
    if (isBusy()) return;
    stop();
    offer(waiting, text);
  });
}

/** A local port is soon lent to another project, which a kept Staircase would hide for good. */
async function leaveIfReplaced(registration: ServiceWorkerRegistration): Promise<void> {
  if (!/^(localhost|127\.0\.0\.1|\[::1\])$/.test(location.hostname)) return;
  const { ok, status, headers } = await fetch(WORKER, { cache: 'no-store' });
  const isGone = status === 404 || (ok && !headers.get('content-type')?.includes('javascript'));
  if (isGone && (await registration.unregister())) location.reload();
}

async function register(embedded: boolean): Promise<void> {
  void navigator.locks.request(TAB, { mode: 'shared' }, () => new Promise(() => undefined));
  if (embedded) return;
  const registration = await navigator.serviceWorker.register(WORKER);
  const offerIfWaiting = (): void =>
    void (registration.waiting && registration.active && offer(registration.waiting));
  const watch = (): void =>
    registration.installing?.addEventListener('statechange', offerIfWaiting);
  registration.addEventListener('updatefound', watch);
  watch();
  offerIfWaiting();
  await registration.update().catch(() => leaveIfReplaced(registration));
}

/** Without a service worker, as on plain HTTP, the site simply needs its server. */
export function keepOffline(embedded: boolean): void {
  if (IS_SITE && 'serviceWorker' in navigator) register(embedded).catch(() => undefined);
}
