import { ON_PAPER } from '../../core/views/drawing/colours.ts';
import {
  BASELINE_DROP,
  BOLD_WEIGHT,
  inked,
  pathOf,
  RUN_STYLES,
  type Drawing,
  type Shape,
  type TextRun,
  type TextShape,
} from '../../core/views/drawing/drawing.ts';
import { inReadingOrder } from '../../core/basics/wording/direction.ts';

/** Phones refuse a canvas of more pixels. */
const MOST_PIXELS = 16_000_000;
const LONGEST_SIDE = 16_000;
const SHARP_SCALE = 3;
const ANCHOR_SHARES = { start: 0, middle: 0.5, end: 1 };

function fontOf(style: TextRun['style'], size: number): string {
  const { italic, scale, font } = RUN_STYLES[style];
  return `${italic ? 'italic ' : ''}${style === 'bold' ? `${BOLD_WEIGHT} ` : ''}${size * scale}px ${font}`;
}

function paintText(
  context: CanvasRenderingContext2D,
  { runs, at, size, anchor, upright }: TextShape,
): void {
  const widths = runs.map(({ text, style }) => {
    context.font = fontOf(style, size);
    return context.measureText(text).width;
  });
  context.save();
  context.translate(at.x, at.y);
  if (upright) context.rotate(-Math.PI / 2);
  let offset = -ANCHOR_SHARES[anchor] * widths.reduce((sum, width) => sum + width, 0);
  runs.forEach(({ text, style }, index) => {
    context.font = fontOf(style, size);
    context.fillText(inReadingOrder(text), offset, size * (BASELINE_DROP + RUN_STYLES[style].drop));
    offset += widths[index];
  });
  context.restore();
}

function paintShape(context: CanvasRenderingContext2D, shape: Shape): void {
  context.fillStyle = context.strokeStyle = shape.colour;
  context.globalAlpha = ('opacity' in shape && shape.opacity) || 1;
  if (shape.kind === 'text') return paintText(context, shape);
  if (!('width' in shape)) return context.fill(new Path2D(pathOf(shape)));
  context.lineWidth = shape.width;
  context.lineCap = 'isRound' in shape && shape.isRound ? 'round' : 'butt';
  context.setLineDash(('dash' in shape && shape.dash) || []);
  context.stroke(new Path2D(pathOf(shape)));
}

/** Paints a figure in the page's own fonts, which an SVG shown as an image could not use. */
export async function paintDrawing(
  canvas: HTMLCanvasElement,
  { width, height, shapes }: Drawing,
  wantedScale = SHARP_SCALE,
  signal?: AbortSignal,
): Promise<void> {
  const characters = new Set(
    shapes.flatMap((shape) =>
      shape.kind === 'text' ? shape.runs.flatMap(({ text }) => [...text]) : [],
    ),
  );
  await Promise.allSettled(
    (['plain', 'italic', 'sub'] as const).map((style) =>
      document.fonts.load(fontOf(style, 16), [...characters].join('')),
    ),
  );
  if (signal?.aborted) return;
  const scale = Math.min(
    wantedScale,
    Math.sqrt(MOST_PIXELS / (width * height)),
    LONGEST_SIDE / Math.max(width, height),
  );
  canvas.width = Math.round(width * scale);
  canvas.height = Math.round(height * scale);
  const context = canvas.getContext('2d');
  if (!context) return;
  context.fillStyle = ON_PAPER.panel;
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.scale(scale, scale);
  context.lineJoin = 'round';
  for (const shape of inked(shapes)) paintShape(context, shape);
}

export async function pngOf(drawing: Drawing): Promise<Blob | null> {
  const canvas = document.createElement('canvas');
  await paintDrawing(canvas, drawing);
  return new Promise((resolve) => canvas.toBlob(resolve));
}
