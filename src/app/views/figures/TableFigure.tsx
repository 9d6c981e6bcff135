import { useEffect, type ReactNode } from 'react';
import { describeVerdict } from '../../../core/theory/verdict/words.ts';
import { setOptions } from '../../workspace/showing.ts';
import { tableActions } from '../table/tableActions.ts';
import { useTask } from '../../tasks/useTask.ts';
import { useStateBeforeSlide } from '../../workspace/AfterSlide.tsx';
import { HeldStateContext, useWorkspace, useWorkspaceState } from '../../workspace/context.ts';
import { hasAutomaticSelection } from '../../workspace/editing.ts';
import { pruningOf } from '../../workspace/network.ts';
import { verdictTaskOf } from '../../workspace/verdicts.ts';
import { workOf } from '../../workspace/workspace.ts';
import { ActionButtons } from '../common/VerdictLine.tsx';
import { Waiting } from '../common/Waiting.tsx';
import { SubdomainMapView } from '../matrix/SubdomainMapView.tsx';
import { WorkspaceMatrix } from '../matrix/WorkspaceMatrix.tsx';
import { PropagationView } from '../network/PropagationView.tsx';
import { usePropagation } from '../network/usePropagation.ts';
import { Projections } from '../table/Projections.tsx';
import { SlicePicker } from '../table/SlicePicker.tsx';
import { TableConditions } from '../table/TableConditions.tsx';
import { FigureLayout, type FigureProps } from './FigureLayout.tsx';
import { showsPruning, useEditor, useSubdomainMarks } from './figureWorkspace.ts';
import { HIDE_COUNTEREXAMPLE } from './MatrixVerdict.tsx';
import { VerdictReadout } from './VerdictReadout.tsx';

export function TableFigure({ figure, question }: FigureProps): ReactNode {
  const { view, options } = figure;
  const workspace = useWorkspace();
  const held = useStateBeforeSlide();
  const { problem } = useWorkspaceState((state) => workOf(held ?? state));
  const task = useWorkspaceState((state) => verdictTaskOf(held ?? state));
  const verdict = useTask(task).value;
  const isPlayed = useWorkspaceState((state) => !question && showsPruning(state));
  const isAutomatic = useWorkspaceState(hasAutomaticSelection);
  const { frame } = usePropagation(isPlayed);
  const support = frame?.step?.support;
  // The view follows the support that has just been found.
  useEffect(
    () => void (support && setOptions(workspace, { slice: support.slice(2) })),
    [workspace, support],
  );
  const played = useWorkspaceState((state) => (isPlayed ? pruningOf(state) : null));
  const subdomain = useSubdomainMarks();
  const editor = useEditor(['paint', 'move'], question);
  const actions = verdict ? tableActions(verdict) : [];
  const picture = (
    <>
      <SlicePicker kept={frame?.kept} />
      <WorkspaceMatrix isPlain editor={editor} pruning={played ?? subdomain} />
    </>
  );
  return (
    <FigureLayout picture={picture} question={question}>
      <HeldStateContext value={held}>
        {isPlayed ? (
          <PropagationView levels={options.lanes} />
        ) : (
          <VerdictReadout
            kind={verdict?.kind}
            words={verdict && describeVerdict(verdict, problem)}
          />
        )}
        <Waiting task={task} what="Examining the table" />
        {view === 'matrix' && !isPlayed && verdict?.form === 'table' && verdict.allowed > 0 && (
          <TableConditions table={verdict} />
        )}
        {view === 'matrix' && actions.length > 0 && (
          <div className="figure-actions flex-wrap">
            <ActionButtons actions={isAutomatic ? actions.with(0, HIDE_COUNTEREXAMPLE) : actions} />
          </div>
        )}
      </HeldStateContext>
      {view === 'map' && (
        <SubdomainMapView
          onChoose={(values) =>
            setOptions(workspace, { slice: values.slice(2).map(([one]) => one) })
          }
        />
      )}
      {view === 'projections' && <Projections problem={problem} constraint={0} />}
    </FigureLayout>
  );
}
