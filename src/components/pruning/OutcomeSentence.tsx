// The sentences before and after a run, each with a hint at what to do next.
import type { ReactNode } from 'react';
import { countValues } from '../../core/theory/propagation/comparison.ts';
import type { Level } from '../../core/theory/propagation/levels.ts';
import {
  describeClosing,
  describeExtraChecks,
  describeOpening,
  type Outcome,
} from '../../core/theory/propagation/words.ts';
import { Sentence } from '../text/Words.tsx';

/** There is room for one remark, and a hint gives way to the reason for extra checks. */
function aside(outcome: Outcome, hint: string): ReactNode {
  const text = describeExtraChecks(outcome) ?? hint;
  return text && <span className="soft"> {text}</span>;
}

interface OpeningProps extends Outcome {
  readonly foretells: boolean;
  /** Whether the screen has a button that shows one. */
  readonly hasCounterexample: boolean;
}

export function OpeningSentence(props: OpeningProps): ReactNode {
  const { kind, words } = describeOpening(props, props.foretells);
  const hint = props.hasQueue && 'Press values to select them, or an arc to revise it.';
  const hints = {
    empty: props.hasQueue
      ? ' Press some to select them.'
      : ' Click its labels on the matrix to select some.',
    queue: <span className="soft"> {hint}</span>,
    alone: ' Play or step to see it test each value.',
    agree: props.hasCounterexample ? (
      <span className="soft"> Try “Show counterexample”.</span>
    ) : (
      aside(props, hint || 'Click the matrix’s labels to choose another.')
    ),
    differ: aside(props, 'Play to see why.'),
  };
  return (
    <>
      <Sentence phrase={words} />
      {hints[kind]}
    </>
  );
}

/** `stronger` removes more than `level`. It is null if no level does. */
export function ClosingSentence(props: Outcome & { readonly stronger: Level | null }): ReactNode {
  const { runs, level, stronger, hasQueue } = props;
  const left = runs[level].closure ?? [];
  const canSplit = hasQueue && !stronger && countValues(left) > left.length;
  return (
    <>
      <Sentence phrase={describeClosing(props, stronger)} />
      {aside(props, canSplit ? 'Split a domain to go on.' : '')}
    </>
  );
}
