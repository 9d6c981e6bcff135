import type { Hue } from './scene.ts';

export const HUE_COUNT = 8;

/** Blue and orange belong to the first two components alone; the other hues repeat. */
export const hueIndex = (hue: Hue): number => (hue < 2 ? hue : 2 + ((hue - 2) % (HUE_COUNT - 2)));

/** What each token is on paper: the page's light theme, on white. A test keeps the two alike. */
export const ON_PAPER = {
  panel: '#ffffff',
  ink: '#1d2330',
  'ink-soft': '#596071',
  wash: '#f0ede5',
  rule: '#e2ded3',
  'rule-strong': '#8d897e',
  focus: '#1f62c4',
  good: '#176f45',
  bad: '#b3261e',
  mark: '#ffe27a',
  'mark-line': '#8a6400',
  one: '#f2efe7',
  'one-digit': '#6f6b5b',
  zero: '#9aa0ab',
  'hue-0': '#2f6fc0',
  'hue-1': '#ec9126',
  'hue-2': '#168063',
  'hue-3': '#d583b4',
  'hue-4': '#6b52ae',
  'hue-5': '#6cc0ea',
  'hue-6': '#8a5a35',
  'hue-7': '#cdc03c',
  'hue-0-ink': '#1c4f94',
  'hue-1-ink': '#964f00',
  'on-even-hue': '#ffffff',
  'on-odd-hue': '#1d2330',
} as const satisfies Record<string, string>;

type Token = keyof typeof ON_PAPER;

/** A token or a tint of tokens, written as CSS, so that a page shows it in its own theme. */
export type Colour = string;

export const TOKENS = Object.fromEntries(
  Object.keys(ON_PAPER).map((name) => [name, `var(--${name})`]),
) as Readonly<Record<Token, Colour>>;

export const PAPER = TOKENS.panel;

/** A shape in this colour only gives the pointer an area to hit. It is never written. */
export const CLEAR: Colour = 'transparent';

/** `strength` of a colour on the paper, or on another ground. */
export const tint = (colour: Colour, strength: number, ground = PAPER): Colour =>
  strength === 1
    ? colour
    : `color-mix(in srgb, ${colour} ${Math.round(strength * 100)}%, ${ground})`;

const channelsOf = (colour: string): number[] =>
  [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));

const colourOf = (channels: readonly number[]): string =>
  `#${channels.map((channel) => Math.round(channel).toString(16).padStart(2, '0')).join('')}`;

const INNERMOST_TINT = /color-mix\(in srgb, (#\w+) (\d+)%, (#\w+)\)/;

/** A colour as it is printed, in the form #rrggbb. */
export function printed(colour: Colour): string {
  const plain = colour.replace(/var\(--([\w-]+)\)/g, (_, name: Token) => ON_PAPER[name]);
  const match = INNERMOST_TINT.exec(plain);
  if (!match) return plain;
  const [over, share, under] = [channelsOf(match[1]), +match[2] / 100, channelsOf(match[3])];
  const mixed = over.map((channel, at) => under[at] - (under[at] - channel) * share);
  return printed(plain.replace(match[0], colourOf(mixed)));
}

/** The grey that a printer without colour would give. Even hues are dark and odd ones light. */
export function grey(colour: Colour): string {
  const [red, green, blue] = channelsOf(printed(colour));
  const lightness = 0.3 * red + 0.59 * green + 0.11 * blue;
  return colourOf([lightness, lightness, lightness]);
}

export interface HueColours {
  readonly fill: Colour;
  /** For text on the fill. */
  readonly onFill: Colour;
  /** For text and lines beside it. */
  readonly ink: Colour;
}

export function coloursOf(hue: Hue | null): HueColours {
  if (hue === null)
    return { fill: TOKENS.zero, onFill: TOKENS['on-odd-hue'], ink: TOKENS['ink-soft'] };
  const tokens: Record<string, Colour> = TOKENS;
  const index = hueIndex(hue);
  return {
    fill: tokens[`hue-${index}`],
    onFill: index % 2 ? TOKENS['on-odd-hue'] : TOKENS['on-even-hue'],
    ink: tokens[`hue-${index}-ink`] ?? TOKENS.ink,
  };
}
