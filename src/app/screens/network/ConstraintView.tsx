import { use, useMemo, useState, type ReactNode } from 'react';
import { Button } from '../../../components/controls/Button.tsx';
import { ShowsTools } from '../../../components/controls/showsTools.ts';
import type { Target } from '../../../components/matrix/geometry.ts';
import { MatrixView } from '../../../components/matrix/MatrixView.tsx';
import { Thumbnail } from '../../../components/matrix/Thumbnail.tsx';
import { VerdictMark } from '../../../components/network/VerdictMark.tsx';
import { Label, LabelSeries } from '../../../components/text/Label.tsx';
import { Words } from '../../../components/text/Words.tsx';
import { sampleScene } from '../../../core/views/drawing/sample.ts';
import type { Axes } from '../../../core/views/drawing/transition.ts';
import { writeValues } from '../../../core/problem/formula/domain.ts';
import { deleteConstraint } from '../../../core/problem/networkEdits.ts';
import { hasMatrix } from '../../../core/problem/orderedMatrix.ts';
import type { Constraint, Problem } from '../../../core/problem/problem.ts';
import { describeVerdict } from '../../../core/theory/verdict/words.ts';
import { formatCount, plural } from '../../../core/basics/wording/counts.ts';
import type { Piece } from '../../../core/basics/wording/phrase.ts';
import { editNetwork, openConstraint } from '../../commands/networkActions.ts';
import { showDialog, usePage } from '../../page/page.ts';
import { useTask } from '../../tasks/useTask.ts';
import { Projections } from '../../views/table/Projections.tsx';
import { axesOfConstraint } from '../../workspace/AfterSlide.tsx';
import { analyzeMatrix } from '../../../core/views/analyzedMatrix.ts';
import { HeldStateContext, useWorkspace, useWorkspaceState } from '../../workspace/context.ts';
import { networkVerdictTaskOf } from '../../workspace/verdicts.ts';
import { workOf, type WorkspaceState } from '../../workspace/workspace.ts';

/** A larger matrix is shown reduced, without its labels. */
const MOST_CELLS = 1024 ** 2;
/** On a projector, no more lines than this have room for their labels. */
const MOST_PRESENTED = 10;
const NO_EDITOR = {};

/** The lines of the matrix that this view draws with its labels, if it is on screen and does. */
export function labelledAxesOf(state: WorkspaceState, isPresenting: boolean): Axes | null {
  const axes = state.view === 'network' && axesOfConstraint(state, state.constraint, MOST_CELLS);
  const fits =
    axes && (!isPresenting || axes.every(({ labels }) => labels.length <= MOST_PRESENTED));
  return fits ? axes : null;
}

/** Where a constraint comes from, unless its matrix or its formula shows that. */
function originOf({ source, formula, decomposed }: Constraint): string {
  if (decomposed) return `One pair of a decomposed ${source}; `;
  if (source === 'formula') return formula ? '' : 'Stated as formula, and edited since; ';
  return source === 'matrix' ? '' : `Stated as ${source}; `;
}

/** The network's verdict above links BC and AC to their definitions already. */
const withoutLevels = (piece: Piece): Piece =>
  piece.role === 'bc' || piece.role === 'ac' ? { text: piece.text } : piece;

function ConstraintStatus(): ReactNode {
  const { problem } = useWorkspaceState(workOf);
  const constraint = useWorkspaceState((state) => state.constraint);
  const verdict = useTask(useWorkspaceState(networkVerdictTaskOf)).value?.constraints[constraint];
  return (
    <p className="constraint-status">
      {verdict && (
        <>
          <VerdictMark kind={verdict.kind} />{' '}
          <Words phrase={describeVerdict(verdict, problem, constraint).map(withoutLevels)} />
        </>
      )}
    </p>
  );
}

function AllowedValues({
  problem,
  constraint,
}: {
  readonly problem: Problem;
  readonly constraint: number;
}): ReactNode {
  const { scope, relation } = problem.constraints[constraint];
  const { name, labels, order } = problem.variables[scope[0]];
  const allowed = new Set(relation.kind === 'table' ? relation.tuples.flat() : []);
  const text = writeValues(
    order.filter((value) => allowed.has(value)).map((value) => labels[value]),
  );
  return (
    <p className="constraint-formula">
      <Label text={name} /> ∈ {`{${text}}`}
    </p>
  );
}

