import type { ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import { onDemand } from '../../../components/controls/onDemand.tsx';
import { Words } from '../../../components/text/Words.tsx';
import { missesUnsupported } from '../../../core/theory/verdict/verdict.ts';
import { describeVerdict } from '../../../core/theory/verdict/words.ts';
import { COMMANDS, type Command } from '../../commands/commands.ts';
import { nearestActions } from '../../commands/nearestActions.ts';
import { VerdictLine } from '../../views/common/VerdictLine.tsx';
import type { AnalyzedMatrix } from '../../../core/views/analyzedMatrix.ts';
import { useWorkspaceState } from '../../workspace/context.ts';
import { useIsAnalyzing, useMatrix } from '../../workspace/MatrixScope.tsx';
import { closePreview } from '../../workspace/playing.ts';
import { orderBefore } from '../../workspace/shown.ts';
import type { WorkspaceState } from '../../workspace/workspace.ts';
import { Lead } from './Lead.tsx';
import { useRunInWords } from './shownRun.ts';

const LossLine = onDemand(() => import('../../views/nearest/LossLine.tsx'));

const ALLOW_ALL: Command = { ...COMMANDS.clear, label: 'Allow every pair' };

const BACK: Command = { label: 'Back to the matrix', run: closePreview };

/** The last action is the one that follows from the verdict. */
function actionsFor(
  state: WorkspaceState,
  { verdict }: AnalyzedMatrix,
  { missed, caught }: ReturnType<typeof useRunInWords>,
): Command[] {
  const { showCounterexample, reorder, watchPruning, shuffle, beforeAndAfter } = COMMANDS;
  if (state.view === 'before-after') return [BACK, watchPruning];
  if (verdict.kind === 'unsatisfiable') return [ALLOW_ALL];
  if (verdict.kind === 'impossible') return nearestActions(state, [showCounterexample]);
  if (verdict.kind === 'reorderable')
    return missed ? [showCounterexample, reorder] : [reorder, showCounterexample];
  if (missesUnsupported(verdict)) return [reorder];
  return [caught && orderBefore(state) ? beforeAndAfter : shuffle, watchPruning];
}

export function VerdictBar(): ReactNode {
  const shown = useMatrix().shown;
  const isAnalyzing = useIsAnalyzing();
  const run = useRunInWords();
  const actions = useWorkspaceState(useShallow((state) => actionsFor(state, shown, run)));
  const detail =
    shown.verdict.kind === 'impossible' ? <LossLine /> : <Lead verdict={shown.verdict} />;
  return (
    <VerdictLine verdict={shown.verdict.kind} isStale={isAnalyzing} {...{ actions, detail }}>
      <Words
        phrase={describeVerdict(shown.verdict, shown.ordered.problem, shown.ordered.constraint)}
      />
    </VerdictLine>
  );
}
