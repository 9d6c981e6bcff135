import { matrixFrom } from '../../core/basics/bits/bitMatrix.ts';
import { matrixScene, sampleMatrix } from '../../core/views/drawing/sample.ts';
import type { Scene } from '../../core/views/drawing/scene.ts';
import { binaryOf } from '../../core/formats/document/rowText.ts';
import { describeSize, type Problem } from '../../core/problem/problem.ts';
import type { Summary } from '../tasks/records.ts';
import type { SavedWork } from './workDatabase.ts';

/** What a list needs to show a work without reading its document. */
export function summaryOf(problem: Problem): Summary {
  const matrix = sampleMatrix(problem, 0);
  return {
    size: describeSize(problem),
    preview: matrix?.rows.map((row) => binaryOf(row, matrix.width)) ?? [],
  };
}

/** Null for a record without a usable preview. */
export function previewScene({ preview }: SavedWork): Scene | null {
  if (!Array.isArray(preview) || !preview[0]?.length) return null;
  return matrixScene(
    matrixFrom(preview.length, preview[0].length, (row, column) => preview[row]?.[column] === '1'),
  );
}
