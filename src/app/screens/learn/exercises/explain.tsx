import type { ReactNode } from 'react';
import { markPruning, markSubdomain } from '../../../../core/views/drawing/marks.ts';
import { Thumbnail } from '../../../../components/matrix/Thumbnail.tsx';
import { ClosingSentence } from '../../../../components/pruning/OutcomeSentence.tsx';
import { Label } from '../../../../components/text/Label.tsx';
import { difference } from '../../../../core/basics/bits/bitSet.ts';
import { areSameAnswer } from '../../../../core/teaching/exercises/answer.ts';
import type { Mistake } from '../../../../core/teaching/exercises/judge.ts';
import { nextMove } from '../../../../core/teaching/exercises/nextMove.ts';
import { repairsOf } from '../../../../core/teaching/exercises/solve.ts';
import { networkOfMatrix } from '../../../../core/problem/network/network.ts';
import { submatrixProblem } from '../../../../core/problem/orderedMatrix.ts';
import { compareLevels } from '../../../../core/theory/propagation/comparison.ts';
import {
  abbreviationOf,
  acceptsHoles,
  testsOnlyBounds,
} from '../../../../core/theory/propagation/levels.ts';
import {
  across,
  byAxis,
  cellsOfBlock,
  COLUMNS,
  pairOn,
  ROWS,
} from '../../../../core/basics/grid/axes.ts';
import { isSet } from '../../../../core/basics/grid/grid.ts';
import { subdomainOf } from '../../../../core/basics/grid/subdomain.ts';
import { LINE_NOUNS, plural } from '../../../../core/basics/wording/counts.ts';
import { ConditionSentence } from '../../../views/matrix/Conditions.tsx';
import { ObstructionReason } from '../../../views/matrix/ObstructionReason.tsx';
import { analyzeMatrix, type AnalyzedMatrix } from '../../../../core/views/analyzedMatrix.ts';
import { outlineOf } from '../../../../core/views/highlights.ts';
import { explainPruning } from './explainPruning.tsx';
import type { AnswerOnMatrix, Explanation } from './explanation.ts';
import { linesText, subdomainText, valueText } from './wording.tsx';

/** Two rows that do not touch rule out every order, so here the fault is always a broken line. */
function moveText({ verdict, ordered }: AnalyzedMatrix): ReactNode {
  const { medianFault, complementFault, order, unsupported } = verdict;
  const fault = medianFault?.kind === 'gap' ? medianFault.line : complementFault;
  if (!fault || !order) return null;
  const side = across(fault.axis);
  const goal = order[side].filter((line) => !unsupported[side].includes(line));
  const { from, to } = nextMove(fault, goal);
  const [moved, passed] = [from, to].map((line) => (
    <>
      {LINE_NOUNS[side]}
      {'\u00a0'}
      <Label text={ordered.labels[side][line]} />
    </>
  ));
  const way = [
    ['above', 'below'],
    ['left of', 'right of'],
  ][side][Number(from < to)];
  return (
    <>
      To mend a {LINE_NOUNS[fault.axis]}, move {LINE_NOUNS[side]}s. Try {moved} just {way} {passed}.
    </>
  );
}

function nextFlip({ exercise, answer }: AnswerOnMatrix): string {
  const wasOne = isSet(exercise.grid, cellsOfBlock(answer)[0]);
  return repairsOf(exercise).some((cell) => isSet(exercise.grid, cell) === wasOne)
    ? `Try another ${Number(wasOne)}: the flip must mend every fault at once.`
    : `Try turning a ${Number(!wasOne)} into a ${Number(wasOne)} instead.`;
}

