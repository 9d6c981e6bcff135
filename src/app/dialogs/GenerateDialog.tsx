import { useState, type ReactNode } from 'react';
import type { Closable } from '../../components/controls/Dialog.tsx';
import { Field } from '../../components/controls/Field.tsx';
import { FormDialog } from '../../components/controls/FormDialog.tsx';
import type { BitMatrix } from '../../core/basics/bits/bitMatrix.ts';
import { InputError } from '../../core/problem/inputError.ts';
import { checkMatrixSize } from '../../core/problem/limits.ts';
import { shuffleLines } from '../../core/problem/matrixEdits.ts';
import { orderedMatrix } from '../../core/problem/orderedMatrix.ts';
import { matrixProblem } from '../../core/problem/problem.ts';
import type { Pair } from '../../core/basics/grid/axes.ts';
import {
  bandMatrix,
  randomMatrix,
  randomStaircase,
} from '../../core/theory/relation/generators.ts';
import { openWork } from '../page/navigation.ts';
import { usePage } from '../page/page.ts';
import { save } from '../saving/autosave.ts';
import { SizeFields, sizeFrom } from './SizeFields.tsx';

interface Generator {
  readonly title: string;
  readonly setting?: { readonly label: string; readonly usual: number; readonly most: number };
  readonly make: (size: Pair<number>, setting: number) => BitMatrix;
}

const GENERATORS: readonly Generator[] = [
  { title: 'Random staircase', make: (size) => randomStaircase(size, Math.random) },
  {
    title: 'Random matrix',
    setting: { label: 'Percentage of 1s', usual: 70, most: 100 },
    make: (size, percentage) => randomMatrix(size, percentage / 100, Math.random),
  },
  {
    title: 'Band',
    setting: { label: 'Cells on each side of the diagonal', usual: 2, most: 65_536 },
    make: bandMatrix,
  },
];

function generate({ title, setting, make }: Generator, fields: FormData): void {
  const size = sizeFrom(fields);
  checkMatrixSize(...size);
  const amount = Number(fields.get('setting') || NaN);
  if (setting && !(amount >= 0 && amount <= setting.most)) {
    throw new InputError(`${setting.label} must be a number from 0 to ${setting.most}.`);
  }
  const problem = matrixProblem(make(size, amount));
  const shuffled = fields.has('shuffle') && shuffleLines(orderedMatrix(problem), Math.random);
  openWork({ title, problem: shuffled || problem });
  save(usePage.getState().workspace);
}

export default function GenerateDialog({ onClose }: Closable): ReactNode {
  const [chosen, setChosen] = useState(GENERATORS[0]);
  const { setting } = chosen;
  return (
    <FormDialog
      title="Generate a matrix"
      action="Generate"
      onSubmit={(fields) => generate(chosen, fields)}
      onClose={onClose}
    >
      <fieldset aria-label="Kind">
        {GENERATORS.map((generator) => (
          <label key={generator.title} className="choice">
            <input
              type="radio"
              name="kind"
              checked={generator === chosen}
              onChange={() => setChosen(generator)}
            />
            {generator.title}
          </label>
        ))}
      </fieldset>
      <SizeFields />
      {setting && (
        <Field
          key={setting.label}
          label={setting.label}
          name="setting"
          type="number"
          min={0}
          max={setting.most}
          defaultValue={setting.usual}
        />
      )}
      <label className="choice">
        <input type="checkbox" name="shuffle" />
        Shuffle the rows and columns
      </label>
    </FormDialog>
  );
}
