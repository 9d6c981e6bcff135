import { useMemo, type ReactNode } from 'react';
import { ClassDiagram } from '../../../components/atlas/ClassDiagram.tsx';
import { Panel } from '../../../components/controls/Panel.tsx';
import { entriesWhere, LARGEST_SIDE, type Page } from '../../../core/theory/atlas/atlas.ts';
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
import './atlas.css';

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
  const all = useAtlasChoices(
    ({ height, width }) =>
      pages.find((other) => other.height === height && other.width === width) ?? pages[0],
  );
  const isFolded = useAtlasChoices((choices) => choices.isFolded);
  const filter = useAtlasChoices((choices) => choices.filter);
  const page = useMemo(
    () => (isFolded ? { ...all, entries: all.entries.filter((one) => one.isFirstOfKind) } : all),
    [all, isFolded],
  );
  return (
    <>
      <Conjecture pages={pages} page={page} />
      <Panel
        className="atlas-classes"
        title={`${plural(page.entries.length, 'matrix', 'matrices')}, by their properties`}
      >
        <p className="atlas-size soft">
          Every <SideSelect side="height" /> × <SideSelect side="width" /> matrix without a line of
          0s
        </p>
        <ClassDiagram
          countOf={(own) => entriesWhere(page.entries, own).length}
          filter={filter}
          onFilter={setAtlasFilter}
        />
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
