import { useState, type ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import Menu, { type MenuItem } from '../../components/controls/Menu.tsx';
import { COLUMNS, ROWS } from '../../core/basics/grid/axes.ts';
import { LINE_NOUNS, plural } from '../../core/basics/wording/counts.ts';
import { matrixEditorOf } from '../commands/matrixEditor.ts';
import { showDialog, usePage, type DialogRequest } from '../page/page.ts';
import { linesWith } from '../workspace/block.ts';
import { useWorkspace, useWorkspaceState } from '../workspace/context.ts';
import { shownMatrixOf } from '../workspace/matrix.ts';

const SIDES = [
  { before: 'above', after: 'below', back: 'up', on: 'down', keys: ['Alt+↑', 'Alt+↓'] },
  {
    before: 'to the left',
    after: 'to the right',
    back: 'left',
    on: 'right',
    keys: ['Alt+←', 'Alt+→'],
  },
];

interface LineMenuProps {
  readonly request: Extract<DialogRequest, { kind: 'line-menu' }>;
}

/** What can be done with one row or column. It opens from the line's grip or label. */
export default function LineMenu({ request }: LineMenuProps): ReactNode {
  const { line, at } = request;
  const { axis, position } = line;
  const matrixEditor = matrixEditorOf(useWorkspace());
  const labels = useWorkspaceState(shownMatrixOf).labels[axis];
  const lines = useWorkspaceState(useShallow((state) => linesWith(state, line)));
  const several = lines.length > 1 ? plural(lines.length, LINE_NOUNS[axis]) : null;
  const moving = several ? `Move the ${several}` : 'Move';
  const [opener] = useState(document.activeElement);
  const [noun, side] = [LINE_NOUNS[axis], SIDES[axis]];
  const { rename, insert, remove } = matrixEditor.domains;
  const { move } = matrixEditor;
  const groups: MenuItem[][] = [
    [{ label: 'Rename…', hint: 'F2', run: () => rename(line) }],
    [
      { label: `Insert a ${noun} ${side.before}`, run: () => insert(line) },
      {
        label: `Insert a ${noun} ${side.after}`,
        hint: 'Insert',
        run: () => insert({ axis, position: position + 1 }),
      },
    ],
    [
      {
        label: `${moving} ${side.back}`,
        hint: side.keys[0],
        disabled: lines.at(-1) === lines.length - 1,
        run: () => move(line, position - 1),
      },
      {
        label: `${moving} ${side.on}`,
        hint: side.keys[1],
        disabled: lines[0] === labels.length - lines.length,
        run: () => move(line, position + 1),
      },
    ],
    [
      {
        label: `Delete the ${several ?? noun}`,
        hint: 'Delete',
        disabled: labels.length === lines.length,
        run: () => remove(line),
      },
    ],
  ];
  const close = (): void => {
    if (usePage.getState().dialog !== request) return;
    showDialog(null);
    if (opener instanceof HTMLElement && document.activeElement === document.body)
      opener.focus({ preventScroll: true });
  };
  const anchor = (
    <button
      type="button"
      tabIndex={-1}
      aria-label={`${noun} ${labels[position]}`}
      style={{ position: 'fixed', top: at[ROWS], left: at[COLUMNS] }}
    />
  );
  return <Menu groups={groups} trigger={anchor} onClosed={close} />;
}
