import { ClipboardPaste, Contrast, Scissors, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, IconButton } from '../../../components/controls/Button.tsx';
import { readClipboard, writeClipboard } from '../../../components/controls/clipboard.ts';
import { CopyButton } from '../../../components/controls/CopyButton.tsx';
import { HEADER, type MarkedBlock } from '../../../components/matrix/block.ts';
import type { BlockEditor } from '../../../components/matrix/editor.ts';
import { across, AXES } from '../../../core/basics/grid/axes.ts';
import { formatCount, LINE_NOUNS, plural } from '../../../core/basics/wording/counts.ts';
import { notify } from '../../page/page.ts';
import './blockBar.css';

interface BlockBarProps {
  readonly block: MarkedBlock;
  readonly editor: BlockEditor;
}

const refuse = (keys: string): void =>
  notify('refusal', `The browser keeps the clipboard from this button. Press ${keys} instead.`);

/** What can be done to the marked block. It takes the caption's place, so nothing moves. */
export default function BlockBar({ block, editor }: BlockBarProps): ReactNode {
  const { lines, anchor } = block;
  const whole = AXES.find((axis) => anchor[axis] !== HEADER && anchor[across(axis)] === HEADER);
  const size =
    whole === undefined
      ? lines.map(({ length }) => formatCount(length)).join(' × ')
      : plural(lines[whole].length, LINE_NOUNS[whole]);
  // The cells are cleared only once they are safely on the clipboard.
  const cut = async (): Promise<void> => {
    await writeClipboard(editor.textOf(lines));
    editor.change(lines, 'clear');
  };
  const paste = async (): Promise<void> => {
    const text = await readClipboard();
    if (text.trim()) editor.paste(lines, text);
    else notify('refusal', 'There is no text on the clipboard.');
  };
  return (
    <div
      role="group"
      aria-label="Block"
      className="block-bar flex-row"
      // A click leaves the focus on the cell, so that the keys go on working.
      onMouseDown={(event) => event.preventDefault()}
    >
      <span className="block-size truncated" aria-live="polite">
        <span className="block-word">Block </span>
        {size}
      </span>
      <Button title="Forbid these pairs (0)" onClick={() => editor.change(lines, 'fill')}>
        <span className="block-digit zero" aria-hidden>
          0
        </span>
        <span className="block-word">Fill</span>
      </Button>
      <Button title="Allow these pairs (1 or Delete)" onClick={() => editor.change(lines, 'clear')}>
        <span className="block-digit" aria-hidden>
          1
        </span>
        <span className="block-word">Clear</span>
      </Button>
      <Button
        icon={Contrast}
        title="Flip these cells (Space)"
        onClick={() => editor.change(lines, 'invert')}
      >
        <span className="block-word">Invert</span>
      </Button>
      <CopyButton
        className="icon"
        aria-label="Copy the block"
        title="Copy the block"
        text={() => editor.textOf(lines)}
        onFailure={() => refuse('Ctrl+C')}
      />
      <IconButton
        icon={Scissors}
        label="Cut the block"
        onClick={() => void cut().catch(() => refuse('Ctrl+X'))}
      />
      <IconButton
        icon={ClipboardPaste}
        label="Paste into the block"
        onClick={() => void paste().catch(() => refuse('Ctrl+V'))}
      />
      <IconButton icon={X} label="Unmark the block" onClick={() => editor.mark(null)} />
    </div>
  );
}
