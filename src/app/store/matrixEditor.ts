import type { DomainEditor, MatrixEditor } from '../../components/matrix/editor.ts';
import { deleteValues, insertValues } from '../../core/problem/domainEdits.ts';
import { attempt, beginGesture, cancelGesture, edit, endGesture, select } from './editing.ts';
import { gesturesOn, type Editing } from './gestures.ts';
import { showDialog } from './state.ts';

const tryEdit = (apply: Editing): void => attempt(() => edit(apply));

const domainEditor: DomainEditor = {
  insert: ({ axis, position }) =>
    tryEdit(({ problem, variables }) => insertValues(problem, variables[axis], position)),
  remove: ({ axis, position }) =>
    tryEdit(({ problem, variables }) => deleteValues(problem, variables[axis], position)),
  rename: (line) => showDialog({ kind: 'rename-value', line }),
  renameVariable: (axis) => showDialog({ kind: 'rename-variable', axis }),
  openMenu: (line, at) => showDialog({ kind: 'line-menu', line, at }),
};

export const matrixEditor = {
  begin: beginGesture,
  end: endGesture,
  cancel: cancelGesture,
  ...gesturesOn(tryEdit, select),
  domains: domainEditor,
} satisfies MatrixEditor;
