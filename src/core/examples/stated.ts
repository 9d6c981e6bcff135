import { formulaConstraint } from '../problem/formula/formulaConstraint.ts';
import { newVariable, numberedLabels, type Problem } from '../problem/problem.ts';

/** The matrix of a formula on x and y, each from 1 to `size`. */
export function stated(size: number, text: string): Problem {
  const variables = ['x', 'y'].map((name) => newVariable(name, numberedLabels(size)));
  const constraint = formulaConstraint(text, variables, [0, 1]);
  return { variables, constraints: [{ name: 'c1', ...constraint, source: 'matrix' }] };
}
