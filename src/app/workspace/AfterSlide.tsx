// A slide is the argument and the verdict its conclusion, so the verdict waits for the slide.
import { timer } from 'd3';
import { useEffect, useEffectEvent, useLayoutEffect, useState, type ReactNode } from 'react';
import { prefersReducedMotion } from '../../components/matrix/useSlots.ts';
import {
  AT_REST,
  movesManyLines,
  planTransition,
  type Axes,
} from '../../core/views/drawing/transition.ts';
import { orderedLabels } from '../../core/problem/problem.ts';
import { byAxis } from '../../core/basics/grid/axes.ts';
import { HeldStateContext, useWorkspace } from './context.ts';
import { kindInFocus, shownMatrixOf } from './matrix.ts';
import { MatrixScope } from './MatrixScope.tsx';
import { workOf, type Workspace, type WorkspaceState } from './workspace.ts';

interface Slide {
  readonly workspace: Workspace;
  readonly before: WorkspaceState;
  /** In milliseconds. */
  readonly duration: number;
}

/** The lines of the matrix that a view draws with its labels, or null where it draws none. */
export type DrawnAxes = (state: WorkspaceState) => Axes | null;

function axesInFocus(state: WorkspaceState): Axes | null {
  if (kindInFocus(state) === 'network') return null;
  const { variables, labels } = shownMatrixOf(state);
  return byAxis((axis) => ({ variable: variables[axis], labels: labels[axis] }));
}

/** For a constraint of a network. Null unless it is a matrix of at most `mostCells`. */
export function axesOfConstraint(
  state: WorkspaceState,
  constraint: number,
  mostCells: number,
): Axes | null {
  const { variables, constraints } = workOf(state).problem;
  const { scope = [], relation } = constraints.at(constraint) ?? {};
  if (relation?.kind !== 'matrix') return null;
  if (relation.matrix.width * relation.matrix.rows.length > mostCells) return null;
  return byAxis((axis) => ({
    variable: scope[axis],
    labels: orderedLabels(variables[scope[axis]]),
  }));
}

const showsSameMatrix = (before: WorkspaceState, after: WorkspaceState): boolean =>
  before.constraint === after.constraint &&
  before.isIsolated === after.isIsolated &&
  (after.isIsolated || before.view === after.view);

const mayMoveLines = (before: WorkspaceState, after: WorkspaceState): boolean =>
  workOf(before).problem !== workOf(after).problem ||
  before.preview !== after.preview ||
  [before, after].some(({ view }) => view === 'reordering');

/** Null where nothing slides, or only a single line, which follows the hand. */
function slideBetween(
  workspace: Workspace,
  former: WorkspaceState,
  after: WorkspaceState,
  drawnAxes: DrawnAxes,
): Slide | null {
  if (!mayMoveLines(former, after) || prefersReducedMotion()) return null;
  // With a cache of its own, the former state keeps what was derived from it.
  const before = {
    ...former,
    cache: new Map(former.cache),
    playing: false,
  };
  const [from, to] = [before, after].map(drawnAxes);
  const transition = from && to && planTransition(from, AT_REST, to);
  return transition && movesManyLines(transition)
    ? { workspace, before, duration: transition.duration }
    : null;
}

/** While the matrix slides into another order, this is the workspace's state from before. */
export function useStateBeforeSlide(drawnAxes: DrawnAxes = axesInFocus): WorkspaceState | null {
  const workspace = useWorkspace();
  const [slide, setSlide] = useState<Slide | null>(null);
  const follow = useEffectEvent((state: WorkspaceState, former: WorkspaceState): void => {
    if (!showsSameMatrix(former, state)) return setSlide(null);
    const next = slideBetween(workspace, former, state, drawnAxes);
    if (next)
      setSlide((last) => (last?.workspace === workspace ? { ...next, before: last.before } : next));
  });
  // A layout effect subscribes ahead of the views, whose selectors replace what is in the cache.
  useLayoutEffect(() => workspace.subscribe((state, former) => follow(state, former)), [workspace]);
  useEffect(() => {
    if (!slide) return;
    const clock = timer(
      (time) => time >= slide.duration && setSlide((now) => (now === slide ? null : now)),
    );
    return () => clock.stop();
  }, [slide]);
  return slide?.workspace === workspace ? slide.before : null;
}

interface AfterSlideProps {
  /** From `useStateBeforeSlide`. */
  readonly held: WorkspaceState | null;
  readonly children: ReactNode;
}

/** The views inside go on showing `held`. */
export function AfterSlide({ held, children }: AfterSlideProps): ReactNode {
  return (
    <HeldStateContext value={held}>
      <MatrixScope>{children}</MatrixScope>
    </HeldStateContext>
  );
}
