import { clsx } from 'clsx';
import { memo, useMemo, useRef, useState, type ReactNode, type KeyboardEvent } from 'react';
import {
  OUTSIDE_STRENGTH,
  placeChains,
  type Bar,
  type ChainGeometry,
} from '../../core/views/drawing/chainGeometry.ts';
import type { ChainsScene } from '../../core/views/drawing/chainScene.ts';
import { curvePath, type Box } from '../../core/views/drawing/drawing.ts';
import type { Hue } from '../../core/views/drawing/scene.ts';
import { ARROWS } from '../controls/arrowKeys.ts';
import { useElementSize } from '../controls/useElementSize.ts';
import { clamp } from '../../core/basics/numbers.ts';
import { boxPath, boxStyle } from '../matrix/viewport.ts';
import { hueStyle } from '../styles/palette.ts';
import { TextRuns } from '../text/Label.tsx';
import './chains.css';

interface ChainViewProps {
  readonly scene: ChainsScene;
  readonly isLit: (bar: Bar) => boolean;
  readonly onPoint: (bar: Bar | null) => void;
}

/** The picture grows with its box from this size in rem, up to so many times. */
const [USUAL_SIZE, MOST_GROWTH] = [{ width: 30, height: 24 }, 1.5];

const boxesPath = (boxes: readonly Box[]): string => boxes.map(boxPath).join('');

const Picture = memo(function Picture({ bars, texts, links, dots }: ChainGeometry): ReactNode {
  const zerosOf = (hue: Hue | null, areOutside: boolean): string =>
    boxesPath(
      bars.flatMap((bar) =>
        bar.hue === hue && (bar.role === 'outside') === areOutside ? bar.zeros : [],
      ),
    );
  return (
    <div aria-hidden>
      <svg className="layer">
        <path fill="var(--one)" d={boxesPath(bars.map(({ track }) => track))} />
        {[...new Set(bars.map(({ hue }) => hue))].map((hue) => (
          <g key={hue} style={hueStyle(hue)} fill="var(--hue)">
            <path d={zerosOf(hue, false)} />
            <path d={zerosOf(hue, true)} opacity={OUTSIDE_STRENGTH} />
          </g>
        ))}
        <path fill="var(--bad)" d={boxesPath(bars.flatMap(({ faults }) => faults))} />
        <path fill="var(--panel)" d={boxesPath(dots)} />
        {links.map((link, index) => (
          <path key={index} className="chain-break" d={curvePath(link)} />
        ))}
      </svg>
      {texts.map(({ runs, at, size, anchor, upright, tone }, index) => (
        <span
          key={index}
          className={clsx('chain-text', anchor, { upright })}
          style={{ left: at.x, top: at.y, fontSize: size, color: `var(--${tone})` }}
        >
          <TextRuns runs={runs} />
        </span>
      ))}
    </div>
  );
});

/** Each component's chain of nested zero sets, as bars that the pointer and the arrow keys can visit. */
export function ChainView({ scene, isLit, onPoint }: ChainViewProps): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const room = useElementSize(ref);
  const [cursor, setCursor] = useState(0);
  const geometry = useMemo(() => {
    if (!room) return null;
    const fit = Math.min(room.width / USUAL_SIZE.width, room.height / USUAL_SIZE.height);
    return placeChains(scene, { ...room, rem: clamp(fit, room.rem, MOST_GROWTH * room.rem) });
  }, [scene, room]);
  const bars = geometry?.bars ?? [];
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!(event.key in ARROWS)) return;
    event.preventDefault();
    const next = (cursor + ARROWS[event.key][1] + bars.length) % bars.length;
    ref.current?.querySelectorAll<HTMLElement>('.chain-bar')[next].focus();
  };
  return (
    <div
      ref={ref}
      role="group"
      aria-label="Chains of nested zeros"
      className="chains"
      onKeyDown={onKeyDown}
    >
      <div style={{ height: geometry?.height }}>
        {geometry && <Picture {...geometry} />}
        {bars.map((bar, index) => (
          <div
            key={index}
            role="img"
            aria-label={bar.description}
            tabIndex={index === Math.min(cursor, bars.length - 1) ? 0 : -1}
            className={clsx('chain-bar', { lit: isLit(bar) })}
            data-role={bar.role}
            style={boxStyle(bar.area)}
            onPointerEnter={() => onPoint(bar)}
            onPointerLeave={({ pointerType }) => pointerType !== 'touch' && onPoint(null)}
            onFocus={() => {
              setCursor(index);
              onPoint(bar);
            }}
            onBlur={() => onPoint(null)}
          />
        ))}
      </div>
    </div>
  );
}
