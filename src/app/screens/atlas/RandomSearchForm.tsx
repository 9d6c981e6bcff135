import { useMemo, useState, type FormEvent, type ReactNode } from 'react';
import { Button } from '../../../components/controls/Button.tsx';
import type { Filter } from '../../../core/theory/atlas/properties.ts';
import { formatCount } from '../../../core/basics/wording/counts.ts';
import {
  MOST_SEED,
  SEARCH_SIDES,
  useAtlasChoices,
  type AtlasChoices,
} from '../../page/atlasChoices.ts';
import { useTask } from '../../tasks/useTask.ts';
import { workerTask } from '../../tasks/workerTask.ts';
import { stopReason } from '../../views/common/Waiting.tsx';
import { GalleryItem } from './GalleryItem.tsx';

const TRIES = 500_000;

interface Fields extends Pick<AtlasChoices, 'search'> {
  readonly side: number | string;
  readonly seed: number | string;
}

/** The seeded search among larger matrices. */
export function RandomSearchForm({ filter }: { readonly filter: Filter }): ReactNode {
  const search = useAtlasChoices((choices) => choices.search);
  // What was typed gives way to a later search, such as that of a new address.
  const [typed, setTyped] = useState<Fields>({ search: null, side: SEARCH_SIDES[0], seed: 1 });
  const { side, seed } = search && search !== typed.search ? search : typed;
  const task = useMemo(
    () => search && workerTask('searchForMatrix', { filter, ...search, tries: TRIES }),
    [filter, search],
  );
  const answer = useTask(task);
  const isRunning = answer.status === 'running';
  const size = `${search?.side}×${search?.side}`;
  const outcome = answer.value
    ? `Found at ${size}.`
    : `None in ${formatCount(TRIES)} tries at ${size}.`;
  const submit = (event: FormEvent<HTMLFormElement>): void => {
    event.preventDefault();
    if (isRunning) return task?.cancel();
    useAtlasChoices.setState({ search: { side: Number(side), seed: Number(seed) } });
  };
  return (
    <form className="search-form flex-wrap flex-row" onSubmit={submit}>
      <select
        className="select outline"
        aria-label="Size to search"
        value={side}
        onChange={({ target }) => setTyped({ search, side: target.value, seed })}
      >
        {SEARCH_SIDES.map((other) => (
          <option key={other} value={other}>
            {other}×{other}
          </option>
        ))}
      </select>
      <label className="field">
        Seed{' '}
        <input
          type="number"
          required
          min={0}
          max={MOST_SEED}
          value={seed}
          onChange={({ target }) => setTyped({ search, side, seed: target.value })}
        />
      </label>
      <Button type="submit" look="outline">
        {isRunning ? 'Cancel' : 'Search at random'}
      </Button>
      {isRunning && <progress aria-label="Searching" value={answer.share} />}
      <span role="status" aria-label="Search">
        {search && answer.status === 'done' ? outcome : stopReason(answer)}
      </span>
      {answer.value && <GalleryItem matrix={answer.value} />}
    </form>
  );
}
