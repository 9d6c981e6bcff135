import { isolateHistory, redo, undo } from '@codemirror/commands';
import { Redo2, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { IconButton } from '../../../../components/controls/Button.tsx';
import { BLOCK_MENU, type MenuBlock } from '../../../../core/teaching/lesson/blockMenu.ts';
import { CommandMenu } from '../../../views/common/CommandMenu.tsx';
import type { Editor } from './editorView.ts';
import { insertionOf } from './inserting.ts';

const MENUS: Record<string, readonly MenuBlock['group'][]> = {
  Text: ['Text'],
  Figure: ['Figure of a matrix', 'Figure of a network'],
  Prediction: ['Prediction'],
  Exercise: ['Exercise'],
};

/** The menus of blocks, and undo. */
export function EditorTools({ editor: { view, status } }: { readonly editor: Editor }): ReactNode {
  const { canUndo, canRedo } = useStore(status);
  const insert = (block: MenuBlock): void => {
    view.dispatch({ ...insertionOf(view.state, block), annotations: isolateHistory.of('full') });
    view.focus();
  };
  return (
    <div className="editor-tools flex-wrap">
      <div role="group" aria-label="Insert" className="tools">
        <span className="soft insert-word" aria-hidden>
          Insert
        </span>
        {Object.entries(MENUS).map(([label, groups]) => (
          <CommandMenu
            key={label}
            label={label}
            groups={groups.map((wanted) =>
              BLOCK_MENU.filter(({ group }) => group === wanted).map((block) => ({
                label: block.name,
                hint: block.hint,
                run: () => insert(block),
              })),
            )}
          />
        ))}
      </div>
      <div className="tools">
        <IconButton icon={Undo2} label="Undo" aria-disabled={!canUndo} onClick={() => undo(view)} />
        <IconButton icon={Redo2} label="Redo" aria-disabled={!canRedo} onClick={() => redo(view)} />
      </div>
    </div>
  );
}
