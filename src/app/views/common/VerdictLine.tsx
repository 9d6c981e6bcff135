import {
  ArrowRightLeft,
  Ban,
  CircleCheck,
  CircleHelp,
  CircleX,
  Hourglass,
  type LucideIcon,
} from 'lucide-react';
import { useContext, type ReactNode } from 'react';
import { Button } from '../../../components/controls/Button.tsx';
import type { VerdictKind } from '../../../core/theory/verdict/verdict.ts';
import { COMMANDS, type Command } from '../../commands/commands.ts';
import { usePage } from '../../page/page.ts';
import { HeldStateContext, useWorkspace } from '../../workspace/context.ts';

const ICONS: Record<VerdictLineProps['verdict'], LucideIcon> = {
  equivalent: CircleCheck,
  reorderable: ArrowRightLeft,
  impossible: CircleX,
  unsatisfiable: Ban,
  undecided: CircleHelp,
  pending: Hourglass,
  hidden: CircleHelp,
};

interface VerdictLineProps {
  readonly verdict: VerdictKind | 'pending' | 'hidden';
  /** The last is the one that follows from the verdict. */
  readonly actions: readonly Command[];
  /** It fades until the next one is known. New words at each cell of a stroke would flood a screen reader. */
  readonly isStale?: boolean;
  /** A line under the sentence. It changes too often to be read aloud each time. */
  readonly detail?: ReactNode;
  readonly children: ReactNode;
}

const ASKING: VerdictLineProps = {
  verdict: 'hidden',
  actions: [{ ...COMMANDS.hideVerdict, label: 'Show the verdict' }],
  children: 'Does BC prune like AC here? If not, can another order fix it?',
};

export function ActionButtons({ actions }: Pick<VerdictLineProps, 'actions'>): ReactNode {
  const workspace = useWorkspace();
  // During a slide the actions still belong to the former order.
  const isHeld = useContext(HeldStateContext) !== null;
  return actions.map(({ label, run }, index) => {
    // Keyed from the end, so that the focus stays on the main button when its action changes.
    // The second half of a double click would land on that new action, and is ignored.
    const rank = actions.length - 1 - index;
    return (
      <Button
        key={rank}
        look={rank ? 'outline' : 'primary'}
        aria-disabled={isHeld || undefined}
        onClick={({ detail }) => detail < 2 && !isHeld && run(workspace)}
      >
        {label}
      </Button>
    );
  });
}

export function VerdictLine(props: VerdictLineProps): ReactNode {
  const {
    verdict,
    actions,
    isStale: isAnalyzing,
    detail,
    children,
  } = usePage((page) => page.hidesVerdict) ? ASKING : props;
  const isHeld = useContext(HeldStateContext) !== null;
  const isStale = isAnalyzing || isHeld;
  const Icon = ICONS[verdict];
  return (
    <div className="verdict">
      <div className="verdict-words">
        <div
          role="status"
          className="verdict-sentence flex-row"
          aria-label="Verdict"
          aria-busy={isStale}
          data-verdict={isStale ? 'pending' : verdict}
        >
          <Icon aria-hidden data-for={verdict} />
          <p>{children}</p>
        </div>
        {detail}
      </div>
      <div className="verdict-actions">
        <ActionButtons actions={actions} />
      </div>
    </div>
  );
}
