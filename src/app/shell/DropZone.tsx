import { useEffect, useState, type ReactNode } from 'react';
import { reportUnopened } from '../opening/reading.ts';
import { openFiles } from '../opening/files.ts';
import { openText } from '../opening/sources.ts';
import { isGrading } from '../page/grading.ts';
import { showDialog } from '../page/page.ts';

async function openTransfer(transfer: DataTransfer): Promise<void> {
  showDialog(null);
  // A transfer is emptied when its event ends.
  const entries = [...transfer.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  const hasFolder = entries.some(({ isDirectory }) => isDirectory);
  const files = hasFolder
    ? await (await import('./droppedFiles.ts')).filesUnder(entries)
    : [...transfer.files];
  await openFiles(files, isGrading());
}

function onPaste(event: ClipboardEvent): void {
  // The matrix has taken what was pasted on a cell.
  if (event.defaultPrevented) return;
  const text = event.clipboardData?.getData('text/plain') ?? '';
  const target = event.target instanceof Element ? event.target : document.body;
  // A field keeps what is pasted in it, unless that is several lines and it holds only one.
  if (
    target.closest('dialog') ||
    (target.matches('input[type=text], input[type=search]') && !text.trim().includes('\n'))
  )
    return;
  event.preventDefault();
  // A spreadsheet puts a picture of the cells beside their text.
  if (text.trim()) void openText(text);
  else if (event.clipboardData?.files.length)
    openTransfer(event.clipboardData).catch(reportUnopened);
}

/** Takes whatever is dropped or pasted anywhere on the page. */
export function DropZone(): ReactNode {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    const listen = (
      type: 'dragover' | 'dragleave' | 'drop',
      act: (event: DragEvent) => void,
    ): void => {
      const listener = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        act(event);
      };
      addEventListener(type, listener, { signal });
    };
    listen('dragover', () => setOver(true));
    listen('dragleave', ({ relatedTarget }) => setOver(relatedTarget !== null));
    listen('drop', ({ dataTransfer }) => {
      setOver(false);
      if (dataTransfer) openTransfer(dataTransfer).catch(reportUnopened);
    });
    document.addEventListener('paste', onPaste, { signal });
    return () => listening.abort();
  }, []);
  return (
    isOver && (
      <div className="drop-zone">
        {isGrading() ? 'Drop hand-ins, or their lesson' : 'Drop files to open them'}
      </div>
    )
  );
}
