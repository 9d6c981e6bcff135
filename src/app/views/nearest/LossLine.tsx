import type { ReactNode } from 'react';
import { Term } from '../../../components/text/Term.tsx';
import { plural } from '../../../core/basics/wording/counts.ts';
import { useWorkspaceState } from '../../workspace/context.ts';
import { flipCount } from '../../../core/theory/nearest/found.ts';
import { remarkOn, subdomainWords } from '../../../core/theory/nearest/lossWords.ts';
import { useLoss } from './useLoss.ts';
import './nearest.css';

/** The loss of the order on screen, in one line. */
export default function LossLine(): ReactNode {
  const { loss, isStale, record } = useLoss();
  const repair = useWorkspaceState(({ preview }) => preview?.repair);
  if (repair)
    return (
      <p className="verdict-detail loss-line">
        Preview: flip {plural(flipCount(repair.found), 'marked cell')} and this order works. That
        changes the constraint.
      </p>
    );
  const rival = loss?.share === record?.loss.share ? record?.lossBefore : record?.loss;
  return (
    <p className="verdict-detail loss-line" aria-busy={isStale}>
      <Term of="loss">Loss</Term> in this order:{' '}
      {loss ? (
        <>
          <span className="loss-meaning">BC keeps too much on </span>
          <strong>{subdomainWords(loss, rival)}</strong>. {record && remarkOn(loss, record)}
        </>
      ) : (
        'measuring…'
      )}
    </p>
  );
}
