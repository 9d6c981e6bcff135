import { useMemo, useRef, useState } from 'react';
import type { Gesture, MatrixEditor } from '../../components/matrix/editor.ts';
import type { Subdomain } from '../../core/consistency/subdomain.ts';
import { orderedMatrix } from '../../core/problem/orderedMatrix.ts';
import type { Problem } from '../../core/problem/problem.ts';
import {
  selectAll,
  selectBlock,
  selectedSubdomain,
  type Selection,
} from '../../core/problem/selection.ts';
import type { Block } from '../../core/relation/axes.ts';
import type { Tuple } from '../../core/table/combinations.ts';
import { study, type Study } from '../store/study.ts';
import { gesturesOn, type Editing, type Selecting } from '../store/gestures.ts';

export interface Draft {
  readonly problem: Problem;
  readonly selection: Selection;
}

/** A small problem to play with, apart from the open work. Its first constraint is the one shown. */
export interface Sketch extends Draft {
  readonly shown: Study;
  readonly selected: Subdomain;
  readonly slice: Tuple;
  readonly isChanged: boolean;
  showSlice(slice: Tuple): void;
  edit(apply: Editing): void;
  select(apply: Selecting): void;
  editorWith(gestures: readonly Gesture[], constraint?: number): MatrixEditor;
  reset(): void;
}

/** `resumed` is an earlier state of the same sketch, to go on from. */
export function useSketch(original: Problem, start?: Block, resumed?: Draft): Sketch {
  const [first] = useState((): Draft => {
    const all = selectAll(original);
    return {
      problem: original,
      selection: start ? selectBlock(orderedMatrix(original), all, start) : all,
    };
  });
  const [draft, setDraft] = useState(resumed ?? first);
  const [slice, showSlice] = useState<Tuple>([0]);
  const beforeGesture = useRef(first);
  const { problem, selection } = draft;
  const shown = useMemo(() => study(problem, 0, slice), [problem, slice]);
  const selected = useMemo(() => selectedSubdomain(shown.ordered, selection), [shown, selection]);

  const editOn =
    (constraint: number) =>
    (apply: Editing): void =>
      setDraft((now) => ({
        ...now,
        problem: apply(orderedMatrix(now.problem, constraint, slice)),
      }));
  const select = (apply: Selecting): void =>
    setDraft((now) => ({ ...now, selection: apply(orderedMatrix(now.problem), now.selection) }));

  return {
    ...{ problem, selection, shown, selected, slice, showSlice, select },
    isChanged: draft !== first,
    edit: editOn(0),
    reset: () => setDraft(first),
    editorWith(gestures, constraint = 0) {
      const all = gesturesOn(editOn(constraint), select);
      return {
        begin: () => void (beforeGesture.current = draft),
        cancel: () => setDraft(beforeGesture.current),
        ...Object.fromEntries(gestures.map((gesture) => [gesture, all[gesture]])),
      };
    },
  };
}
