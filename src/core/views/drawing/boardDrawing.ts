// The domains at one node of a search: as a chessboard for n queens, and otherwise as a list.
import { count, has, members, setOf, type BitSet } from '../../basics/bits/bitSet.ts';
import { range } from '../../basics/numbers.ts';
import { plural } from '../../basics/wording/counts.ts';
import { writeValues } from '../../problem/formula/domain.ts';
import { orderedLabels, type Problem, type Variable } from '../../problem/problem.ts';
import { tint, TOKENS } from './colours.ts';
import { shapesAt, sideBySide, stacked, type Part } from './compose.ts';
import { filledBoxes, labelRuns, type Point, type Shape } from './drawing.ts';
import { shortened } from './matrixLayout.ts';
import { LINE, segment, TYPE, words, wrapped } from './room.ts';
import {
  borders,
  boxAround,
  disc,
  lines,
  plain,
  polygon,
  runsWidth,
  strike,
  textAt,
} from './shapes.ts';
import { symbolsAmongWords, textWidth } from './textWidth.ts';
import { CHIP, drawChips } from './valueDrawing.ts';

export interface NodeDomains {
  readonly problem: Problem;
  /** By position. What is in `before` and not in `kept` has just been pruned. */
  readonly before: readonly BitSet[];
  readonly kept: readonly BitSet[];
  /** The variables of the constraint that fails. */
  readonly failing?: readonly number[];
}

const MOST = { variables: 60, chips: 12, looseRows: 8 };
const SUMMARY_WIDTH = 64;
/** The corners of a crown, in a square of side 20. */
const QUEEN = [
  [-5, 7],
  [-5, 4],
  [-7.5, -4.5],
  [-3, -0.5],
  [0, -7.5],
  [3, -0.5],
  [7.5, -4.5],
  [5, 4],
  [5, 7],
];

/** A variable's shapes are named by what it has left and has just lost. */
function asDomain(
  { problem, before, kept }: NodeDomains,
  variable: number,
  shapes: readonly Shape[],
): Shape[] {
  const labels = orderedLabels(problem.variables[variable]);
  const list = (positions: number[]): string =>
    positions.length > MOST.chips
      ? plural(positions.length, 'value')
      : positions.map((at) => labels[at]).join(', ');
  const lost = list(members(before[variable]).filter((at) => !has(kept[variable], at)));
  const label = `${problem.variables[variable].name}: ${list(members(kept[variable])) || 'empty'}${lost && `; pruned ${lost}`}`;
  const group = { label };
  return shapes.map((shape) => ({ ...shape, group }));
}

/** A queen stands where one value is left. A dot marks a free square, and a cross one just pruned. */
export function drawChessboard(domains: NodeDomains, width: number): Part {
  const {
    problem: { variables },
    before,
    kept,
    failing,
  } = domains;
  const names = shortened(
    variables.map(({ name }) => name),
    3,
  ).map(labelRuns);
  const left = Math.max(...names.map(runsWidth)) * TYPE + 8;
  const cell = Math.max(TYPE, (width - left) / variables.length);
  const middleOf = (row: number, column: number): Point => ({
    x: left + (column + 0.5) * cell,
    y: LINE + (row + 0.5) * cell,
  });
  const square = (row: number, column: number): Shape[] => {
    const [{ x, y }, arm] = [middleOf(row, column), cell * 0.13];
    const ground = filledBoxes(
      [boxAround({ x, y }, cell)],
      0,
      (row + column) % 2 ? TOKENS.one : tint(TOKENS['rule-strong'], 0.38),
    );
    if (!has(before[row], column)) return [ground];
    const cross = [-arm, arm].map((by) => segment(x - by, y - arm, x + by, y + arm));
    if (!has(kept[row], column)) return [ground, lines(cross, TOKENS.bad, { width: 1.8 })];
    if (count(kept[row]) > 1) return [ground, disc({ x, y }, arm, TOKENS['hue-0'])];
    const crown = QUEEN.map(([right, down]) => ({ x: (right * cell) / 20, y: (down * cell) / 20 }));
    return [ground, polygon({ x, y }, crown, TOKENS[failing?.includes(row) ? 'bad' : 'ink'])];
  };
  const heads = shortened(orderedLabels(variables[0]), cell / TYPE + 0.2).map((label, column) =>
    textAt(
      labelRuns(label),
      { x: middleOf(0, column).x, y: LINE / 2 },
      TYPE,
      TOKENS['ink-soft'],
      'middle',
    ),
  );
  const rows = names.flatMap((name, row) =>
    asDomain(domains, row, [
      textAt(
        name,
        { x: 0, y: middleOf(row, 0).y },
        TYPE,
        TOKENS[failing?.includes(row) ? 'bad' : 'ink-soft'],
      ),
      ...range(variables.length).flatMap((column) => square(row, column)),
    ]),
  );
  const side = cell * variables.length;
  return { width: left + side, height: LINE + side, shapes: [...heads, ...rows] };
}

