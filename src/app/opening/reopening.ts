// An input that is under My work already opens that entry, and not a second one.
import { selectAll } from '../../core/problem/selection.ts';
import type { Document } from '../../core/formats/document/document.ts';
import { areSameList, areSameProblem } from '../../core/problem/problem.ts';
import { openWorkspaces } from '../page/page.ts';
import { bindingOf, isHeavy, isUnsaved } from '../saving/autosave.ts';
import { listSaved } from '../saving/journal.ts';
import { summaryOf } from '../saving/preview.ts';
import { isLesson } from '../saving/workDatabase.ts';
import { looksLike } from '../tasks/records.ts';
import { Cancelled, nextTurn } from '../tasks/task.ts';
import { workOf, type Workspace } from '../workspace/workspace.ts';
import { loadSaved, workspaceHolding } from './savedWorks.ts';

/** In milliseconds. Storage that never answers must not keep a file from opening. */
const STORAGE_TIMEOUT = 1500;

/** A selection counts only where the input states one. */
function holds(workspace: Workspace, { problem, selection }: Document): boolean {
  const work = workOf(workspace.getState());
  const isSelected = (wanted: typeof work.selection): boolean =>
    areSameList(work.selection, wanted, (one, other) => String(one) === String(other));
  return (
    areSameProblem(work.problem, problem) &&
    JSON.stringify(work.problem.skipped) === JSON.stringify(problem.skipped) &&
    (!selection || isSelected(selection) || String(selection) === String(selectAll(problem)))
  );
}

/** The saved work with this content, in a workspace. One of the same title comes first. */
export async function findSame(document: Document, title: string): Promise<Workspace | undefined> {
  const unsaved = openWorkspaces().filter((open) => bindingOf(open) && isUnsaved(open));
  const recent = unsaved.find((open) => holds(open, document));
  if (recent) return recent;
  const summary = summaryOf(document.problem);
  const timeout = new Promise<[]>((resolve) => setTimeout(resolve, STORAGE_TIMEOUT, []));
  // Only a heavy input is worth a search by the worker.
  const listed = listSaved(isHeavy(document) ? summary : undefined);
  const all = await Promise.race([listed.catch(() => []), timeout]);
  const alike = all
    .filter((saved) => !isLesson(saved) && looksLike(saved, summary))
    .filter(({ id }) => !unsaved.some((open) => bindingOf(open)?.savedId === id))
    .sort((one, other) => Number(other.title === title) - Number(one.title === title));
  for (const saved of alike) {
    try {
      const workspace = workspaceHolding(saved) ?? (await loadSaved(saved));
      // Reading a large record, comparing it and showing it each take a turn.
      await nextTurn();
      if (holds(workspace, document)) return await nextTurn().then(() => workspace);
    } catch (error) {
      // A damaged record is no match, and is left as it is.
      if (error instanceof Cancelled) throw error;
    }
  }
  return undefined;
}
