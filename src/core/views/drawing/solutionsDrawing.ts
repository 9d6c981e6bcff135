// A page of the table of solutions: a row for each variable, and a column for each solution.
import { formatCount, plural } from '../../basics/wording/counts.ts';
import type { Problem } from '../../problem/problem.ts';
import type { Racer } from '../../solving/search/race.ts';
import { labelsIn } from '../../solving/search/solutions.ts';
import { TOKENS } from './colours.ts';
import { sideBySide, stacked, type Part } from './compose.ts';
import { filledBoxes, labelRuns, type TextRun } from './drawing.ts';
import { shortened } from './matrixLayout.ts';
import { segment, TYPE, words } from './room.ts';
import { lines, plain, runsWidth, textAt } from './shapes.ts';

export const SOLUTIONS_PER_PAGE = 8;
const MOST_ROWS = 60;
const ROW = 24;

/** The first cell is the heading. */
function drawColumn(cells: readonly TextRun[][], isChosen = false): Part {
  const width = Math.max(2, ...cells.map(runsWidth)) * TYPE + 18;
  const height = cells.length * ROW;
  const rules = cells.map((_, row) => segment(0, (row + 1) * ROW, width, (row + 1) * ROW));
  const texts = cells.map((runs, row) => {
    const colour = row ? TOKENS.ink : TOKENS[isChosen ? 'panel' : 'ink-soft'];
    return textAt(runs, { x: width / 2, y: (row + 0.5) * ROW }, TYPE, colour, 'middle');
  });
  const ground = [
    filledBoxes([{ x: 0, y: 0, width, height }], 0, TOKENS.wash),
    filledBoxes([{ x: 0, y: 0, width, height: ROW }], 0, TOKENS.ink),
  ];
  return {
    width,
    height,
    shapes: [...(isChosen ? ground : []), lines(rules, TOKENS.rule, { width: 1 }), ...texts],
  };
}

/** The page that holds the `chosen` solution, which is marked. */
export function drawSolutions(problem: Problem, { found }: Racer, chosen: number): Part {
  const start = chosen - (chosen % SOLUTIONS_PER_PAGE);
  const cellsOf = (heading: string, labels: readonly string[]): TextRun[][] => [
    plain(heading),
    ...shortened(labels.slice(0, MOST_ROWS)).map(labelRuns),
  ];
  const names = problem.variables.map(({ name }) => name);
  const columns = found
    .slice(start, start + SOLUTIONS_PER_PAGE)
    .map((solution, at) =>
      drawColumn(
        cellsOf(formatCount(start + at + 1), labelsIn(problem, solution)),
        start + at === chosen,
      ),
    );
  const rest = `and ${plural(names.length - MOST_ROWS, 'more variable')}`;
  return stacked(
    [
      sideBySide([drawColumn(cellsOf('Solution', names)), ...columns], 0),
      names.length > MOST_ROWS && words(plain(rest), TOKENS['ink-soft']),
    ],
    6,
  );
}