/** `held` is the state from before a slide of the matrix, whose verdict stays until that ends. */
export function ConstraintView({ held }: { readonly held: WorkspaceState | null }): ReactNode {
  const workspace = useWorkspace();
  const { problem } = useWorkspaceState(workOf);
  const constraint = useWorkspaceState((state) => state.constraint);
  const summary = useTask(useWorkspaceState(networkVerdictTaskOf)).value;
  const scene = useMemo(() => sampleScene(problem, constraint), [problem, constraint]);
  const stated = problem.constraints.at(constraint);
  const isPresenting = usePage((page) => page.isPresenting);
  const showsTools = use(ShowsTools);
  const isLabelled = useWorkspaceState((state) => labelledAxesOf(state, isPresenting) !== null);
  const labelled = useMemo(
    () => (isLabelled ? analyzeMatrix(problem, constraint).scene : null),
    [problem, constraint, isLabelled],
  );
  const [pointer, setPointer] = useState({ labelled, target: null as Target | null });
  const pointed = pointer.labelled === labelled ? pointer.target : null;
  const setPointed = (target: Target | null): void => setPointer({ labelled, target });
  if (!stated)
    return (
      <p className="empty-note soft">To add a constraint, drag the + of a variable to another.</p>
    );
  const { name, scope, formula } = stated;
  const verdict = summary?.constraints[constraint];
  const sizes = scope.map((variable) => problem.variables[variable].order.length);
  const names = scope.map((variable) => problem.variables[variable].name);
  return (
    <div className="constraint-view flex-column">
      <div>
        <h3>
          {name}
          {names.length > 0 && (
            <span className="soft">
              {' '}
              on <LabelSeries labels={names} />
            </span>
          )}
        </h3>
        <p className="constraint-formula">{formula}</p>
        <p className="constraint-origin soft">
          {originOf(stated)}
          {verdict && `${plural(verdict.allowed, scope.length === 2 ? 'pair' : 'tuple')} allowed`}
          {verdict && (labelled ? ', shown as 1s.' : '.')}
        </p>
      </div>
      {labelled ? (
        <div className="constraint-matrix flex-column">
          <MatrixView
            key={constraint}
            label={`Matrix of ${name}`}
            scene={labelled}
            editor={NO_EDITOR}
            pruning={null}
            highlight={null}
            pointed={pointed}
            onPoint={setPointed}
          />
        </div>
      ) : (
        <div className="constraint-picture centred">
          {scope.length > 2 ? (
            <Projections problem={problem} constraint={constraint} />
          ) : scope.length === 1 ? (
            <AllowedValues problem={problem} constraint={constraint} />
          ) : (
            scene && <Thumbnail scene={scene} />
          )}
        </div>
      )}
      {scope.length === 2 && !labelled && scene && (
        <p className="constraint-axes small soft">
          Rows: {plural(sizes[0], 'value')} of <Label text={names[0]} />. Columns:{' '}
          {formatCount(sizes[1])} of <Label text={names[1]} />.
          {scene.grid.some((lines, axis) => lines.length < sizes[axis]) &&
            ' The picture is reduced.'}
        </p>
      )}
      <HeldStateContext value={held}>
        <ConstraintStatus />
      </HeldStateContext>
      <div className="form-actions flex-wrap">
        {showsTools && (
          <Button
            isOnce
            onClick={() => editNetwork(workspace, (now) => deleteConstraint(now, constraint))}
          >
            Delete
          </Button>
        )}
        {(showsTools || !hasMatrix(problem, constraint)) && (
          <Button onClick={() => showDialog({ kind: 'constraint', constraint })}>Change…</Button>
        )}
        {hasMatrix(problem, constraint) && (
          <Button look="outline" onClick={() => openConstraint(workspace, constraint)}>
            {scope.length > 2 ? 'Open its slices in the Workbench' : 'Open in the Workbench'}
          </Button>
        )}
      </div>
    </div>
  );
}
