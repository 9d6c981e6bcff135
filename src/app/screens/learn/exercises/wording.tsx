// The sentences of the exercises. Names and labels are an author's text, so they only ever go into a Label.
import { Fragment, type ReactNode } from 'react';
import { Assignment, Label, Series } from '../../../../components/text/Label.tsx';
import { Term } from '../../../../components/text/Term.tsx';
import type { Answer } from '../../../../core/teaching/exercises/answer.ts';
import type {
  ExerciseSet,
  NamedExercise,
  Naming,
} from '../../../../core/teaching/exercises/exercise.ts';
import { count } from '../../../../core/basics/bits/bitSet.ts';
import { abbreviationOf } from '../../../../core/theory/propagation/levels.ts';
import {
  AXES,
  COLUMNS,
  pairOn,
  ROWS,
  type Axis,
  type Block,
  type Line,
} from '../../../../core/basics/grid/axes.ts';

export const KIND_NAMES: Record<ExerciseSet['kind'], string> = {
  mixed: 'All kinds',
  prune: 'Predict the pruning',
  counterexample: 'Find a counterexample',
  order: 'Find a working order',
  obstruction: 'Find the obstruction',
  repair: 'Repair with one flip',
};

const withCommas = (items: readonly ReactNode[]): ReactNode =>
  items.map((item, index) => (
    <Fragment key={index}>
      {index > 0 && ', '}
      {item}
    </Fragment>
  ));

const listOf = ({ labels }: Naming, block: Block, axis: Axis): ReactNode =>
  withCommas(block[axis].map((line) => <Label text={labels[axis][line]} />));

export const valueText = ({ names, labels }: Naming, { axis, position }: Line): ReactNode => (
  <Assignment name={names[axis]} label={labels[axis][position]} />
);

export const domainText = (naming: Naming, axis: Axis, lines: readonly number[]): ReactNode => (
  <>
    <Label text={naming.names[axis]} />
    {'\u00a0∈\u00a0{'}
    {listOf(naming, pairOn(axis, lines, []), axis)}
    {'}'}
  </>
);

export const subdomainText = (naming: Naming, block: Block): ReactNode => (
  <Series items={AXES.map((axis) => domainText(naming, axis, block[axis]))} />
);

export const linesText = (naming: Naming, block: Block): ReactNode => (
  <>
    rows {listOf(naming, block, ROWS)} and columns {listOf(naming, block, COLUMNS)}
  </>
);

/** What an answer says, to follow "Your answer" or the like. */
export function answerText(exercise: NamedExercise, answer: Answer): ReactNode {
  switch (exercise.kind) {
    case 'prune': {
      const removed = AXES.flatMap((axis) =>
        exercise.start[axis]
          .filter((position) => !answer[axis].includes(position))
          .map((position) => valueText(exercise, { axis, position })),
      );
      const isWipeOut = answer.some(({ length }) => !length);
      return (
        <>
          removes {removed.length ? withCommas(removed) : 'nothing'}
          {isWipeOut && ': a wipe-out'}
        </>
      );
    }
    case 'counterexample':
      return <>is {subdomainText(exercise, answer)}</>;
    case 'order':
    case 'obstruction':
      return <>has {linesText(exercise, answer)}</>;
    case 'repair':
      return (
        <>
          flips ({listOf(exercise, answer, ROWS)}, {listOf(exercise, answer, COLUMNS)})
        </>
      );
  }
}

/** `solution` is what `solve` gives. */
export function solutionText(exercise: NamedExercise, solution: Answer): ReactNode {
  const subject =
    exercise.kind === 'prune'
      ? abbreviationOf(exercise.level)
      : `One ${exercise.kind === 'order' ? 'working order' : exercise.kind}`;
  return (
    <>
      {subject} {answerText(exercise, solution)}.
    </>
  );
}

const PlainTerm: typeof Term = ({ of, children = of.toUpperCase() }) => children;

/** On paper no word can be pointed at. */
export function taskText(exercise: NamedExercise, isOnPaper = false): ReactNode {
  const Word = isOnPaper ? PlainTerm : Term;
  const equivalence = (
    <>
      <Word of="bc" /> is <Word of="equivalent">equivalent</Word> to <Word of="ac" />
    </>
  );
  // A flip can take a line's only 1.
  const fewest = exercise.kind === 'repair' ? 2 : 1;
  const proviso =
    exercise.grid.flat().some((line) => count(line) < fewest) &&
    ' A line without any 1 does not count.';
  switch (exercise.kind) {
    case 'prune':
      return (
        <>
          Starting from {subdomainText(exercise, exercise.start)}, which values does{' '}
          <Word of={exercise.level} /> remove?
        </>
      );
    case 'counterexample':
      return (
        <>
          Find a <Word of="subdomain">subdomain</Word> on which <Word of="bc" /> and{' '}
          <Word of="ac" /> end differently.
        </>
      );
    case 'order':
      return (
        <>
          Put the rows and the columns in an order in which {equivalence}.{proviso}
        </>
      );
    case 'obstruction':
      return (
        <>
          No order works for this matrix. Find an <Word of="obstruction">obstruction</Word>: three
          rows and three columns that prove it on their own.
        </>
      );
    case 'repair':
      return (
        <>
          Flip one cell so that {equivalence} in{' '}
          <strong>{exercise.anyOrder ? 'some' : 'this'}</strong> order.{proviso}
        </>
      );
  }
}
