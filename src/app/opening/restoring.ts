// Brings back, after a reload, the works that this tab had open.
import { InputError } from '../../core/problem/inputError.ts';
import { makeOpen, nextWorkspace } from '../page/navigation.ts';
import { openWorkspaces, usePage } from '../page/page.ts';
import { reportFailure } from '../saving/autosave.ts';
import { listSaved, recover } from '../saving/journal.ts';
import { recallWorks, type RememberedWork } from '../saving/tabMemory.ts';
import { isLesson, type SavedWork } from '../saving/workDatabase.ts';
import { Cancelled } from '../tasks/task.ts';
import { showStoredView } from '../workspace/shown.ts';
import { newId, workFrom, type Workspace, type WorkspaceState } from '../workspace/workspace.ts';
import { causeOf, fetchReader, reportUnopened } from './reading.ts';
import { loadSaved } from './savedWorks.ts';

/** In milliseconds. Storage that never answers must not keep the page blank. */
const STORAGE_TIMEOUT = 4000;

/** The record that a work was last saved in, which after a conflict is a copy. */
async function findRecord(wanted?: { id: string; writer: string }): Promise<SavedWork | undefined> {
  await recover().catch(reportFailure);
  const all = (await listSaved().catch(() => [])).filter((saved) => !isLesson(saved));
  if (!wanted) return all[0];
  return (
    all.find(({ writer }) => writer === wanted.writer) ?? all.find(({ id }) => id === wanted.id)
  );
}

async function loadRecord(
  wanted?: { id: string; writer: string },
  start?: Partial<WorkspaceState>,
): Promise<Workspace | undefined> {
  const timeout = new Promise<undefined>((resolve) => setTimeout(resolve, STORAGE_TIMEOUT));
  const saved = await Promise.race([findRecord(wanted), timeout]);
  try {
    return saved && (await loadSaved(saved, start));
  } catch (error) {
    if (error instanceof Cancelled) throw error;
    throw new InputError(
      `“${saved?.title}” was not opened, and is left as it is under My work. ${causeOf(error)}`,
    );
  }
}

async function restore(work: RememberedWork): Promise<Workspace | undefined> {
  const { workspace: id = newId(), screen, constraint, past = [], future = [] } = work;
  const start = { id, constraint, isIsolated: screen === 'workbench', unread: work.unread ?? null };
  const read = await fetchReader();
  const workspace =
    'text' in work ? nextWorkspace(read(work.text), start) : await loadRecord(work, start);
  if (workspace && work.name) showStoredView(workspace, work);
  try {
    const [undone, redone] = [past, future].map((steps) =>
      steps.map((text) => workFrom(read(text))),
    );
    workspace?.setState(({ history }) => ({
      history: { ...history, past: undone.toReversed(), future: redone },
    }));
  } catch {
    // A damaged history must not keep the work itself from opening.
  }
  return workspace;
}

/** The workspace of that id: one that is open, or one from before a reload. */
export async function findWorkspace(id: unknown): Promise<Workspace | undefined> {
  const open = openWorkspaces().find((workspace) => workspace.getState().id === id);
  const remembered = !open && recallWorks().find(({ workspace }) => workspace && workspace === id);
  return remembered ? restore(remembered).catch(reportUnopened) : open;
}

/** Opens what this tab showed last, or else the latest saved work. */
export async function restoreLastWork(): Promise<void> {
  const works = recallWorks();
  const lastShown = Object.fromEntries(
    works.toReversed().map(({ screen, workspace }) => [screen, workspace]),
  );
  usePage.setState({ lastShown });
  const load = async (): Promise<Workspace | undefined> =>
    (works.length > 0 && (await restore(works[0]))) || loadRecord();
  const workspace = await load().catch(reportUnopened);
  if (!workspace) return;
  makeOpen(workspace);
  usePage.setState({ formerWorkspaces: [] });
}
