import {
  readFormula,
  restateConstraint,
  type FormulaInput,
  type FormulaReading,
} from '../../../core/problem/formula/formula.ts';
import {
  areSameList,
  areSameRelation,
  isLoneMatrix,
  type Problem,
} from '../../../core/problem/problem.ts';
import { AXES, type Axis } from '../../../core/basics/grid/axes.ts';
import { nextWorkspace, showWorkspace, wayBack } from '../../page/navigation.ts';
import { notify } from '../../page/page.ts';
import { bindingOf, save } from '../../saving/autosave.ts';
import { changeWork, replaceProblem } from '../../workspace/editing.ts';
import { workFrom, workOf, type Work, type Workspace } from '../../workspace/workspace.ts';

/** The problems that typing has made in this page, and that nothing else has touched since. */
const onlyTyped = new WeakSet<Problem>();

/** Whether two lone matrices have the same names, values and cells, whatever their order. */
function areSameMatrix(one: Problem, other: Problem): boolean {
  const [[first], [second]] = [one.constraints, other.constraints];
  const isSameAxis = (axis: Axis): boolean => {
    const [own, its] = [one.variables[first.scope[axis]], other.variables[second.scope[axis]]];
    return own.name === its.name && areSameList(own.labels, its.labels);
  };
  return AXES.every(isSameAxis) && areSameRelation(first.relation, second.relation);
}

/** The work that a formula gives. Another spelling of the same matrix keeps its order and selection. */
function restated(work: Work, read: Problem): Work {
  const { title, problem, selection } = work;
  const [[former], [{ formula }]] = [problem.constraints, read.constraints];
  if (!areSameMatrix(problem, read)) {
    const { comments } = problem;
    return workFrom({ title: formula, problem: comments ? { ...read, comments } : read });
  }
  if (formula === former.formula) return work;
  return {
    title: title === former.formula ? String(formula) : title,
    problem: { ...problem, constraints: [{ ...former, formula }] },
    selection,
  };
}

/** Typing replaces a saved matrix only if typing made all of it, just now. */
function isWorthKeeping(workspace: Workspace): boolean {
  const { title, problem } = workOf(workspace.getState());
  const isDraft = onlyTyped.has(problem) && title === problem.constraints[0].formula;
  return Boolean(bindingOf(workspace)) && !isDraft;
}

/** One spell of typing is one step of undo. */
function type(workspace: Workspace, change: (options: { isStep: boolean }) => void): void {
  const { history, isTyping } = workspace.getState();
  change({ isStep: !isTyping });
  workspace.setState((now) => ({ isTyping: isTyping || now.history.past !== history.past }));
  save(workspace);
}

/**
 * Follows a formula as it is typed, and gives what results. In a network it restates one
 * constraint. A lone matrix that is worth keeping stays as it is, and the formula starts a new work.
 */
export function followFormula(open: Workspace, input: FormulaInput): FormulaReading {
  const work = workOf(open.getState());
  if (!isLoneMatrix(work.problem)) {
    const reading = restateConstraint(work.problem, open.getState().constraint, input.text);
    type(open, (options) => replaceProblem(open, reading.problem, options));
    return { ...reading, problem: workOf(open.getState()).problem };
  }
  const reading = readFormula(input);
  const next = restated(work, reading.problem);
  if (next === work) return { ...reading, problem: work.problem };
  const isAnother = next.problem.variables !== work.problem.variables;
  if (isAnother || onlyTyped.has(work.problem)) onlyTyped.add(next.problem);
  const back = wayBack();
  const workspace = isAnother && isWorthKeeping(open) ? nextWorkspace(work) : open;
  if (workspace !== open) showWorkspace(workspace);
  type(workspace, (options) => changeWork(workspace, next, options));
  if (workspace !== open) notify('news', 'The formula starts a new work.', back);
  return { ...reading, problem: next.problem };
}
