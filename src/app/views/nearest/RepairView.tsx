import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Button, IconButton } from '../../../components/controls/Button.tsx';
import { FlipSample } from '../../../components/matrix/FlipMarks.tsx';
import { LabelSeries } from '../../../components/text/Label.tsx';
import { Term } from '../../../components/text/Term.tsx';
import { ValueSeries } from '../../../components/text/ValueSeries.tsx';
import { has, members } from '../../../core/basics/bits/bitSet.ts';
import type { OrderedMatrix } from '../../../core/problem/orderedMatrix.ts';
import { byAxis, COLUMNS, ROWS } from '../../../core/basics/grid/axes.ts';
import { describeWhatIf } from '../../../core/theory/verdict/whatIf.ts';
import { formatCount, plural } from '../../../core/basics/wording/counts.ts';
import { useWorkspace, useWorkspaceState } from '../../workspace/context.ts';
import { decisiveOf } from '../../workspace/matrix.ts';
import { useMatrix } from '../../workspace/MatrixScope.tsx';
import { flipCount, type FoundRepair } from '../../../core/theory/nearest/found.ts';
import { obstructionsOf, repairTaskOf, takeRepair } from '../../workspace/nearest.ts';
import type { RepairPreview } from '../../workspace/nearestState.ts';
import { areSameItem } from '../../workspace/pointer.ts';
import { setOptions } from '../../workspace/showing.ts';
import { SearchProgress } from './SearchProgress.tsx';
import { useAnswers } from './useAnswers.ts';
import './nearest.css';

function Headline({ found }: { readonly found: FoundRepair }): ReactNode {
  const flips = flipCount(found);
  if (found.atLeast === flips)
    return (
      <>
        <strong>{plural(flips, 'flip')}</strong> {flips > 1 ? 'give' : 'gives'} a working order.
        That is a <Term of="leastRepair">least repair</Term>: it is proved that fewer cannot.
      </>
    );
  return (
    <>
      The best repair found has <strong>{plural(flips, 'flip')}</strong>. Fewer may do, but it is
      proved that any repair needs at least {formatCount(found.atLeast)}.
    </>
  );
}

/** Lights the obstructions behind the lower bound, one at a time. */
function Proof({ found }: { readonly found: FoundRepair }): ReactNode {
  const workspace = useWorkspace();
  const { count, at } = obstructionsOf(found);
  const [index, setIndex] = useState(0);
  const isOpen = useWorkspaceState(
    ({ options }) =>
      index < count && areSameItem(options.lit, { kind: 'obstruction', lines: at(index) }),
  );
  const show = (next: number): void => {
    const wrapped = (next + count) % count;
    setIndex(wrapped);
    setOptions(workspace, { lit: { kind: 'obstruction', lines: at(wrapped) } });
  };
  const { labels } = useMatrix().shown.ordered;
  return (
    <div className="repair-proof small">
      <p aria-live="polite">
        {isOpen ? (
          <>
            No order fixes rows{' '}
            <LabelSeries labels={at(index)[ROWS].map((line) => labels[ROWS][line])} /> with columns{' '}
            <LabelSeries labels={at(index)[COLUMNS].map((line) => labels[COLUMNS][line])} />, so one
            of these 9 cells must flip.
          </>
        ) : (
          <>
            {count > 1 ? (
              <>
                {formatCount(count)} <Term of="obstruction">obstructions</Term> share no cell, and
                each needs a flip.
              </>
            ) : (
              <>
                An <Term of="obstruction">obstruction</Term> needs a flip.
              </>
            )}{' '}
            {found.atLeast > count &&
              `An exact search raises the bound to\u00a0${formatCount(found.atLeast)}.`}
          </>
        )}
      </p>
      <div className="tools">
        {isOpen && count > 1 && (
          <>
            <IconButton
              icon={ChevronLeft}
              label="Previous obstruction"
              onClick={() => show(index - 1)}
            />
            <span>
              {formatCount(index + 1)} of {formatCount(count)}
            </span>
            <IconButton
              icon={ChevronRight}
              label="Next obstruction"
              onClick={() => show(index + 1)}
            />
          </>
        )}
        <Button
          look="link"
          onClick={() => (isOpen ? setOptions(workspace, { lit: null }) : show(0))}
        >
          {isOpen ? 'Show the repair' : `Show the ${count > 1 ? 'obstructions' : 'obstruction'}`}
        </Button>
      </div>
    </div>
  );
}

const MOST_READ_ALOUD = 50;

/** The marks are only drawn, so a screen reader gets them as a list. */
function FlipList({ repair: { scene, repaired } }: { readonly repair: RepairPreview }): ReactNode {
  const [rows, columns] = repaired.ordered.labels;
  const flips = scene.grid[ROWS].flatMap((line, row) =>
    members(line.map((bits, word) => bits ^ repaired.scene.grid[ROWS][row][word])).map((column) => (
      <li key={`${row} ${column}`}>
        {has(line, column) ? 'Forbid' : 'Allow'} {rows[row]} with {columns[column]}
      </li>
    )),
  );
  return (
    <ul className="visually-hidden" aria-label="Flips">
      {flips}
    </ul>
  );
}

function Repair({
  repair,
  start,
}: {
  readonly repair: RepairPreview;
  readonly start: OrderedMatrix;
}): ReactNode {
  const { found } = repair;
  const lost = found.unsupported.flat().length;
  const axes = byAxis((axis) => ({ name: start.names[axis], labels: start.labels[axis] }));
  return (
    <>
      <p className="nearest-sentence" aria-live="polite">
        <Headline found={found} />
      </p>
      <ul className="flip-legend flex-wrap small">
        {found.allowed > 0 && (
          <li className="flex-row">
            <FlipSample allows /> Allow {plural(found.allowed, 'pair')}{' '}
            <span className="soft">0 → 1</span>
          </li>
        )}
        {found.forbidden > 0 && (
          <li className="flex-row">
            <FlipSample allows={false} /> Forbid {plural(found.forbidden, 'pair')}{' '}
            <span className="soft">1 → 0</span>
          </li>
        )}
      </ul>
      {flipCount(found) <= MOST_READ_ALOUD && <FlipList repair={repair} />}
      {lost > 0 && (
        <p className="repair-warning small">
          <ValueSeries axes={axes} values={found.unsupported} most={2} /> would lose{' '}
          {lost > 1 ? 'their' : 'its'} last <Term of="support">support</Term>.
        </p>
      )}
      <Proof found={found} />
    </>
  );
}

/** Runs the search for the least repair, and explains the one that is previewed. */
export function RepairView(): ReactNode {
  const workspace = useWorkspace();
  const task = useWorkspaceState(repairTaskOf);
  useAnswers(task, (found) => takeRepair(workspace, found));
  const start = useWorkspaceState(({ seeking }) => seeking?.start);
  const repair = useWorkspaceState(({ preview }) => preview?.repair);
  const whatIf = useWorkspaceState(
    (state) => state.view === 'what-if' && describeWhatIf(decisiveOf(state)),
  );
  const needsRepair = useMatrix().shown.verdict.kind === 'impossible';
  const sentence = needsRepair
    ? 'Looking for the fewest cells to flip so that some order works.'
    : 'Some order works already, so no cell needs a flip.';
  return (
    <div className="nearest flex-column">
      {repair && start && !whatIf ? (
        <Repair repair={repair} start={start} />
      ) : (
        <p className="nearest-sentence" aria-live="polite">
          {whatIf || sentence}
        </p>
      )}
      <SearchProgress task={task} />
    </div>
  );
}
