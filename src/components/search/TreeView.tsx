import { clsx } from 'clsx';
import {
  memo,
  useCallback,
  useEffect,
  useEffectEvent,
  useId,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
} from 'react';
import { clamp } from '../../core/basics/numbers.ts';
import { plural } from '../../core/basics/wording/counts.ts';
import type { Point } from '../../core/views/drawing/drawing.ts';
import { boxAround } from '../../core/views/drawing/shapes.ts';
import { drawTree } from '../../core/views/drawing/treeDrawing.ts';
import { foldTree, type PlacedNode, type TreeLayout } from '../../core/views/drawing/treeLayout.ts';
import {
  mostZoomIn,
  planTree,
  pointOf,
  spacingIn,
  type PlannedTree,
  type Spacing,
} from '../../core/views/drawing/treePlan.ts';
import { NODE_WORDS, type DrawnTree } from '../../core/views/drawing/treeScene.ts';
import { Button } from '../controls/Button.tsx';
import { useElementSize } from '../controls/useElementSize.ts';
import { ScaledPicture, scaleOf } from '../figure/FittedPicture.tsx';
import { useTreeZoom } from './useTreeZoom.ts';
import './search.css';

interface TreeViewProps {
  readonly label: string;
  readonly tree: DrawnTree;
  /** How many nodes have grown so far. */
  readonly shown?: number;
  readonly current: number | null;
  readonly onChoose: (node: number) => void;
}

/** In the drawing's units: how near a press must be to a node, and the room kept around the current one. */
const [REACH, CLEARANCE] = [35, 48];
const ZOOM_FACTOR = 1.8;
/** A folded subtree of up to this many nodes opens whole; a larger one opens a level at a time. */
const MOST_UNFOLDED = 300;

/** The placed node that an arrow key leads to. */
function neighbourOf({ nodes }: TreeLayout, index: number, key: string): number | undefined {
  const isBeside = (other: PlacedNode): boolean => other.depth === nodes[index].depth;
  return {
    ArrowUp: nodes[index].parent,
    ArrowDown: nodes[index + 1]?.parent === index ? index + 1 : -1,
    ArrowLeft: nodes.findLastIndex((other, at) => at < index && isBeside(other)),
    ArrowRight: nodes.findIndex((other, at) => at > index && isBeside(other)),
  }[key];
}

interface TreeItemProps {
  readonly id: string;
  readonly plan: PlannedTree;
  readonly spacing: Spacing;
  readonly placed: PlacedNode;
  readonly isCurrent: boolean;
}

/** A clear square that names a node to a screen reader. */
const TreeItem = memo(function TreeItem({ id, plan, spacing, placed, isCurrent }: TreeItemProps) {
  const { node, depth, hidden } = placed;
  const outcome = hidden ? `${plural(hidden, 'node')} folded` : NODE_WORDS[plan.tree.kindOf(node)];
  const side = clamp(Math.min(spacing.column, spacing.row), 3, 24);
  return (
    <rect
      id={id}
      role="treeitem"
      aria-label={`${plan.tree.labelOf(node).join(' ').trim()}, ${outcome}`}
      aria-level={depth + 1}
      aria-selected={isCurrent}
      fill="transparent"
      {...boxAround(pointOf(plan, spacing, placed), side)}
    />
  );
});

