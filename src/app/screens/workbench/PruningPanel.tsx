import { use, type ReactNode } from 'react';
import { Button } from '../../../components/controls/Button.tsx';
import { onDemand } from '../../../components/controls/onDemand.tsx';
import { Panel } from '../../../components/controls/Panel.tsx';
import { ShowsTools } from '../../../components/controls/showsTools.ts';
import { DiffersSomewhere } from '../../../components/pruning/differsSomewhere.ts';
import { LEVELS, type Level } from '../../../core/theory/propagation/levels.ts';
import { missesUnsupported, type VerdictSummary } from '../../../core/theory/verdict/verdict.ts';
import type { Command } from '../../commands/commands.ts';
import { lanesOf, OUTER_LEVELS } from '../../page/lanes.ts';
import { usePage } from '../../page/page.ts';
import { useWorkspace, useWorkspaceState } from '../../workspace/context.ts';
import { useMatrix } from '../../workspace/MatrixScope.tsx';
import { chooseLevel } from '../../workspace/playing.ts';
import { setOptions } from '../../workspace/showing.ts';
import type { Workspace } from '../../workspace/workspace.ts';
import { leavesOutValues } from './shownRun.ts';
import { useLatch } from './useLatch.ts';

const SubdomainVerdict = onDemand(() => import('../../views/matrix/SubdomainVerdict.tsx'));

function setLanes(workspace: Workspace, lanes: readonly Level[]): void {
  if (!lanes.includes(workspace.getState().options.level)) chooseLevel(workspace, 'bc');
  setOptions(workspace, { lanes, stronger: 'ac' });
}

interface PruningPanelProps {
  /** The pruning's sentences take account of it, unless it is hidden. */
  readonly verdict?: VerdictSummary;
  /** These ways to select values are among the tools. */
  readonly selectors?: readonly Command[];
  readonly children: (lanes: readonly Level[]) => ReactNode;
}

/** It appears once there is a pruning to see, or a clicker or a tool that needs it. */
export function PruningPanel({ verdict, selectors = [], children }: PruningPanelProps): ReactNode {
  const workspace = useWorkspace();
  const { ordered } = useMatrix().stored;
  const showsTools = use(ShowsTools);
  const isPart = useWorkspaceState((state) => leavesOutValues(state, ordered));
  const hasRun = useLatch(useWorkspaceState((state) => state.time > 0) || isPart);
  const isPresenting = usePage((page) => page.isPresenting);
  const known = usePage((page) => page.hidesVerdict) ? undefined : verdict;
  const lanes = useWorkspaceState((state) => lanesOf(state, showsTools));
  const hasRangeLane = lanes.includes('rc');
  if (!hasRun && !showsTools && !isPresenting) return null;

  const otherwise = known && missesUnsupported(known) ? 'unsupported' : null;
  const tools = (
    <>
      {showsTools &&
        selectors.map(({ label, run }, index) => (
          <Button
            key={label}
            aria-label={`Select ${label.toLowerCase()}`}
            onClick={() => run(workspace)}
          >
            {index ? label : `Select ${label.toLowerCase()}`}
          </Button>
        ))}
      <Button
        title="Range consistency lies between BC and AC"
        onClick={() => setLanes(workspace, hasRangeLane ? OUTER_LEVELS : LEVELS)}
      >
        {hasRangeLane ? 'Hide RC' : 'Show RC'}
      </Button>
    </>
  );
  return (
    <Panel className="player-panel pruning-panel" title="Pruning" tools={tools}>
      <DiffersSomewhere value={known?.equivalent === false ? 'counterexample' : otherwise}>
        {children(lanes)}
      </DiffersSomewhere>
      <SubdomainVerdict isWanted={isPart && showsTools && !isPresenting} matrix={ordered} />
    </Panel>
  );
}
