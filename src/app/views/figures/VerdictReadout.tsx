import { useContext, type ReactNode } from 'react';
import { Words } from '../../../components/text/Words.tsx';
import type { VerdictKind } from '../../../core/theory/verdict/verdict.ts';
import type { Phrase } from '../../../core/basics/wording/phrase.ts';
import { HeldStateContext } from '../../workspace/context.ts';

/** Both are missing until the verdict is known. */
interface VerdictReadoutProps {
  readonly kind?: VerdictKind;
  readonly words?: Phrase;
}

/** A figure's verdict. It fades while it is held for a slide. */
export function VerdictReadout({ kind, words }: VerdictReadoutProps): ReactNode {
  const isHeld = useContext(HeldStateContext) !== null;
  return (
    <p
      className="readout brief"
      role="status"
      aria-label="Verdict"
      aria-busy={isHeld}
      data-verdict={isHeld ? 'pending' : kind}
    >
      {words && <Words phrase={words} />}
    </p>
  );
}
