import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { Sentence } from '../../../components/text/Words.tsx';
import { missesUnsupported, type VerdictSummary } from '../../../core/theory/verdict/verdict.ts';
import { useRunInWords } from './shownRun.ts';

const REASONS = {
  matrix: 'The shape is the reason: in staircases, a value without a partner is always at an end.',
  table: 'So a solver can test only the first and last values, and miss nothing.',
};

const INITIALS = (
  <>
    Both rule out values: <strong>bound consistency</strong> (BC) is quick,{' '}
    <strong>arc consistency</strong> (AC) is thorough.
  </>
);

/** The line under the verdict: what its initials stand for, why BC misses a value, or why it cannot. */
export function Lead({ verdict }: { readonly verdict: VerdictSummary }): ReactNode {
  const { missed, caught } = useRunInWords();
  if (verdict.kind === 'unsatisfiable') return null;
  const works = verdict.kind === 'equivalent' && !missesUnsupported(verdict);
  const told = works ? caught : missed;
  return (
    <p
      className={clsx('verdict-detail lead', { telling: told })}
      aria-live={works ? 'off' : 'polite'}
    >
      {told ? <Sentence phrase={told} /> : !works && INITIALS} {works && REASONS[verdict.form]}
    </p>
  );
}
