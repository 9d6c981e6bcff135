import type { ReactNode } from 'react';
import { plural } from '../../core/basics/wording/counts.ts';
import { Label } from '../text/Label.tsx';
import './network.css';

const MOST = { classes: 12, labels: 24 };

/** Shows ordered classes of values, as in "a b < c < d e". Large ones give only their size. */
export function ClassRow({
  classes,
}: {
  readonly classes: readonly (readonly string[])[];
}): ReactNode {
  const total = classes.reduce((sum, { length }) => sum + length, 0);
  return (
    <ol className="class-row flex-wrap flex-row">
      {classes.slice(0, MOST.classes).map((labels) => (
        <li key={labels[0]} className="flex-row">
          <span>
            {total <= MOST.labels || labels.length <= 2
              ? labels.map((label) => (
                  <span key={label}>
                    <Label text={label} />{' '}
                  </span>
                ))
              : plural(labels.length, 'value')}
          </span>
        </li>
      ))}
      {classes.length > MOST.classes && (
        <li className="flex-row soft">{plural(classes.length - MOST.classes, 'more group')}</li>
      )}
    </ol>
  );
}
