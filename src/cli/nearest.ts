import { parseArgs } from 'node:util';
import { countOnes } from '../core/basics/bits/bitMatrix.ts';
import type { Loss } from '../core/theory/nearest/loss.ts';
import { loneMatrix, type OrderedMatrix } from '../core/problem/orderedMatrix.ts';
import { AXES, COLUMNS, ROWS, type Block, type Cell } from '../core/basics/grid/axes.ts';
import { isSet } from '../core/basics/grid/grid.ts';
import {
  DEFAULT_SEED,
  findNearest,
  LARGEST_SEED,
  reportNearest,
  type Nearest,
  type NearestProgress,
} from '../core/library/nearest.ts';
import { asLoneMatrix, checkWhole } from '../core/theory/verdict/skipped.ts';
import { formatCount, plural } from '../core/basics/wording/counts.ts';
import { skippedLines } from './networkSummary.ts';
import { onlyInput, READ_FLAGS, readOptionsFrom, withFile } from './openFile.ts';
import {
  EXIT,
  packedLines,
  REPORT_INTERVAL,
  reportText,
  UsageError,
  type Terminal,
} from './terminal.ts';

const FLAGS = {
  ...READ_FLAGS,
  seed: { type: 'string', default: String(DEFAULT_SEED) },
  json: { type: 'boolean' },
} as const;

/** A longer list is cut short. */
const MOST_LISTED = 100;

function seedOf(given: string): number {
  if (/^\d+$/.test(given) && Number(given) <= LARGEST_SEED) return Number(given);
  throw new UsageError(`--seed takes a whole number from 0 to ${LARGEST_SEED}.`);
}

/** It never rounds to nothing or to all. */
function percent(share: number): string {
  if (share > 0 && share < 0.001) return 'under 0.1%';
  if (share < 1 && share > 0.999) return 'over 99.9%';
  return `${Number((100 * share).toFixed(1))}%`;
}

function describeLoss({ share, isCounted, differing, tried }: Loss): string {
  if (isCounted && !differing) return 'no subdomain';
  const counts = `${formatCount(differing)} of ${formatCount(tried)}`;
  if (isCounted) return `${counts} subdomains (${percent(share)})`;
  if (!differing) return `some subdomains, but none in a sample of ${formatCount(tried)}`;
  return `${counts} sampled subdomains (${percent(share)})`;
}

function progressOn(terminal: Terminal): NearestProgress {
  if (!terminal.showProgress) return {};
  let due = performance.now() + REPORT_INTERVAL;
  const show = (soFar: string, share: number): void => {
    if (performance.now() < due) return;
    terminal.showProgress?.(`${soFar} so far, about ${Math.floor(100 * share)}% done.`);
    due = performance.now() + REPORT_INTERVAL;
  };
  return {
    onRepair: (share, { flips }) => show(`Repair: ${plural(flips.length, 'flip')}`, share),
    onOrder: (share, { loss }) => show(`Order: a loss of ${percent(loss.share)}`, share),
  };
}

function listed<T>(heading: string, items: readonly T[], textOf: (item: T) => string): string[] {
  if (!items.length) return [];
  const texts = items.slice(0, MOST_LISTED).map(textOf);
  const rest = items.length - texts.length;
  const more = rest ? [`and ${formatCount(rest)} more; --json lists all.`] : [];
  const lines = packedLines([...texts, ...more]);
  return [heading, ...lines].map((line) => `  ${line}`);
}

const valueLines = ({ names, labels }: OrderedMatrix, heading: string, block: Block): string[] =>
  AXES.flatMap((axis) =>
    listed(`${heading} ${names[axis]}:`, block[axis], (position) => labels[axis][position]),
  );

function repairLines({ matrix, repair }: Nearest): string[] {
  const { flips, atLeast, obstructions, unsupported, order } = repair;
  if (!flips.length) return ['No repair is needed: some order works.'];
  const cellText = ([row, column]: Cell): string =>
    `(${matrix.labels[ROWS][row]}, ${matrix.labels[COLUMNS][column]})`;
  const cellsHolding = (isOne: boolean): Cell[] =>
    flips.filter((cell) => isSet(matrix.grid, cell) === isOne);
  const amount = plural(flips.length, 'flip');
  return [
    atLeast === flips.length
      ? `Least repair: ${amount}. No fewer will do.`
      : `Best repair found: ${amount}. At least ${formatCount(atLeast)} ${atLeast > 1 ? 'are' : 'is'} needed.`,
    ...(obstructions.length > 1
      ? [`  ${formatCount(obstructions.length)} obstructions share no cell, and each needs a flip.`]
      : []),
    ...listed('Allow (0→1):', cellsHolding(false), cellText),
    ...listed('Forbid (1→0):', cellsHolding(true), cellText),
    ...valueLines(matrix, 'Left without a support in', unsupported),
    ...valueLines(matrix, 'After the flips, a working order of', order),
  ];
}

function orderLines({ matrix, best }: Nearest): string[] {
  const { order, loss, lossNow, isProved } = best;
  return [
    `Best order${isProved ? '' : ' found'}: BC loses to AC on ${describeLoss(loss)}.`,
    `  In the present order it loses on ${describeLoss(lossNow)}.`,
    ...valueLines(matrix, 'Order of', order),
  ];
}

export const reportLines = (found: Nearest): string[] =>
  countOnes(found.matrix.grid[ROWS])
    ? [...repairLines(found), ...orderLines(found)]
    : ['It allows no pair, so it has no solution, and there is nothing to order or repair.'];

export function nearestCommand(args: string[], terminal: Terminal): number {
  const { values, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true });
  const input = onlyInput('nearest', positionals);
  const seed = seedOf(values.seed);
  const text = withFile(input, readOptionsFrom(values), terminal, ({ problem, description }) => {
    checkWhole(problem, values);
    const found = findNearest(loneMatrix(asLoneMatrix(problem)), seed, progressOn(terminal));
    terminal.showProgress?.('');
    return values.json
      ? JSON.stringify(reportNearest(found))
      : reportText(`${input.path}: ${description}`, [
          ...skippedLines(problem),
          ...reportLines(found),
        ]);
  });
  if (text === null) return EXIT.failed;
  terminal.print(text);
  return EXIT.done;
}
