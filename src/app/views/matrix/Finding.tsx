import { Check, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Lit } from '../../../core/views/options.ts';
import { usePointable } from './usePointable.ts';

interface FindingProps {
  readonly holds: boolean;
  readonly headline: string;
  readonly consequence?: string;
  /** The cells that break it. */
  readonly evidence: Lit;
  readonly children: ReactNode;
}

/** One condition: whether it holds, in plain words, and then in the paper's. */
export function Finding({
  holds,
  headline,
  consequence,
  evidence,
  children,
}: FindingProps): ReactNode {
  const { area, pin } = usePointable(evidence);
  return (
    <li className="finding" data-holds={holds} {...(holds ? {} : area)}>
      {holds ? <Check role="img" aria-label="Holds" /> : <X role="img" aria-label="Fails" />}
      {holds ? (
        <strong>{headline}</strong>
      ) : (
        <button type="button" title="Keep its cells lit" {...pin}>
          {headline}
        </button>
      )}
      <span className="consequence">{consequence}</span>
      <div className="finding-detail small soft">{children}</div>
    </li>
  );
}
