import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import type { Problem } from '../../core/problem/problem.ts';
import { labelsIn, type Solution } from '../../core/solving/search/solutions.ts';
import { formatCount } from '../../core/basics/wording/counts.ts';
import { Label } from '../text/Label.tsx';
import './search.css';

const MOST_VARIABLES = 1000;

interface SolutionTableProps {
  readonly problem: Problem;
  /** One page of solutions, of which the first has the index `start`. */
  readonly solutions: readonly Solution[];
  readonly start: number;
  readonly chosen: number;
  readonly onChoose: (index: number) => void;
}

/** A row for each variable, and a column for each solution. */
export function SolutionTable({
  problem,
  solutions,
  start,
  chosen,
  onChoose,
}: SolutionTableProps): ReactNode {
  const { variables } = problem;
  const columns = solutions.map((solution) => labelsIn(problem, solution));
  return (
    <div className="solution-table" role="group" aria-label="Table of solutions" tabIndex={0}>
      <table aria-label="Solutions">
        <thead>
          <tr>
            <td />
            {columns.map((_, offset) => (
              <th key={offset} scope="col">
                <button
                  type="button"
                  aria-label={`Solution ${start + offset + 1}`}
                  aria-pressed={start + offset === chosen}
                  onClick={() => onChoose(start + offset)}
                >
                  {formatCount(start + offset + 1)}
                </button>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {variables.slice(0, MOST_VARIABLES).map(({ name }, variable) => (
            <tr key={name}>
              <th scope="row">
                <Label text={name} />
              </th>
              {columns.map((labels, offset) => (
                <td
                  key={offset}
                  className={clsx({ chosen: start + offset === chosen })}
                  onClick={() => onChoose(start + offset)}
                >
                  <Label text={labels[variable]} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {variables.length > MOST_VARIABLES && (
        <p className="soft small">
          These are the first {formatCount(MOST_VARIABLES)} variables. Copy gives them all.
        </p>
      )}
    </div>
  );
}
