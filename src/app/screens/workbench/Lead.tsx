import type { ReactNode } from 'react';
import { missesUnsupported, type VerdictSummary } from '../../../core/theory/verdict/verdict.ts';

/** The line under the verdict: what its initials stand for, or why a solver cares. */
export function Lead({ verdict }: { readonly verdict: VerdictSummary }): ReactNode {
  if (verdict.kind === 'unsatisfiable') return null;
  return (
    <p className="verdict-detail lead">
      {verdict.kind === 'equivalent' && !missesUnsupported(verdict) ? (
        'So a solver can test only the first and last values, and still rule out as much as by testing all.'
      ) : (
        <>
          Two ways to rule out values: <strong>bound consistency</strong> (BC) is quick,{' '}
          <strong>arc consistency</strong> (AC) is thorough.
        </>
      )}
    </p>
  );
}
