import { members } from '../../basics/bits/bitSet.ts';
import { AXES, COLUMNS, pairOn, ROWS, type Axis, type Block } from '../../basics/grid/axes.ts';
import { findComponents, type Component } from './components.ts';
import { equalLineClasses } from './equalLines.ts';
import { isZero, zerosOf, type SupportedGrid } from './support.ts';

/** What one node stands for, from finest to coarsest. */
export type NodeDetail = 'zeros' | 'classes' | 'components';

/** The chains of nested zero sets are drawn as bars, without nodes. */
export const GRAPH_DETAILS = ['zeros', 'classes', 'chains', 'components'] as const;
export type GraphDetail = (typeof GRAPH_DETAILS)[number];

export interface GraphNode {
  /** The node's zeros are those where these rows and columns cross. */
  readonly lines: Block;
  /** For a class of equal lines: whether they are rows or columns. */
  readonly axis?: Axis;
  readonly component: number;
  readonly zeroCount: number;
}

export interface ZeroGraph {
  readonly detail: NodeDetail;
  readonly nodes: readonly GraphNode[];
  readonly links: readonly (readonly [number, number])[];
}

/** The graph of zeros before a detail is chosen: cheap at any size. */
export interface ZeroCensus {
  readonly grid: SupportedGrid;
  readonly components: readonly Component[];
  /** These are found when they, or their count, are first read. */
  readonly classes: readonly { readonly axis: Axis; readonly lines: readonly number[] }[];
  readonly nodeCounts: Readonly<Record<NodeDetail, number>>;
  /** Lines with different numbers of zeros differ, so there are at least so many classes. */
  readonly leastClasses: number;
  /** So many pairs of zeros share a line. */
  readonly linkCount: number;
}

export function takeZeroCensus(grid: SupportedGrid): ZeroCensus {
  const components = findComponents(grid);
  let classes: ZeroCensus['classes'] | undefined;
  const findClasses = (): ZeroCensus['classes'] =>
    (classes ??= AXES.flatMap((axis) =>
      equalLineClasses(grid, axis)
        .filter(([line]) => grid.zeroCounts[axis][line] > 0)
        .map((lines) => ({ axis, lines })),
    ));
  const leastClasses = grid.zeroCounts.reduce(
    (total, counts) => total + new Set(counts).add(0).size - 1,
    0,
  );
  const zeros = components.reduce((total, { zeroCount }) => total + zeroCount, 0);
  const nodeCounts = {
    zeros,
    get classes() {
      return findClasses().length;
    },
    components: components.length,
  };
  let linkCount = 0;
  for (const counts of grid.zeroCounts)
    for (const count of counts) linkCount += (count * (count - 1)) / 2;
  return {
    grid,
    components,
    get classes() {
      return findClasses();
    },
    leastClasses,
    nodeCounts,
    linkCount,
  };
}

function linksWhere(
  nodes: readonly GraphNode[],
  areJoined: (one: GraphNode, other: GraphNode) => boolean,
): [number, number][] {
  return nodes.flatMap((node, index) =>
    nodes
      .slice(0, index)
      .flatMap((earlier, other): [number, number][] =>
        areJoined(earlier, node) ? [[other, index]] : [],
      ),
  );
}

/**
 * Definition 7 joins zeros that share a line. A class of rows and one of columns are joined when
 * they cross in zeros, which gives the same components. Takes time quadratic in the nodes.
 */
export function buildZeroGraph(census: ZeroCensus, detail: NodeDetail): ZeroGraph {
  const { grid, components } = census;
  if (detail === 'components') {
    const nodes = components.map((part, component) => ({ ...part, component }));
    return { detail, nodes, links: [] };
  }
  if (detail === 'zeros') {
    const nodes = components.flatMap(({ lines }, component) =>
      lines[ROWS].flatMap((row) =>
        members(zerosOf(grid, ROWS, row)).map((column): GraphNode => ({
          lines: [[row], [column]],
          component,
          zeroCount: 1,
        })),
      ),
    );
    const links = linksWhere(nodes, (one, other) =>
      AXES.some((axis) => one.lines[axis][0] === other.lines[axis][0]),
    );
    return { detail, nodes, links };
  }
  const nodes = census.classes.map(({ axis, lines }): GraphNode => {
    const crossed = members(zerosOf(grid, axis, lines[0]));
    return {
      axis,
      lines: pairOn(axis, lines, crossed),
      component: components.findIndex((part) => part.lines[axis].includes(lines[0])),
      zeroCount: lines.length * crossed.length,
    };
  });
  const links = linksWhere(
    nodes,
    (one, other) =>
      one.axis === ROWS &&
      other.axis === COLUMNS &&
      isZero(grid, [one.lines[ROWS][0], other.lines[COLUMNS][0]]),
  );
  return { detail, nodes, links };
}
