import type { ReactNode } from 'react';
import { Sentence } from '../../../components/text/Words.tsx';
import type { Stage } from '../../../core/theory/reordering/stages.ts';
import { describeStage } from '../../../core/theory/verdict/stageWords.ts';
import type { AnalyzedMatrix } from '../../../core/views/analyzedMatrix.ts';

interface StageSentenceProps {
  readonly stage: Stage;
  readonly shown: AnalyzedMatrix;
}

export function StageSentence({ stage, shown }: StageSentenceProps): ReactNode {
  return (
    <>
      <Sentence phrase={describeStage(stage, shown)} />
      {stage.name === 'start' && ' Step forward to follow it.'}
    </>
  );
}
