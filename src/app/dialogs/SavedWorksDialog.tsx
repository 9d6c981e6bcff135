import { FolderDown, PenLine, Plus } from 'lucide-react';
import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { Button } from '../../components/controls/Button.tsx';
import { Dialog, type Closable } from '../../components/controls/Dialog.tsx';
import { InputError } from '../../core/problem/inputError.ts';
import { plural } from '../../core/basics/wording/counts.ts';
import { COMMANDS } from '../commands/commands.ts';
import { NEW_LESSON } from '../opening/ownLessons.ts';
import {
  deleteSaved,
  duplicateSaved,
  isOpen,
  openSaved,
  renameSaved,
} from '../opening/savedWorks.ts';
import { archiveOf } from '../saving/archive.ts';
import { flush, unsavedWorks, useSaving } from '../saving/autosave.ts';
import {
  DAYS_KEPT,
  erase,
  listMyWork,
  markRestored,
  useDeletedElsewhere,
} from '../saving/deletions.ts';
import { download } from '../saving/download.ts';
import { listSaved } from '../saving/journal.ts';
import { isPersistent, lastBackup, storedProgress } from '../saving/persistence.ts';
import { searchWorks } from '../saving/search.ts';
import { allSaved, describeFailure, isLesson, type SavedWork } from '../saving/workDatabase.ts';
import { Cancelled } from '../tasks/task.ts';
import { RenameDialog } from './RenameDialogs.tsx';
import { SavedWorkCard, WHEN } from './SavedWorkCard.tsx';

const messageOf = (error: unknown): string =>
  error instanceof Cancelled
    ? ''
    : error instanceof InputError
      ? `It was not opened, and is left as it is. ${error.message}`
      : `${describeFailure(error)}.`;

/** It also takes what the storage has refused, and says if the storage could not be read. */
async function downloadAll(): Promise<string> {
  const isReadable = await allSaved().then(
    () => true,
    () => false,
  );
  const [unsaved, saved] = [unsavedWorks(), await listSaved().catch(() => [])];
  const works = [
    ...unsaved,
    ...saved.filter(({ id }) => !unsaved.some((other) => other.id === id)),
  ];
  const archive = archiveOf(works, storedProgress()) as Uint8Array<ArrayBuffer>;
  download('Staircase my work', '.zip', new Blob([archive]));
  if (isReadable) lastBackup(Date.now());
  const done = `Downloaded ${plural(works.length, 'work')} and your answers. Open the zip file to restore them.`;
  return isReadable
    ? done
    : `${done} What this browser stored earlier could not be read, and is not in it.`;
}

