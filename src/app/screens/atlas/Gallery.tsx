import { useMemo, useRef, type CSSProperties, type ReactNode } from 'react';
import { Button } from '../../../components/controls/Button.tsx';
import { useElementSize } from '../../../components/controls/useElementSize.ts';
import { matrixAt, type Entry, type Page } from '../../../core/theory/atlas/atlas.ts';
import { formatCount } from '../../../core/basics/wording/counts.ts';
import { chooseInAtlas, useAtlasChoices } from '../../page/atlasChoices.ts';
import { GalleryItem } from './GalleryItem.tsx';

/** In rem: the least and the most that a thumbnail's cell takes, and its margin within it. */
const CELL = { least: 3.2, most: 4.1, margin: 0.6 };

const setStart = (place: number): void => chooseInAtlas({ place });

interface GalleryProps {
  readonly page: Page;
  readonly entries: readonly Entry[];
}

/** A page holds as many whole rows as the panel has room for. */
function Pages({ page, entries }: GalleryProps): ReactNode {
  const ref = useRef<HTMLUListElement>(null);
  const size = useElementSize(ref);
  const [width, height] = size ? [size.width / size.rem, size.height / size.rem] : [0, 0];
  const rows = Math.max(1, Math.floor(height / CELL.most), height >= 2 * CELL.least ? 2 : 1);
  const cell = Math.max(CELL.least, Math.min(CELL.most, height / rows));
  const columns = Math.max(1, Math.floor(width / cell));
  const atOnce = rows * columns;
  const style = {
    '--rows': rows,
    '--columns': columns,
    '--thumbnail': `${cell - CELL.margin}rem`,
  } as CSSProperties;
  const last = Math.floor((entries.length - 1) / atOnce) * atOnce;
  const start = useAtlasChoices(({ place }) => (place < entries.length ? place : last));
  const shown = useMemo(
    () =>
      entries
        .slice(start, start + atOnce)
        .map(({ code }) => ({ code, matrix: matrixAt(page, code) })),
    [page, entries, start, atOnce],
  );
  return (
    <>
      <ul ref={ref} aria-label="Matrices" className="gallery" style={style}>
        {shown.map(({ code, matrix }) => (
          <li key={code}>
            <GalleryItem matrix={matrix} />
          </li>
        ))}
      </ul>
      <div className="gallery-pages flex-row">
        <Button disabled={!start} onClick={() => setStart(Math.max(0, start - atOnce))}>
          Previous
        </Button>
        <input
          type="range"
          aria-label="Place in the gallery"
          max={last}
          step={atOnce}
          value={start}
          disabled={!last}
          onChange={({ target }) => setStart(target.valueAsNumber)}
        />
        <span className="soft">
          {formatCount(start + 1)}–{formatCount(start + shown.length)}
        </span>
        <Button
          disabled={start + atOnce >= entries.length}
          onClick={() => setStart(start + atOnce)}
        >
          Next
        </Button>
      </div>
    </>
  );
}

export function Gallery(props: GalleryProps): ReactNode {
  return props.entries.length ? (
    <Pages {...props} />
  ) : (
    <p className="empty-note soft">No matrix of this size passes.</p>
  );
}
