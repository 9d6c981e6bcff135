import { useSyncExternalStore, type CSSProperties } from 'react';
import { HUE_COUNT, hueIndex } from '../../core/views/drawing/colours.ts';
import type { Hue } from '../../core/views/drawing/scene.ts';
import { range } from '../../core/basics/numbers.ts';

const onHueToken = (index: number): string => (index % 2 ? '--on-odd-hue' : '--on-even-hue');

/** Sets --hue, --on-hue (text on it) and --hue-ink (text beside it) for an element's styles. */
export function hueStyle(hue: Hue | null): CSSProperties {
  if (hue === null) {
    return {
      '--hue': 'var(--zero)',
      '--on-hue': 'var(--on-odd-hue)',
      '--hue-ink': 'var(--ink-soft)',
    } as CSSProperties;
  }
  const index = hueIndex(hue);
  return {
    '--hue': `var(--hue-${index})`,
    '--on-hue': `var(${onHueToken(index)})`,
    '--hue-ink': `var(--hue-${index}-ink, var(--ink))`,
  } as CSSProperties;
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
  const token = (name: string): string => style.getPropertyValue(name).trim();
  const swatch = (fill: string, on: string): Swatch => ({ fill: token(fill), digit: token(on) });
  const hues = range(HUE_COUNT).map((index) => swatch(`--hue-${index}`, onHueToken(index)));
  return {
    one: swatch('--one', '--one-digit'),
    zeros: [...hues, swatch('--zero', '--on-odd-hue')],

    font: token('--sans'),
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
