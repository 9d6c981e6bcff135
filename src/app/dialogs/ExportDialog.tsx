import { ArrowLeft, Film } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Button } from '../../components/controls/Button.tsx';
import { Dialog, type Closable } from '../../components/controls/Dialog.tsx';
import { useAtlasChoices } from '../page/atlasChoices.ts';
import { withShownLanes } from '../page/lanes.ts';
import { usePage } from '../page/page.ts';
import { PartialGate } from '../views/common/PartialGate.tsx';
import { useWorkspace } from '../workspace/context.ts';
import { workOf, type Workspace, type WorkspaceState } from '../workspace/workspace.ts';
import { AnimationExport } from './export/AnimationExport.tsx';
import { atlasSubject } from './export/atlasSubject.ts';
import type { Style } from './export/Chooser.tsx';
import { DataDownloads } from './export/DataDownloads.tsx';
import { FigureExport } from './export/FigureExport.tsx';
import type { Subject } from './export/subject.ts';
import { workSubject } from './export/workSubject.ts';
import './export/export.css';

/** The view at this moment. A player may go on behind the dialog, so the state gets a cache of its own. */
function snapshotOf(nearest: Workspace): { subject: Subject; state?: WorkspaceState } {
  const { dialog, route } = usePage.getState();
  const { workspace } = dialog?.kind === 'export' ? dialog : {};
  if (route.screen === 'atlas' && !workspace)
    return { subject: atlasSubject(useAtlasChoices.getState()) };
  const present = withShownLanes((workspace ?? nearest).getState());
  const state = { ...present, cache: new Map(present.cache) };
  return { state, subject: workSubject(state) };
}

export default function ExportDialog({ onClose }: Closable): ReactNode {
  const workspace = useWorkspace();
  const [{ subject, state }] = useState(() => snapshotOf(workspace));
  const [style, onStyle] = useState<Style>({ isBare: false, blackAndWhite: false });
  // Null until the first switch, after which the button that switches keeps the focus.
  const [isAnimated, setAnimated] = useState<boolean | null>(null);
  const toOther = subject.animations.length > 0 && (
    <div className="export-switch">
      <Button
        icon={isAnimated ? ArrowLeft : Film}
        autoFocus={isAnimated !== null}
        onClick={() => setAnimated(!isAnimated)}
      >
        {isAnimated ? 'Back to figures and data' : 'Animate as a GIF or in Beamer…'}
      </Button>
    </div>
  );
  return (
    <Dialog title="Export" size="wide" onClose={onClose}>
      <PartialGate verb="Export" problem={state && workOf(state).problem}>
        {isAnimated ? (
          <AnimationExport {...{ subject, style, onStyle }}>{toOther}</AnimationExport>
        ) : (
          <FigureExport {...{ subject, style, onStyle }}>
            {toOther}
            {state && <DataDownloads state={state} />}
          </FigureExport>
        )}
      </PartialGate>
    </Dialog>
  );
}
