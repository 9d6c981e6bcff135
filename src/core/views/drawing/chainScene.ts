// What the picture of the chains shows and says, with no pixels in it.
import { firstOutside, has } from '../../basics/bits/bitSet.ts';
import { linesOf } from '../../theory/reordering/zeroClasses.ts';
import { byAxis, COLUMNS, ROWS, type Pair } from '../../basics/grid/axes.ts';
import { isZero, type SupportedGrid } from '../../theory/relation/support.ts';
import { findChains, type Chain, type RowClass } from '../../theory/reordering/chains.ts';
import type { MatrixVerdict } from '../../theory/verdict/verdict.ts';
import { formatCount, plural } from '../../basics/wording/counts.ts';
import { MOST_CHAINS } from './graphLayout.ts';
import type { Hue, Scene } from './scene.ts';

export interface ChainScene extends Chain {
  readonly hue: Hue | null;
  /** The component's columns, in an order that makes each set of the chain a run from the left. */
  readonly columns: readonly number[];
}

export interface ChainsScene {
  readonly grid: SupportedGrid;
  readonly labels: Pair<readonly string[]>;
  readonly chains: readonly ChainScene[];
  readonly componentCount: number;
}

function chainColumns(
  grid: SupportedGrid,
  { nested, breaksAt }: Chain,
  columns: readonly number[],
): number[] {
  const depthOf = (column: number): number => {
    let [low, high] = [0, nested.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (has(grid.ones[ROWS][nested[middle][0]], column)) high = middle;
      else low = middle + 1;
    }
    return 2 * low + Number(breaksAt !== null && isZero(grid, [breaksAt[1][0], column]));
  };
  const counts = grid.zeroCounts[COLUMNS];
  return columns
    .map((column) => ({ column, depth: depthOf(column) }))
    .sort((one, other) => other.depth - one.depth || counts[other.column] - counts[one.column])
    .map(({ column }) => column);
}

export function chainsSceneOf({ grid, components }: MatrixVerdict, { axes }: Scene): ChainsScene {
  const shown = components.slice(0, MOST_CHAINS);
  const chains = findChains(grid, shown).map((chain, index) => ({
    ...chain,
    hue: axes[ROWS].hues[chain.nested[0][0]],
    columns: chainColumns(grid, chain, shown[index].lines[COLUMNS]),
  }));
  return {
    grid,
    labels: byAxis((axis) => axes[axis].labels),
    chains: chains.sort((one, other) => (one.hue ?? 0) - (other.hue ?? 0)),
    componentCount: components.length,
  };
}

export function chainsCaption({ chains, componentCount }: ChainsScene): string {
  const key = 'Each bar shows the 0s of a row.';
  if (componentCount > 2)
    return `${key} They form ${formatCount(componentCount)} components${componentCount > chains.length ? `, of which ${chains.length} are shown` : ''}. No order works with more than two.`;
  return chains.some(({ breaksAt }) => breaksAt)
    ? `${key} In a chain, each lies inside the one above. The linked rows break it: each has a 0 (dot) that the other lacks.`
    : `${key} In ${componentCount > 1 ? 'both components' : 'the one component'} each lies inside the one above, so some order works.`;
}

/** Describes a bar, which may stand for several neighbours in a long chain. */
export function describeBar(
  { grid, labels }: ChainsScene,
  { nested, breaksAt }: Chain,
  classes: readonly RowClass[],
): string {
  const rows = linesOf(classes);
  const [name, counts] = [labels[ROWS][rows[0]], grid.zeroCounts[ROWS]];
  const [most, least] = [counts[rows[0]], counts[rows[rows.length - 1]]];
  const subject = `Row ${name}${rows.length > 1 ? ` and ${formatCount(rows.length - 1)} more` : ''}: ${least < most ? `${formatCount(least)} to ` : ''}${plural(most, 'zero')}`;
  const other = breaksAt?.includes(classes[0]) && breaksAt.find((own) => own !== classes[0]);
  if (other) {
    const column = firstOutside(grid.ones[ROWS][other[0]], grid.ones[ROWS][rows[0]]);
    return `${subject}. It has a 0 in column ${labels[COLUMNS][column]}, where row ${labels[ROWS][other[0]]} has a 1`;
  }
  const place = nested.indexOf(classes[0]);
  if (place < 0) return `${subject}, which do not fit into the chain`;
  return `${subject}, ${place ? `inside those of row ${labels[ROWS][nested[place - 1][0]]}` : 'the most in its chain'}`;
}
