import type { ReactNode } from 'react';
import { convert, type Format } from '../../../core/formats/write/convert.ts';
import { subproblem } from '../../../core/problem/network/network.ts';
import { isLoneMatrix, weightOf } from '../../../core/problem/problem.ts';
import { workerTask } from '../../tasks/workerTask.ts';
import { kindInFocus, shownMatrixOf } from '../../workspace/matrix.ts';
import { workOf, type WorkspaceState } from '../../workspace/workspace.ts';
import { Downloads, type Offer } from './Downloads.tsx';

type DataFormat = Omit<Offer, 'content'> & { readonly format: Format };

const TABLES: readonly DataFormat[] = [
  { format: 'latex', name: 'LaTeX', ending: '.tex', use: 'A plain array with labels' },
  { format: 'csv', name: 'CSV', ending: '.csv', use: 'For spreadsheets' },
];
const MODELS: readonly DataFormat[] = [
  { format: 'json', name: 'JSON', ending: '.json', use: 'Everything, to open here again' },
  { format: 'xcsp3', name: 'XCSP3', ending: '.xml', use: 'For solvers' },
  { format: 'minizinc', name: 'MiniZinc', ending: '.mzn', use: 'A model with a table' },
];
const VALUE_MAP: DataFormat = {
  format: 'map',
  name: 'Value map',
  ending: '-values.csv',
  use: 'From the models’ integers back to your values',
};
/** Past this weight a problem is written in the worker. */
const HEAVY = 1_000_000;

/** The matrix on screen as a table, and the whole problem as a model. */
export function DataDownloads({ state }: { readonly state: WorkspaceState }): ReactNode {
  const { title, selection, problem: stored } = workOf(state);
  const isMatrix = kindInFocus(state) === 'matrix';
  const problem = isMatrix ? shownMatrixOf(state).problem : stored;
  const offersOf = (
    formats: readonly DataFormat[],
    content: Parameters<typeof convert>[0],
  ): Offer[] =>
    formats.map(({ format, ...offer }) => ({
      ...offer,
      content:
        weightOf(content.problem) > HEAVY
          ? { start: () => workerTask('convert', { ...content, format }) }
          : () => convert(content, format),
    }));
  const isLone = isLoneMatrix(problem);
  const tables = isMatrix
    ? offersOf(TABLES, { problem: subproblem(problem, state.constraint) })
    : [];
  const models = offersOf(isLone ? MODELS : [...MODELS, VALUE_MAP], { title, problem, selection });
  return (
    <>
      {isMatrix && (
        <>
          <h3>The matrix as text</h3>
          <Downloads title={title} offers={isLone ? [...tables, ...models] : tables} />
        </>
      )}
      {!(isMatrix && isLone) && (
        <>
          <h3>The whole network, in its current order</h3>
          <Downloads title={title} offers={models} />
        </>
      )}
    </>
  );
}
