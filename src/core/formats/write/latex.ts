import type { Scene } from '../../views/drawing/scene.ts';
import { COLUMNS, ROWS, type Axis } from '../../basics/grid/axes.ts';
import { digitsOf } from '../document/rowText.ts';
import { latexLabel } from '../latexText.ts';

/** An array that needs no package. Where the order works, rules part D⁻, D⁼ and D⁺. */
export function writeLatex({ grid, axes, grouped }: Scene): string {
  const startsPart = (axis: Axis, line: number): boolean =>
    line === 0 || (grouped && axes[axis].parts[line] !== axes[axis].parts[line - 1]);
  const columns = axes[COLUMNS].labels;
  const corner = axes.map(({ name }) => latexLabel(name)).join(' \\backslash ');
  const rows = grid[ROWS].map((bits, row) => {
    const fields = [latexLabel(axes[ROWS].labels[row]), ...digitsOf(bits, columns.length)];
    return `${startsPart(ROWS, row) ? '  \\hline\n' : ''}  ${fields.join(' & ')}`;
  });
  return [
    '\\[',
    `\\begin{array}{r${columns.map((_, column) => (startsPart(COLUMNS, column) ? '|c' : 'c')).join('')}}`,
    [`  ${[corner, ...columns.map(latexLabel)].join(' & ')}`, ...rows].join(' \\\\\n'),
    '\\end{array}',
    '\\]\n',
  ].join('\n');
}
