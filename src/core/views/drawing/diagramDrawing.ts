import { PAPER, tint, TOKENS } from './colours.ts';
import { finished, shapesAt, stacked, type Arrangement, type Part } from './compose.ts';
import { filledBoxes, grouped, type Drawing, type Point, type Shape } from './drawing.ts';
import { paragraph } from './paragraph.ts';
import { TYPE, type Room } from './room.ts';
import { borders, boxAround, plain, textAt } from './shapes.ts';
import { textWidth } from './textWidth.ts';
import { formatCount, plural } from '../../basics/wording/counts.ts';
import { phrase, phraseText, strong } from '../../basics/wording/phrase.ts';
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

/** Each region is a button, whose id is its index in `REGIONS`. */
export function drawClassBoxes(
  countOf: (filter: Filter) => number,
  chosen: Filter,
  { width, height }: Room = ROOM,
): Part {
  const pointAt = (left: number, top: number): Point => ({
    x: (left * width) / 100,
    y: (top * height) / 100,
  });
  const classes = PROPERTIES.toReversed().map((property) => {
    const [[left, top, right, bottom], colour] = [BOXES[property], COLOURS[property]];
    const size = pointAt(right - left, bottom - top);
    const box = { ...pointAt(left, top), width: size.x, height: size.y };
    const radius = colour === TOKENS.good ? 8 : 12;
    const [heading, term] = boxWords(property);
    const count = property === 'monotone' ? '' : ` ${formatCount(countOf({ [property]: true }))}`;
    const aside = term ? ` (${term.replaceAll(' ', '\u00a0')})` : '';
    const name = phrase`${strong(phrase`${heading}`)}${count}${aside}`;
    const text = paragraph(name, box.width - 12, TYPE, tint(colour, 0.42, TOKENS.ink));
    const y = box.y + (property === 'complementRowConvex' ? box.height - text.height - 2 : 2);
    const frame: Shape[] = [
      { kind: 'boxes', boxes: [box], radius, colour, opacity: 0.07 },
      borders([box], radius, colour, { width: 1.5 }),
    ];
    return {
      frame,
      text: grouped({ label: phraseText(name) }, shapesAt(text, { x: box.x + 7, y })),
    };
  });
  const counts = REGIONS.flatMap(({ left, top, filter }, id) => {
    const [text, at, name] = [
      formatCount(countOf(filter)),
      pointAt(left, top),
      describeFilter(filter),
    ];
    const isPressed = name === describeFilter(chosen);
    const pill = [boxAround(at, Math.max(32, textWidth(text) * 14 + 14), 25)];
    return grouped({ id, role: 'button', label: `${text}: ${name}`, isPressed }, [
      filledBoxes(pill, 12, isPressed ? TOKENS.ink : PAPER),
      borders(pill, 12, isPressed ? TOKENS.ink : TOKENS['rule-strong'], { width: 0.8 }),
      textAt(plain(text), at, 14, isPressed ? PAPER : TOKENS.ink, 'middle'),
    ]);
  });
  const shapes = [
    ...classes.flatMap(({ frame }) => frame),
    ...classes.flatMap(({ text }) => text),
    ...counts,
  ];
  return { width, height, shapes };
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
  const boxes = drawClassBoxes((own) => entriesWhere(entries, own).length, filter);
  const folding = isFolded ? ', with mirror images and transposes counted once' : '';
  const description = `The classes of the ${plural(entries.length, 'matrix', 'matrices')} of size ${page.height} × ${page.width} without a line of 0s${folding}. Areas are not to scale.`;
  const caption = !isBare && paragraph(phrase`${description}`, ROOM.width, 13, TOKENS['ink-soft']);
  return finished(description, stacked([boxes, caption], 10));
}
