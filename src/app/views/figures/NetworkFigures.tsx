// The figures that show any problem as a network.
import { useMemo, type ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import { Button } from '../../../components/controls/Button.tsx';
import { Thumbnail } from '../../../components/matrix/Thumbnail.tsx';
import { Merging } from '../../../components/network/Merging.tsx';
import { VerdictMark } from '../../../components/network/VerdictMark.tsx';
import { sampleScene } from '../../../core/views/drawing/sample.ts';
import { movesAnything } from '../../../core/theory/reordering/reorder.ts';
import { mergeStory } from '../../../core/theory/sharedOrder/mergeStory.ts';
import type { NetworkVerdict } from '../../../core/theory/verdict/networkVerdict.ts';
import { describeNetwork } from '../../../core/theory/verdict/networkWords.ts';
import { VERDICT_LABELS } from '../../../core/theory/verdict/words.ts';
import { applySharedOrder } from '../../commands/networkActions.ts';
import { showDialog } from '../../page/page.ts';
import { useTask } from '../../tasks/useTask.ts';
import { axesOfConstraint, useStateBeforeSlide } from '../../workspace/AfterSlide.tsx';
import { analyzeMatrix } from '../../../core/views/analyzedMatrix.ts';
import { HeldStateContext, useWorkspace, useWorkspaceState } from '../../workspace/context.ts';
import { MatrixContext } from '../../workspace/MatrixScope.tsx';
import { shownNetworkOf, variableOf } from '../../workspace/network.ts';
import { playheadIn, setPlayhead } from '../../workspace/playing.ts';
import { useRace } from '../search/useSearch.ts';
import { networkVerdictTaskOf } from '../../workspace/verdicts.ts';
import { workOf, type WorkspaceState } from '../../workspace/workspace.ts';
import { PartialGate } from '../common/PartialGate.tsx';
import { Waiting } from '../common/Waiting.tsx';
import { WorkspaceMatrix } from '../matrix/WorkspaceMatrix.tsx';
import { GraphPane } from '../network/GraphPane.tsx';
import { PropagationView } from '../network/PropagationView.tsx';
import { Detection } from '../search/Detection.tsx';
import { NodeDomains } from '../search/NodeDomains.tsx';
import { SearchPlayer } from '../search/SearchPlayer.tsx';
import { SearchTrees } from '../search/SearchTrees.tsx';
import { Projections } from '../table/Projections.tsx';
import { FigureLayout, type FigureProps } from './FigureLayout.tsx';
import { useEditor, useSubdomainMarks } from './figureWorkspace.ts';
import { VerdictReadout } from './VerdictReadout.tsx';

/** A larger matrix is shown reduced, without its labels. */
const MOST_CELLS = 256 ** 2;
const MOST_SIDE_BY_SIDE = 3;

interface ConstraintProps extends Pick<FigureProps, 'question'> {
  readonly constraint: number;
}

const useStateBeforeSlideOf = (constraint: number): WorkspaceState | null =>
  useStateBeforeSlide((state) => axesOfConstraint(state, constraint, MOST_CELLS));

function EditableMatrix({ question, constraint }: ConstraintProps): ReactNode {
  const { problem } = useWorkspaceState(workOf);
  return (
    <WorkspaceMatrix
      label={`Constraint ${problem.constraints[constraint].name}`}
      isPlain={Boolean(question)}
      editor={useEditor(['paint', 'move'], question, constraint)}
      pruning={useSubdomainMarks()}
    />
  );
}

/** One constraint of the network under its name: its matrix, or the projections of its table. */
function ConstraintPicture({ question, constraint }: ConstraintProps): ReactNode {
  const { problem } = useWorkspaceState(workOf);
  const held = useStateBeforeSlideOf(constraint);
  const task = useWorkspaceState((state) => networkVerdictTaskOf(held ?? state));
  const kind = useTask(task).value?.constraints[constraint].kind;
  const { name, scope, formula } = problem.constraints[constraint];
  const { matrix, sample } = useMemo(() => {
    const { relation } = problem.constraints[constraint];
    if (relation.kind !== 'matrix') return {};
    if (relation.matrix.width * relation.matrix.rows.length > MOST_CELLS)
      return { sample: sampleScene(problem, constraint) };
    const shown = analyzeMatrix(problem, constraint);
    return { matrix: { stored: shown, shown, isCurrent: true } };
  }, [problem, constraint]);
  return (
    <div className="figure-matrix flex-column">
      <p className="truncated">
        <strong>{name}</strong>{' '}
        {!question && kind && (
          <span className="soft">
            <VerdictMark kind={kind} /> {VERDICT_LABELS[kind]}
          </span>
        )}
      </p>
      {matrix ? (
        <MatrixContext value={matrix}>
          <EditableMatrix {...{ question, constraint }} />
        </MatrixContext>
      ) : scope.length > 2 ? (
        <Projections problem={problem} constraint={constraint} />
      ) : (
        <div className="figure-sample centred">
          {sample ? <Thumbnail scene={sample} /> : <code>{formula}</code>}
        </div>
      )}
    </div>
  );
}

function Graph({ question }: Pick<FigureProps, 'question'>): ReactNode {
  const workspace = useWorkspace();
  return (
    <div className="flex-column" inert={Boolean(question)}>
      <GraphPane
        isPlain={Boolean(question)}
        onOpen={(constraint) => showDialog({ kind: 'constraint', constraint }, workspace)}
      />
    </div>
  );
}

function ApplyOrder({ verdict }: { readonly verdict?: NetworkVerdict }): ReactNode {
  const workspace = useWorkspace();
  const order = verdict?.ordering?.order;
  return (
    <Button
      look="outline"
      aria-disabled={!order || !movesAnything(order)}
      onClick={() => order && applySharedOrder(workspace, order)}
    >
      {verdict?.constraints.length === 1 ? 'Reorder' : 'Apply the shared order'}
    </Button>
  );
}

function NetworkReadout(): ReactNode {
  const { problem } = useWorkspaceState(workOf);
  const verdict = useTask(useWorkspaceState(networkVerdictTaskOf)).value;
  return (
    <VerdictReadout kind={verdict?.kind} words={verdict && describeNetwork(verdict, problem)[0]} />
  );
}

export function NetworkFigure({ question }: FigureProps): ReactNode {
  const workspace = useWorkspace();
  const { problem } = useWorkspaceState(workOf);
  const constraint = useWorkspaceState((state) => state.constraint);
  const task = useWorkspaceState(networkVerdictTaskOf);
  const verdict = useTask(task).value;
  const held = useStateBeforeSlideOf(constraint);
  const exists = constraint < problem.constraints.length;
  const change = (): void =>
    showDialog({ kind: 'constraint', constraint: exists ? constraint : undefined }, workspace);
  return (
    <FigureLayout
      picture={
        <HeldStateContext value={held}>
          <Graph question={question} />
        </HeldStateContext>
      }
      question={question}
    >
      <HeldStateContext value={held}>
        <NetworkReadout />
      </HeldStateContext>
      <Waiting task={task} what="Examining the constraints" />
      {exists && <ConstraintPicture key={constraint} {...{ question, constraint }} />}
      <div className="figure-actions flex-wrap">
        <Button look="outline" onClick={change}>
          {exists ? 'Change…' : 'Add a constraint…'}
        </Button>
        {verdict?.ordering?.order && exists && <ApplyOrder verdict={verdict} />}
      </div>
    </FigureLayout>
  );
}

export function PropagationFigure({ figure, question }: FigureProps): ReactNode {
  return (
    <FigureLayout picture={<Graph question={question} />} question={question}>
      <PropagationView levels={figure.options.lanes} />
    </FigureLayout>
  );
}

export function SharedOrderFigure({ question }: FigureProps): ReactNode {
  const workspace = useWorkspace();
  const { network } = useWorkspaceState(shownNetworkOf);
  const variable = useWorkspaceState(variableOf);
  const playhead = useWorkspaceState(useShallow(playheadIn));
  const task = useWorkspaceState(networkVerdictTaskOf);
  const verdict = useTask(task).value;
  const ordering = verdict?.ordering;
  // Where there are too many to draw, those of the merge come first.
  const drawn = useMemo(() => {
    const all = network.arcsOn[variable].map((arc) => network.arcs[arc].constraint);
    if (all.length <= MOST_SIDE_BY_SIDE || !ordering) return all.slice(0, MOST_SIDE_BY_SIDE);
    const merged = mergeStory(network, ordering, variable).steps.map((step) => step.constraint);
    return [...new Set([...merged, ...all])].slice(0, MOST_SIDE_BY_SIDE);
  }, [network, ordering, variable]);
  const picture = (
    <div className="figure-matrices">
      {drawn.map((constraint) => (
        <ConstraintPicture key={constraint} {...{ question, constraint }} />
      ))}
    </div>
  );
  return (
    <FigureLayout picture={picture} question={question}>
      {!verdict ? (
        <Waiting task={task} what="Merging the orders" />
      ) : ordering?.ranks.length ? (
        <Merging
          {...{ network, ordering, variable }}
          playhead={playhead}
          onPlayhead={(playhead) => setPlayhead(workspace, playhead)}
        />
      ) : (
        <p className="empty-note soft">
          {ordering
            ? 'Without a constraint there is no order to share.'
            : 'AC leaves no value, so there is nothing to order.'}
        </p>
      )}
      <div className="figure-actions flex-wrap">
        <ApplyOrder verdict={verdict} />
      </div>
    </FigureLayout>
  );
}

export function SearchFigure({ figure, question }: FigureProps): ReactNode {
  const { race } = useRace(!question);
  const { problem } = useWorkspaceState(workOf);
  const findsAll = useWorkspaceState((state) => state.options.solutions === 'all');
  return (
    <PartialGate verb="Solve" problem={problem} all={findsAll}>
      <FigureLayout picture={<NodeDomains isLocked={Boolean(question)} />} question={question}>
        <div className="search-body">
          {race && figure.view === 'detection' ? <Detection race={race} /> : <SearchTrees />}
        </div>
        <SearchPlayer />
      </FigureLayout>
    </PartialGate>
  );
}
