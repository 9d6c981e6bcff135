import type { ReactNode } from 'react';
import { Term } from '../../components/text/Term.tsx';
import type { Findings } from '../../core/network/findings.ts';
import { movesAnything } from '../../core/reordering/reorder.ts';

export function TableSentence({
  allowed,
  equivalent,
  order,
  medianClosed,
  complementRowConvex,
}: Findings): ReactNode {
  const [bc, ac] = [<Term key="bc" of="bc" />, <Term key="ac" of="ac" />];
  const theorem = <Term of="tableClass">Theorem 2</Term>;
  const remedy = order ? 'Another order fixes it.' : <>No order brings it under {theorem}.</>;
  if (!allowed) return 'No solution: every tuple is forbidden.';
  if (equivalent === null)
    return (
      <span className="long">
        Undecided: there are too many subdomains to try, and no counterexample turned up.{' '}
        {order && 'Another order is sure to work.'}
      </span>
    );
  if (!equivalent)
    return (
      <>
        {bc} can prune less than {ac} in this order. {remedy}
      </>
    );
  if (!medianClosed || !complementRowConvex)
    return (
      <span className="long">
        {bc} prunes like {ac} on the supported values, though {theorem} does not apply: every
        subdomain was tried.
      </span>
    );
  if (!order || !movesAnything(order))
    return (
      <>
        {bc} prunes exactly like {ac} in this order, by {theorem}.
      </>
    );
  return (
    <span className="long">
      {bc} prunes like {ac} on the <Term of="support">supported</Term> values, but misses the
      unsupported ones between them.
    </span>
  );
}
