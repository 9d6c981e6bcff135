// Deleted works stay in the database for some days, and every tab hears of a deletion.
import { create } from 'zustand';
import { listRecords, removeFromJournal } from './journal.ts';
import { findSaved, putSaved, removeSaved, type SavedWork } from './workDatabase.ts';

export const DAYS_KEPT = 30;
const DAY = 86_400_000;

/** For each record, whether another tab has deleted it since this page was loaded. */
export const useDeletedElsewhere = create<Readonly<Record<string, boolean>>>(() => ({}));

let channel: BroadcastChannel | undefined;

export function listenForDeletions(): void {
  channel = new BroadcastChannel('staircase:deletions');
  channel.onmessage = ({ data }) => useDeletedElsewhere.setState(data);
}

/** Call it once a record may have been restored, by an edit or on request. */
export function announceKept(id: string): void {
  if (useDeletedElsewhere.getState()[id]) useDeletedElsewhere.setState({ [id]: false });
  channel?.postMessage({ [id]: false });
}

export async function markDeleted(saved: SavedWork): Promise<void> {
  // A full storage must still be able to make room.
  await putSaved({ ...saved, deletedAt: Date.now() }).catch(() => removeSaved(saved.id));
  removeFromJournal(saved.id);
  channel?.postMessage({ [saved.id]: true });
}

export async function markRestored(id: string): Promise<void> {
  const saved = await findSaved(id);
  if (saved) await putSaved({ ...saved, deletedAt: undefined });
  announceKept(id);
}

/** Removes a record for good, unless it has been restored meanwhile. */
export async function erase({ id }: SavedWork): Promise<void> {
  if ((await findSaved(id))?.deletedAt) await removeSaved(id);
}

/** The works, and the deleted ones, each with the latest first. Those whose days are over go for good. */
export async function listMyWork(): Promise<Record<'works' | 'deleted', SavedWork[]>> {
  const records = await listRecords();
  const age = ({ deletedAt = NaN }: SavedWork): number => Date.now() - deletedAt;
  await Promise.all(records.filter((saved) => age(saved) > DAYS_KEPT * DAY).map(erase));
  return {
    works: records.filter(({ deletedAt }) => !deletedAt),
    deleted: records
      .filter((saved) => age(saved) <= DAYS_KEPT * DAY)
      .sort((one, other) => age(one) - age(other)),
  };
}
