import { GIFEncoder } from 'gifenc';
import type { Animation } from '../../core/views/drawing/animation.ts';
import type { Drawing } from '../../core/views/drawing/drawing.ts';
import { range } from '../../core/basics/numbers.ts';
import { indexPixels, UNCHANGED } from './gifFrame.ts';
import { paintDrawing } from './paintDrawing.ts';

/** In pixels, and as a multiple of the drawing's size. */
const LARGEST = { width: 1600, height: 1080, scale: 2 };
/** In milliseconds. A GIF counts in hundredths of a second. */
const MOVING_FRAME = 40;
/** The GIF's code for leaving a frame in place under the next. */
const KEEP = 1;

interface GifFrame {
  draw(): Drawing;
  readonly delay: number;
}

const framesOf = ({ stills }: Animation): GifFrame[] =>
  stills.flatMap(({ drawing, duration, approach }) => [
    ...(approach
      ? range(Math.floor(approach.duration / MOVING_FRAME)).map((index) => ({
          draw: () => approach.drawAt((index + 0.5) * MOVING_FRAME),
          delay: MOVING_FRAME,
        }))
      : []),
    { draw: () => drawing, delay: duration },
  ]);

/** A GIF that loops. `between` is awaited after each piece of work, and may throw to stop it. */
export async function gifOf(
  animation: Animation,
  between: (share: number) => Promise<void>,
): Promise<Blob> {
  const { width, height } = animation.stills[0].drawing;
  const scale = Math.min(LARGEST.scale, LARGEST.width / width, LARGEST.height / height);
  const canvas = document.createElement('canvas');
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('There is no canvas to paint on.');
  const [encoder, frames] = [GIFEncoder(), framesOf(animation)];
  let before: Uint32Array | null = null;
  for (const [index, { draw, delay }] of frames.entries()) {
    await paintDrawing(canvas, draw(), scale);
    const pixels = new Uint32Array(
      context.getImageData(0, 0, canvas.width, canvas.height).data.buffer,
    );
    await between((index + 0.5) / frames.length);
    const { indices, palette } = indexPixels(pixels, before);
    encoder.writeFrame(indices, canvas.width, canvas.height, {
      ...{ palette, delay, dispose: KEEP },
      transparent: index > 0,
      transparentIndex: UNCHANGED,
    });
    before = pixels;
    await between((index + 1) / frames.length);
  }
  encoder.finish();
  return new Blob([encoder.bytes()]);
}
