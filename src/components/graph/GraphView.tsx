import { useMemo, useRef, type ReactNode } from 'react';
import type { Part } from '../../core/views/drawing/compose.ts';
import { useElementSize, type ElementSize } from '../controls/useElementSize.ts';
import { Picture, type Gesture } from '../figure/Picture.tsx';
import './graph.css';

interface GraphViewProps<Geometry> {
  readonly label: string;
  /** This is the slow half, which runs again only for another function or another room. */
  readonly place: (room: ElementSize) => Geometry;
  readonly draw: (geometry: Geometry) => Part;
  readonly onPoint: (target: number | null, geometry: Geometry) => void;
}

/** The graph of zeros, as nodes or as chains, drawn for the room that it has. */
export function GraphView<Geometry>({
  label,
  place,
  draw,
  onPoint,
}: GraphViewProps<Geometry>): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const room = useElementSize(ref);
  const geometry = useMemo(() => room && place(room), [place, room]);
  const onGesture = (gesture: Gesture, target: number): void => {
    if (geometry && (gesture === 'point' || gesture === 'leave'))
      onPoint(gesture === 'point' ? target : null, geometry);
  };
  return (
    <div ref={ref} className="graph">
      {geometry && <Picture aria-label={label} drawing={draw(geometry)} onGesture={onGesture} />}
    </div>
  );
}
