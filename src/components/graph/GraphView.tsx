import { clsx } from 'clsx';
import { useMemo, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { curvePath } from '../../core/views/drawing/drawing.ts';
import { placeGraph } from '../../core/views/drawing/graphGeometry.ts';
import type { LaidOutGraph, NodeLook } from '../../core/views/drawing/graphScene.ts';
import { NODE_LEADING } from '../../core/views/drawing/nodeText.ts';
import { COLUMNS } from '../../core/basics/grid/axes.ts';
import { ARROWS } from '../controls/arrowKeys.ts';
import { useElementSize } from '../controls/useElementSize.ts';
import { hueStyle } from '../styles/palette.ts';
import { TextRuns } from '../text/Label.tsx';
import './graph.css';

interface GraphViewProps {
  readonly graph: LaidOutGraph;
  readonly looks: readonly NodeLook[];
  /** These nodes are highlighted. With null, all nodes look alike. */
  readonly lit: ReadonlySet<number> | null;
  readonly onPoint: (node: number | null) => void;
}

export function GraphView({ graph, looks, lit, onPoint }: GraphViewProps): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const room = useElementSize(ref);
  const [cursor, setCursor] = useState(0);
  const { nodes, links } = graph;
  const geometry = useMemo(() => room && placeGraph(graph, looks, room), [graph, looks, room]);

  const onKeyDown = (event: KeyboardEvent): void => {
    if (!(event.key in ARROWS)) return;
    event.preventDefault();
    const next = (cursor + ARROWS[event.key][1] + nodes.length) % nodes.length;
    ref.current?.querySelectorAll<HTMLElement>('.node')[next].focus();
  };
  const isLitLink = ([one, other]: readonly number[]): boolean =>
    lit !== null &&
    (lit.size === 1 ? lit.has(one) || lit.has(other) : lit.has(one) && lit.has(other));

  return (
    <div
      ref={ref}
      role="group"
      aria-label="Nodes"
      className={clsx('graph', { focused: lit })}
      onKeyDown={onKeyDown}
    >
      <svg aria-hidden className="layer" style={{ strokeOpacity: geometry?.linkStrength }}>
        {geometry?.curves.map((curve, index) => (
          <path
            key={index}
            className={clsx('link', { lit: isLitLink(links[index]) })}
            style={hueStyle(looks[links[index][0]].hue)}
            d={curvePath(curve)}
          />
        ))}
      </svg>
      {geometry?.nodes.map(({ at, side, fontSize, text }, index) => (
        <div
          key={index}
          role="img"
          aria-label={looks[index].description}
          tabIndex={index === Math.min(cursor, nodes.length - 1) ? 0 : -1}
          className={clsx('node anchored centred', {
            square: nodes[index].axis === COLUMNS,
            lit: lit?.has(index),
          })}
          style={{
            ...hueStyle(looks[index].hue),
            left: at.x,
            top: at.y,
            width: side,
            height: side,
            fontSize,
          }}
          onPointerEnter={() => onPoint(index)}
          onPointerLeave={({ pointerType }) => pointerType !== 'touch' && onPoint(null)}
          onFocus={() => {
            setCursor(index);
            onPoint(index);
          }}
          onBlur={() => onPoint(null)}
        >
          {fontSize > 0 && (
            <div style={{ lineHeight: NODE_LEADING }}>
              {text.map((runs, line) => (
                <div key={line}>
                  <TextRuns runs={runs} />
                </div>
              ))}
            </div>
          )}
        </div>
      ))}
    </div>
  );
}
