import { clsx } from 'clsx';
import {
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
import { textWidth, widestText } from '../../core/views/drawing/textWidth.ts';
import {
  foldTree,
  layOutTree,
  type PlacedNode,
  type TreeLayout,
} from '../../core/views/drawing/treeLayout.ts';
import { markSolving, type DrawnTree } from '../../core/views/drawing/treeScene.ts';
import { Button } from '../controls/Button.tsx';
import { useElementSize } from '../controls/useElementSize.ts';
import { clamp } from '../../core/basics/numbers.ts';
import { TreeNode } from './TreeNodes.tsx';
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

/** In rem. */
const SIZES = { text: 0.78, row: 8, labelledRow: 2.1, column: 6.5, radius: 0.6, margin: 1.3 };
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

/** A search tree, labelled with its decisions wherever there is room. It keeps its layout as it grows. */
export function TreeView({
  label,
  tree,
  shown = tree.size,
  current,
  onChoose,
}: TreeViewProps): ReactNode {
  const { size, parents, kindOf, labelOf, avoided } = tree;
  const id = useId();
  const ref = useRef<HTMLDivElement>(null);
  const frame = useRef<HTMLDivElement>(null);
  const { width = 0, height = 0, rem = 16, leastType = 0 } = useElementSize(frame) ?? {};
  const type = Math.max(SIZES.text, leastType);
  const folding = useMemo(() => foldTree(parents, size), [parents, size]);
  const [opened, setOpened] = useState({ folding, nodes: [] as number[] });
  const toReveal = folding.limit > 1 ? current : null;
  const layout = useMemo(() => {
    const unfolded = new Set(opened.folding === folding ? opened.nodes : []);
    for (let node = toReveal ?? 0; node > 0; node = parents[node]) unfolded.add(parents[node]);
    return layOutTree(folding, unfolded);
  }, [folding, opened, toReveal, parents]);
  const { nodes, columns, rows } = layout;
  const labels = useMemo(() => nodes.map(({ node }) => labelOf(node)), [nodes, labelOf]);
  const [fullWidth, shortWidth] = useMemo(
    () =>
      [0, 1].map(
        (form) =>
          (0.4 +
            type * 0.95 * Math.min(14, widestText(labels.slice(1).map((texts) => texts[form])))) *
          rem,
      ),
    [labels, rem, type],
  );
  // A folded subtree is drawn as a solution if it holds one.
  const solving = useMemo(
    () => (folding.limit > 1 ? markSolving(tree, shown) : []),
    [tree, shown, folding],
  );

  const margin = SIZES.margin * rem;
  const fit = [(width - margin) / columns, (height - 2 * margin) / Math.max(1, rows - 0.9)];
  const widest = Math.max(
    fullWidth,
    SIZES.column * rem * Math.min(1, fit[0] / (SIZES.column * rem)),
  );
  const mostZoom = Math.max(1, widest / fit[0], (SIZES.labelledRow * 1.4 * rem) / fit[1]);
  const { zoom, zoomBy } = useTreeZoom(ref, width ? mostZoom : 1);
  const column = Math.min(fit[0] * zoom, widest);
  const row = Math.min(
    SIZES.row * rem,
    Math.max(fit[1], Math.min(fit[1] * zoom, SIZES.labelledRow * 1.4 * rem)),
  );
  const radius = clamp(Math.min(column * 0.34, row * 0.18), 1.2, SIZES.radius * rem);
  const form =
    row < SIZES.labelledRow * rem ? -1 : column >= fullWidth ? 0 : column >= shortWidth ? 1 : -1;
  const whole = [
    Math.max(width, columns * column + margin),
    Math.max(height, (rows - 0.9) * row + 2 * margin),
  ];
  const xOf = (placed: PlacedNode): number =>
    whole[0] / 2 + (placed.column - (columns - 1) / 2) * column;
  const yOf = (placed: PlacedNode): number => margin + placed.depth * row;

  const grown = nodes.filter(({ node }) => node < shown);
  // A variable's name is written towards the next node of its row, if it stops short of that.
  const roomBeside = new Map<PlacedNode, number>();
  const lastInRow: PlacedNode[] = [];
  for (const placed of form === 1 ? nodes : []) {
    const former = lastInRow[placed.depth];
    if (former) roomBeside.set(former, xOf(placed) - xOf(former) - 2.4 * radius - 4);
    lastInRow[placed.depth] = placed;
  }
  const edges = (wanted: (node: number) => unknown): string =>
    grown
      .map((placed) =>
        placed.parent >= 0 && wanted(placed.node)
          ? `M${xOf(nodes[placed.parent])},${yOf(nodes[placed.parent])}L${xOf(placed)},${yOf(placed)}`
          : '',
      )
      .join('');
  const path = new Set<number>();
  for (let node = current ?? 0; node > 0; node = parents[node]) path.add(node);
  const index = nodes.findIndex(({ node }) => node === current);

  // A zoomed view follows the current node.
  const reveal = useEffectEvent(() => {
    const box = ref.current;
    if (!box || index < 0) return;
    const [x, y, room] = [xOf(nodes[index]), yOf(nodes[index]), 3 * rem];
    box.scrollTo(
      clamp(box.scrollLeft, x + room - box.clientWidth, x - room),
      clamp(box.scrollTop, y + room - box.clientHeight, y - room),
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
    const distance = (placed: PlacedNode): number =>
      Math.hypot(xOf(placed) - clientX + left, yOf(placed) - clientY + top);
    const nearest = grown.reduce((best, placed) =>
      distance(placed) < distance(best) ? placed : best,
    );
    if (distance(nearest) < 2.2 * rem) choose(nearest);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const target =
      event.key === 'Enter' ? index : neighbourOf(layout, Math.max(0, index), event.key);
    if (target === undefined) return;
    event.preventDefault();
    const placed = nodes[index < 0 ? 0 : target];
    if (!placed || placed.node >= shown) return;
    if (event.key === 'Enter') choose(placed);
    else onChoose(placed.node);
  };

  return (
    <div className={clsx('tree-view', { grey: tree.isGrey })}>
      <div ref={frame} className="tree-area">
        <div
          ref={ref}
          role="tree"
          aria-label={label}
          aria-activedescendant={index < 0 ? undefined : `${id}-${current}`}
          tabIndex={0}
          className={clsx('tree-scroller', { zoomed: zoom > 1 })}
          onKeyDown={onKeyDown}
        >
          <svg role="none" width={whole[0]} height={whole[1]} onClick={onClick}>
            <path
              className="tree-avoided"
              strokeWidth={Math.max(4, 3.4 * radius)}
              d={edges((node) => avoided?.[node])}
            />
            <path
              className="tree-edges"
              strokeWidth={clamp(radius / 4, 0.5, 1.4)}
              d={edges(() => true)}
            />
            <path className="tree-path" d={edges((node) => path.has(node))} />
            {nodes.map((placed, at) => {
              const { node, depth, hidden } = placed;
              const isCurrent = node === current;
              const kind = !hidden ? kindOf(node) : solving[node] ? 'solution' : 'failure';
              const text = node && (isCurrent || form >= 0) ? labels[at][Math.max(0, form)] : '';
              const isBranching =
                form === 1 && nodes[at + 1]?.parent === at && nodes[at + 1].node < shown;
              const name = isBranching ? labels[at + 1][2] : '';
              const fits = textWidth(name) * type * rem <= (roomBeside.get(placed) ?? Infinity);
              const variable = fits ? name : '';
              return (
                width > 0 &&
                node < shown && (
                  <TreeNode
                    key={node}
                    id={`${id}-${node}`}
                    x={xOf(placed)}
                    y={yOf(placed)}
                    name={labels[at][0]}
                    isAtEdge={
                      xOf(placed) + radius + 4 + textWidth(variable) * type * rem > whole[0]
                    }
                    {...{ depth, kind, hidden, radius, text, variable, isCurrent }}
                  />
                )
              );
            })}
          </svg>
        </div>
      </div>
      {mostZoom > 1.01 && width > 0 && (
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
