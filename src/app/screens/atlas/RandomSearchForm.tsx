import { useMemo, type FormEvent, type ReactNode } from 'react';
import { Button } from '../../../components/controls/Button.tsx';
import type { Filter } from '../../../core/theory/atlas/properties.ts';
import { formatCount } from '../../../core/basics/wording/counts.ts';
import { MOST_SEED, SEARCH_SIDES, useAtlasChoices } from '../../page/atlasChoices.ts';
import { useTask } from '../../tasks/useTask.ts';
import { workerTask } from '../../tasks/workerTask.ts';
import { stopReason } from '../../views/common/Waiting.tsx';
import { GalleryItem } from './GalleryItem.tsx';

const TRIES = 500_000;

/** The seeded search among larger matrices. */
export function RandomSearchForm({ filter }: { readonly filter: Filter }): ReactNode {
  const search = useAtlasChoices((choices) => choices.search);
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
    const fields = new FormData(event.currentTarget);
    const [side, seed] = ['side', 'seed'].map((name) => Number(fields.get(name)));
    useAtlasChoices.setState({ search: { side, seed } });
  };
  return (
    <form className="search-form flex-wrap flex-row" onSubmit={submit}>
      <select
        defaultValue={search?.side}
        className="select"
        name="side"
        aria-label="Size to search"
      >
        {SEARCH_SIDES.map((side) => (
          <option key={side} value={side}>
            {side}×{side}
          </option>
        ))}
      </select>
      <label>
        Seed{' '}
        <input
          name="seed"
          type="number"
          required
          min={0}
          max={MOST_SEED}
          defaultValue={search?.seed ?? 1}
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
