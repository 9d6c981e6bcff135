import type { ReactNode } from 'react';
import { Button } from '../../../components/controls/Button.tsx';
import { Panel } from '../../../components/controls/Panel.tsx';
import { showDialog } from '../../page/page.ts';
import { ViewPicture } from '../../views/common/ViewPicture.tsx';
import './beforeAfter.css';

/** Takes the place of all the panels. A menu that opened it is gone, so its button takes the focus. */
export default function BeforeAfterPanel(): ReactNode {
  const tools = (
    <Button
      autoFocus={!document.activeElement?.closest('.verdict')}
      onClick={() => showDialog({ kind: 'export' })}
    >
      Export…
    </Button>
  );
  return (
    <Panel className="before-after" title="Before and after" tools={tools}>
      <ViewPicture />
    </Panel>
  );
}
