import { useEffect, useRef, type ReactNode } from 'react';
import type { Drawing } from '../../core/views/drawing/drawing.ts';
import { paintDrawing } from './paintDrawing.ts';

const SCALE = 2;

export function FigurePreview({ drawing }: { readonly drawing: Drawing }): ReactNode {
  const ref = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    const painting = new AbortController();
    if (ref.current) void paintDrawing(ref.current, drawing, SCALE, painting.signal);
    return () => painting.abort();
  }, [drawing]);
  return <canvas ref={ref} role="img" aria-label={drawing.description} />;
}
