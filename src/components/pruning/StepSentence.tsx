import type { ReactNode } from 'react';
import type { Network } from '../../core/problem/network/network.ts';
import type { Level } from '../../core/theory/propagation/levels.ts';
import type { Frame } from '../../core/theory/propagation/trace.ts';
import { describeStep } from '../../core/theory/propagation/words.ts';
import { Sentence } from '../text/Words.tsx';

interface StepSentenceProps {
  readonly network: Network;
  readonly level: Level;
  readonly frame: Frame;
}

export function StepSentence({ network, level, frame }: StepSentenceProps): ReactNode {
  return <Sentence phrase={describeStep(network, level, frame)} />;
}
