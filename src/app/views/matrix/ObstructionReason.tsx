import type { ReactNode } from 'react';
import { Sentence } from '../../../components/text/Words.tsx';
import { describeObstruction } from '../../../core/theory/verdict/stageWords.ts';
import type { AnalyzedMatrix } from '../../../core/views/analyzedMatrix.ts';

export function ObstructionReason(matrix: AnalyzedMatrix): ReactNode {
  return <Sentence phrase={describeObstruction(matrix)} />;
}
