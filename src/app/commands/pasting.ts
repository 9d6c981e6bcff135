// Text that is pasted on a cell or a block. Bare cells land there, and anything else opens.
import { restateFormulas } from '../../core/formats/networkText/redeclare.ts';
import { readBareCells, type BareCells } from '../../core/formats/sheet/bareCells.ts';
import { DIGITS } from '../../core/formats/sheet/cells.ts';
import { writeBlock } from '../../core/problem/blockEdits.ts';
import { quote } from '../../core/problem/inputError.ts';
import { landingOf } from '../../core/problem/landing.ts';
import { resizeMatrix } from '../../core/problem/matrixEdits.ts';
import { orderedMatrix, type OrderedMatrix } from '../../core/problem/orderedMatrix.ts';
import { isLoneMatrix, matrixProblem } from '../../core/problem/problem.ts';
import { AXES, byAxis, COLUMNS, ROWS, type Block, type Pair } from '../../core/basics/grid/axes.ts';
import { formatCount, LINE_NOUNS, plural } from '../../core/basics/wording/counts.ts';
import { titleFor } from '../opening/naming.ts';
import { openText } from '../opening/sources.ts';
import { openWork } from '../page/navigation.ts';
import { attempt, notify, usePage, type Action } from '../page/page.ts';
import { save } from '../saving/autosave.ts';
import { markBlock } from '../workspace/block.ts';
import { replaceProblem, undo } from '../workspace/editing.ts';
import { shownMatrixOf } from '../workspace/matrix.ts';
import { workOf, type Workspace } from '../workspace/workspace.ts';

/** "2 rows and 1 column". */
const countLines = (amounts: Pair<number>): string =>
  AXES.filter((axis) => amounts[axis])
    .map((axis) => plural(amounts[axis], LINE_NOUNS[axis]))
    .join(' and ');

/** The notice's actions take the paste back, so it must go with the next change of what is shown. */
function dropNoticeAtChange(workspace: Workspace): void {
  const { notice } = usePage.getState();
  const stop = workspace.subscribe((state, before) => {
    const isSameMatrix =
      state.constraint === before.constraint && state.options.slice === before.options.slice;
    if (workOf(state) === workOf(before) && isSameMatrix) return;
    stop();
    if (usePage.getState().notice === notice) usePage.setState({ notice: null });
  });
}

/** A network's formulas are evaluated on the new values before any cell is pasted over them. */
function grown(shown: OrderedMatrix, size: Pair<number>, slice: readonly number[]): OrderedMatrix {
  const { problem, constraint } = shown;
  const larger = resizeMatrix(shown, size);
  return orderedMatrix(
    isLoneMatrix(problem) ? larger : restateFormulas(problem, larger),
    constraint,
    slice,
  );
}

/** `growth` adds lines at the end of the matrix first, in the same step of undo. */
function land(workspace: Workspace, target: Block, read: BareCells, growth?: Pair<number>): void {
  const { cells, vocabulary } = read;
  const before = workspace.getState();
  const shown = shownMatrixOf(before);
  const pasted = [cells.rows.length, cells.width] as const;
  const size = byAxis((axis) => shown.values[axis].length + (growth?.[axis] ?? 0));
  const { block, overhang } = landingOf(pasted, target, size);
  const ground = growth ? grown(shown, size, before.options.slice) : shown;
  replaceProblem(workspace, writeBlock(ground, block, cells));
  markBlock(workspace, { lines: block, anchor: byAxis((axis) => block[axis][0]) });

  const isStep = workspace.getState().history.past.length > before.history.past.length;
  const instead = (label: string, act: () => void): Action => ({
    label,
    run() {
      if (isStep) undo(workspace);
      markBlock(workspace, null);
      attempt(act);
    },
  });
  const open = instead('Open as a new matrix instead', () => {
    const problem = matrixProblem(cells);
    openWork({ title: titleFor(problem), problem });
    save(usePage.getState().workspace);
  });
  const [row, column] = AXES.map(
    (axis) => `${LINE_NOUNS[axis]} ${quote(shown.labels[axis][block[axis][0]])}`,
  );
  const isRepeated = AXES.some((axis) => block[axis].length > pasted[axis]);
  const what = [
    `Pasted ${pasted.map(formatCount).join(' × ')} at ${row}, ${column}`,
    isRepeated && 'repeated over the block',
    vocabulary !== DIGITS && `reading each cell as ${vocabulary.name}`,
    growth && `adding ${countLines(growth)}`,
  ]
    .filter(Boolean)
    .join(', ');
  if (overhang[ROWS] || overhang[COLUMNS]) {
    const grow = instead('Grow to fit', () => land(workspace, target, read, overhang));
    notify('warning', `${what}, without the ${countLines(overhang)} that did not fit.`, grow, open);
  } else notify('news', `${what}.`, open);
  dropNoticeAtChange(workspace);
}

export function pasteAt(workspace: Workspace, target: Block, text: string): void {
  const read = readBareCells(text);
  if (read) land(workspace, target, read);
  else void openText(text);
}
