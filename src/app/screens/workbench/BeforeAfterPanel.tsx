import type { ReactNode } from 'react';
import { Button } from '../../../components/controls/Button.tsx';
import { Panel } from '../../../components/controls/Panel.tsx';
import { showDialog } from '../../page/page.ts';
import { useWorkspace } from '../../workspace/context.ts';
import { closePreview } from '../../workspace/playing.ts';
import ViewPicture from '../../views/common/ViewPicture.tsx';

export default function BeforeAfterPanel(): ReactNode {
  const workspace = useWorkspace();
  const tools = (
    <>
      <Button onClick={() => showDialog({ kind: 'export' })}>Export…</Button>
      <Button onClick={() => closePreview(workspace)}>Close</Button>
    </>
  );
  return (
    <Panel className="player-panel" title="Before and after" tools={tools}>
      <ViewPicture />
    </Panel>
  );
}
