import { useMemo, type ComponentProps, type ReactNode } from 'react';
import { onDemand } from '../../../components/controls/onDemand.tsx';
import { MatrixView } from '../../../components/matrix/MatrixView.tsx';
import { asPlain } from '../../../core/views/drawing/scene.ts';
import type { AnalyzedMatrix } from '../../../core/views/analyzedMatrix.ts';
import { markedBlockOf } from '../../workspace/block.ts';
import { useWorkspace, useWorkspaceState } from '../../workspace/context.ts';
import { highlightFor, targetOf } from '../../workspace/highlights.ts';
import { useMatrix } from '../../workspace/MatrixScope.tsx';
import { hover } from '../../workspace/pointer.ts';
import { MatrixCaption } from './MatrixCaption.tsx';

type ViewProps = ComponentProps<typeof MatrixView>;

interface WorkspaceMatrixProps extends Partial<Omit<ViewProps, 'onPoint' | 'caption'>> {
  /** Another constraint of the work than the one in focus. */
  readonly shown?: AnalyzedMatrix;
  /** Without the colours and parts that would give an answer away. */
  readonly isPlain?: boolean;
  readonly hasCaption?: boolean;
}

const FlipMarks = onDemand(() => import('../../../components/matrix/FlipMarks.tsx'));
const BlockBar = onDemand(() => import('./BlockBar.tsx'));

const NO_EDITOR = {};

/** A matrix that follows the workspace's pointer. `highlight` and `pointed` hold while that is elsewhere. */
export function WorkspaceMatrix(props: WorkspaceMatrixProps): ReactNode {
  const workspace = useWorkspace();
  const scope = useMatrix();
  const { shown = scope.shown, scene: whole = shown.scene, isPlain, hasCaption, ...view } = props;
  const { constraint } = shown.ordered;
  const hovered = useWorkspaceState(({ hovered }) =>
    hovered?.kind === 'matrix' && hovered.constraint !== constraint ? null : hovered,
  );
  const pinned = useWorkspaceState((state) => state.options.lit);
  const repair = useWorkspaceState(({ preview }) => preview?.repair);
  // An obstruction is one of the present cells, so it is not shown in the colours of a repair.
  const repaired = pinned?.kind === 'obstruction' ? undefined : repair?.scene;
  const scene = useMemo(
    () => (isPlain ? asPlain(whole) : (repaired ?? whole)),
    [whole, isPlain, repaired],
  );
  // A figure, which has no caption, is about its subdomain, so its hulls show from the start.
  const given = view.pruning ?? null;
  const pruning = useMemo(
    () => (given && !hasCaption ? { ...given, hasHulls: true } : given),
    [given, hasCaption],
  );
  const pointed = targetOf(hovered);
  const item = isPlain && pointed ? null : hovered;
  const hoverHighlight = useMemo(() => highlightFor(shown, item), [shown, item]);
  const pinHighlight = useMemo(() => highlightFor(shown, pinned), [shown, pinned]);
  const highlight = hoverHighlight ?? pinHighlight ?? view.highlight ?? null;
  const flips: ViewProps['overlay'] =
    repair &&
    ((viewport) => (
      <FlipMarks
        {...{ viewport, highlight }}
        before={scene.grid}
        after={repair.repaired.scene.grid}
      />
    ));
  const blocks = view.editor?.blocks;
  const block = useWorkspaceState((state) => (blocks ? markedBlockOf(state) : null));
  const caption =
    blocks && block ? (
      <BlockBar block={block} editor={blocks} />
    ) : (
      <MatrixCaption scene={scene} pointed={pointed} />
    );
  return (
    <MatrixView
      {...view}
      label={view.label ?? 'Constraint matrix'}
      editor={view.editor ?? NO_EDITOR}
      pruning={pruning}
      scene={scene}
      highlight={highlight}
      overlay={flips ?? view.overlay}
      block={block}
      pointed={pointed ?? view.pointed ?? null}
      onPoint={(target) => hover(workspace, target && { kind: 'matrix', constraint, target })}
      caption={hasCaption && caption}
    />
  );
}