/** A chip, which is ringed if it is the only one left. Without room for chips, bare text. */
function drawValue(label: string, isKept: boolean, isLone: boolean, isTight: boolean): Part {
  const [selected, kept] = [setOf(1, [0]), setOf(1, isKept ? [0] : [])];
  const chip =
    !isTight && drawChips({ labels: [label], selected, kept, tested: isLone ? 0 : null });
  if (chip) return chip;
  const text = words(labelRuns(label), TOKENS[isKept ? 'ink' : 'ink-soft']);
  const stroke = strike({ x: 0, y: 3, width: text.width, height: LINE - 6 });
  return { ...text, width: text.width + 2, shapes: [...text.shapes, ...(isKept ? [] : [stroke])] };
}

/** Many values are summed up. */
function drawLeft(
  variable: Variable,
  before: BitSet,
  own: BitSet,
  width = Infinity,
  isTight = false,
): Part[] {
  const [labels, positions] = [orderedLabels(variable), members(before)];
  if (positions.length <= MOST.chips)
    return shortened(
      positions.map((at) => labels[at]),
      5,
    ).map((label, at) => {
      const isKept = has(own, positions[at]);
      return drawValue(label, isKept, isKept && count(own) === 1, isTight);
    });
  const [text, lost] = [
    writeValues(members(own).map((at) => labels[at])),
    positions.length - count(own),
  ];
  return [
    words(plain(text && textWidth(text) * TYPE <= width ? text : plural(count(own), 'value'))),
    ...(lost ? [words(plain(`−${lost}`), TOKENS['ink-soft'])] : []),
  ];
}

/** In as many columns as fit. Of very many variables, those that fail or lose values come first. */
export function drawDomainList(domains: NodeDomains, width: number): Part {
  const {
    problem: { variables },
    before,
    kept,
    failing = [],
  } = domains;
  const urgency = (variable: number): number =>
    failing.includes(variable) ? 0 : count(kept[variable]) < count(before[variable]) ? 1 : 2;
  const all = range(variables.length);
  const listed =
    all.length > MOST.variables
      ? [0, 1, 2]
          .flatMap((wanted) => all.filter((variable) => urgency(variable) === wanted))
          .slice(0, MOST.variables)
      : all;
  const plainNames = symbolsAmongWords(variables);
  const names = shortened(
    listed.map((variable) => variables[variable].name),
    Math.min(9, width / TYPE / 2.2),
  ).map((name) =>
    words(
      [...(plainNames.has(name) ? plain(name) : labelRuns(name)), ...plain(':')],
      TOKENS['ink-soft'],
    ),
  );
  const left = Math.max(0, ...names.map((name) => name.width)) + 10;
  // The columns are measured on the whole domains, so that nothing moves from node to node.
  const neededIf = (isTight: boolean): number =>
    listed.reduce((most, variable) => {
      const size = variables[variable].order.length;
      if (size > MOST.chips) return Math.max(most, SUMMARY_WIDTH);
      const whole = setOf(size, range(size));
      return Math.max(
        most,
        sideBySide(drawLeft(variables[variable], whole, whole, Infinity, isTight), 2).width,
      );
    }, 0) +
    left +
    4;
  const isTight = listed.length > MOST.looseRows && 2 * neededIf(false) > width;
  const column = width / Math.max(1, Math.floor(width / neededIf(isTight)));
  const room = column - left - 4;
  const rows = listed.map((variable, at): Part => {
    const values = wrapped(
      drawLeft(variables[variable], before[variable], kept[variable], room, isTight),
      room,
      2,
    );
    const height = Math.max(isTight ? LINE : CHIP.height, values.height) + 3;
    const frame = borders([{ x: 1, y: 1, width: column - 2, height: height - 2 }], 6, TOKENS.bad, {
      width: 1.5,
    });
    const shapes = asDomain(domains, variable, [
      ...shapesAt(names[at], { x: 4, y: isTight ? 1.5 : 3.5 }),
      ...shapesAt(values, { x: left, y: (height - values.height) / 2 }),
      ...(failing.includes(variable) ? [frame] : []),
    ]);
    return { width: column, height, shapes };
  });
  const rest = variables.length - listed.length;
  return stacked(
    [
      wrapped(rows, width + 1, 0, 0),
      rest > 0 && words(plain(`and ${plural(rest, 'more variable')}`), TOKENS['ink-soft']),
    ],
    2,
  );
}
