import { useSyncExternalStore, type CSSProperties } from 'react';
import { coloursOf, HUE_COUNT, TOKENS, type HueColours } from '../../core/views/drawing/colours.ts';
import type { Hue } from '../../core/views/drawing/scene.ts';
import { range } from '../../core/basics/numbers.ts';

/** Sets --hue, --on-hue (text on it) and --hue-ink (text beside it) for an element's styles. */
export function hueStyle(hue: Hue | null): CSSProperties {
  const { fill, onFill, ink } = coloursOf(hue);
  return { '--hue': fill, '--on-hue': onFill, '--hue-ink': ink } as CSSProperties;
}

interface Swatch {
  readonly fill: string;
  readonly digit: string;
}

/** A palette holds the values of the CSS tokens, since a canvas cannot read them itself. */
export interface Palette {
  readonly one: Swatch;
  readonly zeros: readonly Swatch[];

  readonly font: string;
}

function readPalette(): Palette {
  const style = getComputedStyle(document.documentElement);
  const read = (token: string): string =>
    style.getPropertyValue(token.slice('var('.length, -1)).trim();
  const swatch = ({ fill, onFill }: Omit<HueColours, 'ink'>): Swatch => ({
    fill: read(fill),
    digit: read(onFill),
  });
  return {
    one: swatch({ fill: TOKENS.one, onFill: TOKENS['one-digit'] }),
    zeros: [...range(HUE_COUNT), null].map(coloursOf).map(swatch),
    font: read('var(--sans)'),
  };
}

let current: Palette | undefined;
let currentTheme: string | undefined;

/** Printing changes the theme and draws at once, before any observer has heard of it. */
function snapshot(): Palette {
  const { theme } = document.documentElement.dataset;
  if (!current || theme !== currentTheme) [current, currentTheme] = [readPalette(), theme];
  return current;
}

/** A canvas must be repainted when the theme changes, and when its font arrives. */
function subscribe(onChange: () => void): () => void {
  const refresh = (): void => {
    current = undefined;
    onChange();
  };
  const observer = new MutationObserver(refresh);
  observer.observe(document.documentElement, { attributeFilter: ['data-theme'] });
  document.fonts.addEventListener('loadingdone', refresh);
  return () => {
    observer.disconnect();
    document.fonts.removeEventListener('loadingdone', refresh);
  };
}

export const usePalette = (): Palette => useSyncExternalStore(subscribe, snapshot);
