import type { Hue } from './scene.ts';

export const HUE_COUNT = 8;

/** Blue and orange belong to the first two components alone; the other hues repeat. */
export const hueIndex = (hue: Hue): number => (hue < 2 ? hue : 2 + ((hue - 2) % (HUE_COUNT - 2)));

/** The page's light tokens, for figures. A test keeps the two alike. */
export const TOKENS = {
  ink: '#1d2330',
  'ink-soft': '#596071',
  wash: '#f0ede5',
  rule: '#e2ded3',
  'rule-strong': '#8d897e',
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

export const PAPER = '#ffffff';

const channelsOf = (colour: string): number[] =>
  [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));

const colourOf = (channels: readonly number[]): string =>
  `#${channels.map((channel) => Math.round(channel).toString(16).padStart(2, '0')).join('')}`;

/** `strength` of a colour on white paper, or on another ground. */
export function tint(colour: string, strength: number, ground = PAPER): string {
  const under = channelsOf(ground);
  return colourOf(
    channelsOf(colour).map((channel, at) => under[at] - (under[at] - channel) * strength),
  );
}

/** The grey that a printer without colour would give. Even hues are dark and odd ones light. */
export function grey(colour: string): string {
  const [red, green, blue] = channelsOf(colour);
  const lightness = 0.3 * red + 0.59 * green + 0.11 * blue;
  return colourOf([lightness, lightness, lightness]);
}

export interface HueColours {
  readonly fill: string;
  /** For text on the fill. */
  readonly onFill: string;
  /** For text and lines beside it. */
  readonly ink: string;
}

export function coloursOf(hue: Hue | null): HueColours {
  if (hue === null)
    return { fill: TOKENS.zero, onFill: TOKENS['on-odd-hue'], ink: TOKENS['ink-soft'] };
  const tokens: Record<string, string> = TOKENS;
  const index = hueIndex(hue);
  return {
    fill: tokens[`hue-${index}`],
    onFill: index % 2 ? TOKENS['on-odd-hue'] : TOKENS['on-even-hue'],
    ink: tokens[`hue-${index}-ink`] ?? TOKENS.ink,
  };
}
