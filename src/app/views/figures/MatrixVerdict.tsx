import type { ReactNode } from 'react';
import { selectAll } from '../../../core/problem/selection.ts';
import { movesAnything } from '../../../core/theory/reordering/reorder.ts';
import { describeVerdict } from '../../../core/theory/verdict/words.ts';
import { COMMANDS, type Command } from '../../commands/commands.ts';
import { AfterSlide, useStateBeforeSlide } from '../../workspace/AfterSlide.tsx';
import { useWorkspaceState } from '../../workspace/context.ts';
import { hasAutomaticSelection, setSelection } from '../../workspace/editing.ts';
import { useMatrix } from '../../workspace/MatrixScope.tsx';
import { workOf } from '../../workspace/workspace.ts';
import { ActionButtons } from '../common/VerdictLine.tsx';
import { VerdictReadout } from './VerdictReadout.tsx';

export const HIDE_COUNTEREXAMPLE: Command = {
  label: 'Hide counterexample',
  run: (workspace) => setSelection(workspace, selectAll(workOf(workspace.getState()).problem)),
};

function VerdictAround({ children }: { readonly children: ReactNode }): ReactNode {
  const { verdict, ordered } = useMatrix().shown;
  const isShown = useWorkspaceState(hasAutomaticSelection);
  const { showCounterexample, reorder, shuffle } = COMMANDS;
  const actions = [
    ...(isShown ? [HIDE_COUNTEREXAMPLE] : verdict.counterexample ? [showCounterexample] : []),
    ...(movesAnything(verdict.reordering?.arrangement ?? [])
      ? [reorder]
      : verdict.kind === 'equivalent'
        ? [shuffle]
        : []),
  ];
  return (
    <>
      <VerdictReadout kind={verdict.kind} words={describeVerdict(verdict, ordered.problem)} />
      <div className="figure-detail flex-column">{children}</div>
      <div className="figure-actions flex-wrap">
        <ActionButtons actions={actions} />
      </div>
    </>
  );
}

/** The verdict on a matrix above `children`, and what follows from it below them. */
export function MatrixVerdict({ children }: { readonly children: ReactNode }): ReactNode {
  const held = useStateBeforeSlide();
  return (
    <AfterSlide held={held}>
      <VerdictAround>{children}</VerdictAround>
    </AfterSlide>
  );
}
