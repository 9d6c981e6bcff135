// A shape as an SVG element, for the screen and for files alike.
import { inReadingOrder } from '../../basics/wording/direction.ts';
import {
  BASELINE_DROP,
  BOLD_WEIGHT,
  FONTS,
  pathOf,
  rounded,
  RUN_STYLES,
  type Shape,
  type TextShape,
} from './drawing.ts';

export interface SvgElement {
  readonly tag: 'path' | 'text' | 'tspan';
  /** The names are in camel case, as in the DOM. */
  readonly attributes: Readonly<Record<string, string | number | undefined>>;
  readonly children?: readonly (SvgElement | string)[];
}

function textElement({ runs, at, size, anchor, upright, colour }: TextShape): SvgElement {
  const children = runs.map(({ text, style }, index): SvgElement | string => {
    const { font, italic, scale, drop } = RUN_STYLES[style];
    const shift = drop - RUN_STYLES[runs[index - 1]?.style ?? 'plain'].drop;
    if (style === 'plain' && !shift) return inReadingOrder(text);
    const attributes = {
      fontFamily: font === FONTS.sans ? undefined : font,
      fontStyle: italic ? 'italic' : undefined,
      fontWeight: style === 'bold' ? BOLD_WEIGHT : undefined,
      fontSize: scale === 1 ? undefined : rounded(size * scale),
      dy: rounded(shift * size) || undefined,
    };
    return { tag: 'tspan', attributes, children: [inReadingOrder(text)] };
  });
  const attributes = {
    x: rounded(at.x),
    y: rounded(at.y + size * BASELINE_DROP),
    transform: upright ? `rotate(-90 ${rounded(at.x)} ${rounded(at.y)})` : undefined,
    fontSize: rounded(size),
    textAnchor: anchor,
    fill: colour,
  };
  return { tag: 'text', attributes, children };
}

export function svgElementOf(shape: Shape): SvgElement {
  if (shape.kind === 'text') return textElement(shape);
  const paint =
    'width' in shape
      ? {
          fill: 'none',
          stroke: shape.colour,
          strokeWidth: rounded(shape.width),
          strokeDasharray: 'dash' in shape ? shape.dash?.map(rounded).join(' ') : undefined,
          strokeLinecap: 'isRound' in shape && shape.isRound ? 'round' : undefined,
        }
      : { fill: shape.colour, fillOpacity: 'opacity' in shape ? shape.opacity : undefined };
  return { tag: 'path', attributes: { ...paint, d: pathOf(shape) } };
}
