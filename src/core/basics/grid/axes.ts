/** The two sides of a matrix. A *line* is a row or a column; a *position* is its place in the order. */
export type Axis = 0 | 1;
export const ROWS = 0;
export const COLUMNS = 1;
export const AXES = [ROWS, COLUMNS] as const;

/** One thing for the rows, one for the columns. */
export type Pair<T> = readonly [T, T];

/** A row position and a column position. */
export type Cell = Pair<number>;

/** Some row positions and some column positions, each ascending. */
export type Block = Pair<readonly number[]>;

export interface Line {
  readonly axis: Axis;
  readonly position: number;
}

export const across = (axis: Axis): Axis => (axis === ROWS ? COLUMNS : ROWS);

export const byAxis = <T>(make: (axis: Axis) => T): Pair<T> => [make(ROWS), make(COLUMNS)];

/** The pair with `own` on `axis` and `other` across it. */
export const pairOn = <T>(axis: Axis, own: T, other: T): Pair<T> =>
  axis === ROWS ? [own, other] : [other, own];

export const cellsOfBlock = ([rows, columns]: Block): Cell[] =>
  rows.flatMap((row) => columns.map((column): Cell => [row, column]));
