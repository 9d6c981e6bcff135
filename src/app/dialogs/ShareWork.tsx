import { Download } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { Button } from '../../components/controls/Button.tsx';
import { xmlText } from '../../core/formats/write/xmlText.ts';
import { lessonQuery } from '../../core/teaching/handout/lessonLink.ts';
import {
  VIEW_FORMS,
  type FigureView,
  type ProblemForm,
} from '../../core/teaching/lesson/lesson.ts';
import { LESSON_LIMITS } from '../../core/teaching/lesson/limits.ts';
import { formOf } from '../../core/teaching/lesson/readFigure.ts';
import { writeBlock, writeSection } from '../../core/teaching/lesson/writeBlock.ts';
import { weightOf } from '../../core/problem/problem.ts';
import { formatCount } from '../../core/basics/wording/counts.ts';
import { isLocalFile } from '../page/host.ts';
import { EMBEDDED_FIGURE } from '../page/navigation.ts';
import { showDialog } from '../page/page.ts';
import { downloadWork } from '../saving/download.ts';
import { linkTo, wholeLink } from '../saving/link.ts';
import { useWorkspace } from '../workspace/context.ts';
import { figureOf, type ShownFigure } from '../workspace/figureSettings.ts';
import { workOf, type WorkspaceState } from '../workspace/workspace.ts';
import { CopyRow, LocalLinkNote, LONGEST_LINK } from './ShareRows.tsx';

/** Far past anything that fits in a link, so not worth packing to find out. */
const HOPELESS_WEIGHT = 3_000_000;

/** Of the frame, in pixels. */
const HEIGHTS = { screen: 720, figure: 540 };

/** The figures that can be embedded alone. */
const FIGURES: Partial<Record<FigureView, string>> = {
  matrix: 'the matrix and its verdict',
  graph: 'the graph of zeros',
  partition: 'the partition',
  pruning: 'the pruning',
  reordering: 'the reordering',
  map: 'the map of subdomains',
  nearest: 'the nearest staircases',
  projections: 'the projections',
  network: 'the network',
  propagation: 'the propagation',
  'shared-order': 'the shared order',
  search: 'the search',
  detection: 'the detection of staircases',
};

/** A lone matrix or table can be shown as a network too, but has better views of its own. */
function viewsOf({ problem, settings }: ShownFigure): FigureView[] {
  if (weightOf(problem) > LESSON_LIMITS.figureWeight) return [];
  const form = formOf(problem);
  return (Object.keys(FIGURES) as FigureView[]).filter((view) => {
    const forms: readonly ProblemForm[] = VIEW_FORMS[view];
    const suits = forms.includes('network') ? form === 'network' : forms.includes(form);
    return suits || view === settings.view;
  });
}

function figureLink(title: string, { problem, settings }: ShownFigure, view: FigureView): string {
  // A step belongs to the player that it was taken in.
  const step = view === settings.view ? settings.step : undefined;
  const section = writeSection(title, writeBlock(problem, { ...settings, view, step }));
  return wholeLink(`${EMBEDDED_FIGURE}&${lessonQuery(section)}`);
}

function snippetOf(address: string, title: string, height: number): string {
  const source = isLocalFile() ? `staircase.html${address}` : address;
  const named = `src="${xmlText(source)}" title="${xmlText(`Staircase: ${title}`)}"`;
  return `<iframe ${named} width="100%" height="${height}" style="border:0" loading="lazy" allowfullscreen></iframe>`;
}

function Embed({ state }: { readonly state: WorkspaceState }): ReactNode {
  const [view, setView] = useState<FigureView | ''>('');
  const figure = useMemo(() => figureOf(state), [state]);
  const { title } = workOf(state);
  const snippet = useMemo(
    () =>
      view
        ? snippetOf(figureLink(title, figure, view), title, HEIGHTS.figure)
        : snippetOf(linkTo(state, true), title, HEIGHTS.screen),
    [state, figure, title, view],
  );
  return (
    <>
      <CopyRow label="Embed in a course page" action="Copy snippet" text={snippet} />
      <label className="choice">
        The embed shows
        <select
          className="select outline"
          value={view}
          onChange={({ target }) => setView(target.value as FigureView | '')}
        >
          <option value="">the whole screen</option>
          {viewsOf(figure).map((other) => (
            <option key={other} value={other}>
              only {FIGURES[other]}
            </option>
          ))}
        </select>
      </label>
      {isLocalFile() && <p className="soft">Put this file beside your page, as staircase.html.</p>}
    </>
  );
}

/** A link to the Workbench or the Network screen as it stands, and a snippet that embeds it. */
export function ShareWork(): ReactNode {
  const [state] = useState(useWorkspace().getState);
  const link = useMemo(
    () => (weightOf(workOf(state).problem) > HOPELESS_WEIGHT ? null : linkTo(state)),
    [state],
  );
  if (!link || link.length > LONGEST_LINK)
    return (
      <div className="form">
        <p>
          This is too large for a link: those over {formatCount(LONGEST_LINK)} characters get cut on
          their way. Send the file instead.
        </p>
        <div className="form-actions">
          {/* Export writes a heavy file in the background. */}
          <Button
            look="primary"
            icon={Download}
            onClick={link ? downloadWork : () => showDialog({ kind: 'export' })}
          >
            {link ? 'Download the file' : 'Export a file…'}
          </Button>
        </div>
      </div>
    );
  return (
    <div className="form">
      <p className="soft">
        The link itself holds the problem, its order, the selected values and the step. Nothing is
        uploaded.
      </p>
      <CopyRow label="Link" action="Copy link" text={link} isPrimary />
      <LocalLinkNote />
      <Embed state={state} />
    </div>
  );
}
