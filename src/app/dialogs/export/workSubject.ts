// The figures and animations of a workspace: the view on screen, and then the other main views.
import type { BitSet } from '../../../core/basics/bits/bitSet.ts';
import { hasMatrix } from '../../../core/problem/orderedMatrix.ts';
import { describeNode } from '../../../core/solving/search/node.ts';
import type { Race } from '../../../core/solving/search/race.ts';
import { pathTo } from '../../../core/solving/search/tree.ts';
import type { Drawing } from '../../../core/views/drawing/drawing.ts';
import { drawNetwork } from '../../../core/views/drawing/networkDrawing.ts';
import { USUAL_OPTIONS } from '../../../core/views/options.ts';
import type { Need, Prepared } from '../../../core/views/preparations.ts';
import { planIn } from '../../../core/views/records/networkViews.ts';
import { nodeIn } from '../../../core/views/searchMoment.ts';
import { isolated, startOf, type Shown } from '../../../core/views/view.ts';
import { isAmong, SEARCH_VIEWS, type ViewName } from '../../../core/views/viewNames.ts';
import { drawView, mainViews, prepareView, shownAs, VIEWS } from '../../../core/views/views.ts';
import { analysisOf, kindInFocus } from '../../workspace/matrix.ts';
import { preparationOf } from '../../workspace/prepared.ts';
import { playerName } from '../../workspace/showing.ts';
import { shownIn } from '../../workspace/shown.ts';
import { workOf, type WorkspaceState } from '../../workspace/workspace.ts';
import type { Choice, Request, Subject } from './subject.ts';

/** `view` is what the workspace would show if the user turned to it, which may be at the same moment. */
function turnedTo(shown: Shown, view: ViewName): Shown {
  const other = shownAs(shown, view);
  return playerName(other) === playerName(shown) ? { ...other, time: shown.time } : other;
}

function choiceOf<T>(
  state: WorkspaceState,
  shown: Shown,
  make: (prepared: Prepared[Need], request: Request) => T,
  name = VIEWS[shown.view].title,
): Choice<T> {
  const view = VIEWS[shown.view];
  const { lit, links } = shown.options;
  const isPlain = shown.view === 'matrix' && !lit && !links;
  return {
    name: shown.view === 'matrix' && !isPlain ? 'As on screen' : name,
    suffix: isPlain ? '' : `-${shown.view}`,
    notes: view.notes ?? (view.caption && !isPlain ? 'Sentence' : undefined),
    async make(request) {
      const task = preparationOf(state, shown);
      return make(task ? await request.resultOf(task) : prepareView(shown), request);
    },
  };
}

const figureOf = (state: WorkspaceState, shown: Shown, name?: string): Choice<Drawing> =>
  choiceOf(state, shown, (prepared, { isBare }) => drawView(shown, prepared, { isBare }), name);

/** What goes beyond one view: a pruning on all slices, a network's constraint, and its domains at a node of the search. */
function extraFigures(state: WorkspaceState, shown: Shown): Choice<Drawing>[] {
  const { problem, view, options } = shown;
  if (state.isIsolated)
    return view === 'pruning' && options.slice.length
      ? [figureOf(state, { ...shown, options: { ...options, slice: [] } }, 'Pruning on all slices')]
      : [];
  const domainsAt = (race: Race): readonly BitSet[] => {
    const [node, { method, tree }, start] = [
      nodeIn(shown, race),
      race.racers[options.racer],
      startOf(shown),
    ];
    return node === null
      ? start
      : describeNode({ problem, start, method, path: pathTo(tree, node) }).kept;
  };
  const atNode = isAmong(SEARCH_VIEWS, view)
    ? [
        choiceOf(
          state,
          shown,
          (race) => drawNetwork(planIn(shown, 'search'), { kept: domainsAt(race as Race) }),
          'Domains at this node',
        ),
      ]
    : [];
  if (!hasMatrix(problem, state.constraint)) return atNode;
  const { name, scope } = problem.constraints[state.constraint];
  const alone: Shown = {
    ...isolated(shown, state.constraint),
    view: scope.length > 2 ? 'slices' : 'matrix',
    options: USUAL_OPTIONS,
    time: 0,
  };
  return [...atNode, { ...figureOf(state, alone, `Constraint ${name}`), suffix: '-constraint' }];
}

export function workSubject(state: WorkspaceState): Subject {
  const now = shownIn(state);
  const form = kindInFocus(state);
  const plain = { ...now, options: { ...now.options, lit: null, links: false } };
  const others = mainViews(now.view)
    .filter((view) => VIEWS[view].forms.includes(form))
    .filter(
      (view) => view !== now.view || (view === 'matrix' && (now.options.lit || now.options.links)),
    )
    .map((view) => turnedTo(plain, view))
    .filter(
      (shown) =>
        shown.view !== 'before-after' ||
        shown.options.before ||
        analysisOf(state).verdict.kind === 'reorderable',
    );
  const views = [now, ...others];
  return {
    title: workOf(state).title,
    figures: [...views.map((shown) => figureOf(state, shown)), ...extraFigures(state, now)],
    animations: views.flatMap((shown) => {
      const { animate } = VIEWS[shown.view];
      return animate
        ? choiceOf(state, shown, (prepared, { most, isBare }) =>
            animate(shown, prepared, most, { isBare }),
          )
        : [];
    }),
  };
}
