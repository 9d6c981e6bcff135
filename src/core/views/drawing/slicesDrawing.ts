// A table as slices: its first two variables as a matrix, for each choice of the others.
import { has } from '../../basics/bits/bitSet.ts';
import { refusal } from '../../problem/inputError.ts';
import { orderedMatrix } from '../../problem/orderedMatrix.ts';
import type { Problem } from '../../problem/problem.ts';
import { frameAt, type Frame } from '../../theory/propagation/trace.ts';
import { range } from '../../basics/numbers.ts';
import { COLUMNS, ROWS } from '../../basics/grid/axes.ts';
import { combinations, productOf, type Tuple } from '../../basics/tuples/combinations.ts';
import { formatCount } from '../../basics/wording/counts.ts';
import { equation, joined, phraseText } from '../../basics/wording/phrase.ts';
import { TOKENS } from './colours.ts';
import {
  finished,
  shapesAt,
  sideBySide,
  stacked,
  withNotes,
  type Arrangement,
  type Part,
} from './compose.ts';
import type { Drawing } from './drawing.ts';
import { drawMarkedMatrix, type MatrixMarks } from './markDrawing.ts';
import { markPruning, type Highlight, type PruningMarks } from './marks.ts';
import { layOutMatrix } from './matrixLayout.ts';
import { paragraph, phraseRuns } from './paragraph.ts';
import { drawCountingLanes, drawDomains, sentenceAt, type Run } from './runDrawing.ts';
import { asPlain, sceneOf } from './scene.ts';
import { fading, runsWidth, textAt } from './shapes.ts';

const MOST = { slices: 64, cells: 100_000, domains: 12 };
const HEADING = { size: 15, height: 24 };
/** Slices side by side have smaller cells than a matrix alone. */
const CELL_AMONG_MANY = 28;

const furtherSizes = ({ variables }: Problem): number[] =>
  variables.slice(2).map(({ order }) => order.length);

export const countSlices = (table: Problem): number => productOf(furtherSizes(table));

export interface SliceChoices extends Arrangement {
  /** The one slice to draw, by position; else all are drawn. During a run it follows the support. */
  readonly only?: Tuple;
  readonly highlightIn?: (slice: Tuple) => Highlight | null;
  readonly moment?: { readonly run: Run; readonly time: number };
}

function allSlices(table: Problem): Tuple[] {
  const cells = productOf(table.variables.map(({ order }) => order.length));
  if (countSlices(table) > MOST.slices || cells > MOST.cells)
    throw refusal(
      'limit',
      `One figure holds up to ${MOST.slices} slices with ${formatCount(MOST.cells)} cells in all, and this table has more.`,
    );
  return Array.from(combinations(furtherSizes(table)), (slice) => [...slice]);
}

/** A support is ringed in its own slice alone. A test of a further variable has no line, only that cell. */
function marksIn(
  slice: Tuple,
  pruning: PruningMarks,
  { step }: Frame,
  isSearched: boolean,
): MatrixMarks {
  const support = step?.support;
  if (!support) return { pruning: isSearched ? pruning : { ...pruning, step: null } };
  if (String(support.slice(2)) !== String(slice)) return { pruning: { ...pruning, step: null } };
  const cells = [[support[ROWS], support[COLUMNS]] as const];
  return { pruning, highlight: pruning.step ? null : { kind: 'cells', cells, keepsRest: true } };
}

/** `table` is a problem of one constraint, on three variables or more. */
export function drawSlices(
  table: Problem,
  { only, highlightIn, moment, ...arrangement }: SliceChoices = {},
): Drawing {
  const { run, time = 0 } = moment ?? {};
  const frame = run && frameAt(run.network, run.runs[run.level], time);
  const pruning = run && markPruning(run.network, run.runs, run.level, time);
  const slices = only ? [frame?.step?.support?.slice(2) ?? only] : allSlices(table);
  const further = table.variables.slice(2);

  const pictures = slices.map((slice): Part => {
    const scene = asPlain(sceneOf(orderedMatrix(table, 0, slice)));
    const layout = layOutMatrix(scene, {
      hasHulls: Boolean(run),
      largestCell: only ? undefined : CELL_AMONG_MANY,
    });
    const holdsSupport = String(frame?.step?.support?.slice(2)) === String(slice);
    const isKept = !frame || slice.every((position, index) => has(frame.kept[index + 2], position));
    const marks =
      pruning && frame
        ? marksIn(slice, pruning, frame, isKept)
        : { highlight: highlightIn?.(slice) };
    const matrix = drawMarkedMatrix(scene, marks, layout);
    const runs = phraseRuns(
      joined(
        further.map(({ name, labels, order }, at) => equation(name, labels[order[slice[at]]])),
        ', ',
      ),
    );
    const room = runsWidth(runs) * HEADING.size;
    const middle = Math.max(
      room / 2,
      layout.origin[COLUMNS] + (layout.size[COLUMNS] * layout.cell) / 2,
    );
    const width = Math.max(matrix.width, middle + room / 2);
    const height = matrix.height + HEADING.height;
    const heading = textAt(
      runs,
      { x: middle, y: matrix.height + HEADING.height / 2 },
      HEADING.size,
      TOKENS.ink,
      'middle',
    );
    const veil = isKept || holdsSupport ? [] : [fading([{ x: 0, y: 0, width, height }])];
    return { width, height, shapes: [...shapesAt(matrix, { x: 0, y: 0 }), heading, ...veil] };
  });

  // With several further variables, a row holds the values of the last.
  const last = further[further.length - 1].order.length;
  const square = slices.length <= 3 ? slices.length : Math.ceil(Math.sqrt(slices.length));
  const perRow =
    further.length > 1 && last > 1 && last <= 6 && slices.length <= 8 * last ? last : square;
  const width = Math.max(...pictures.map((picture) => picture.width));
  const rows = range(Math.ceil(slices.length / perRow)).map((row) =>
    sideBySide(
      pictures.slice(row * perRow, (row + 1) * perRow).map((picture) => ({ ...picture, width })),
      12,
    ),
  );
  const description = `Slices of the table on ${table.variables.map(({ name }) => name).join(', ')}`;
  if (!run || !frame) return finished(description, stacked(rows, 8));
  const sentence = sentenceAt(run, time, frame, 'table');
  const shown = range(Math.min(MOST.domains, table.variables.length));
  return finished(
    `${description}. ${phraseText(sentence)}`,
    withNotes(
      stacked(rows, 8),
      (room) => [
        drawCountingLanes(run, time, room, true),
        drawDomains(run, frame, shown, true, room),
        paragraph(sentence, room),
      ],
      arrangement,
    ),
  );
}
