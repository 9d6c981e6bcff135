import { PAPER, tint, TOKENS } from './colours.ts';
import { finished, stacked, type Arrangement } from './compose.ts';
import { filledBoxes, type Box, type Drawing, type Point, type Shape } from './drawing.ts';
import { paragraph } from './paragraph.ts';
import { bold, borders, boxAround, plain, textAt } from './shapes.ts';
import { textWidth } from './textWidth.ts';
import { formatCount, plural } from '../../basics/wording/counts.ts';
import { phrase } from '../../basics/wording/phrase.ts';
import { entriesWhere, type Page } from '../../theory/atlas/atlas.ts';
import { BOXES, REGIONS } from './diagram.ts';
import { PROPERTIES, type Filter, type Property } from '../../theory/atlas/properties.ts';
import { boxWords, describeFilter } from '../../theory/atlas/words.ts';

const ROOM = { width: 640, height: 400 };
const COLOURS: Record<Property, string> = {
  rowConvex: TOKENS['hue-5'],
  connected: TOKENS['hue-0'],
  complementRowConvex: TOKENS['hue-1'],
  reorderable: TOKENS['hue-4'],
  equivalent: TOKENS.good,
  monotone: TOKENS.good,
};

const pointAt = (left: number, top: number): Point => ({
  x: (left * ROOM.width) / 100,
  y: (top * ROOM.height) / 100,
});

function boxOf(property: Property): Box {
  const [left, top, right, bottom] = BOXES[property];
  const { x: width, y: height } = pointAt(right - left, bottom - top);
  return { ...pointAt(left, top), width, height };
}

export interface DiagramChoices extends Arrangement {
  /** Counts mirror images and transposes once. */
  readonly isFolded: boolean;
  /** The region of this filter is marked, if it has one. */
  readonly filter: Filter;
}

/** The Atlas's diagram of the classes, with the number of the page's matrices in each region. */
export function drawClassDiagram(
  page: Page,
  { isFolded, filter, isBare }: DiagramChoices,
): Drawing {
  const entries = page.entries.filter(({ isFirstOfKind }) => isFirstOfKind || !isFolded);
  const countOf = (own: Filter): string => formatCount(entriesWhere(entries, own).length);
  const classes = PROPERTIES.toReversed().flatMap((property): Shape[] => {
    const [box, colour] = [boxOf(property), COLOURS[property]];
    const radius = colour === TOKENS.good ? 8 : 12;
    const y = property === 'complementRowConvex' ? box.y + box.height - 13 : box.y + 13;
    const [heading, term] = boxWords(property);
    const isTermBelow = property === 'connected';
    const runs = [
      ...bold(heading),
      ...(property === 'monotone' ? [] : plain(` ${countOf({ [property]: true })}`)),
      ...(term && !isTermBelow ? plain(` (${term})`) : []),
    ];
    return [
      { kind: 'boxes', boxes: [box], radius, colour, opacity: 0.07 },
      borders([box], radius, colour, { width: 1.5 }),
      textAt(runs, { x: box.x + 9, y }, 13, tint(colour, 0.42, TOKENS.ink)),
      ...(term && isTermBelow
        ? [textAt(plain(term), { x: box.x + 9, y: y + 15 }, 12, TOKENS['ink-soft'])]
        : []),
    ];
  });
  const counts = REGIONS.flatMap(({ left, top, filter: own }): Shape[] => {
    const [text, at] = [countOf(own), pointAt(left, top)];
    const isChosen = describeFilter(own) === describeFilter(filter);
    const pill = [boxAround(at, Math.max(30, textWidth(text) * 14 + 14), 22)];
    return [
      filledBoxes(pill, 11, isChosen ? TOKENS.ink : PAPER),
      borders(pill, 11, isChosen ? TOKENS.ink : TOKENS.rule, { width: 1 }),
      textAt(plain(text), at, 14, isChosen ? PAPER : TOKENS.ink, 'middle'),
    ];
  });
  const folding = isFolded ? ', with mirror images and transposes counted once' : '';
  const description = `The classes of the ${plural(entries.length, 'matrix', 'matrices')} of size ${page.height} × ${page.width} without a line of 0s${folding}. Areas are not to scale.`;
  const caption = !isBare && paragraph(phrase`${description}`, ROOM.width, 13, TOKENS['ink-soft']);
  return finished(
    description,
    stacked([{ ...ROOM, shapes: [...classes, ...counts] }, caption], 10),
  );
}
