// Why a predicted pruning is wrong. The cells show the true run, and the labels the student's answer.
import type { ReactNode } from 'react';
import { Label } from '../../../../components/text/Label.tsx';
import { difference, has, members } from '../../../../core/basics/bits/bitSet.ts';
import type { NamedExercise } from '../../../../core/teaching/exercises/exercise.ts';
import type { Mistake } from '../../../../core/teaching/exercises/judge.ts';
import {
  markPruning,
  type MarkedStep,
  type PruningMarks,
} from '../../../../core/views/drawing/marks.ts';
import { networkOfMatrix } from '../../../../core/problem/network/network.ts';
import { compareLevels } from '../../../../core/theory/propagation/comparison.ts';
import { abbreviationOf, acceptsHoles } from '../../../../core/theory/propagation/levels.ts';
import { across, AXES, byAxis, type Line } from '../../../../core/basics/grid/axes.ts';
import { subdomainOf } from '../../../../core/basics/grid/subdomain.ts';
import type { AnswerOnMatrix, Explanation } from './explanation.ts';
import { domainText, valueText } from './wording.tsx';

function reasonFor(exercise: NamedExercise, marks: PruningMarks, step: MarkedStep): ReactNode {
  const { level, selected, kept } = marks;
  const { support, span } = step;
  const side = across(step.axis);
  if (support) {
    const found = valueText(exercise, { axis: side, position: support.position });
    return support.inHole ? (
      <>
        its support {found} lies in a hole, which {abbreviationOf(level)} accepts
      </>
    ) : (
      <>{found} supports it</>
    );
  }
  const left = members(kept[side]);
  const when = left.length < members(selected[side]).length ? 'by then ' : '';
  if (!acceptsHoles(level) || left.length === 1)
    return (
      <>
        {when}it has no support in {domainText(exercise, side, left)}
      </>
    );
  const [from, to] = span.map((line) => <Label text={exercise.labels[side][line]} />);
  return (
    <>
      {when}it has no support in the hull of <Label text={exercise.names[side]} />, {from} to {to}
    </>
  );
}

export function explainPruning(
  { exercise, answer, shown }: AnswerOnMatrix,
  mistake: Mistake & { kind: 'step' | 'untested' },
): Explanation {
  if (exercise.kind !== 'prune') return { words: null };
  const { grid, level } = exercise;
  const [start, own] = [subdomainOf(grid, exercise.start), subdomainOf(grid, answer)];
  const network = networkOfMatrix(shown.ordered);
  const runs = compareLevels(network, start);
  const { end, closure } = runs[level];
  const marks = markPruning(network, runs, level, mistake.kind === 'step' ? mistake.time : end);
  const step = mistake.kind === 'step' ? marks.step : null;
  const line = mistake.kind === 'step' ? step : mistake.line;
  if (!line) return { words: null };

  const struck = byAxis((axis) => difference(start[axis], own[axis]));
  const disputing = (...lines: Line[]): PruningMarks => ({
    ...marks,
    step,
    struck,
    started: false,
    disputed: subdomainOf(
      grid,
      byAxis((side) => lines.filter(({ axis }) => axis === side).map(({ position }) => position)),
    ),
  });
  const value = valueText(exercise, line);
  const reason = step
    ? reasonFor(exercise, marks, step)
    : 'it is never the first or the last value, so BC never tests it';
  if (!step || step.support)
    return {
      words: (
        <>
          {value} should stay: {reason}.
        </>
      ),
      direction: 'Your answer removes it. Press its label to put it back.',
      pruning: disputing(line),
    };
  const needed = AXES.flatMap((axis) =>
    members(struck[axis]).map((position) => ({ axis, position })),
  ).find(({ axis, position }) => closure && has(closure[axis], position));
  const other = needed && valueText(exercise, needed);
  return {
    words: (
      <>
        {value} should go: {reason}.{other && <> But {other} should stay.</>}
      </>
    ),
    direction: (
      <>
        Remove {value}, {other && <>put {other} back, </>}and test what is left.
      </>
    ),
    pruning: needed ? disputing(line, needed) : disputing(line),
  };
}
