import { BookOpen, CopyPlus, Download, Pencil, Trash2 } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { IconButton } from '../../components/controls/Button.tsx';
import { Thumbnail } from '../../components/matrix/Thumbnail.tsx';
import { Title } from '../../components/text/Title.tsx';
import { endingOf, fileTextOf } from '../saving/archive.ts';
import { download } from '../saving/download.ts';
import { previewScene } from '../saving/preview.ts';
import { isOpen } from '../opening/savedWorks.ts';
import { isLesson, type SavedWork } from '../saving/workDatabase.ts';

export const WHEN = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

interface SavedWorkCardProps {
  readonly saved: SavedWork;
  readonly onOpen: () => void;
  readonly onRename: () => void;
  readonly onDuplicate: () => void;
  readonly onDelete: () => void;
}

/** It shows even a damaged record, so that it can still be downloaded or deleted. */
export function SavedWorkCard({
  saved,
  onOpen,
  onRename,
  onDuplicate,
  onDelete,
}: SavedWorkCardProps): ReactNode {
  const scene = useMemo(() => previewScene(saved), [saved]);
  const title = String(saved.title);
  const facts = [
    String(saved.size),
    isOpen(saved) ? 'open now' : Number.isFinite(saved.savedAt) && WHEN.format(saved.savedAt),
  ];
  return (
    <li className="saved-work flex-row" aria-label={title}>
      <button type="button" className="card flex-row" onClick={onOpen}>
        {scene && <Thumbnail scene={scene} />}
        {isLesson(saved) && (
          <span className="lesson-mark centred">
            <BookOpen aria-hidden />
          </span>
        )}
        <span>
          <strong>
            <Title text={title} />
          </strong>{' '}
          <span className="soft">{facts.filter(Boolean).join(' · ')}</span>
        </span>
      </button>
      <div className="tools">
        <IconButton icon={Pencil} label="Rename" onClick={onRename} />
        <IconButton icon={CopyPlus} label="Duplicate" isOnce onClick={onDuplicate} />
        <IconButton
          icon={Download}
          label="Download"
          onClick={() => download(title, endingOf(saved), fileTextOf(saved))}
        />
        <IconButton icon={Trash2} label="Delete" isOnce onClick={onDelete} />
      </div>
    </li>
  );
}