/** A search tree, labelled with its decisions wherever there is room. It keeps its layout as it grows. */
export function TreeView({
  label,
  tree,
  shown = tree.size,
  current,
  onChoose,
}: TreeViewProps): ReactNode {
  const { size, parents } = tree;
  const id = useId();
  const ref = useRef<HTMLDivElement>(null);
  const frame = useRef<HTMLDivElement>(null);
  const measured = useElementSize(frame);
  const scale = measured ? scaleOf(measured) : 1;
  const room = useMemo(
    () => ({ width: (measured?.width ?? 0) / scale, height: (measured?.height ?? 0) / scale }),
    [measured, scale],
  );
  const folding = useMemo(() => foldTree(parents, size), [parents, size]);
  const [opened, setOpened] = useState({ folding, nodes: [] as number[] });
  const toReveal = folding.limit > 1 ? current : null;
  const plan = useMemo(
    () => planTree(tree, toReveal, opened.folding === folding ? opened.nodes : [], folding),
    [tree, folding, opened, toReveal],
  );
  const { nodes } = plan.layout;
  const mostZoom = room.width ? mostZoomIn(plan, room) : 1;
  const { zoom, zoomBy } = useTreeZoom(ref, mostZoom);
  const spacing = useMemo(() => spacingIn(plan, room, zoom), [plan, room, zoom]);
  const placeOf = (placed: PlacedNode): Point => pointOf(plan, spacing, placed);
  const index = nodes.findIndex(({ node }) => node === current);

  // How many whole rooms the view has scrolled. The nodes of the rooms around it are drawn too.
  const [across, setAcross] = useState(0);
  const [down, setDown] = useState(0);
  const inView = useCallback(
    ({ x, y }: Point): boolean =>
      Math.max(Math.abs(x / room.width - across - 1), Math.abs(y / room.height - down - 1)) < 1.5,
    [room, across, down],
  );
  const drawAt = useMemo(
    () => drawTree(plan, spacing, shown, inView),
    [plan, spacing, shown, inView],
  );
  const items = nodes.filter(
    (placed) => placed.node < shown && (placed.node === current || inView(placeOf(placed))),
  );

  // A zoomed view follows the current node.
  const reveal = useEffectEvent(() => {
    const box = ref.current;
    if (!box || index < 0) return;
    const { x, y } = placeOf(nodes[index]);
    box.scrollTo(
      clamp(box.scrollLeft, (x + CLEARANCE) * scale - box.clientWidth, (x - CLEARANCE) * scale),
      clamp(box.scrollTop, (y + CLEARANCE) * scale - box.clientHeight, (y - CLEARANCE) * scale),
    );
  });
  useEffect(() => reveal(), [current]);

  const choose = ({ node, hidden }: PlacedNode): void => {
    onChoose(node);
    if (!hidden) return;
    const more = [node];
    if (hidden < MOST_UNFOLDED)
      for (const inner of more) more.push(...(folding.children[inner] ?? []));
    setOpened({ folding, nodes: [...(opened.folding === folding ? opened.nodes : []), ...more] });
  };
  const onClick = ({ currentTarget, clientX, clientY }: MouseEvent<SVGElement>): void => {
    const { left, top } = currentTarget.getBoundingClientRect();
    const distances = items
      .map(placeOf)
      .map(({ x, y }) => Math.hypot(x - (clientX - left) / scale, y - (clientY - top) / scale));
    const least = Math.min(...distances);
    if (least < REACH) choose(items[distances.indexOf(least)]);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const target =
      event.key === 'Enter' ? index : neighbourOf(plan.layout, Math.max(0, index), event.key);
    if (target === undefined) return;
    event.preventDefault();
    const placed = nodes[index < 0 ? 0 : target];
    if (!placed || placed.node >= shown) return;
    if (event.key === 'Enter') choose(placed);
    else onChoose(placed.node);
  };

  return (
    <div className="tree-view">
      <div ref={frame} className="tree-area">
        <div
          ref={ref}
          role="tree"
          aria-label={label}
          aria-activedescendant={index < 0 ? undefined : `${id}-${current}`}
          tabIndex={0}
          className={clsx('tree-scroller', { zoomed: zoom > 1 })}
          onKeyDown={onKeyDown}
          onScroll={({ currentTarget: box }) => {
            setAcross(Math.floor(box.scrollLeft / scale / room.width));
            setDown(Math.floor(box.scrollTop / scale / room.height));
          }}
        >
          {room.width > 0 && (
            <ScaledPicture drawing={drawAt(current)} {...{ scale, onClick }}>
              {items.map((placed) => (
                <TreeItem
                  key={placed.node}
                  id={`${id}-${placed.node}`}
                  isCurrent={placed.node === current}
                  {...{ plan, spacing, placed }}
                />
              ))}
            </ScaledPicture>
          )}
        </div>
      </div>
      {mostZoom > 1.01 && (
        <div className="tools tree-tools small">
          <span className="soft">Zoom</span>
          <Button
            aria-label="Zoom out"
            aria-disabled={zoom === 1}
            onClick={() => zoomBy(1 / ZOOM_FACTOR)}
          >
            −
          </Button>
          <Button
            aria-label="Zoom in"
            aria-disabled={zoom >= mostZoom}
            onClick={() => zoomBy(ZOOM_FACTOR)}
          >
            +
          </Button>
          <Button
            aria-label="Fit the whole tree"
            aria-disabled={zoom === 1}
            onClick={() => zoomBy(0)}
          >
            Fit
          </Button>
        </div>
      )}
    </div>
  );
}
