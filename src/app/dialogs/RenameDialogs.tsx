import type { ReactNode } from 'react';
import type { Closable } from '../../components/controls/Dialog.tsx';
import { Field } from '../../components/controls/Field.tsx';
import { FormDialog } from '../../components/controls/FormDialog.tsx';
import { renameValue, renameVariable } from '../../core/problem/domainEdits.ts';
import type { Axis, Line } from '../../core/basics/grid/axes.ts';
import { LINE_NOUNS } from '../../core/basics/wording/counts.ts';
import { useWorkspace, useWorkspaceState } from '../workspace/context.ts';
import { edit } from '../workspace/editing.ts';
import { shownMatrixOf } from '../workspace/matrix.ts';

interface RenameDialogProps extends Closable {
  readonly what: string;
  readonly name: string;
  readonly onRename: (name: string) => void;
}

export function RenameDialog({ what, name, onRename, onClose }: RenameDialogProps): ReactNode {
  return (
    <FormDialog
      title={`Rename the ${what}`}
      action="Rename"
      onSubmit={(fields) => onRename(String(fields.get('name')))}
      onClose={onClose}
    >
      <Field label="Name" name="name" type="text" defaultValue={name} />
    </FormDialog>
  );
}

export function RenameVariableDialog({
  axis,
  onClose,
}: Closable & { readonly axis: Axis }): ReactNode {
  const { names } = useWorkspaceState(shownMatrixOf);
  const workspace = useWorkspace();

  const rename = (name: string): void =>
    edit(workspace, ({ problem, variables }) => renameVariable(problem, variables[axis], name));
  return <RenameDialog what="variable" name={names[axis]} onRename={rename} onClose={onClose} />;
}

export function RenameValueDialog({
  line: { axis, position },
  onClose,
}: Closable & { readonly line: Line }): ReactNode {
  const { labels } = useWorkspaceState(shownMatrixOf);
  const workspace = useWorkspace();

  const rename = (name: string): void =>
    edit(workspace, ({ problem, variables }) =>
      renameValue(problem, variables[axis], position, name),
    );
  return (
    <RenameDialog
      what={LINE_NOUNS[axis]}
      name={labels[axis][position]}
      onRename={rename}
      onClose={onClose}
    />
  );
}
