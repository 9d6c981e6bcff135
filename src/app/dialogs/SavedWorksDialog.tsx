import { FolderDown, PenLine, Plus } from 'lucide-react';
import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { create } from 'zustand';
import { Button } from '../../components/controls/Button.tsx';
import { Dialog, type Closable } from '../../components/controls/Dialog.tsx';
import { InputError } from '../../core/problem/inputError.ts';
import { plural } from '../../core/wording/counts.ts';
import { COMMANDS } from '../commands/commands.ts';
import { NEW_LESSON } from '../opening/ownLessons.ts';
import { deleteSaved, duplicateSaved, openSaved, renameSaved } from '../opening/savedWorks.ts';
import { archiveOf } from '../saving/archive.ts';
import { flush, unsavedWorks, useSaving } from '../saving/autosave.ts';
import { download } from '../saving/download.ts';
import { listSaved } from '../saving/journal.ts';
import { searchWorks } from '../saving/search.ts';
import { allSaved, describeFailure, isLesson, type SavedWork } from '../saving/workDatabase.ts';
import { Cancelled } from '../tasks/task.ts';
import { RenameDialog } from './RenameDialogs.tsx';
import { SavedWorkCard } from './SavedWorkCard.tsx';

interface Deletion {
  readonly title: string;
  readonly restore: () => Promise<void>;
}

/** They outlive the dialog, so a deletion can be undone for as long as the page is open. */
const useDeletions = create<readonly Deletion[]>(() => []);
const setDeletions = (change: (deletions: readonly Deletion[]) => Deletion[]): void =>
  useDeletions.setState(change, true);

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
  download('Staircase my work', '.zip', new Blob([archiveOf(works) as Uint8Array<ArrayBuffer>]));
  const done = `Downloaded ${plural(works.length, 'file')} in one zip file.`;
  return isReadable
    ? done
    : `${done} What this browser stored earlier could not be read, and is not in it.`;
}

export default function SavedWorksDialog({ onClose }: Closable): ReactNode {
  const [works, setWorks] = useState<readonly SavedWork[] | null>(null);
  const [refusal, setRefusal] = useState('');
  const [renaming, setRenaming] = useState<SavedWork | null>(null);
  const [query, setQuery] = useState('');
  const [news, setNews] = useState('');
  const found = useMemo(() => searchWorks(works ?? [], query), [works, query]);
  const { failure } = useSaving();
  const deletions = useDeletions();
  useEffect(
    () =>
      void flush()
        .then(() => listSaved())
        .then(setWorks, (error) => setRefusal(messageOf(error))),
    [],
  );

  const act = (action: Promise<unknown>): void => {
    setRefusal('');
    setNews('');
    action.then(() => listSaved()).then(setWorks, (error) => setRefusal(messageOf(error)));
  };
  const remove = async (saved: SavedWork): Promise<void> => {
    const restore = await deleteSaved(saved);
    setDeletions((earlier) => [...earlier, { title: saved.title, restore }]);
  };
  const rename = (saved: SavedWork, title: string): void => {
    if (!title.trim()) throw new InputError('A name cannot be empty.');
    act(renameSaved(saved, title.trim()));
  };
  const deletion = deletions.at(-1);

  return (
    <>
      <Dialog title="My work" size="medium" onClose={onClose}>
        <div className="form">
          {works?.length === 0 && (
            <p className="soft">
              Nothing yet. Whatever you open or edit is saved here, in this browser, as you go.
            </p>
          )}
          {(works?.length || failure) && (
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
                onDelete={() => act(remove(saved))}
              />
            ))}
          </ul>
          <div className="saved-footer flex-wrap">
            <div aria-live="polite">
              {refusal && (
                <p role="alert" className="error-message">
                  {refusal}
                </p>
              )}
              {deletion && (
                <p>
                  Deleted “{deletion.title}”.{' '}
                  <Button
                    look="link"
                    onClick={() =>
                      act(
                        deletion
                          .restore()
                          .then(() =>
                            setDeletions((all) => all.filter((other) => other !== deletion)),
                          ),
                      )
                    }
                  >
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
