// What can be read off solutions. A solution has a position for each variable.
import { remembered } from '../../basics/remembered.ts';
import { orderedLabels, type Problem } from '../../problem/problem.ts';
import { range } from '../../basics/numbers.ts';

export type Solution = ArrayLike<number>;

export const labelsIn = ({ variables }: Problem, solution: Solution): string[] =>
  variables.map(({ labels, order }, variable) => labels[order[solution[variable]]]);

/** Whether variables outnumber the values that they share, as in a colouring or the zebra puzzle. */
export function sharesFewValues({ variables }: Problem): boolean {
  const labels = new Set<string>();
  for (const variable of variables) {
    for (const label of variable.labels) labels.add(label);
    if (labels.size >= variables.length || labels.size > 2 * variables[0].labels.length)
      return false;
  }
  return true;
}

/** Each value that is taken, with the variables that take it, in the order of the domains. */
export function groupByValue(problem: Problem, solution: Solution): [string, number[]][] {
  const groups = new Map(
    problem.variables.flatMap(orderedLabels).map((label) => [label, [] as number[]]),
  );
  labelsIn(problem, solution).forEach((label, variable) => groups.get(label)?.push(variable));
  return [...groups].filter(([, group]) => group.length);
}

/** The groups of two variables or more that take equal values in each of the solutions. */
export function alwaysEqual(problem: Problem, solutions: readonly Solution[]): number[][] {
  let groups = [range(problem.variables.length)];
  for (const solution of solutions) {
    const labels = labelsIn(problem, solution);
    groups = groups.flatMap((group) => {
      const parts = new Map<string, number[]>();
      for (const variable of group) remembered(parts, labels[variable], () => []).push(variable);
      return [...parts.values()].filter(({ length }) => length > 1);
    });
  }
  return solutions.length ? groups : [];
}
