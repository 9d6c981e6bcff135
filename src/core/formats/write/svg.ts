import { PAPER } from '../../views/drawing/colours.ts';
import {
  BASELINE_DROP,
  BOLD_WEIGHT,
  FONTS,
  pathOf,
  rounded,
  RUN_STYLES,
  type Drawing,
  type Shape,
  type TextShape,
} from '../../views/drawing/drawing.ts';
import { inReadingOrder } from '../../basics/wording/direction.ts';
import { xmlText } from './xmlText.ts';

function textElement({ runs, at, size, anchor, upright, colour }: TextShape): string {
  let level = 0;
  const spans = runs.map(({ text, style }) => {
    const { font, italic, scale, drop } = RUN_STYLES[style];
    const shift = rounded((drop - level) * size);
    level = drop;
    const content = xmlText(inReadingOrder(text));
    const attributes = [
      font !== FONTS.sans && `font-family="${font}"`,
      italic && 'font-style="italic"',
      style === 'bold' && `font-weight="${BOLD_WEIGHT}"`,
      scale !== 1 && `font-size="${rounded(size * scale)}"`,
      shift && `dy="${shift}"`,
    ].filter(Boolean);
    return attributes.length ? `<tspan ${attributes.join(' ')}>${content}</tspan>` : content;
  });
  const turn = upright ? ` transform="rotate(-90 ${rounded(at.x)} ${rounded(at.y)})"` : '';
  const place = `x="${rounded(at.x)}" y="${rounded(at.y + size * BASELINE_DROP)}"${turn}`;
  return `<text ${place} font-size="${rounded(size)}" text-anchor="${anchor}" fill="${colour}">${spans.join('')}</text>`;
}

function paintOf(shape: Exclude<Shape, TextShape>): string {
  const attributes =
    'width' in shape
      ? [
          `fill="none" stroke="${shape.colour}" stroke-width="${shape.width}"`,
          'dash' in shape &&
            shape.dash &&
            `stroke-dasharray="${shape.dash.map(rounded).join(' ')}"`,
          'isRound' in shape && shape.isRound && 'stroke-linecap="round"',
        ]
      : [
          `fill="${shape.colour}"`,
          'opacity' in shape && shape.opacity && `fill-opacity="${shape.opacity}"`,
        ];
  return attributes.filter(Boolean).join(' ');
}

const element = (shape: Shape): string =>
  shape.kind === 'text' ? textElement(shape) : `<path ${paintOf(shape)} d="${pathOf(shape)}"/>`;

export function writeSvg({ description, width, height, shapes }: Drawing): string {
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="${FONTS.sans}" stroke-linejoin="round">`,
    `<title>${xmlText(description)}</title>`,
    `<rect width="${width}" height="${height}" fill="${PAPER}"/>`,
    ...shapes.map(element),
    '</svg>\n',
  ].join('\n');
}
