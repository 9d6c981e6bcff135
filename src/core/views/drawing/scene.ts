import { first, fullSet, has, last, members, type BitSet } from '../../basics/bits/bitSet.ts';
import type { OrderedMatrix } from '../../problem/orderedMatrix.ts';
import {
  AXES,
  byAxis,
  COLUMNS,
  ROWS,
  type Axis,
  type Cell,
  type Pair,
} from '../../basics/grid/axes.ts';
import type { Grid } from '../../basics/grid/grid.ts';
import type { SupportedGrid } from '../../theory/relation/support.ts';
import { PARTS, type Part } from '../../theory/reordering/reorder.ts';
import { STAGE_NAMES, type Stage, type StageName } from '../../theory/reordering/stages.ts';
import { findFaultyCell } from '../../theory/verdict/faultyCell.ts';
import { matrixVerdict } from '../../theory/verdict/matrixVerdict.ts';
import type { MatrixVerdict } from '../../theory/verdict/verdict.ts';
import { namesColours } from './colourNames.ts';

/** A component's colour: 0 and 1 for the staircases at the first and last rows, then the others. */
export type Hue = number;

export const PART_SIGNS: Readonly<Record<Part, string>> = { minus: '−', equal: '=', plus: '+' };

/** Where in its variable's order a part lies. */
export const PART_WORDS: Readonly<Record<Part, string>> = {
  minus: 'start',
  equal: 'middle',
  plus: 'end',
};

export interface AxisScene {
  readonly variable: number;
  readonly name: string;
  readonly labels: readonly string[];
  readonly supported: BitSet;
  /** By position. Null for a line that meets no component. */
  readonly hues: readonly (Hue | null)[];
  /** By position: the part that a line is in or bound for. Null when there is none. */
  readonly parts: readonly (Part | null)[];
}

export interface Outline {
  readonly hue: Hue | null;
  /** A closed path along the edges of cells; [r, c] is the top left corner of that cell. */
  readonly corners: readonly Cell[];
}

/** Everything that a picture of a matrix shows, with no pixels in it. */
export interface Scene {
  readonly grid: Grid;
  readonly axes: Pair<AxisScene>;
  /** Whether the lines of each part lie together, so that the parts can be drawn as bands. */
  readonly grouped: boolean;
  readonly outlines: readonly Outline[];
  /** Where the values are themselves colours, no line has a hue. */
  readonly isGrey?: boolean;
  /** Given where the order fails. Finds a cell to mark, for cells too small to see; that can take a frame. */
  readonly findFaultyCell?: () => Cell | null;
}

function huesOf({ grid, components, reordering }: MatrixVerdict): Pair<(Hue | null)[]> {
  const hues = byAxis((axis) => grid.ones[axis].map((): Hue | null => null));
  const lastRows = new Set(reordering?.partition[ROWS].plus);
  components.forEach(({ lines }, index) => {
    const hue = reordering ? Number(lastRows.has(lines[ROWS][0])) : index;
    for (const axis of AXES) for (const line of lines[axis]) hues[axis][line] = hue;
  });
  return hues;
}

function partsOf({ grid, reordering }: MatrixVerdict, axis: Axis): (Part | null)[] {
  const parts = grid.ones[axis].map((): Part | null => null);
  for (const part of PARTS)
    for (const line of reordering?.partition[axis][part] ?? []) parts[line] = part;
  return parts;
}

