// What the Atlas shows, and the address that reopens it.
import { useLayoutEffect } from 'react';
import { create } from 'zustand';
import { LARGEST_SIDE } from '../../core/theory/atlas/atlas.ts';
import {
  PROPERTIES,
  SUGGESTED_QUESTIONS,
  type Filter,
} from '../../core/theory/atlas/properties.ts';
import { range } from '../../core/basics/numbers.ts';
import { replaceAddress } from './navigation.ts';
import { SCREENS, usePage } from './page.ts';

export const SEARCH_SIDES = [5, 6, 7, 8, 10, 12];
export const MOST_SEED = 1e9;

export interface AtlasChoices {
  readonly height: number;
  readonly width: number;
  readonly isFolded: boolean;
  readonly filter: Filter;
  /** A matrix on the gallery's page, counted from 0. It may lie past the end. */
  readonly place: number;
  /** The random search for a larger matrix that passes the filter. */
  readonly search: { readonly side: number; readonly seed: number } | null;
}

const ATLAS = SCREENS.atlas.address;

/** What cannot be read in it stays as usual. */
export function choicesAt(address: string): AtlasChoices {
  const query = new URLSearchParams(address.split('?')[1]);
  const [rows, columns, from, side, seed] = ['rows', 'columns', 'from', 'search', 'seed'].map(
    (name) => Number(/^\d{1,10}$/.exec(query.get(name) ?? '') ?? NaN),
  );
  const [height, width] = [rows, columns].map((size) =>
    range(LARGEST_SIDE).includes(size - 1) ? size : LARGEST_SIDE,
  );
  const stated = PROPERTIES.filter((property) => ['yes', 'no'].includes(query.get(property) ?? ''));
  const searches = stated.length > 0 && SEARCH_SIDES.includes(side) && seed <= MOST_SEED;
  return {
    height,
    width,
    isFolded: query.has('folded'),
    filter: Object.fromEntries(stated.map((property) => [property, query.get(property) === 'yes'])),
    place: from > 0 ? from - 1 : 0,
    search: searches ? { side, seed } : null,
  };
}

const OPENING: AtlasChoices = { ...choicesAt(ATLAS), filter: SUGGESTED_QUESTIONS[0] };

function queryOf({ height, width, isFolded, filter, place, search }: AtlasChoices): string {
  const parts = [
    (height !== LARGEST_SIDE || width !== LARGEST_SIDE) && `rows=${height}&columns=${width}`,
    ...PROPERTIES.map(
      (property) =>
        filter[property] !== undefined && `${property}=${filter[property] ? 'yes' : 'no'}`,
    ),
    isFolded && 'folded',
    place > 0 && `from=${place + 1}`,
    search && `search=${search.side}&seed=${search.seed}`,
  ].filter(Boolean);
  return parts.join('&') || 'all';
}

export const atlasAddress = (choices: AtlasChoices): string =>
  queryOf(choices) === queryOf(OPENING) ? ATLAS : `${ATLAS}?${queryOf(choices)}`;

/** Outside the screen, so that they outlast a visit to the Workbench and dialogs can read them. */
export const useAtlasChoices = create<AtlasChoices>(() => OPENING);

/** Another list of matrices starts at its first. */
export const chooseInAtlas = (change: Partial<AtlasChoices>): void =>
  useAtlasChoices.setState({ place: 0, ...change });

export const setAtlasFilter = (filter: Filter): void => chooseInAtlas({ filter, search: null });

/** In milliseconds. Browsers refuse an address that changes at every move of a slider. */
const SLIDER_PAUSE = 150;

/** The address holds the choices, so that a conjecture can be shared. A bare one takes the last. */
export function useAddressedChoices(): void {
  const address = usePage((page) => page.route.address);
  useLayoutEffect(() => {
    if (!address.startsWith(ATLAS)) return;
    const write = (): void => replaceAddress(atlasAddress(useAtlasChoices.getState()));
    if (address.includes('?') && address !== atlasAddress(useAtlasChoices.getState()))
      useAtlasChoices.setState(choicesAt(address));
    write();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const stop = useAtlasChoices.subscribe(({ place }, before) => {
      clearTimeout(timer);
      if (place && place !== before.place) timer = setTimeout(write, SLIDER_PAUSE);
      else write();
    });
    return () => {
      clearTimeout(timer);
      stop();
    };
  }, [address]);
}
