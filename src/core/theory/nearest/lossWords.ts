import type { Loss } from './loss.ts';
import { formatCount } from '../../basics/wording/counts.ts';
import type { OrderRecord } from './found.ts';

const MOST_DECIMALS = 4;

/** With as many decimals as tell it from none, from all, and from a different `rival`. */
function percent(share: number, fewest: number, rival = share): string {
  const others = [0, 1, rival].filter((other) => other !== share);
  const write = (value: number, decimals: number): string => `${(100 * value).toFixed(decimals)}%`;
  let decimals = fewest;
  while (
    decimals < MOST_DECIMALS &&
    others.some((other) => write(other, decimals) === write(share, decimals))
  )
    decimals++;
  return write(share, decimals);
}

/** "5.3%", "about 16%". It is for an order that fails, so a sample without a case is not "0%". */
export function shareWords({ share, isCounted, tried }: Loss, rival?: Loss): string {
  if (isCounted) return percent(share, 1, rival?.share);
  if (!share) return 'too small to measure';
  return share === 1 && tried
    ? 'about 100%'
    : `about ${percent(share, share < 0.1 ? 1 : 0, rival?.share)}`;
}

/** The subdomains on which BC keeps too much. */
export function subdomainWords(loss: Loss, rival?: Loss): string {
  const [differing, tried] = [loss.differing, loss.tried].map(formatCount);
  if (loss.isCounted) return `${differing} of the ${tried} subdomains (${shareWords(loss, rival)})`;
  return loss.differing
    ? `${shareWords(loss, rival)} of the subdomains`
    : `some subdomains, too rare to turn up in a sample of ${tried}`;
}

export const RECORD_NAMES: Readonly<Record<OrderRecord['standing'], string>> = {
  proved: 'Best possible',
  found: 'Best found',
  unfinished: 'Best so far',
};

/** How a loss compares with the order to beat. */
export function remarkOn(loss: Loss, record: OrderRecord): string {
  const name = RECORD_NAMES[record.standing];
  if (loss.share > record.loss.share) return `${name}: ${shareWords(record.loss, loss)}.`;
  if (loss.share < record.loss.share) return 'You beat the search!';
  return record.lossBefore.share > loss.share
    ? `${name}, down from ${shareWords(record.lossBefore, loss)}.`
    : `${name}.`;
}

export function describeRecord({
  loss,
  lossBefore,
  faults,
  faultsBefore,
  standing,
}: OrderRecord): string {
  const [before, after] = [subdomainWords(lossBefore, loss), subdomainWords(loss, lossBefore)];
  const share = shareWords(loss, lossBefore);
  const order = {
    proved: 'the best order',
    found: 'the best order found',
    unfinished: 'the best order so far',
  }[standing];
  if (loss.share < lossBefore.share)
    return `BC kept a value that AC removes on ${before}. In ${order} it does on ${loss.isCounted ? `${formatCount(loss.differing)} (${share})` : loss.differing ? share : after}.`;
  if (!loss.isCounted && faults < faultsBefore)
    return `BC keeps a value that AC removes on ${after}, as before. But ${order} has ${Math.floor(100 * (1 - faults / faultsBefore)) || 'under 1'}% fewer breaks (0…1…0 or 1…0…1) in its lines.`;
  const claim =
    standing === 'proved'
      ? 'No order does better than the one you had'
      : `The search ${standing === 'found' ? 'found no' : 'has not yet found an'} order with a smaller loss`;
  return `${claim}: BC keeps a value that AC removes on ${after}.`;
}
