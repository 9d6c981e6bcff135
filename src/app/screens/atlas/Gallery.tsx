import { useMemo, type ReactNode } from 'react';
import { Button } from '../../../components/controls/Button.tsx';
import { matrixAt, type Entry, type Page } from '../../../core/theory/atlas/atlas.ts';
import { formatCount, plural } from '../../../core/basics/wording/counts.ts';
import { chooseInAtlas, useAtlasChoices } from '../../page/atlasChoices.ts';
import { GalleryItem } from './GalleryItem.tsx';

/** This many fill whole rows of six, eight or twelve. */
const AT_ONCE = 24;

const setStart = (place: number): void => chooseInAtlas({ place });

interface GalleryProps {
  readonly page: Page;
  readonly entries: readonly Entry[];
}

export function Gallery({ page, entries }: GalleryProps): ReactNode {
  const last = Math.max(0, Math.floor((entries.length - 1) / AT_ONCE) * AT_ONCE);
  const start = useAtlasChoices(({ place }) => (place < entries.length ? place : last));
  const isFolded = useAtlasChoices((choices) => choices.isFolded);
  const shown = useMemo(
    () =>
      entries
        .slice(start, start + AT_ONCE)
        .map(({ code }) => ({ code, matrix: matrixAt(page, code) })),
    [page, entries, start],
  );
  const count = plural(entries.length, 'matrix', 'matrices');
  return (
    <section className="gallery" aria-label={count}>
      <div className="flex-wrap flex-row soft">
        <span>{count}, fewest zeros first</span>
        <label className="choice">
          <input
            type="checkbox"
            checked={isFolded}
            onChange={() => chooseInAtlas({ isFolded: !isFolded })}
          />
          Fold mirror images and transposes
        </label>
      </div>
      <ul aria-label="Matrices">
        {shown.map(({ code, matrix }) => (
          <li key={code}>
            <GalleryItem matrix={matrix} />
          </li>
        ))}
      </ul>
      {entries.length > shown.length && (
        <div className="flex-row">
          <Button disabled={!start} onClick={() => setStart(Math.max(0, start - AT_ONCE))}>
            Previous
          </Button>
          <input
            type="range"
            aria-label="Place in the gallery"
            max={last}
            step={AT_ONCE}
            value={start}
            onChange={({ target }) => setStart(target.valueAsNumber)}
          />
          <span className="soft">
            {formatCount(start + 1)}–{formatCount(start + shown.length)}
          </span>
          <Button
            disabled={start + AT_ONCE >= entries.length}
            onClick={() => setStart(start + AT_ONCE)}
          >
            Next
          </Button>
        </div>
      )}
    </section>
  );
}
