import { clsx } from 'clsx';
import { useMemo, type ReactNode } from 'react';
import { mergeStory, type MergeStep } from '../../core/theory/sharedOrder/mergeStory.ts';
import type { Network } from '../../core/problem/network/network.ts';
import type { SharedOrdering } from '../../core/theory/sharedOrder/sharedOrder.ts';
import { orderedLabels } from '../../core/problem/problem.ts';
import { plural } from '../../core/basics/wording/counts.ts';
import { STEP_DURATION, useOwnPlayhead, usePlayer } from '../player/player.ts';
import { PlayerBar, type Playhead } from '../player/PlayerBar.tsx';
import { Series } from '../text/Label.tsx';
import { Term } from '../text/Term.tsx';
import { ClassRow } from './ClassRow.tsx';
import './merging.css';

interface MergeProps {
  readonly network: Network;
  readonly ordering: SharedOrdering;
  readonly variable: number;
  /** Without these two, the view keeps its own playhead and opens on the last step. */
  readonly playhead?: Playhead;
  readonly onPlayhead?: (playhead: Playhead) => void;
}

function describeStep(
  steps: readonly MergeStep[],
  time: number,
  nameOf: (step: MergeStep) => string,
  hasTable: boolean,
): ReactNode {
  const step = steps.at(time - 1);
  if (!steps.length) return 'There is nothing to merge on this variable.';
  if (!time || !step)
    return 'Each constraint needs these groups of values in this order, or backwards. Inside a group, any order will do.';
  if (!step.merged) {
    return (
      <>
        <strong>
          A <Term of="clash">clash</Term>.
        </strong>{' '}
        {nameOf(step)} does not fit either way round, so no one order{' '}
        {hasTable ? 'is known to suit' : 'suits'} <Series items={steps.map(nameOf)} />.
      </>
    );
  }
  const gained = step.merged.length - (time > 1 ? (steps[time - 2].merged?.length ?? 0) : 1);
  const how = step.isReversed ? 'fits once it is turned round' : 'fits as it is';
  if (time === 1) return `${nameOf(step)} comes first, and fixes the direction.`;
  return `${nameOf(step)} ${how}${gained ? `, and gives ${plural(gained, 'more group')}` : ', and adds nothing new'}.`;
}

/** Shows how the orders that one variable's constraints ask for are merged, one at a time. */
export function Merging({ network, ordering, variable, ...given }: MergeProps): ReactNode {
  const { variables, constraints } = network.problem;
  const { steps, passedOver, unorderable, unexamined } = useMemo(
    () => mergeStory(network, ordering, variable),
    [network, ordering, variable],
  );
  const [own, keepOwn] = useOwnPlayhead(steps);
  const [playhead, player] = usePlayer(
    given.playhead ?? own,
    steps.length,
    STEP_DURATION.merging,
    given.onPlayhead ?? keepOwn,
  );
  const { time } = playhead;
  const labels = orderedLabels(variables[variable]);
  const kept = ordering.closure[variable];
  const named = (classes: readonly (readonly number[])[]): string[][] =>
    classes.map((values) => values.map((position) => labels[position]));
  const nameOf = ({ constraint }: MergeStep): string => constraints[constraint].name;
  const merged = steps.slice(0, time).findLast((step) => step.merged)?.merged ?? [kept];
  const isClash = time > 0 && !steps[time - 1].merged;
  const hasTable = steps.some(({ constraint }) => constraints[constraint].scope.length > 2);
  const isShort = kept.length <= 8 && named([kept]).flat().join('').length <= 20;
  const removed = labels.length - kept.length;
  return (
    <>
      <div className={clsx('merge-stack', { large: isShort && steps.length <= 4 })}>
        <ol aria-label="What each constraint asks">
          {steps.map((step, index) => {
            const isTurned = index < time && step.isReversed;
            return (
              <li
                key={step.constraint}
                className={clsx('merge-row', { ahead: index >= time, clashing: isClash })}
                aria-current={index === time - 1 ? 'step' : undefined}
              >
                <span>
                  {nameOf(step)}
                  {isTurned && <span className="soft"> turned</span>}
                </span>
                <ClassRow classes={named(isTurned ? step.classes.toReversed() : step.classes)} />
              </li>
            );
          })}
        </ol>
        <div
          role="group"
          aria-label={steps.length ? 'Merged order' : 'Values'}
          className={clsx('merge-row', { merged: steps.length })}
        >
          <strong>{!steps.length ? 'Values' : isClash ? 'So far' : 'Merged'}</strong>
          <ClassRow classes={named(merged)} />
        </div>
        <p className="soft">
          {removed > 0 &&
            `AC removes ${plural(removed, 'value')} of it, which a shared order puts at the ends. `}
          {passedOver > 0 &&
            `Not shown: ${plural(passedOver, 'constraint')} that this does not need. `}
          {unexamined.length > 0 &&
            `Left out: ${plural(unexamined.length, 'constraint')} too large to look for an order. `}
          {unorderable.length > 0 && (
            <>
              Even on the values that AC leaves, no order guarantees that BC prunes like AC on{' '}
              <Series
                items={unorderable.slice(0, 3).map((constraint) => constraints[constraint].name)}
                total={unorderable.length}
              />
              .
            </>
          )}
        </p>
      </div>
      <div className="narration">
        <p aria-live="polite">{describeStep(steps, time, nameOf, hasTable)}</p>
      </div>
      {steps.length > 0 && <PlayerBar playhead={playhead} end={steps.length} controls={player} />}
    </>
  );
}
