import { useMemo, type ReactNode } from 'react';
import { Term } from '../../../components/text/Term.tsx';
import { countWorkingOrders } from '../../../core/theory/reordering/orderCount.ts';
import { movesAnything } from '../../../core/theory/reordering/reorder.ts';
import { formatCount } from '../../../core/basics/wording/counts.ts';
import { monotoneIn, type AnalyzedMatrix } from '../../../core/views/analyzedMatrix.ts';
import { Finding } from './Finding.tsx';
import { ObstructionCard } from './ObstructionCard.tsx';
import { ObstructionReason } from './ObstructionReason.tsx';

function BigNumber({ value }: { readonly value: bigint }): ReactNode {
  const digits = String(value);
  if (digits.length <= 12) return formatCount(value);
  return (
    <>
      About {digits[0]}.{digits.slice(1, 3)} × 10<sup>{digits.length - 1}</sup>
    </>
  );
}

/** A list item: how many orders work, or why none does. */
export function Orders({ shown }: { readonly shown: AnalyzedMatrix }): ReactNode {
  const { reordering, obstruction } = shown.verdict;
  const orderCount = useMemo(() => countWorkingOrders(reordering), [reordering]);
  const monotone = monotoneIn(shown);
  const term = <Term of="monotone">monotone</Term>;
  return (
    <Finding
      holds={!obstruction}
      headline={obstruction ? 'No order works' : 'Some order works'}
      evidence={{ kind: 'obstruction' }}
    >
      {obstruction ? (
        <>
          <ObstructionReason {...shown} />
          <ObstructionCard shown={shown} lines={obstruction.lines} />
        </>
      ) : (
        <>
          <BigNumber value={orderCount} />{' '}
          <Term of="workingOrders">working order{orderCount === 1n ? '' : 's'}</Term>;{' '}
          {!monotone ? (
            <>none is {term}.</>
          ) : movesAnything(monotone) ? (
            <>it can be made {term}.</>
          ) : (
            <>this one is {term}.</>
          )}
        </>
      )}
    </Finding>
  );
}
