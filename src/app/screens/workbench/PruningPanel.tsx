import type { ReactNode } from 'react';
import { Button } from '../../../components/controls/Button.tsx';
import { Panel } from '../../../components/controls/Panel.tsx';
import { formatCount } from '../../../core/basics/wording/counts.ts';
import { COMMANDS } from '../../commands/commands.ts';
import { WorkspacePruning } from '../../views/matrix/WorkspacePruning.tsx';
import { useWorkspace, useWorkspaceState } from '../../workspace/context.ts';
import { useMatrix } from '../../workspace/MatrixScope.tsx';
import { pruningOf } from '../../workspace/network.ts';
import { KnownVerdict } from './KnownVerdict.tsx';
import { SubdomainNote } from './SubdomainNote.tsx';

const SELECTORS = [COMMANDS.selectAll, COMMANDS.selectNone, COMMANDS.selectRandom];

export function PruningPanel(): ReactNode {
  const workspace = useWorkspace();
  const { stored } = useMatrix();
  const time = useWorkspaceState(
    (state) => pruningOf(state, stored.ordered)?.step && state.playback.time,
  );
  const tools = (
    <>
      <SubdomainNote />
      <span className="soft tools-label">Select</span>
      {SELECTORS.map(({ label, run }) => (
        <Button
          key={label}
          aria-label={`Select ${label.toLowerCase()}`}
          onClick={() => run(workspace)}
        >
          {label}
        </Button>
      ))}
    </>
  );
  const title = (
    <>
      Pruning{' '}
      <span className="work-size soft">
        {time ? `after step ${formatCount(time)}` : 'the outcome'}
      </span>
    </>
  );
  return (
    <Panel className="player-panel pruning-panel" title={title} tools={tools}>
      <KnownVerdict verdict={stored.verdict}>
        <WorkspacePruning matrix={stored} explainsLevels />
      </KnownVerdict>
    </Panel>
  );
}
