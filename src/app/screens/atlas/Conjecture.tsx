import { useMemo, type ReactNode } from 'react';
import { questionOf } from '../../../core/theory/atlas/words.ts';
import { Button } from '../../../components/controls/Button.tsx';
import { Panel } from '../../../components/controls/Panel.tsx';
import { LARGEST_SIDE, smallestWhere, type Page } from '../../../core/theory/atlas/atlas.ts';
import { propertiesSetTo, type Filter } from '../../../core/theory/atlas/properties.ts';
import type { BitMatrix } from '../../../core/basics/bits/bitMatrix.ts';
import { setAtlasFilter, useAtlasChoices } from '../../page/atlasChoices.ts';
import { RandomSearchForm } from './RandomSearchForm.tsx';
import { GalleryItem } from './GalleryItem.tsx';

const STARTING_POINTS: readonly Filter[] = [
  { rowConvex: true, complementRowConvex: true, equivalent: false },
  { equivalent: true, monotone: false },
  { monotone: true, equivalent: false },
  { connected: true, reorderable: false },
];

/** Never "true": small cases prove nothing. */
function answerOf(filter: Filter, smallest: BitMatrix | null): string {
  const isConjecture = propertiesSetTo(filter, false).length > 0;
  if (!smallest)
    return `No ${isConjecture ? 'counterexample' : 'example'} up to ${LARGEST_SIDE}×${LARGEST_SIDE}. This search says nothing of larger matrices.`;
  const size = `${smallest.rows.length}×${smallest.width}`;
  return isConjecture
    ? `No. The smallest counterexample is ${size}.`
    : `Yes. The smallest example is ${size}.`;
}

export function Conjecture({ pages }: { readonly pages: readonly Page[] }): ReactNode {
  const filter = useAtlasChoices((choices) => choices.filter);
  const question = questionOf(filter);
  const smallest = useMemo(() => smallestWhere(pages, filter), [pages, filter]);
  return (
    <Panel
      className="conjecture"
      title="Test a conjecture"
      tools={question && <Button onClick={() => setAtlasFilter({})}>Start again</Button>}
    >
      {question ? (
        <>
          <div className="conjecture-answer flex-row">
            {smallest && <GalleryItem matrix={smallest} />}
            <p role="status" aria-label="Answer">
              {question} <strong>{answerOf(filter, smallest)}</strong>
            </p>
          </div>
          <RandomSearchForm filter={filter} />
        </>
      ) : (
        <div className="starting-points">
          <p className="soft">
            Above the gallery, press ✓ for what you assume and ✗ for what you expect. Or try one:
          </p>
          {STARTING_POINTS.map((point) => (
            <Button key={questionOf(point)} look="link" onClick={() => setAtlasFilter(point)}>
              {questionOf(point)}
            </Button>
          ))}
        </div>
      )}
    </Panel>
  );
}
