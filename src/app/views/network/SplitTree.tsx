import { Undo2 } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { Button } from '../../../components/controls/Button.tsx';
import {
  isOnColours,
  type DrawnTree,
  type NodeKind,
} from '../../../core/views/drawing/treeScene.ts';
import { TreeView } from '../../../components/search/TreeView.tsx';
import { members } from '../../../core/basics/bits/bitSet.ts';
import { writeValues } from '../../../core/problem/formula/domain.ts';
import type { Problem } from '../../../core/problem/problem.ts';
import { UNEXPLORED, type Split } from '../../../core/views/options.ts';
import { useWorkspace, useWorkspaceState } from '../../workspace/context.ts';
import { shownNetworkOf } from '../../workspace/network.ts';
import { rewind } from '../../workspace/playing.ts';
import { openSplitOf, splitResults, visitSplit } from '../../workspace/splits.ts';
import { usePropagation } from './usePropagation.ts';

const KINDS = { fails: 'failure', solution: 'solution', open: 'branch' } as const;
const MOST_CHARACTERS = 14;

function labelOf({ variables }: Problem, { variable, start }: Split): [string, string, string] {
  const { name, labels, order } = variables[variable];
  const values = members(start[variable]).map((position) => labels[order[position]]);
  const text = writeValues(values);
  if (values.length === 1) return [name, '=', values[0]];
  const short = text.length > MOST_CHARACTERS ? `${values[0]}, …` : text;
  return [name, '∈', `{${short}}`];
}

/** The splits made by hand, in the tree that a search has. Its root is the selection. */
export function SplitTree(): ReactNode {
  const workspace = useWorkspace();
  const { splits, split } = useWorkspaceState((state) => state.options);
  const level = useWorkspaceState((state) => state.options.level);
  const { problem } = useWorkspaceState(shownNetworkOf).network;
  const openSplit = useWorkspaceState(openSplitOf);
  const { propagation, time } = usePropagation();
  const ending = time === propagation?.trace.end ? splitResults(propagation)[level] : undefined;
  const tree = useMemo((): DrawnTree => {
    const parents = [-1, ...splits.map(({ parent }) => parent + 1)];
    const kindOf = (node: number): NodeKind => {
      if (parents.includes(node)) return 'branch';
      const result = (node - 1 === split && ending) || splits[node - 1]?.results?.[level];
      return result ? KINDS[result] : 'open';
    };
    return {
      size: parents.length,
      parents,
      kindOf,
      isGrey: isOnColours(problem),
      labelOf: (node) => (node ? labelOf(problem, splits[node - 1]) : ['The selection', '', '']),
    };
  }, [problem, splits, split, level, ending]);
  if (!splits.length) return null;
  return (
    <div className="split-tree flex-column">
      <div className="tools">
        <Button
          look="outline"
          icon={Undo2}
          disabled={openSplit < 0}
          onClick={() => visitSplit(workspace, openSplit)}
        >
          Backtrack
        </Button>
        <Button onClick={() => rewind(workspace, UNEXPLORED)}>Forget</Button>
      </div>
      <TreeView
        label="Splits"
        tree={tree}
        current={split + 1}
        onChoose={(node) => visitSplit(workspace, node - 1)}
      />
    </div>
  );
}
