import type { ReactNode } from 'react';
import {
  VERDICT_KINDS,
  type VerdictKind,
  type VerdictSummary,
} from '../../core/theory/verdict/verdict.ts';
import { VERDICT_LABELS } from '../../core/theory/verdict/words.ts';
import { formatCount } from '../../core/basics/wording/counts.ts';
import { Button } from '../controls/Button.tsx';
import { VerdictMark } from './VerdictMark.tsx';

interface SummaryBarProps {
  readonly verdicts: readonly VerdictSummary[];
  readonly filter: VerdictKind | null;
  readonly onFilter: (kind: VerdictKind | null) => void;
}

/** How the constraints divide by verdict. Each count filters them. */
export function SummaryBar({ verdicts, filter, onFilter }: SummaryBarProps): ReactNode {
  const shares = VERDICT_KINDS.map((kind) => ({
    kind,
    count: verdicts.filter((other) => other.kind === kind).length,
  })).filter(({ kind, count }) => count || kind === filter);
  return (
    <div role="group" aria-label="Constraints by verdict" className="flex-wrap flex-row small">
      {shares.length > 0 && <span className="soft">Each alone:</span>}
      {shares.map(({ kind, count }) => (
        <Button
          key={kind}
          aria-pressed={filter === kind}
          onClick={() => onFilter(filter === kind ? null : kind)}
        >
          <VerdictMark kind={kind} />
          {formatCount(count)} {VERDICT_LABELS[kind]}
        </Button>
      ))}
    </div>
  );
}
