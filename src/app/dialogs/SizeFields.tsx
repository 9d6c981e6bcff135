import type { ReactNode } from 'react';
import { Field } from '../../components/controls/Field.tsx';
import { COLUMNS, ROWS, type Pair } from '../../core/basics/grid/axes.ts';
import { useWorkspaceState } from '../workspace/context.ts';
import { shownMatrixOf } from '../workspace/matrix.ts';

export const sizeFrom = (fields: FormData): Pair<number> => [
  Number(fields.get('rows')),
  Number(fields.get('columns')),
];

/** They start at the size of the current matrix. */
export function SizeFields(): ReactNode {
  const { grid } = useWorkspaceState(shownMatrixOf);
  return (
    <div className="form-row">
      <Field label="Rows" name="rows" type="number" min={1} defaultValue={grid[ROWS].length} />
      <Field
        label="Columns"
        name="columns"
        type="number"
        min={1}
        defaultValue={grid[COLUMNS].length}
      />
    </div>
  );
}
