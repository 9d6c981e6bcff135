import { Check, X } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { ClassDiagram } from '../../../components/atlas/ClassDiagram.tsx';
import { PLAIN_NAMES, PROPERTY_NAMES } from '../../../core/theory/atlas/words.ts';
import { IconButton } from '../../../components/controls/Button.tsx';
import { Panel } from '../../../components/controls/Panel.tsx';
import { Term } from '../../../components/text/Term.tsx';
import { entriesWhere, LARGEST_SIDE, type Page } from '../../../core/theory/atlas/atlas.ts';
import { PROPERTIES, type Property } from '../../../core/theory/atlas/properties.ts';
import { range } from '../../../core/basics/numbers.ts';
import { plural } from '../../../core/basics/wording/counts.ts';
import {
  chooseInAtlas,
  setAtlasFilter,
  useAddressedChoices,
  useAtlasChoices,
} from '../../page/atlasChoices.ts';
import { ATLAS_PAGES } from '../../tasks/atlasPages.ts';
import { useTask } from '../../tasks/useTask.ts';
import { Waiting } from '../../views/common/Waiting.tsx';
import { Conjecture } from './Conjecture.tsx';
import { Gallery } from './Gallery.tsx';
import './atlas.css';

const TERMS = {
  monotone: 'monotone',
  equivalent: 'staircases',
  connected: 'connectedRowConvex',
  rowConvex: 'rowConvex',
  complementRowConvex: 'complementRowConvex',
  reorderable: 'workingOrders',
} as const;

function PropertySwitch({ property }: { readonly property: Property }): ReactNode {
  const filter = useAtlasChoices((choices) => choices.filter);
  const name = PROPERTY_NAMES[property];
  return (
    <li className="flex-row">
      {[true, false].map((wanted) => (
        <IconButton
          key={String(wanted)}
          icon={wanted ? Check : X}
          label={`${wanted ? 'Require' : 'Exclude'} ${name}`}
          aria-pressed={filter[property] === wanted}
          onClick={() =>
            setAtlasFilter({
              ...filter,
              [property]: filter[property] === wanted ? undefined : wanted,
            })
          }
        />
      ))}
      <span>
        <Term of={TERMS[property]}>{PLAIN_NAMES[property]}</Term>{' '}
        <span className="property-term soft">{name}</span>
      </span>
    </li>
  );
}

function SideSelect({ side }: { readonly side: 'height' | 'width' }): ReactNode {
  return (
    <select
      className="select outline"
      aria-label={side === 'height' ? 'Rows' : 'Columns'}
      value={useAtlasChoices((choices) => choices[side])}
      onChange={({ target }) => chooseInAtlas({ [side]: Number(target.value) })}
    >
      {range(LARGEST_SIDE).map((index) => (
        <option key={index}>{index + 1}</option>
      ))}
    </select>
  );
}

function Atlas({ pages }: { readonly pages: readonly Page[] }): ReactNode {
  const { height, width, isFolded, filter } = useAtlasChoices(
    useShallow(({ height, width, isFolded, filter }) => ({ height, width, isFolded, filter })),
  );
  const page = pages.find((other) => other.height === height && other.width === width) ?? pages[0];
  const entries = useMemo(
    () => page.entries.filter(({ isFirstOfKind }) => isFirstOfKind || !isFolded),
    [page, isFolded],
  );
  const matches = useMemo(() => entriesWhere(entries, filter), [entries, filter]);
  return (
    <>
      <div className="atlas-heading flex-wrap flex-row">
        <h2>
          Every <SideSelect side="height" /> × <SideSelect side="width" /> matrix without a line of
          0s
        </h2>
        <label className="choice">
          <input
            type="checkbox"
            checked={isFolded}
            onChange={() => chooseInAtlas({ isFolded: !isFolded })}
          />
          Fold mirror images and transposes together
        </label>
      </div>
      <Panel
        className="atlas-classes"
        title={`${plural(entries.length, 'matrix', 'matrices')}, by their properties`}
      >
        <ClassDiagram
          countOf={(own) => entriesWhere(entries, own).length}
          filter={filter}
          onFilter={setAtlasFilter}
        />
      </Panel>
      <Conjecture pages={pages} />
      <Panel
        className="atlas-gallery"
        title={plural(matches.length, 'matrix', 'matrices')}
        tools={<span className="soft small">fewest zeros first</span>}
      >
        <ul aria-label="Properties" className="property-switches">
          {PROPERTIES.map((property) => (
            <PropertySwitch key={property} property={property} />
          ))}
        </ul>
        <Gallery page={page} entries={matches} />
      </Panel>
    </>
  );
}

export default function AtlasScreen(): ReactNode {
  useAddressedChoices();
  const answer = useTask(ATLAS_PAGES);
  return (
    <main className="atlas">
      {answer.value ? (
        <Atlas pages={answer.value} />
      ) : (
        <Waiting task={ATLAS_PAGES} what="Going through the matrices" />
      )}
    </main>
  );
}
