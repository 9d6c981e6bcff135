import { useMemo, type ReactNode } from 'react';
import { Button } from '../../../components/controls/Button.tsx';
import { Thumbnail } from '../../../components/matrix/Thumbnail.tsx';
import { Assignment, Label, Series } from '../../../components/text/Label.tsx';
import { has, type BitSet } from '../../../core/basics/bits/bitSet.ts';
import { asPlain } from '../../../core/views/drawing/scene.ts';
import { orderedLabels } from '../../../core/problem/problem.ts';
import { nextFilledSlice } from '../../../core/problem/slices.ts';
import { combinations, productOf, type Tuple } from '../../../core/basics/tuples/combinations.ts';
import { analyzeMatrix } from '../../../core/views/analyzedMatrix.ts';
import { useWorkspace, useWorkspaceState } from '../../workspace/context.ts';
import { highlightInSlice, sliceOf } from '../../../core/views/highlights.ts';
import { shownNetworkOf } from '../../workspace/network.ts';
import { useMatrix } from '../../workspace/MatrixScope.tsx';
import { setOptions } from '../../workspace/showing.ts';
import './tables.css';

const MOST = { thumbnails: 9, tuplesForThumbnails: 20_000 };

/** Chooses the slice of the workspace's table. Slices that `kept` leaves out, by position, fade. */
export function SlicePicker({ kept }: { readonly kept?: readonly BitSet[] }): ReactNode {
  const workspace = useWorkspace();
  const { problem } = useWorkspaceState(shownNetworkOf).network;
  const slice = sliceOf(useMatrix().shown.ordered);
  const item = useWorkspaceState(({ hovered, options }) =>
    hovered && hovered.kind !== 'matrix' ? hovered : options.lit,
  );
  const onSlice = (next: Tuple): void => setOptions(workspace, { slice: next });
  const further = problem.variables.slice(2);
  const thumbnails = useMemo(() => {
    const sizes = problem.variables.slice(2).map(({ order }) => order.length);
    const [{ relation }] = problem.constraints;
    if (
      productOf(sizes) > MOST.thumbnails ||
      (relation.kind === 'table' && relation.tuples.length > MOST.tuplesForThumbnails)
    )
      return null;
    return Array.from(combinations(sizes), (positions) => ({
      positions: [...positions],
      scene: asPlain(analyzeMatrix(problem, 0, [...positions]).scene),
    }));
  }, [problem]);
  if (!thumbnails) {
    return (
      <div className="slice-selects flex-wrap flex-row">
        <Button look="link" onClick={() => onSlice(nextFilledSlice(problem, slice))}>
          Next slice with a 1
        </Button>
        {further.map((variable, index) => (
          <label key={variable.name}>
            <Label text={variable.name} /> ={' '}
            <select
              className="select"
              value={slice[index]}
              onChange={({ target }) => onSlice(slice.with(index, Number(target.value)))}
            >
              {orderedLabels(variable).map((label, position) => (
                <option key={label} value={position}>
                  {label}
                </option>
              ))}
            </select>
          </label>
        ))}
      </div>
    );
  }
  return (
    <div role="group" aria-label="Slices" className="slices">
      {thumbnails.map(({ positions, scene }) => (
        <button
          key={String(positions)}
          type="button"
          aria-pressed={String(positions) === String(slice)}
          data-kept={!kept || positions.every((position, index) => has(kept[index + 2], position))}
          onClick={() => onSlice(positions)}
        >
          <Thumbnail scene={scene} highlight={highlightInSlice(item, positions)} />
          <span>
            <Series
              items={further.map((variable, index) => (
                <Assignment
                  key={index}
                  name={variable.name}
                  label={orderedLabels(variable)[positions[index]]}
                />
              ))}
            />
          </span>
        </button>
      ))}
    </div>
  );
}
