import type { ReactNode } from 'react';

import { Label } from '../../components/text/Label.tsx';
import { Term } from '../../components/text/Term.tsx';
import { ValueSeries } from '../../components/text/ValueSeries.tsx';
import { VerdictLine } from '../shell/VerdictLine.tsx';
import { COMMANDS, type Command } from '../commands.ts';
import { shownOf } from '../store/derive.ts';
import type { Study } from '../store/study.ts';
import { useStore } from '../store/state.ts';

function Sentence({ analysis: { verdict, stranded }, scene: { axes } }: Study): ReactNode {
  const [bc, ac] = [<Term key="bc" of="bc" />, <Term key="ac" of="ac" />];
  const [x, y] = axes.map(({ name }) => <Label key={name} text={name} />);
  switch (verdict) {
    case 'unsatisfiable':
      return (
        <>
          No solution: every pair of {x} and {y} is forbidden.
        </>
      );
    case 'impossible':
      return (
        <>
          {bc} can prune less than {ac}, and no order of {x} and {y} fixes it.
        </>
      );
    case 'reorderable':
      return (
        <>
          {bc} can prune less than {ac} in this order. Another order fixes it.
        </>
      );
    case 'equivalent':
      if (!stranded.flat().length)
        return (
          <>
            {bc} prunes exactly like {ac} in this order, on every{' '}
            <Term of="subdomain">subdomain</Term>.
          </>
        );
      return (
        <span className="long">
          {bc} prunes like {ac} on the <Term of="support">supported</Term> values, but misses{' '}
          <ValueSeries axes={axes} values={stranded} most={1} />, unsupported between them.
        </span>
      );
  }
}

/** The last action is the one that follows from the verdict. */
function actionsFor({ analysis: { verdict, stranded } }: Study): Command[] {
  const { walkThrough, showCounterexample, reorder, watchPruning, shuffle, clear } = COMMANDS;
  if (verdict === 'unsatisfiable') return [{ ...clear, label: 'Allow every pair' }];
  if (verdict === 'impossible') return [walkThrough, showCounterexample];
  if (verdict === 'reorderable') return [walkThrough, showCounterexample, reorder];
  return stranded.flat().length ? [walkThrough, reorder] : [shuffle, watchPruning];
}

export function VerdictBar(): ReactNode {
  const shown = useStore(shownOf);
  const isPending = useStore((state) => state.isPending);
  return (
    <VerdictLine verdict={shown.analysis.verdict} isStale={isPending} actions={actionsFor(shown)}>
      <Sentence {...shown} />
    </VerdictLine>
  );
}
