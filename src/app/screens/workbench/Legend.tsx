import type { ReactNode } from 'react';
import { Label } from '../../../components/text/Label.tsx';
import { useMatrix } from '../../workspace/MatrixScope.tsx';

/** Says what the picture is, for someone who has never seen one. */
export function Legend({ isSlice }: { readonly isSlice?: boolean }): ReactNode {
  const [rows, columns] = useMatrix().shown.scene.axes.map(({ name }) => <Label text={name} />);
  return (
    <p className="matrix-legend soft">
      {isSlice ? 'One slice: a' : 'A'} row for each {rows}, a column for each {columns}. <b>1</b>
      &nbsp;allows the {isSlice ? 'tuple' : 'pair'}, <b>0</b>&nbsp;forbids it.
    </p>
  );
}