export default function SavedWorksDialog({ onClose }: Closable): ReactNode {
  const [{ works, deleted = [] }, setLists] = useState<
    Partial<Record<'works' | 'deleted', SavedWork[]>>
  >({});
  const [refusal, setRefusal] = useState('');
  const [renaming, setRenaming] = useState<SavedWork | null>(null);
  const [query, setQuery] = useState('');
  const [news, setNews] = useState('');
  const found = useMemo(() => searchWorks(works ?? [], query), [works, query]);
  const { failure } = useSaving();
  const [last, setLast] = useState<{ saved: SavedWork; wasOpen: boolean } | null>(null);
  const [isAtRisk, setAtRisk] = useState(false);
  useEffect(() => {
    const list = (): void =>
      void flush()
        .then(listMyWork)
        .then(setLists, (error) => setRefusal(messageOf(error)));
    list();
    void isPersistent().then((isSafe) => setAtRisk(!isSafe));
    return useDeletedElsewhere.subscribe(list);
  }, []);

  const act = (action: Promise<unknown>): void => {
    setRefusal('');
    setNews('');
    action.then(listMyWork).then(setLists, (error) => setRefusal(messageOf(error)));
  };
  const remove = (saved: SavedWork): void => {
    setLast({ saved, wasOpen: isOpen(saved) });
    act(deleteSaved(saved));
  };
  const restore = async (saved: SavedWork): Promise<void> => {
    await markRestored(saved.id);
    if (last?.wasOpen && last.saved.id === saved.id) await openSaved(saved);
  };
  const rename = (saved: SavedWork, title: string): void => {
    if (!title.trim()) throw new InputError('A name cannot be empty.');
    act(renameSaved(saved, title.trim()));
  };
  const deletion = deleted.find(({ id }) => id === last?.saved.id);
  const hasAny = Boolean(works?.length || failure || Object.keys(storedProgress()).length);

  return (
    <>
      <Dialog title="My work" size="medium" onClose={onClose}>
        <div className="form">
          {works?.length === 0 && (
            <p className="soft">
              Nothing yet. Whatever you open or edit is saved here, in this browser, as you go.
            </p>
          )}
          {hasAny && (
            <div className="saved-tools flex-row">
              <label className="field">
                <input
                  type="search"
                  aria-label="Search my work"
                  placeholder="Search titles, labels and lessons"
                  value={query}
                  onChange={({ target }) => (setQuery(target.value), setNews(''))}
                />
              </label>
              <Button
                look="outline"
                icon={FolderDown}
                isOnce
                onClick={() =>
                  void downloadAll().then(setNews, (error) =>
                    setRefusal(`Nothing was downloaded (${String(error)}).`),
                  )
                }
              >
                Download all
              </Button>
            </div>
          )}
          {hasAny && isAtRisk && (
            <p className="small soft">
              This browser may clear your work, so download it now and then.{' '}
              {lastBackup() ? `Last backup: ${WHEN.format(lastBackup())}.` : 'No backup yet.'}
            </p>
          )}
          <p role="status" className="soft saved-news">
            {news || (query.trim() && `${found.length} of ${works?.length ?? 0} found.`)}
          </p>
          <ul>
            {found.map((saved) => (
              <SavedWorkCard
                key={saved.id}
                saved={saved}
                onOpen={() => act(openSaved(saved).then(onClose))}
                onRename={() => setRenaming(saved)}
                onDuplicate={() => act(duplicateSaved(saved))}
                onDelete={() => remove(saved)}
              />
            ))}
          </ul>
          {deleted.length > 0 && (
            <details className="deleted-works">
              <summary>
                Deleted in the last {DAYS_KEPT} days ({deleted.length})
              </summary>
              {deleted.map((saved) => (
                <p
                  key={saved.id}
                  role="group"
                  aria-label={String(saved.title)}
                  className="flex-row"
                >
                  <span className="truncated">{String(saved.title)}</span>
                  <Button isOnce onClick={() => act(restore(saved))}>
                    Restore
                  </Button>
                  <Button isOnce onClick={() => act(erase(saved))}>
                    Erase
                  </Button>
                </p>
              ))}
            </details>
          )}
          <div className="saved-footer flex-wrap">
            <div aria-live="polite">
              {refusal && (
                <p role="alert" className="error-message">
                  {refusal}
                </p>
              )}
              {deletion && (
                <p>
                  Deleted “{String(deletion.title)}”.{' '}
                  <Button look="link" isOnce onClick={() => act(restore(deletion))}>
                    Undo the deletion
                  </Button>
                </p>
              )}
            </div>
            <a className="button outline" href={NEW_LESSON} onClick={onClose}>
              <PenLine aria-hidden /> Write a lesson
            </a>
            <Button
              look="outline"
              icon={Plus}
              onClick={() => {
                COMMANDS.newMatrix.run();
                onClose();
              }}
            >
              {COMMANDS.newMatrix.label}
            </Button>
          </div>
        </div>
      </Dialog>
      {renaming && (
        <RenameDialog
          what={isLesson(renaming) ? 'lesson' : 'work'}
          name={renaming.title}
          onRename={(title) => rename(renaming, title)}
          onClose={() => setRenaming(null)}
        />
      )}
    </>
  );
}
