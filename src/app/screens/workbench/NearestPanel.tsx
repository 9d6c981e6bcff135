import type { ReactNode } from 'react';
import { Button } from '../../../components/controls/Button.tsx';
import { Panel } from '../../../components/controls/Panel.tsx';
import { BestOrderView } from '../../views/nearest/BestOrderView.tsx';
import { RepairView } from '../../views/nearest/RepairView.tsx';
import { useWorkspace, useWorkspaceState } from '../../workspace/context.ts';
import { nearestViewOf, recordOf } from '../../workspace/matrix.ts';
import { flipCount } from '../../../core/theory/nearest/found.ts';
import { closePreview } from '../../workspace/playing.ts';
import { showView } from '../../workspace/showing.ts';

/** Takes the place of the player while the best order or the least repair is shown. */
export default function NearestPanel(): ReactNode {
  const workspace = useWorkspace();
  const isRepair = useWorkspaceState(nearestViewOf) === 'repair';
  const showsWhatIf = useWorkspaceState((state) => state.view === 'what-if');
  const title = isRepair ? 'Least repair' : 'Best order';
  const isUnproved = useWorkspaceState((state) => {
    const found = state.preview?.repair?.found;
    return isRepair
      ? found && found.atLeast < flipCount(found)
      : (recordOf(state)?.standing ?? 'proved') !== 'proved';
  });
  const tools = (
    <>
      {isRepair && (
        <Button
          aria-pressed={showsWhatIf}
          title="Outline the cells whose flip alone would change the verdict"
          onClick={() => showView(workspace, showsWhatIf ? 'repair' : 'what-if')}
        >
          What if
        </Button>
      )}
      <Button onClick={() => closePreview(workspace)}>Close</Button>
    </>
  );
  return (
    <Panel
      className="player-panel"
      title={
        <>
          {title} {isUnproved && <span className="work-size soft">the best found, not proved</span>}
        </>
      }
      tools={tools}
    >
      {isRepair ? <RepairView /> : <BestOrderView />}
    </Panel>
  );
}
