import { useLayoutEffect, useMemo, type ReactNode } from 'react';
import { Button } from '../../../components/controls/Button.tsx';
import { entriesWhere, smallestWhere, type Page } from '../../../core/theory/atlas/atlas.ts';
import { SUGGESTED_QUESTIONS } from '../../../core/theory/atlas/properties.ts';
import { answerOf, matchName, questionOf } from '../../../core/theory/atlas/words.ts';
import { formatCount } from '../../../core/basics/wording/counts.ts';
import { chooseInAtlas, setAtlasFilter, useAtlasChoices } from '../../page/atlasChoices.ts';
import { useOpened } from '../../page/preferences.ts';
import { CommandMenu } from '../../views/common/CommandMenu.tsx';
import { Gallery } from './Gallery.tsx';
import { GalleryItem, openMatrix } from './GalleryItem.tsx';
import { Properties } from './Properties.tsx';
import { RandomSearchForm } from './RandomSearchForm.tsx';

const SUGGESTIONS = SUGGESTED_QUESTIONS.map((filter) => ({
  label: questionOf(filter),
  run: () => setAtlasFilter(filter),
}));
const START_AGAIN = { label: 'Start again, with every matrix', run: () => setAtlasFilter({}) };

interface ConjectureProps {
  readonly pages: readonly Page[];
  /** The matrices of the chosen size. */
  readonly page: Page;
}

/** The question, its answer and its smallest match. More matches and other questions are a step away. */
export function Conjecture({ pages, page }: ConjectureProps): ReactNode {
  const filter = useAtlasChoices((choices) => choices.filter);
  const question = questionOf(filter);
  const smallest = useMemo(() => smallestWhere(pages, filter), [pages, filter]);
  const matches = useMemo(() => entriesWhere(page.entries, filter), [page, filter]);
  const [hasSwitches, setSwitches] = useOpened('atlas-switches');
  const [wantsGallery, setGallery] = useOpened('atlas-gallery');
  const [wantsSearch, setSearch] = useOpened('atlas-search');
  // An address may speak of a part that this reader has never opened.
  const isInGallery = useAtlasChoices(({ place, isFolded }) => place > 0 || isFolded);
  const isSearching = useAtlasChoices(({ search }) => search !== null);
  // With no question these two are all there is, and they must not go at the first switch.
  useLayoutEffect(() => {
    if (!question) [setSwitches, setGallery].forEach((open) => open(true));
  }, [question, setSwitches, setGallery]);
  const hasGallery = wantsGallery || isInGallery;
  const hasSearch = wantsSearch || isSearching || !smallest;
  return (
    <>
      <header className="conjecture flex-wrap flex-row">
        <p role="status" aria-label="Answer">
          {question || 'Press ✓ for what you assume, and ✗ for what you expect to follow.'}{' '}
          {question && <strong>{answerOf(filter, smallest)}</strong>}
        </p>
        <CommandMenu label="Another question" groups={[SUGGESTIONS, [START_AGAIN]]} />
        {question && smallest && (
          <Button look="primary" onClick={() => openMatrix(smallest)}>
            Open in the Workbench
          </Button>
        )}
      </header>
      <section className="panel atlas-matches" aria-label="Matches">
        <div className="smallest-match">
          {question && smallest && (
            <figure className="centred">
              <GalleryItem matrix={smallest} />
            </figure>
          )}
          <Properties hasSwitches={hasSwitches} />
        </div>
        {question && (
          <div className="disclosures flex-wrap">
            <Button aria-expanded={hasSwitches} onClick={() => setSwitches(!hasSwitches)}>
              Ask your own
            </Button>
            <Button
              aria-expanded={hasGallery}
              onClick={() => {
                setGallery(!hasGallery);
                chooseInAtlas({ isFolded: false });
              }}
            >
              {formatCount(matches.length)} {matchName(filter)}
              {matches.length === 1 ? '' : 's'} at {page.height}×{page.width}
            </Button>
            <Button
              aria-expanded={hasSearch}
              disabled={!smallest}
              onClick={() => {
                setSearch(!hasSearch);
                useAtlasChoices.setState({ search: null });
              }}
            >
              Look larger
            </Button>
          </div>
        )}
        {question && hasSearch && <RandomSearchForm filter={filter} />}
        {hasGallery && <Gallery page={page} entries={matches} />}
      </section>
    </>
  );
}
