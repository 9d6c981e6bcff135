// Follows the address, at the start and whenever the browser changes it.
import { FIRST_EXAMPLE } from '../../core/examples/matrices.ts';
import { hasMatrix } from '../../core/problem/orderedMatrix.ts';
import { isLoneMatrix } from '../../core/problem/problem.ts';
import {
  hasLink,
  isEmbedded,
  isEmbeddedFigure,
  nextWorkspace,
  screenAt,
  showWorkspace,
  wayBack,
} from '../page/navigation.ts';
import {
  dropNews,
  notify,
  openWorkspaces,
  showsWork,
  usePage,
  watchWorkspace,
  type Screen,
} from '../page/page.ts';
import { FILE_LESSON, lessonElementContent } from '../page/ownFile.ts';
import { startAutosave } from '../saving/autosave.ts';
import { startTabMemory } from '../saving/tabMemory.ts';
import { Cancelled } from '../tasks/task.ts';
import { isolate } from '../workspace/editing.ts';
import { screenOf, workOf, type Workspace, type WorkspaceState } from '../workspace/workspace.ts';
import { causeOf, fetchReader, readIntoWorkspace, workspaceFor } from './reading.ts';
import { findWorkspace, restoreLastWork } from './restoring.ts';

async function openLink(offersWayBack: boolean): Promise<void> {
  const address = location.hash;
  const [workspace, { warnings }] = await readIntoWorkspace(
    { name: 'the link', input: address },
    (reading) => workspaceFor(reading, 'Shared matrix'),
  );
  const back = wayBack();
  showWorkspace(workspace, 'replace', address);
  if (warnings.length) notify('warning', warnings.join(' '), ...(offersWayBack ? [back] : []));
  else if (offersWayBack) notify('news', 'Opened the link.', back);
}

function refuseLink(error: unknown): void {
  if (!(error instanceof Cancelled))
    notify('refusal', `The link was not opened. ${causeOf(error)}`);
}

async function firstExampleOn(screen: Screen): Promise<Workspace> {
  if (screen === 'workbench') return nextWorkspace(FIRST_EXAMPLE);
  const [{ title, text }] = (await import('../../core/examples/networks.ts')).NETWORK_EXAMPLES;
  return nextWorkspace({ ...(await fetchReader())(text), title });
}

/** Each screen returns to the work that it showed last. */
async function workspaceOn(screen: Screen): Promise<Workspace> {
  const { workspace: open, lastShown } = usePage.getState();
  const named = await findWorkspace(history.state?.workspace);
  const isThere = !location.hash || screenOf(open.getState()) === screen;
  if (!named && isThere) return open;
  const known = named ?? (await findWorkspace(lastShown[screen]));
  const state = (known ?? open).getState();
  const { problem } = workOf(state);
  const fits =
    screen === 'network' ? known || !isLoneMatrix(problem) : hasMatrix(problem, state.constraint);
  if (fits) isolate(known ?? open, screen === 'workbench');
  return fits || named ? (known ?? open) : firstExampleOn(screen);
}

async function followAddress(): Promise<void> {
  const [address, entry] = [location.hash, history.state];
  const screen = screenAt(address);
  if (!showsWork({ route: { screen, address } })) {
    dropNews();
    return usePage.setState({ route: { screen, address } });
  }
  const isLink = hasLink();
  if (isLink && !openWorkspaces().some((open) => open.getState().id === entry?.workspace))
    return openLink(true).catch(refuseLink);
  const workspace = await workspaceOn(screen);
  if (location.hash === address && history.state?.workspace === entry?.workspace)
    showWorkspace(workspace, 'replace', isLink ? address : undefined);
}

/** A link stays in the address for as long as it is true. After that a reload must show the changes. */
function followEdits(state: WorkspaceState, before: WorkspaceState, workspace: Workspace): void {
  if (workOf(state) === workOf(before)) return;
  if (!before.isTyping) dropNews();
  const page = usePage.getState();
  const isOutdated = page.route.screen !== screenOf(state) || hasLink();
  if (showsWork(page) && isOutdated) showWorkspace(workspace, 'replace');
}

/** Shows a link or a hand-out's lesson, else what this tab showed, else the latest saved work. Rejects if an embedded link is bad. */
export async function startUp(): Promise<void> {
  if (!location.hash && lessonElementContent()) history.replaceState(null, '', FILE_LESSON);
  const embedded = isEmbedded();
  // In a course page, an example in the place of a bad link would pass for the lecturer's own.
  if (embedded) {
    if (!isEmbeddedFigure()) await openLink(false);
  } else if (hasLink()) {
    await restoreLastWork();
    await openLink(false).catch((error) => {
      showWorkspace(usePage.getState().workspace, 'replace', location.hash);
      refuseLink(error);
    });
  } else await restoreLastWork().then(followAddress);
  watchWorkspace(followEdits);
  if (!embedded) [startAutosave, startTabMemory].forEach((start) => start());
  addEventListener('popstate', () => {
    if (embedded || isEmbedded()) location.reload();
    else void followAddress();
  });
}
