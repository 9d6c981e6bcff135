import { useMemo, type ReactNode } from 'react';
import { Thumbnail } from '../../../components/matrix/Thumbnail.tsx';
import type { BitMatrix } from '../../../core/basics/bits/bitMatrix.ts';
import { pictureOf } from '../../../core/formats/document/rowText.ts';
import { matrixProblem } from '../../../core/problem/problem.ts';
import { plainMatrixView } from '../../../core/views/view.ts';
import { openWork } from '../../page/navigation.ts';
import { offering } from '../../page/offers.ts';
import { analyzeMatrix } from '../../../core/views/analyzedMatrix.ts';

const title = 'From the Atlas';

export const openMatrix = (matrix: BitMatrix): void =>
  openWork({ title, problem: matrixProblem(matrix) });

/** A thumbnail that opens in the Workbench. */
export function GalleryItem({ matrix }: { readonly matrix: BitMatrix }): ReactNode {
  const { scene, ordered } = useMemo(() => analyzeMatrix(matrixProblem(matrix)), [matrix]);
  const { problem } = ordered;
  return (
    <button
      ref={offering(() => ({ title, figure: plainMatrixView(problem) }))}
      type="button"
      className="gallery-item"
      aria-label={`Open ${pictureOf(matrix)}`}
      title="Open in the Workbench"
      onClick={() => openMatrix(matrix)}
    >
      <Thumbnail scene={scene} />
    </button>
  );
}
