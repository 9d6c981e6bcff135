import type { ReactNode } from 'react';
import { COMMANDS } from '../../commands/commands.ts';
import { WorkspacePruning } from '../../views/matrix/WorkspacePruning.tsx';
import { useMatrix } from '../../workspace/MatrixScope.tsx';
import { PruningPanel } from './PruningPanel.tsx';

const SELECTORS = [COMMANDS.selectAll, COMMANDS.selectNone, COMMANDS.selectRandom];

export default function MatrixPruning(): ReactNode {
  const { stored } = useMatrix();
  return (
    <PruningPanel verdict={stored.verdict} selectors={SELECTORS}>
      {(lanes) => <WorkspacePruning matrix={stored} levels={lanes} explainsLevels />}
    </PruningPanel>
  );
}
