import { clsx } from 'clsx';
import { ChessQueen } from 'lucide-react';
import { useMemo, type CSSProperties, type ReactNode } from 'react';
import { count, has, members, type BitSet } from '../../core/basics/bits/bitSet.ts';
import { textWidth, widestText } from '../../core/views/drawing/textWidth.ts';
import { writeValues } from '../../core/problem/formula/domain.ts';
import { orderedLabels, type Problem } from '../../core/problem/problem.ts';
import { isQueens } from '../../core/problem/queens.ts';
import { range } from '../../core/basics/numbers.ts';
import { formatCount, plural } from '../../core/basics/wording/counts.ts';
import { Label } from '../text/Label.tsx';
import './search.css';

const MOST = { variables: 60, cells: 12 };

interface DomainBoardProps {
  readonly problem: Problem;
  /** By position. What is in `before` and not in `kept` has just been pruned. */
  readonly before: readonly BitSet[];
  readonly kept: readonly BitSet[];
  /** The variables of the constraint that fails. */
  readonly failing?: readonly number[];
}

const stateOf = ({ before, kept }: DomainBoardProps, variable: number, position: number): string =>
  !has(kept[variable], position)
    ? has(before[variable], position)
      ? 'pruned'
      : 'gone'
    : count(kept[variable]) === 1
      ? 'fixed'
      : 'kept';

/** A queen stands where one value is left, and a dot marks each square that is still free. */
function Chessboard(props: DomainBoardProps): ReactNode {
  const { variables } = props.problem;
  return (
    <table className="chessboard" aria-label="Board">
      <thead>
        <tr>
          <td />
          {orderedLabels(variables[0]).map((label) => (
            <th key={label} scope="col">
              <Label text={label} />
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {variables.map(({ name, order }, variable) => (
          <tr key={name} className={clsx({ failing: props.failing?.includes(variable) })}>
            <th scope="row">
              <Label text={name} />
            </th>
            {order.map((_, position) => {
              const state = stateOf(props, variable, position);
              return (
                <td key={position} data-value={state} aria-label={state}>
                  {state === 'fixed' && <ChessQueen aria-hidden />}
                </td>
              );
            })}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** In ems, for a list that is set in several columns. */
const widthOfValues = (labels: readonly string[]): number =>
  labels.length > MOST.cells
    ? 10
    : labels.reduce((sum, label) => sum + Math.max(0.85, textWidth(label)) + 0.95, 0.3);

function DomainList(props: DomainBoardProps): ReactNode {
  const { problem, before, kept, failing = [] } = props;
  const all = range(problem.variables.length);
  const urgency = (variable: number): number =>
    failing.includes(variable) ? 0 : count(kept[variable]) < count(before[variable]) ? 1 : 2;
  const listed =
    all.length > MOST.variables
      ? [0, 1, 2]
          .flatMap((wanted) => all.filter((variable) => urgency(variable) === wanted))
          .slice(0, MOST.variables)
      : all;
  const valuesOf = (variable: number): ReactNode => {
    const labels = orderedLabels(problem.variables[variable]);
    if (labels.length <= MOST.cells)
      return labels.map((label, position) => {
        const state = stateOf(props, variable, position);
        return (
          <span key={label} data-value={state} aria-hidden={state === 'gone'}>
            <Label text={label} />
            {state === 'pruned' && <span className="visually-hidden"> pruned</span>}
          </span>
        );
      });
    const left = members(kept[variable]).map((position) => labels[position]);
    const text = writeValues(left);
    const lost = count(before[variable]) - left.length;
    return (
      <>
        <span data-value={left.length === 1 ? 'fixed' : 'kept'}>
          {text && text.length <= 18 ? text : plural(left.length, 'value')}
        </span>
        {lost > 0 && <span className="soft">−{formatCount(lost)}</span>}
      </>
    );
  };
  const shown = listed.map((variable) => problem.variables[variable]);
  const widths = {
    '--name-width': `${Math.min(9, widestText(shown.map(({ name }) => name))) + 0.5}em`,
    '--values-width': `${Math.max(0, ...shown.map(({ labels }) => widthOfValues(labels)))}em`,
  } as CSSProperties;
  return (
    <dl className="domain-list small" aria-label="Domains" style={widths}>
      {listed.map((variable) => (
        <div key={variable} className={clsx({ failing: failing.includes(variable) })}>
          <dt className="truncated">
            <Label text={problem.variables[variable].name} />
          </dt>
          <dd className="flex-wrap">{valuesOf(variable)}</dd>
        </div>
      ))}
      {listed.length < all.length && (
        <div className="soft">
          <dt>and</dt>
          <dd>{formatCount(all.length - listed.length)} more variables</dd>
        </div>
      )}
    </dl>
  );
}

/** The domains at one node of a search: as a chessboard for n queens, and otherwise as a list. */
export function DomainBoard(props: DomainBoardProps): ReactNode {
  const Board = useMemo(() => isQueens(props.problem), [props.problem]) ? Chessboard : DomainList;
  return <Board {...props} />;
}
