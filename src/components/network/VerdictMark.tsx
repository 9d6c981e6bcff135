import { ArrowRightLeft, Ban, Check, CircleHelp, X, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import type { VerdictKind } from '../../core/theory/verdict/verdict.ts';
import './network.css';

const ICONS: Readonly<Record<VerdictKind, LucideIcon>> = {
  equivalent: Check,
  reorderable: ArrowRightLeft,
  impossible: X,
  undecided: CircleHelp,
  unsatisfiable: Ban,
};

export function VerdictMark({ kind }: { readonly kind: VerdictKind }): ReactNode {
  const Icon = ICONS[kind];
  return (
    <span className="status-mark" data-status={kind}>
      <Icon aria-hidden />
    </span>
  );
}
