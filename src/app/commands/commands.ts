// One table feeds the menus, the buttons, the keys and the help.
import { matrixFrom } from '../../core/basics/bits/bitMatrix.ts';
import {
  complementMatrix,
  fillMatrix,
  rearrange,
  reverseLines,
  shuffleLines,
  transposeMatrix,
} from '../../core/problem/matrixEdits.ts';
import { matrixProblem } from '../../core/problem/problem.ts';
import { selectAll, selectBlock } from '../../core/problem/selection.ts';
import { COLUMNS, ROWS } from '../../core/basics/grid/axes.ts';
import { areSameClosure, wholeDomain } from '../../core/basics/grid/subdomain.ts';
import { movesAnything, type Arrangement } from '../../core/theory/reordering/reorder.ts';
import { sampleSubdomain } from '../../core/theory/subdomains/sampleSubdomain.ts';
import { openWork } from '../page/navigation.ts';
import {
  attempt,
  notify,
  showDialog,
  showsWork,
  usePage,
  type Action,
  type DialogRequest,
} from '../page/page.ts';
import { togglePresenting } from '../page/presenting.ts';
import { monotoneIn, type AnalyzedMatrix } from '../../core/views/analyzedMatrix.ts';
import { markedBlockOf } from '../workspace/block.ts';
import {
  replaceProblem,
  editWhole,
  hasAutomaticSelection,
  redo,
  select,
  undo,
  type Editing,
  type Selecting,
} from '../workspace/editing.ts';
import { shownOf, storedMatrixOf } from '../workspace/matrix.ts';
import { selectedOf } from '../workspace/network.ts';
import {
  closePreview,
  closeWalkthrough,
  playFromStart,
  showCounterexample,
} from '../workspace/playing.ts';
import { whenPrepared } from '../workspace/preparing.ts';
import { orderBefore } from '../workspace/shown.ts';
import { setOptions, showView } from '../workspace/showing.ts';
import type { Workspace, WorkspaceState } from '../workspace/workspace.ts';

export interface Command {
  readonly label: string;
  /** As the help shows them. "Ctrl" also stands for ⌘. */
  readonly keys?: readonly string[];
  /** What a menu says beside it, where it has no key. */
  readonly hint?: string;
  /** `shown` is the matrix beside the menu, if there is one. */
  readonly isEnabled?: (state: WorkspaceState, shown?: AnalyzedMatrix) => boolean;
  readonly run: (workspace: Workspace) => void;
}

const editing = (label: string, apply: Editing): Command => ({
  label,
  run: (workspace) => attempt(() => editWhole(workspace, apply)),
});

const selecting = (label: string, apply: Selecting): Command => ({
  label,
  run: (workspace) => select(workspace, apply),
});

export const asking = (label: string, request: DialogRequest): Action => ({
  label,
  run: () => showDialog(request),
});

const arranging = (
  label: string,
  find: (shown: AnalyzedMatrix) => Arrangement | null | undefined,
): Command => ({
  label,
  isEnabled: (_, shown) => movesAnything((shown && find(shown)) ?? []),
  run(workspace) {
    const shown = shownOf(workspace.getState());
    const arrangement = find(shown);
    if (!arrangement) return;
    const problem = rearrange(shown.ordered, arrangement);
    whenPrepared(workspace, problem, () => replaceProblem(workspace, problem));
  },
});

const randomSelection: Selecting = (shown, selection) =>
  selectBlock(shown, selection, sampleSubdomain(shown.grid, Math.random));

/** The user's own subdomain is kept. Without one there would seldom be anything to see. */
function watchPruning(workspace: Workspace): void {
  closeWalkthrough(workspace);
  const state = workspace.getState();
  const isWhole = areSameClosure(selectedOf(state), wholeDomain(storedMatrixOf(state).grid));
  if (isWhole || hasAutomaticSelection(state)) select(workspace, randomSelection, true);
  playFromStart(workspace);
}

const BLANK_SIZE = 6;

function dismiss(workspace: Workspace): void {
  const { notice, isPresenting, dialog } = usePage.getState();
  // An open dialog takes the key itself, so this one is still being fetched.
  if (dialog) showDialog(null);
  else if (workspace.getState().options.lit || markedBlockOf(workspace.getState()) || notice) {
    setOptions(workspace, { lit: null });
    workspace.setState({ block: null });
    usePage.setState({ notice: null });
  } else if (isPresenting) togglePresenting();
  else closeWalkthrough(workspace);
}

