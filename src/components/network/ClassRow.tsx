import type { ReactNode } from 'react';
import { drawClasses, type Classes } from '../../core/views/drawing/mergeDrawing.ts';
import { FittedPicture } from '../figure/FittedPicture.tsx';

export function ClassRow({ classes }: { readonly classes: Classes }): ReactNode {
  return <FittedPicture flows role="img" draw={({ width }) => drawClasses(classes, width)} />;
}
