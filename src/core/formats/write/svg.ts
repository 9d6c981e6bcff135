import { ON_PAPER } from '../../views/drawing/colours.ts';
import { FONTS, inked, type Drawing } from '../../views/drawing/drawing.ts';
import { svgElementOf, type SvgElement } from '../../views/drawing/svgElement.ts';
import { xmlText } from './xmlText.ts';

function markup(element: SvgElement | string): string {
  if (typeof element === 'string') return xmlText(element);
  const { tag, attributes, children } = element;
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => ` ${name.replace(/[A-Z]/g, '-$&').toLowerCase()}="${value}"`);
  return `<${tag}${written.join('')}${children ? `>${children.map(markup).join('')}</${tag}>` : '/>'}`;
}

export function writeSvg({ description, width, height, shapes }: Drawing): string {
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="${FONTS.sans}" stroke-linejoin="round">`,
    `<title>${xmlText(description)}</title>`,
    `<rect width="${width}" height="${height}" fill="${ON_PAPER.panel}"/>`,
    ...inked(shapes).map(svgElementOf).map(markup),
    '</svg>\n',
  ].join('\n');
}