export function explainMistake(given: AnswerOnMatrix, mistake: Mistake): Explanation {
  const { exercise, answer, shown } = given;
  switch (mistake.kind) {
    case 'step':
    case 'untested':
      return explainPruning(given, mistake);
    case 'nothing-chosen':
      return {
        words: (
          <>
            No value of <Label text={exercise.names[mistake.axis]} /> is chosen.
          </>
        ),
        direction: 'Choose at least one, by its label.',
      };
    case 'agreement': {
      const chosen = subdomainOf(exercise.grid, answer);
      const left = subdomainOf(exercise.grid, mistake.closure ?? [[], []]);
      const [ending, direction] = !mistake.closure
        ? [
            'remove the values ringed in red: a wipe-out',
            'Give the first and the last chosen lines a support, so that BC stops sooner.',
          ]
        : areSameAnswer(mistake.closure, answer)
          ? [
              'remove nothing, since every chosen value has a chosen support',
              'Make AC remove something: choose a value, but none of its supports.',
            ]
          : [
              <>
                remove the values ringed in red, and leave{' '}
                {subdomainText(exercise, mistake.closure)}
              </>,
              'Hide a value from BC: put it between two others, or its support in a hole.',
            ];
      return {
        words: <>On this subdomain BC and AC both {ending}.</>,
        direction,
        pruning: {
          ...markSubdomain(chosen),
          struck: byAxis((axis) => difference(chosen[axis], left[axis])),
        },
      };
    }
    case 'not-three-by-three':
      return {
        words: `The block has ${plural(answer[ROWS].length, 'row')} and ${plural(answer[COLUMNS].length, 'column')}.`,
        direction: 'Choose three of each, by their labels.',
      };
    case 'empty-line': {
      const { axis, position } = mistake.line;
      return {
        words: (
          <>
            In the block, {valueText(exercise, mistake.line)} has only 0s. So it drops out, and the
            rest can be ordered.
          </>
        ),
        direction: 'Every chosen line needs a 1 in the block.',
        highlight: {
          kind: 'block',
          lines: answer,
          outlined: cellsOfBlock(pairOn(axis, [position], answer[across(axis)])),
        },
      };
    }
    case 'orderable':
      return {
        words: (
          <span className="with-thumbnail flex-row">
            <Thumbnail
              scene={analyzeMatrix(submatrixProblem(shown.ordered, mistake.order)).scene}
            />
            <span>
              The block proves nothing. It forms staircases when ordered as{' '}
              {linesText(exercise, mistake.order)}.
            </span>
          </span>
        ),
        direction:
          'Look for three 0s that nothing links, or for two linked rows that each have a 0 where the other has a 1.',
      };
    case 'not-one-flip':
      return { words: 'Flip a cell first.' };
    case 'order-fails': {
      const claim = shown.verdict.medianFault ? 'bc-rc' : 'rc-ac';
      return {
        words: <ConditionSentence shown={shown} claim={claim} />,
        direction: exercise.kind === 'order' ? moveText(shown) : nextFlip(given),
        highlight: outlineOf(shown, { kind: 'claim', claim }),
      };
    }
    case 'every-order-fails':
      return {
        words: (
          <>
            Still no order works. <ObstructionReason {...shown} />
          </>
        ),
        direction: nextFlip(given),
        highlight: outlineOf(shown, { kind: 'obstruction' }),
        showsColours: true,
      };
  }
}

function shapeOfZeros({ verdict: { kind, components, unsupported } }: AnalyzedMatrix): string {
  const shape = !components.length
    ? 'no 0 is left'
    : kind !== 'equivalent'
      ? 'there are now at most two components, each with nested rows'
      : components.length > 1
        ? 'the 0s form staircases that share no line'
        : 'the 0s form one staircase in a corner';
  return unsupported.flat().length
    ? `Lines without any 1 aside, ${shape}.`
    : `${shape[0].toUpperCase()}${shape.slice(1)}.`;
}

/** Why a right answer is right. */
export function explainSuccess({ exercise, answer, shown }: AnswerOnMatrix): Explanation {
  switch (exercise.kind) {
    case 'prune': {
      const { level } = exercise;
      if (answer.some(({ length }) => !length))
        return {
          words: `A variable has no value left, so ${abbreviationOf(level)} finds that there is no solution here.`,
        };
      return {
        words: testsOnlyBounds(level)
          ? 'The ends that are left have supports in the hulls, so BC stops.'
          : `Every value that is left has a ${acceptsHoles(level) ? 'support in the hull' : 'kept support'}.`,
      };
    }
    case 'counterexample': {
      const network = networkOfMatrix(shown.ordered);
      const runs = compareLevels(network, subdomainOf(exercise.grid, answer));
      return {
        words: (
          <ClosingSentence network={network} runs={runs} level="bc" stronger="ac" levelCount={2} />
        ),
        pruning: markPruning(network, runs, 'bc', runs.bc.end),
      };
    }
    case 'obstruction':
      return {
        words: (
          <>
            Within the block:{' '}
            <ObstructionReason {...analyzeMatrix(submatrixProblem(shown.ordered, answer))} />
          </>
        ),
      };
    default:
      return { words: shapeOfZeros(shown), showsColours: true };
  }
}
