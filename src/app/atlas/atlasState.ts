import { useLayoutEffect } from 'react';
import { create } from 'zustand';
import { LARGEST_SIDE, type Page } from '../../core/atlas/atlas.ts';
import { PROPERTIES, type Filter } from '../../core/atlas/properties.ts';
import { range } from '../../core/relation/axes.ts';
import { moveWithinCover, PLACES } from '../routes.ts';
import { useStore } from '../store/state.ts';
import { startJob } from '../worker/jobs.ts';
import { resource } from '../worker/resource.ts';

interface Choices {
  readonly height: number;
  readonly width: number;
  readonly isFolded: boolean;
  readonly filter: Filter;
}

const ATLAS = PLACES.atlas.address;

/** What cannot be read in it stays as usual. */
function choicesAt(address: string): Choices {
  const query = new URLSearchParams(address.split('?')[1]);
  const [height, width] = ['rows', 'columns'].map(
    (name) =>
      range(LARGEST_SIDE)
        .map((side) => side + 1)
        .find((side) => String(side) === query.get(name)) ?? LARGEST_SIDE,
  );
  const stated = PROPERTIES.filter((property) => ['yes', 'no'].includes(query.get(property) ?? ''));
  return {
    height,
    width,
    isFolded: query.has('folded'),
    filter: Object.fromEntries(stated.map((property) => [property, query.get(property) === 'yes'])),
  };
}

function addressOf({ height, width, isFolded, filter }: Choices): string {
  const parts = [
    ...(height === LARGEST_SIDE && width === LARGEST_SIDE
      ? []
      : [`rows=${height}&columns=${width}`]),
    ...PROPERTIES.flatMap((property) =>
      filter[property] === undefined ? [] : `${property}=${filter[property] ? 'yes' : 'no'}`,
    ),
    ...(isFolded ? ['folded'] : []),
  ];
  return parts.length ? `${ATLAS}?${parts.join('&')}` : ATLAS;
}

/** Outside the screen, so that they outlast a visit to the Workbench. */
export const useChoices = create<Choices>(() => choicesAt(ATLAS));

/** The address holds the choices, so that a conjecture can be shared. A bare one takes the last. */
export function useAddressedChoices(): void {
  const cover = useStore((state) => state.cover);
  useLayoutEffect(() => {
    if (!cover?.startsWith(ATLAS)) return;
    const write = (): void => moveWithinCover(addressOf(useChoices.getState()));
    if (cover.includes('?') && cover !== addressOf(useChoices.getState()))
      useChoices.setState(choicesAt(cover));
    write();
    return useChoices.subscribe(write);
  }, [cover]);
}

export const setFilter = (filter: Filter): void => useChoices.setState({ filter });

export const pagesOf = resource<[], Page[]>((onProgress) => startJob('buildAtlas', onProgress));
