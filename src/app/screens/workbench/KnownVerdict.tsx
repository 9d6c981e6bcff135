import type { ReactNode } from 'react';
import { DiffersSomewhere } from '../../../components/pruning/differsSomewhere.ts';
import { missesUnsupported, type VerdictSummary } from '../../../core/theory/verdict/verdict.ts';
import { usePage } from '../../page/page.ts';

interface KnownVerdictProps {
  readonly verdict?: VerdictSummary;
  readonly children: ReactNode;
}

/** Lets the pruning's sentences take account of the verdict above them, unless that is hidden. */
export function KnownVerdict({ verdict, children }: KnownVerdictProps): ReactNode {
  const isHidden = usePage((page) => page.hidesVerdict);
  const known = isHidden ? undefined : verdict;
  const otherwise = known && missesUnsupported(known) ? 'unsupported' : null;
  return (
    <DiffersSomewhere value={known?.equivalent === false ? 'counterexample' : otherwise}>
      {children}
    </DiffersSomewhere>
  );
}
