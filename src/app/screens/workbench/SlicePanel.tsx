import { useEffect, useMemo, type ReactNode } from 'react';
import { Panel } from '../../../components/controls/Panel.tsx';
import { asking, COMMANDS } from '../../commands/commands.ts';
import { matrixEditorOf } from '../../commands/matrixEditor.ts';
import { showDialog } from '../../page/page.ts';
import { CommandMenu } from '../../views/common/CommandMenu.tsx';
import { WorkTitle } from '../../views/common/WorkTitle.tsx';
import { WorkspaceMatrix } from '../../views/matrix/WorkspaceMatrix.tsx';
import { usePropagation } from '../../views/network/usePropagation.ts';
import { SlicePicker } from '../../views/table/SlicePicker.tsx';
import { useWorkspace, useWorkspaceState } from '../../workspace/context.ts';
import { useMatrix } from '../../workspace/MatrixScope.tsx';
import { pruningOf } from '../../workspace/network.ts';
import { setOptions } from '../../workspace/showing.ts';
import { EditTools } from './EditTools.tsx';
import { Legend } from './Legend.tsx';

/** A table, one slice at a time: its first two variables as a matrix, with the others fixed. */
export function SlicePanel(): ReactNode {
  const workspace = useWorkspace();
  const editor = useMemo(() => matrixEditorOf(workspace), [workspace]);
  const id = useWorkspaceState((state) => state.id);
  const { problem, constraint } = useMatrix().shown.ordered;
  const { frame } = usePropagation();
  const support = frame?.step?.support;
  // The view follows the support that has just been found.
  useEffect(
    () => void (support && setOptions(workspace, { slice: support.slice(2) })),
    [workspace, support],
  );
  const pruning = useWorkspaceState((state) => pruningOf(state));
  const { scope } = problem.constraints[constraint];
  const menu = [
    [asking('Change the whole table…', { kind: 'constraint', constraint })],
    scope.slice(2, 8).map((variable) => ({
      label: `Change ${problem.variables[variable].name} or its order…`,
      run: () => showDialog({ kind: 'variable', variable }),
    })),
    [
      { ...COMMANDS.complement, label: 'Complement this slice' },
      { ...COMMANDS.clear, label: 'Allow all of this slice' },
      { ...COMMANDS.fill, label: 'Forbid all of this slice' },
    ],
  ];
  return (
    <Panel
      className="matrix-panel"
      title={
        <WorkTitle
          note={
            scope
              .slice(0, 6)
              .map((variable) => problem.variables[variable].order.length)
              .join(' × ') + (scope.length > 6 ? '…' : '')
          }
        />
      }
      tools={<EditTools menus={<CommandMenu label="Edit" groups={menu} />} />}
    >
      <Legend isSlice />
      <SlicePicker kept={frame?.kept} />
      <WorkspaceMatrix
        key={`${id} ${constraint}`}
        editor={editor}
        pruning={pruning}
        pointed={
          support && !pruning?.step ? { zone: 'cell', cell: [support[0], support[1]] } : null
        }
        isPlain
        hasCaption
      />
    </Panel>
  );
}
