import type { Problem } from '../../problem/problem.ts';
import { combinations, productOf } from '../../basics/tuples/combinations.ts';
import { KEEPS_VARIABLE } from '../xcsp3/notes.ts';
import { asRange, solverModel, type SolverTable, type SolverVariable } from './solverModel.ts';
import { xmlText } from './xmlText.ts';

/** XCSP3 has integers and identifiers only, so the user's own words go into a note, as JSON. */
function variableElement({ id, name, integers, labels }: SolverVariable): string {
  const words = JSON.stringify({
    name: name === id ? undefined : name,
    labels: labels ?? undefined,
  });
  const note = words === '{}' ? '' : ` note="${xmlText(words)}"`;
  return `    <var id="${id}"${note}> ${asRange(integers) ?? integers.join(' ')} </var>`;
}

function constraintElement({ scope, listsConflicts, lines }: SolverTable, note = ''): string {
  const tag = listsConflicts ? 'conflicts' : 'supports';
  const written = lines.map(
    (tuples) =>
      `        ${tuples.map((tuple) => (scope.length > 1 ? `(${tuple})` : tuple)).join('')}`,
  );
  const list = scope.map(({ id }) => id).join(' ');
  return [
    `    <extension${note && ` note="${note}"`}>`,
    `      <list> ${list} </list>`,
    `      <${tag}>`,
    ...written,
    `      </${tag}>`,
    '    </extension>',
  ].join('\n');
}

const MOST_CONFLICTS = 100_000;

const everyValueOf = (variable: SolverVariable): SolverTable => ({
  scope: [variable],
  listsConflicts: false,
  lines: variable.integers.map((value) => [[value]]),
});

/**
 * ACE refuses a table without tuples and a constraint without variables. So what always holds is left
 * out, and what never holds forbids every tuple: of its scope, or else of the narrowest variables.
 */
function loadableForms(table: SolverTable, variables: readonly SolverVariable[]): SolverTable[] {
  const { scope, lines } = table;
  if (lines.length) return scope.length ? [table] : [];
  const sizesOf = (some: readonly SolverVariable[]): number[] =>
    some.map(({ integers }) => integers.length);
  const narrowest = (scope.length ? scope : variables).toSorted(
    (one, other) => one.integers.length - other.integers.length,
  );
  const chosen =
    [scope, narrowest.slice(0, 2)].find(
      (some) => some.length && productOf(sizesOf(some)) <= MOST_CONFLICTS,
    ) ?? narrowest.slice(0, 1);
  const every = Array.from(combinations(sizesOf(chosen)), (tuple) => [
    tuple.map((position, place) => chosen[place].integers[position]),
  ]);
  return [{ scope: chosen, listsConflicts: true, lines: every }];
}

export function writeXcsp3(problem: Problem): string {
  const { caveats, variables, tables } = solverModel(problem, true);
  const loadable = tables.flatMap((table) => loadableForms(table, variables));
  const constrained = new Set(loadable.flatMap(({ scope }) => scope));
  const unconstrained = variables.filter((variable) => !constrained.has(variable));
  return [
    '<instance format="XCSP3" type="CSP">',
    ...caveats.map((caveat) => `  <!-- ${caveat} -->`),
    '  <variables>',
    ...variables.map(variableElement),
    '  </variables>',
    '  <constraints>',
    ...loadable.map((table) => constraintElement(table)),
    ...unconstrained.map((variable) => constraintElement(everyValueOf(variable), KEEPS_VARIABLE)),
    '  </constraints>',
    '</instance>\n',
  ].join('\n');
}
