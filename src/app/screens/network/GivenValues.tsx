import type { ReactNode } from 'react';
import { Button } from '../../../components/controls/Button.tsx';
import { Words } from '../../../components/text/Words.tsx';
import { selectAll } from '../../../core/problem/selection.ts';
import { describeGiven } from '../../../core/problem/selectionWords.ts';
import type { Phrase } from '../../../core/basics/wording/phrase.ts';
import { derive } from '../../workspace/cache.ts';
import { useWorkspace, useWorkspaceState } from '../../workspace/context.ts';
import { setSelection } from '../../workspace/editing.ts';
import { selectedOf, shownNetworkOf } from '../../workspace/network.ts';
import { workOf, type WorkspaceState } from '../../workspace/workspace.ts';

export function givenOf(state: WorkspaceState): Phrase | null {
  const selected = selectedOf(state);
  return derive(state, 'given', [selected], () =>
    describeGiven(shownNetworkOf(state).network.problem, selected),
  );
}

/** Says what the selection narrows, and lifts that. `otherwise` keeps its place when nothing is. */
export function GivenValues({ otherwise }: { readonly otherwise?: string }): ReactNode {
  const workspace = useWorkspace();
  const given = useWorkspaceState(givenOf);
  const free = (): void => setSelection(workspace, selectAll(workOf(workspace.getState()).problem));
  if (!given) return otherwise && <p className="given-values flex-row soft">{otherwise}</p>;
  return (
    <div className="given-values narrowed flex-row" role="group" aria-label="Given">
      <p>
        <strong>Given</strong> <Words phrase={given} />
      </p>
      <Button look="outline" onClick={free}>
        Free all values
      </Button>
    </div>
  );
}
