import type { ReactNode } from 'react';
import { HOMEWORK_LIMITS } from '../../../../core/teaching/homework/limits.ts';
import { range } from '../../../../core/basics/numbers.ts';
import { plural } from '../../../../core/basics/wording/counts.ts';

interface CountFieldProps {
  readonly count: number;
  readonly onChange: (count: number) => void;
}

/** How many exercises of a generated set are the homework. */
export function CountField({ count, onChange }: CountFieldProps): ReactNode {
  return (
    <label className="field">
      The first
      <select
        className="select outline"
        value={count}
        onChange={({ target }) => onChange(Number(target.value))}
      >
        {range(HOMEWORK_LIMITS.exercises).map((index) => (
          <option key={index} value={index + 1}>
            {plural(index + 1, 'exercise')}
          </option>
        ))}
      </select>
    </label>
  );
}
