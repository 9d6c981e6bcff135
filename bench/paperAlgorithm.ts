// Proposition 4 as the paper gives it, on plain arrays, in O(d³). Every value must have a support.

type Matrix = readonly (readonly number[])[];

/** The graph of zeros is walked edge by edge, but not stored: at 1,024² it would take gigabytes. */
function componentsOf(matrix: Matrix): [Set<number>, Set<number>][] {
  const seen = matrix.map((row) => row.map((cell) => cell === 1));
  const components: [Set<number>, Set<number>][] = [];
  matrix.forEach((cells, seedRow) =>
    cells.forEach((_, seedColumn) => {
      const queue: [number, number][] = [];
      const visit = (row: number, column: number): void => {
        if (seen[row][column]) return;
        seen[row][column] = true;
        queue.push([row, column]);
      };
      visit(seedRow, seedColumn);
      for (const [row, column] of queue) {
        for (let other = 0; other < cells.length; other++) visit(row, other);
        for (let other = 0; other < matrix.length; other++) visit(other, column);
      }
      if (queue.length)
        components.push([
          new Set(queue.map(([row]) => row)),
          new Set(queue.map(([, column]) => column)),
        ]);
    }),
  );
  return components;
}

/** Proposition 2: a topological order of "lacks a support that the other has", or null on a cycle. */
function increasingOrder(
  lines: number[],
  others: number[],
  allows: (line: number, other: number) => boolean,
): number[] | null {
  const successors = new Map(
    lines.map((line) => [
      line,
      lines.filter((next) => others.some((other) => allows(next, other) && !allows(line, other))),
    ]),
  );
  const waiting = new Map(lines.map((line) => [line, 0]));
  for (const list of successors.values())
    for (const next of list) waiting.set(next, (waiting.get(next) ?? 0) + 1);
  const order = lines.filter((line) => !waiting.get(line));
  for (const line of order) {
    for (const next of successors.get(line) ?? []) {
      waiting.set(next, (waiting.get(next) ?? 0) - 1);
      if (!waiting.get(next)) order.push(next);
    }
  }
  return order.length === lines.length ? order : null;
}

/** The rows and the columns in a working order, or null. */
export function reorderAsInThePaper(matrix: Matrix): number[][] | null {
  const components = componentsOf(matrix);
  if (components.length > 2) return null;
  const orders = [matrix.length, matrix[0].length].map((size, axis) => {
    const [minus = [], plus = []] = components.map((lines) =>
      increasingOrder(
        [...lines[axis]],
        [...lines[1 - axis]],
        (line, other) => (axis ? matrix[other][line] : matrix[line][other]) === 1,
      ),
    );
    const equal = [...Array(size).keys()].filter(
      (line) => !components.some((lines) => lines[axis].has(line)),
    );
    return minus && plus && [...minus, ...equal, ...plus.reverse()];
  });
  return orders[0] && orders[1] ? [orders[0], orders[1]] : null;
}