function applyRepair(workspace: Workspace): void {
  const repair = workspace.getState().preview?.repair;
  if (!repair) return;
  replaceProblem(workspace, repair.repaired.ordered.problem);
  closePreview(workspace);
  notify('news', repair.notice);
}

function toggleVerdict(): void {
  const page = usePage.getState();
  if (!page.isPresenting || !showsWork(page)) return;
  setOptions(page.workspace, { lit: null });
  page.workspace.setState({ hovered: null });
  usePage.setState({ hidesVerdict: !page.hidesVerdict });
}

export const COMMANDS = {
  undo: {
    label: 'Undo',
    keys: ['Ctrl+Z'],
    isEnabled: ({ history }) => history.past.length > 0,
    run: undo,
  },
  redo: {
    label: 'Redo',
    keys: ['Ctrl+Shift+Z', 'Ctrl+Y'],
    isEnabled: ({ history }) => history.future.length > 0,
    run: redo,
  },

  reorder: arranging('Reorder', ({ verdict }) => verdict.reordering?.arrangement),
  makeMonotone: arranging('Make monotone', monotoneIn),
  beforeAndAfter: {
    label: 'Before and after',
    isEnabled: (state, shown) =>
      shown?.verdict.kind === 'reorderable' || orderBefore(state) !== null,
    run: (workspace) => showView(workspace, 'before-after'),
  },
  walkThrough: {
    label: 'How the order is found',
    isEnabled: (_, shown) => shown?.verdict.kind !== 'unsatisfiable',
    run: (workspace) => showView(workspace, 'reordering'),
  },
  showCounterexample: {
    label: 'Show counterexample',
    run: (workspace) => showCounterexample(workspace, 'bc-ac'),
  },
  bestOrder: {
    label: 'Best order',
    isEnabled: (_, shown) => shown?.verdict.kind === 'impossible',
    run: (workspace) => showView(workspace, 'best-order'),
  },
  leastRepair: {
    label: 'Least repair',
    isEnabled: (_, shown) => shown?.verdict.kind !== 'unsatisfiable',
    run: (workspace) => showView(workspace, 'repair'),
  },
  applyRepair: { label: 'Apply', run: applyRepair },
  cancelPreview: { label: 'Cancel', run: closePreview },
  watchPruning: { label: 'Watch the pruning', run: watchPruning },

  shuffle: editing('Shuffle', (shown) => shuffleLines(shown, Math.random)),
  reverseRows: editing('Reverse the rows', (shown) => reverseLines(shown, ROWS)),
  reverseColumns: editing('Reverse the columns', (shown) => reverseLines(shown, COLUMNS)),
  transpose: editing('Transpose', transposeMatrix),
  complement: editing('Complement', complementMatrix),
  clear: editing('Clear: allow every pair', (shown) => fillMatrix(shown, true)),
  fill: editing('Fill: forbid every pair', (shown) => fillMatrix(shown, false)),
  resize: asking('Resize…', { kind: 'resize' }),
  generate: asking('Generate…', { kind: 'generate' }),

  selectAll: selecting('All', ({ problem }) => selectAll(problem)),
  selectNone: selecting('None', (shown, selection) => selectBlock(shown, selection, [[], []])),
  selectRandom: selecting('Random', randomSelection),

  newMatrix: {
    label: 'New matrix',
    run: () => openWork({ problem: matrixProblem(matrixFrom(BLANK_SIZE, BLANK_SIZE, () => true)) }),
  },
  readAgain: {
    label: 'Change how it was read…',
    isEnabled: ({ source, history }) => source?.result === history.present.problem,
    run: (workspace) =>
      showDialog({ kind: 'import', source: workspace.getState().source ?? undefined }),
  },
  savedWorks: asking('My work', { kind: 'saved-works' }),
  paste: asking('Paste', { kind: 'import' }),
  share: asking('Share', { kind: 'share' }),
  export: asking('Export', { kind: 'export' }),
  addToLesson: { ...asking('Add to lesson', { kind: 'add-to-lesson' }), keys: ['L'] },
  examples: asking('Examples', { kind: 'examples' }),

  present: { label: 'Present', keys: ['P'], run: togglePresenting },
  hideVerdict: {
    label: 'While presenting: hide or show the verdict',
    // A clicker's button for a blank screen sends one of the last two.
    keys: ['V', 'B', '.'],
    run: toggleVerdict,
  },
  help: { ...asking('Help', { kind: 'help' }), keys: ['?'] },
  dismiss: {
    label: 'Close a message, a block, a highlight, the presentation or a preview',
    keys: ['Escape'],
    run: dismiss,
  },
} satisfies Record<string, Command>;
