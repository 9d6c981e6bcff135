// The paper's definitions, word for word, on plain arrays. It shares no code with the core.
export type Matrix = number[][];
export type ValueLists = readonly (readonly number[])[];

export const parse = (picture: string): Matrix =>
  picture.split('/').map((row) => [...row].map(Number));
export function indices(size: number) {
  const all: number[] = [];
  while (all.length < size) all.push(all.length);
  return all;
}

export const pick = (matrix: Matrix, [rows, columns]: ValueLists): Matrix =>
  rows.map((row) => columns.map((column) => matrix[row][column]));
export const flip = (matrix: Matrix): Matrix =>
  indices(matrix[0]?.length ?? 0).map((column) => matrix.map((row) => row[column]));

export function* allMatrices(height: number, width: number): Generator<Matrix> {
  for (let code = 0; code < 2 ** (height * width); code++) {
    yield indices(height).map((row) =>
      indices(width).map((column) => (code >> (row * width + column)) & 1),
    );
  }
}

export const supported = (matrix: Matrix): ValueLists =>
  [matrix, flip(matrix)].map((lines) =>
    indices(lines.length).filter((line) => lines[line].includes(1)),
  );

export const hasEmptyLine = (matrix: Matrix) =>
  [...matrix, ...flip(matrix)].some((line) => !line.includes(1));

export const subsets = (values: readonly number[]): number[][] =>
  indices(2 ** values.length)
    .slice(1)
    .map((code) => values.filter((_, bit) => (code >> bit) & 1));

export const subdomains = ([rows, columns]: ValueLists): ValueLists[] =>
  subsets(rows).flatMap((kept) => subsets(columns).map((others) => [kept, others]));

export const permutations = (values: readonly number[]): number[][] =>
  values.length
    ? values.flatMap((head) =>
        permutations(values.filter((value) => value !== head)).map((tail) => [head, ...tail]),
      )
    : [[]];

export const hull = (values: readonly number[]) =>
  indices(Math.max(...values) + 1).slice(Math.min(...values));

export const allows = (matrix: Matrix, side: number, value: number, other: number) =>
  (side === 0 ? matrix[value][other] : matrix[other][value]) === 1;

/** Definition 1: removes failing values until there is none. A support must lie within `reach`. */
export function closeBy(
  start: ValueLists,
  level: string,
  isSupported: (variable: number, value: number, reach: ValueLists) => boolean,
): ValueLists | null {
  let domains = start.map((values) => [...values]);
  for (;;) {
    if (domains.some((values) => values.length === 0)) return null;
    const before = domains;
    const reach = level === 'ac' ? before : before.map(hull);
    domains = before.map((own, variable) => {
      const isTested = (value: number) =>
        level !== 'bc' || value === Math.min(...own) || value === Math.max(...own);
      return own.filter((value) => !isTested(value) || isSupported(variable, value, reach));
    });
    if (domains.every(({ length }, variable) => length === before[variable].length)) return domains;
  }
}

export const closure = (matrix: Matrix, start: ValueLists, level: string) =>
  closeBy(start, level, (side, value, reach) =>
    reach[1 - side].some((other) => allows(matrix, side, value, other)),
  );

export const differ = (matrix: Matrix, domains: ValueLists, one: string, other: string) =>
  JSON.stringify(closure(matrix, domains, one)) !== JSON.stringify(closure(matrix, domains, other));

/** Definition 2, on the supported values. */
export const areEquivalent = (matrix: Matrix, one: string, other: string) =>
  subdomains(supported(matrix)).every((domains) => !differ(matrix, domains, one, other));

export const cellsEqualTo = (matrix: Matrix, digit: number) => {
  const cells: number[][] = [];
  matrix.forEach((row, y) => row.forEach((cell, x) => cell === digit && cells.push([y, x])));
  return cells;
};

export const median = (one: number, two: number, three: number) =>
  one + two + three - Math.min(one, two, three) - Math.max(one, two, three);

export const everyTriple = <T>(list: T[], holds: (one: T, two: T, three: T) => boolean) =>
  list.every((one, first) =>
    list
      .slice(0, first)
      .every((two, second) => list.slice(0, second).every((three) => holds(one, two, three))),
  );

/** Definition 5. */
export const isMedianClosed = (matrix: Matrix) =>
  everyTriple(
    cellsEqualTo(matrix, 1),
    (one, two, three) =>
      matrix[median(one[0], two[0], three[0])][median(one[1], two[1], three[1])] === 1,
  );

/** Definition 4, for the ones or for the zeros. */
export const isRowConvex = (matrix: Matrix, digit: number) =>
  [...matrix, ...flip(matrix)].every((line) => !(digit ? /10+1/ : /01+0/).test(line.join('')));

export function isInClass(matrix: Matrix) {
  const reduced = pick(matrix, supported(matrix));
  return isRowConvex(reduced, 0) && isMedianClosed(reduced);
}

/** Definition 3. */
export const isMonotone = (matrix: Matrix) =>
  [matrix, flip(matrix)].every((lines) =>
    ['01', '10'].some((rise) => lines.every((line) => !line.join('').includes(rise))),
  );

export const ordersWhere = (
  matrix: Matrix,
  [rows, columns]: ValueLists,
  holds: (matrix: Matrix) => boolean,
): ValueLists[] =>
  permutations(rows)
    .flatMap((order) => permutations(columns).map((others) => [order, others]))
    .filter((orders) => holds(pick(matrix, orders)));

export const workingOrders = (matrix: Matrix) => ordersWhere(matrix, supported(matrix), isInClass);

export function verdictKind(matrix: Matrix) {
  if (!matrix.flat().includes(1)) return 'unsatisfiable';
  if (isInClass(matrix)) return 'equivalent';
  return workingOrders(matrix).length ? 'reorderable' : 'impossible';
}

/** Definition 7, on the supported values: the zeros of each component. */
export function components(matrix: Matrix): number[][][] {
  const [rows, columns] = supported(matrix);
  let left = cellsEqualTo(matrix, 0).filter(([y, x]) => rows.includes(y) && columns.includes(x));
  const found = [];
  while (left.length) {
    const component = left.splice(0, 1);
    for (const [y, x] of component) {
      component.push(...left.filter((zero) => zero[0] === y || zero[1] === x));
      left = left.filter((zero) => zero[0] !== y && zero[1] !== x);
    }
    found.push(component);
  }
  return found;
}

export const swaps = (orders: ValueLists) =>
  orders.flatMap((order) =>
    order.flatMap((value, place) => order.slice(place).filter((later) => later < value)),
  ).length;

/** Lemma 3, for matrices with too many orders to try. */
export function hasNestedComponents(matrix: Matrix) {
  const parts = components(matrix);
  const holds = (one: number, other: number) =>
    matrix[one].every((cell, column) => cell <= matrix[other][column]);
  return (
    parts.length <= 2 &&
    parts.every((zeros) =>
      zeros.every(([one]) => zeros.every(([other]) => holds(one, other) || holds(other, one))),
    )
  );
}
