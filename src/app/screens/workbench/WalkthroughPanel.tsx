import { useEffect, type ReactNode } from 'react';
import { Button } from '../../../components/controls/Button.tsx';
import { Panel } from '../../../components/controls/Panel.tsx';
import { useMatrix } from '../../workspace/MatrixScope.tsx';
import { Walkthrough } from '../../views/matrix/Walkthrough.tsx';
import { useWorkspace, useWorkspaceState } from '../../workspace/context.ts';
import { stageOf } from '../../workspace/matrix.ts';
import { closeWalkthrough } from '../../workspace/playing.ts';

export default function WalkthroughPanel(): ReactNode {
  const workspace = useWorkspace();
  const { stored } = useMatrix();
  const isDone = useWorkspaceState((state) => stageOf(state, stored)?.name === 'stack');
  useEffect(
    () => document.querySelector<HTMLElement>('.walkthrough [aria-label="Step forward"]')?.focus(),
    [],
  );

  const close = (
    <Button look={isDone ? 'outline' : 'quiet'} onClick={() => closeWalkthrough(workspace)}>
      {isDone ? 'Keep this order' : 'Close'}
    </Button>
  );
  return (
    <Panel className="player-panel walkthrough-panel" title="Finding the order" tools={close}>
      <Walkthrough />
    </Panel>
  );
}
