// What the user can do with a saved work.
import { FIRST_EXAMPLE } from '../../core/examples/matrices.ts';
import { nextWorkspace, openWorkspace, showWorkspace } from '../page/navigation.ts';
import { notify, openWorkspaces, showsWork, usePage } from '../page/page.ts';
import { bind, bindingOf, flush, holdsVersion, save, unbind } from '../saving/autosave.ts';
import { markDeleted } from '../saving/deletions.ts';
import { listSaved } from '../saving/journal.ts';
import { renameLesson } from '../saving/lessonText.ts';
import { asCopy, isLesson, putSaved, type SavedWork } from '../saving/workDatabase.ts';
import { changeWork } from '../workspace/editing.ts';
import { newId, type Workspace, type WorkspaceState } from '../workspace/workspace.ts';
import { changeLesson, draftOf, forgetLesson, isLessonShown, showLesson } from './ownLessons.ts';
import { readIntoWorkspace } from './reading.ts';

/** The workspaces of this tab that are saved there. */
const workspacesOf = ({ id }: SavedWork): Workspace[] =>
  openWorkspaces().filter((workspace) => bindingOf(workspace)?.savedId === id);

export const isOpen = (saved: SavedWork): boolean =>
  isLesson(saved)
    ? isLessonShown(saved.id)
    : workspacesOf(saved).includes(usePage.getState().workspace);

/** The one that holds this very version, with its history. */
export const workspaceHolding = (saved: SavedWork): Workspace | undefined =>
  openWorkspaces().find((workspace) => holdsVersion(workspace, saved));

/** Throws InputError for a damaged or newer document, which stays as it is. */
export async function loadSaved(
  saved: SavedWork,
  start?: Partial<WorkspaceState>,
): Promise<Workspace> {
  const [workspace, { warnings }] = await readIntoWorkspace(
    { name: saved.title, input: String(saved.text) },
    (reading) => nextWorkspace({ ...reading, title: saved.title }, start),
  );
  bind(workspace, saved);
  if (warnings.length) notify('warning', warnings.join(' '));
  return workspace;
}

/** A list may be older than what another tab has saved. */
const latest = async (listed: SavedWork): Promise<SavedWork> =>
  (await listSaved()).find(({ id }) => id === listed.id) ?? listed;

export async function openSaved(listed: SavedWork): Promise<void> {
  if (isLesson(listed)) return showLesson(listed.id);
  const saved = await latest(listed);
  const workspace = workspaceHolding(saved) ?? (await loadSaved(saved));
  const page = usePage.getState();
  if (workspace !== page.workspace) openWorkspace(workspace);
  else if (!showsWork(page)) showWorkspace(workspace);
}

const rewritten = (saved: SavedWork, change: Partial<SavedWork>): SavedWork => ({
  ...saved,
  writer: newId(),
  serial: 0,
  ...change,
});

export async function renameSaved(listed: SavedWork, title: string): Promise<void> {
  const saved = await latest(listed);
  if (isLesson(saved)) {
    const draft = draftOf(saved);
    changeLesson(draft, renameLesson(draft.getState().text, title));
    return flush();
  }
  const workspace = isOpen(saved) ? usePage.getState().workspace : workspaceHolding(saved);
  if (!workspace) return putSaved(rewritten(saved, { title }));
  changeWork(workspace, { title });
  save(workspace, true);
  await flush();
}

export async function duplicateSaved(listed: SavedWork): Promise<void> {
  await putSaved(rewritten(asCopy(await latest(listed)), { id: newId(), savedAt: Date.now() }));
}

export async function deleteSaved(listed: SavedWork): Promise<void> {
  await flush();
  const [saved, wasOpen] = [await latest(listed), isOpen(listed)];
  await markDeleted(saved);
  workspacesOf(saved).forEach(unbind);
  if (isLesson(saved)) forgetLesson(saved.id);
  else if (wasOpen) showWorkspace(nextWorkspace(FIRST_EXAMPLE), 'replace');
}
