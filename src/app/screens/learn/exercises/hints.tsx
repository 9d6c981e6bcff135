import type { ReactNode } from 'react';
import { Term } from '../../../../components/text/Term.tsx';
import type { NamedExercise } from '../../../../core/teaching/exercises/exercise.ts';
import { solve } from '../../../../core/teaching/exercises/solve.ts';
import { networkOfGrid } from '../../../../core/problem/network/network.ts';
import {
  acceptsHoles,
  testsOnlyBounds,
  type Level,
} from '../../../../core/theory/propagation/levels.ts';
import { traceOf } from '../../../../core/theory/propagation/trace.ts';
import { AXES, COLUMNS, ROWS, type Axis } from '../../../../core/basics/grid/axes.ts';
import { subdomainOf } from '../../../../core/basics/grid/subdomain.ts';
import type { MatrixVerdict } from '../../../../core/theory/verdict/verdict.ts';
import type { Lit } from '../../../../core/views/options.ts';
import { valueText } from './wording.tsx';

export interface Hint {
  readonly text: ReactNode;
  /** From here on the components have their colours. */
  readonly showsColours?: boolean;
  readonly outlines?: Lit;
}

const COLOURED = (
  <>
    The 0s now have the colours of their <Term of="graph">components</Term>.
  </>
);
const NESTED = <Term of="nested">nested</Term>;
const HULL = <Term of="hull">hull</Term>;
const FAULT: Lit = { kind: 'claim', claim: 'bc-ac' };

function methodOf(level: Level): ReactNode {
  if (testsOnlyBounds(level))
    return (
      <>
        Test only the first and the last kept line of each variable. Each needs a 1 anywhere in the
        other’s {HULL}. After a removal, test the new ends.
      </>
    );
  return acceptsHoles(level) ? (
    <>
      Test every kept line. Each needs a 1 anywhere in the other’s {HULL}. When a hull shrinks, test
      again.
    </>
  ) : (
    'Go through the kept rows, then the kept columns. Each needs a 1 where it crosses a kept line.'
  );
}

/** First the method, then where to look. `verdict` is of the exercise's own matrix, which has no flaw. */
export function hintsFor(exercise: NamedExercise, verdict: MatrixVerdict): Hint[] {
  const { obstruction, components, unsupported } = verdict;
  const solution = solve(exercise);
  const value = (axis: Axis, position: number): ReactNode =>
    valueText(exercise, { axis, position });
  switch (exercise.kind) {
    case 'prune': {
      const { grid, start, level } = exercise;
      const { revisions, closure } = traceOf(networkOfGrid(grid), subdomainOf(grid, start), level);
      const [first, ...others] = revisions.flatMap(({ arc, removed }) =>
        removed.map((position) => value(AXES[arc], position)),
      );
      const rest = !closure
        ? 'Go on until a variable has no value left.'
        : others.length
          ? `In all, ${others.length + 1} values go.`
          : 'Does anything follow?';
      return [
        { text: methodOf(level) },
        {
          text: (
            <>
              The first to go is {first}. {rest}
            </>
          ),
        },
      ];
    }
    case 'counterexample':
      return verdict.equivalent
        ? [
            { text: 'Look for a value that has no support at all. Does BC always test it?' },
            {
              text: 'Keep a line without any 1 between two lines that have one, and keep a support for each of those.',
            },
          ]
        : [
            {
              text: 'Look for a broken condition: a 1 between two 0s, a 0 between two 1s, or neighbouring lines whose 1s do not touch.',
            },
            {
              text: 'The outlined cells break a condition. Leave out a value’s only support, but keep values on both sides of that. Or keep a value without a support between two ends that have one.',
              outlines: FAULT,
            },
          ];
    case 'order': {
      const [top, left] = AXES.map((axis) =>
        value(axis, solution[axis].filter((line) => !unsupported[axis].includes(line))[0]),
      );
      return [
        {
          text: (
            <>
              {COLOURED}{' '}
              {components.length > 1
                ? 'Gather each colour in a corner of its own, with the lines of all 1s between them.'
                : 'There is only one. Gather it in a corner.'}
            </>
          ),
          showsColours: true,
        },
        {
          text: (
            <>
              Inside each colour, lines with more 0s go further out. Put {top} at the top and {left}{' '}
              at the left.
            </>
          ),
        },
      ];
    }
    case 'obstruction':
      return [
        {
          text:
            components.length > 1 ? (
              <>
                {COLOURED} Look for three colours, or for two rows of one colour that are not{' '}
                {NESTED}.
              </>
            ) : (
              <>
                {unsupported[ROWS].length + unsupported[COLUMNS].length
                  ? 'Lines without any 1 aside, all'
                  : 'All'}{' '}
                the 0s lie in one <Term of="graph">component</Term>. Look for two rows that are not{' '}
                {NESTED}.
              </>
            ),
          showsColours: true,
        },
        {
          text:
            obstruction?.kind === 'nesting' ? (
              <>
                The rows {value(ROWS, obstruction.rows[0])} and {value(ROWS, obstruction.rows[1])}{' '}
                are not nested. Take a 0 that each has alone and a line that links them. Every
                chosen line needs a 1 in the block.
              </>
            ) : (
              'Take one 0 of each of three colours, with their rows and columns.'
            ),
        },
      ];
    case 'repair':
      return [
        exercise.anyOrder
          ? {
              text: (
                <>
                  {COLOURED} The outlined cells are an <Term of="obstruction">obstruction</Term>,
                  and the flip must spoil it.
                </>
              ),
              showsColours: true,
              outlines: { kind: 'obstruction' },
            }
          : {
              text: (
                <>
                  The 0s must form <Term of="staircases">two staircases</Term> in opposite corners.
                  The outlined cells break that.
                </>
              ),
              outlines: FAULT,
            },
        { text: <>One flip that works is in the row {value(ROWS, solution[ROWS][0])}.</> },
      ];
  }
}
