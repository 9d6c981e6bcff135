import type { Loss } from '../../../core/theory/nearest/loss.ts';
import { formatCount } from '../../../core/basics/wording/counts.ts';
import type { OrderRecord } from '../../workspace/nearestState.ts';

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