/** Down the right edge of a staircase and back up its left edge. */
function cornersOf({ ones, supported }: SupportedGrid, rows: readonly number[]): Cell[] {
  const columns = members(supported[COLUMNS]);
  const ranks = new Int32Array(ones[COLUMNS].length);
  columns.forEach((column, rank) => (ranks[column] = rank));
  // The zeros of each row lie all before its ones, or all after them.
  const isAtLeft = !has(ones[ROWS][rows[0]], columns[0]);
  const edge = (columnOf: (bits: BitSet) => number): Cell[] => {
    const corners: Cell[] = [];
    rows.forEach((row, index) => {
      const column = columnOf(ones[ROWS][row]);
      if (corners.at(-1)?.[COLUMNS] === column) corners.pop();
      else corners.push([row, column]);
      corners.push([rows[index + 1] ?? row + 1, column]);
    });
    return corners;
  };
  return [
    ...edge((bits) => columns[isAtLeft ? ranks[first(bits)] - 1 : columns.length - 1] + 1),
    ...edge((bits) => columns[isAtLeft ? 0 : ranks[last(bits)] + 1]).reverse(),
  ];
}

export function sceneOf(ordered: OrderedMatrix, verdict = matrixVerdict(ordered.grid)): Scene {
  const hues = huesOf(verdict);
  const grouped = verdict.kind === 'equivalent';
  const staircases = grouped ? verdict.components : [];
  const scene: Scene = {
    grid: ordered.grid,
    axes: byAxis((axis) => ({
      variable: ordered.variables[axis],
      name: ordered.names[axis],
      labels: ordered.labels[axis],
      supported: verdict.grid.supported[axis],
      hues: hues[axis],
      parts: partsOf(verdict, axis),
    })),
    grouped,
    findFaultyCell: verdict.counterexample ? () => findFaultyCell(verdict) : undefined,
    outlines: staircases.map(({ lines: [rows] }) => ({
      hue: hues[ROWS][rows[0]] ?? 0,
      corners: cornersOf(verdict.grid, rows),
    })),
  };
  return ordered.labels.some(namesColours) ? inGrey(scene) : scene;
}

export const inGrey = (scene: Scene): Scene => ({
  ...scene,
  isGrey: true,
  axes: byAxis((axis) => ({ ...scene.axes[axis], hues: scene.grid[axis].map(() => null) })),
  outlines: scene.outlines.map((outline) => ({ ...outline, hue: null })),
});

/**
 * A stage of the reordering algorithm, showing only what it has found so far. `start` is the scene
 * that it began from and lends the colours; `moved` is the scene in the stage's order.
 */
export function stageScene(start: Scene, moved: Scene, { name, arrangement }: Stage): Scene {
  const hasReached = (stage: StageName): boolean =>
    STAGE_NAMES.indexOf(name) >= STAGE_NAMES.indexOf(stage);
  if (hasReached('stack')) return moved;
  const axes = byAxis((axis) => {
    const { hues, parts } = start.axes[axis];
    return {
      ...moved.axes[axis],
      hues: arrangement[axis].map((line) => (hasReached('colour') ? hues[line] : null)),
      parts: arrangement[axis].map((line) => (hasReached('split') ? parts[line] : null)),
    };
  });
  return { grid: moved.grid, axes, grouped: true, outlines: [] };
}

/** The components keep their colours, but nothing tells where a line belongs. */
export const withoutParts = ({ grid, axes, isGrey }: Scene): Scene => ({
  grid,
  isGrey,
  axes: byAxis((axis) => ({ ...axes[axis], parts: grid[axis].map(() => null) })),
  grouped: false,
  outlines: [],
});

/** A scene that gives nothing away: all its zeros look alike. A slice of a table is shown so too. */
export function asPlain(scene: Scene): Scene {
  const axes = byAxis((axis) => ({
    ...scene.axes[axis],
    supported: fullSet(scene.grid[axis].length),
    hues: scene.grid[axis].map(() => (scene.isGrey ? null : 0)),
  }));
  return withoutParts({ ...scene, axes });
}

/**
 * Whether each part's name would have one colour. Staircases on the anti-diagonal put the rows' D⁻
 * and the columns' D⁻ in different components, and then the parts are drawn without colour.
 */
export const partsKeepTheirHues = (axes: Scene['axes']): boolean =>
  PARTS.every((part) => {
    const [rows, columns] = axes.map(({ hues, parts }) => hues[parts.indexOf(part)] ?? null);
    return rows === null || columns === null || rows === columns;
  });
