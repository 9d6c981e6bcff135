// A proof as pictures: each step is a sentence, and what it marks on the matrix.
import type { OrderedMatrix } from '../../problem/orderedMatrix.ts';
import {
  COLUMNS,
  ROWS,
  type Axis,
  type Block,
  type Cell,
  type Line,
} from '../../basics/grid/axes.ts';
import { LINE_NOUNS } from '../../basics/wording/counts.ts';
import { marked, phrase, type Phrase } from '../../basics/wording/phrase.ts';

/** By position in the matrix as it was given. */
export interface ProofStep {
  readonly words: Phrase;
  /** A subdomain, drawn with its hulls and holes. */
  readonly kept?: Block;
  /** A value of that subdomain which is struck out. */
  readonly removed?: Line;
  /** The outlined cells. `faulty` is the one among them that breaks a condition. */
  readonly cells?: readonly Cell[];
  readonly faulty?: Cell;
  /** Three allowed cells, drawn with their median. */
  readonly points?: readonly Cell[];
  /** The index of the point that plays another part than the other two. */
  readonly apart?: number;
  /** The lines that stay bright. */
  readonly lines?: Block;
  /** These lines alone are shown, in this order. */
  readonly piece?: Block;
}

export interface Names {
  variable(axis: Axis): Phrase;
  /** "b" */
  label(axis: Axis, position: number): Phrase;
  /** "x = b" */
  value(axis: Axis, position: number): Phrase;
  /** "row b" */
  line(axis: Axis, position: number): Phrase;
  /** "(b, 2)" */
  pair(cell: Cell): Phrase;
}

export function namesIn({ names, labels }: OrderedMatrix): Names {
  const variable = (axis: Axis): Phrase => marked('name', names[axis]);
  const label = (axis: Axis, position: number): Phrase => marked('name', labels[axis][position]);
  return {
    variable,
    label,
    value: (axis, position) => phrase`${variable(axis)}\u00a0=\u00a0${label(axis, position)}`,
    line: (axis, position) => phrase`${LINE_NOUNS[axis]}\u00a0${label(axis, position)}`,
    pair: ([row, column]) => phrase`(${label(ROWS, row)},\u00a0${label(COLUMNS, column)})`,
  };
}
