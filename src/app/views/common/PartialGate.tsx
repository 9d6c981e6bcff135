import { useState, type ReactNode } from 'react';
import { Button } from '../../../components/controls/Button.tsx';
import type { Problem } from '../../../core/problem/problem.ts';
import {
  describeSkipped,
  describeUnread,
  skippedIn,
} from '../../../core/theory/verdict/skipped.ts';
import './partialGate.css';

interface PartialGateProps {
  /** Without one, nothing is asked. */
  readonly problem?: Problem;
  /** Whether all solutions are sought, so that an objective alone is no reason to ask. */
  readonly all?: boolean;
  /** What the user is about to do: "Solve" or "Export". */
  readonly verb: string;
  readonly onAccept?: () => void;
  readonly children: ReactNode;
}

/** Where anything was skipped, it asks once before it shows its children. */
export function PartialGate({
  problem,
  all,
  verb,
  onAccept,
  children,
}: PartialGateProps): ReactNode {
  const [isAccepted, setAccepted] = useState(false);
  if (isAccepted || !problem || !skippedIn(problem, all).length) return children;
  const skipped = skippedIn(problem);
  const accept = (): void => {
    setAccepted(true);
    onAccept?.();
  };
  return (
    <div role="group" aria-label="Not read" className="partial-gate flex-column">
      <p>
        <strong>{describeUnread(skipped)}</strong> The rest is another problem, and may have other
        solutions.
      </p>
      <ul className="soft">
        {skipped.map((part, index) => (
          <li key={index}>{describeSkipped(part)}</li>
        ))}
      </ul>
      <Button look="primary" onClick={accept}>
        {verb} the part that was read
      </Button>
    </div>
  );
}
