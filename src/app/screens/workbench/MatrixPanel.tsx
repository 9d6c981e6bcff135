import { useEffect, useMemo, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { Button } from '../../../components/controls/Button.tsx';
import { Panel } from '../../../components/controls/Panel.tsx';
import type { Highlight } from '../../../core/views/drawing/marks.ts';
import { formatCount } from '../../../core/basics/wording/counts.ts';
import { COMMANDS } from '../../commands/commands.ts';
import { matrixEditorOf } from '../../commands/matrixEditor.ts';
import { isEmbedded } from '../../page/navigation.ts';
import { usePage } from '../../page/page.ts';
import { prefer, usePreferences } from '../../page/preferences.ts';
import { CommandMenu } from '../../views/common/CommandMenu.tsx';
import { WorkTitle } from '../../views/common/WorkTitle.tsx';
import { WorkspaceMatrix } from '../../views/matrix/WorkspaceMatrix.tsx';
import { useWorkspace, useWorkspaceState } from '../../workspace/context.ts';
import { highlightFor } from '../../workspace/highlights.ts';
import { decisiveOf, isPreviewing, stageOf, storedMatrixOf } from '../../workspace/matrix.ts';
import { useMatrix } from '../../workspace/MatrixScope.tsx';
import { pruningOf } from '../../workspace/network.ts';
import { EditTools } from './EditTools.tsx';
import { FormulaBar } from './FormulaBar.tsx';
import { Legend } from './Legend.tsx';
import { useLatch } from './useLatch.ts';

const ORDER_MENU = [
  [
    COMMANDS.reorder,
    COMMANDS.beforeAndAfter,
    COMMANDS.walkThrough,
    COMMANDS.makeMonotone,
    COMMANDS.bestOrder,
  ],
  [COMMANDS.shuffle, COMMANDS.reverseRows, COMMANDS.reverseColumns],
];
const EDIT_MENU = [
  [COMMANDS.transpose, COMMANDS.complement, COMMANDS.resize, COMMANDS.leastRepair],
  [COMMANDS.clear, COMMANDS.fill],
  [COMMANDS.newMatrix, COMMANDS.generate, COMMANDS.readAgain],
];

const MENUS = (
  <>
    <CommandMenu label="Edit" groups={EDIT_MENU} />
    <CommandMenu label="Arrange" groups={ORDER_MENU} />
  </>
);

function openFormulaBar(): void {
  flushSync(() => prefer({ opened: 'formula' }));
  document.querySelector<HTMLElement>('.formula-bar input')?.focus();
}

/** On a small screen, what lights the matrix may be far below it. The keyboard's focus stays in view. */
function scrollToMatrix(): void {
  const top = document.querySelector('.matrix-panel')?.getBoundingClientRect().top ?? 0;
  if (top < 0 && !document.querySelector(':focus-visible')) scrollBy(0, top);
}

function Matrix(): ReactNode {
  const workspace = useWorkspace();
  const editor = useMemo(() => matrixEditorOf(workspace), [workspace]);
  const { stored, shown } = useMatrix();
  // New cells are drawn at once, in the colours of the analysis that is still on screen.
  const grid = useWorkspaceState((state) =>
    isPreviewing(state) ? shown.scene.grid : storedMatrixOf(state).grid,
  );
  const scene = useMemo(
    () => (grid === shown.scene.grid ? shown.scene : { ...shown.scene, grid }),
    [shown, grid],
  );
  const pruning = useWorkspaceState((state) => pruningOf(state, stored.ordered));
  const hasFailed = useWorkspaceState((state) => stageOf(state, stored)?.fails);
  const decisive = useWorkspaceState((state) =>
    state.view === 'what-if' ? decisiveOf(state) : null,
  );
  const highlight = useMemo((): Highlight | null => {
    if (hasFailed) return highlightFor(shown, { kind: 'obstruction' });
    return decisive?.length ? { kind: 'cells', cells: decisive } : null;
  }, [shown, hasFailed, decisive]);
  const pinned = useWorkspaceState((state) => state.options.lit);
  const automatic = useWorkspaceState((state) => state.automaticSelection);
  useEffect(scrollToMatrix, [pinned, automatic]);
  return (
    <WorkspaceMatrix
      {...{ scene, editor, pruning, highlight }}
      isPlain={usePage((page) => page.hidesVerdict) && pruning !== null}
      showsLinks={useWorkspaceState((state) => state.options.links)}
      hasCaption
    />
  );
}

export function MatrixPanel(): ReactNode {
  const id = useWorkspaceState((state) => `${state.id} ${state.constraint}`);
  const isPreview = useWorkspaceState(isPreviewing);
  const takesFormula = !usePage((page) => page.isPresenting) && !isEmbedded();
  const hasFormula = useWorkspaceState((state) => {
    const { problem, constraint } = storedMatrixOf(state);
    return problem.constraints[constraint].formula !== undefined || state.unread !== null;
  });
  const isOpened = usePreferences(({ opened }) => opened !== 'nothing');
  const showsFormula = useLatch(hasFormula) || isOpened;
  const size = useMatrix()
    .shown.ordered.grid.map((lines) => formatCount(lines.length))
    .join(' × ');
  return (
    <Panel
      className="matrix-panel"
      title={<WorkTitle note={isPreview ? 'preview' : size} />}
      tools={
        <EditTools menus={MENUS}>
          {takesFormula && !showsFormula && <Button onClick={openFormulaBar}>Formula</Button>}
        </EditTools>
      }
    >
      <Legend />
      {takesFormula && showsFormula && <FormulaBar />}
      <Matrix key={id} />
    </Panel>
  );
}
