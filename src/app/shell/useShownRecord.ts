import { showsWork, usePage } from '../page/page.ts';
import { useShownLesson } from '../page/shownLesson.ts';
import { bindingOf, useSaving } from '../saving/autosave.ts';
import { useDeletedElsewhere } from '../saving/deletions.ts';

/** The record of the work or the lesson on screen, if it has one, and whether another tab has deleted it. */
export function useShownRecord(): { readonly id?: string; readonly isDeleted: boolean } {
  const workspace = usePage((page) => (showsWork(page) ? page.workspace : null));
  const lesson = useShownLesson(({ source }) => source?.savedId);
  // A work gets its record when it is first saved.
  const id = useSaving(() => (workspace ? bindingOf(workspace)?.savedId : lesson));
  return { id, isDeleted: useDeletedElsewhere((deleted) => Boolean(id && deleted[id])) };
}
