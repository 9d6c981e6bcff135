import { Download } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { Button } from '../../components/controls/Button.tsx';
import { xmlText } from '../../core/formats/write/xmlText.ts';
import { lessonQuery } from '../../core/teaching/handout/lessonLink.ts';
import { formOf, type Shown } from '../../core/views/view.ts';
import { LESSON_LIMITS } from '../../core/teaching/lesson/limits.ts';
import { writeBlock, writeSection } from '../../core/teaching/lesson/writeBlock.ts';
import { weightOf } from '../../core/problem/problem.ts';
import { formatCount } from '../../core/basics/wording/counts.ts';
import { isAmong, NETWORK_VIEWS, type ViewName } from '../../core/views/viewNames.ts';
import { mainViews, shownAs, VIEWS } from '../../core/views/views.ts';
import { isLocalFile } from '../page/host.ts';
import { EMBEDDED_FIGURE } from '../page/navigation.ts';
import { withShownLanes } from '../page/lanes.ts';
import { showDialog } from '../page/page.ts';
import { downloadWork } from '../saving/download.ts';
import { linkTo, wholeLink } from '../saving/link.ts';
import { useWorkspace } from '../workspace/context.ts';
import { shownIn } from '../workspace/shown.ts';
import { workOf, type WorkspaceState } from '../workspace/workspace.ts';
import { CopyRow, LocalLinkNote, LONGEST_LINK } from './ShareRows.tsx';

/** Far past anything that fits in a link, so not worth packing to find out. */
const HOPELESS_WEIGHT = 3_000_000;

/** Of the frame, in pixels. */
const HEIGHTS = { screen: 720, figure: 540 };

/** The figures that can be embedded alone: the one on screen first. */
function viewsOf({ problem, view }: Shown): ViewName[] {
  if (weightOf(problem) > LESSON_LIMITS.figureWeight) return [];
  const others = [...mainViews(view), 'partition', 'nearest'] as const;
  const form = isAmong(NETWORK_VIEWS, view) ? 'network' : formOf(problem);
  return [...new Set([view, ...others.filter((other) => VIEWS[other].forms.includes(form))])];
}

const figureLink = (title: string, shown: Shown, view: ViewName): string =>
  wholeLink(
    `${EMBEDDED_FIGURE}&${lessonQuery(writeSection(title, writeBlock(shownAs(shown, view))))}`,
  );

function snippetOf(address: string, title: string, height: number): string {
  const source = isLocalFile() ? `staircase.html${address}` : address;
  const named = `src="${xmlText(source)}" title="${xmlText(`Staircase: ${title}`)}"`;
  return `<iframe ${named} width="100%" height="${height}" style="border:0" loading="lazy" allowfullscreen></iframe>`;
}

function Embed({ state }: { readonly state: WorkspaceState }): ReactNode {
  const [view, setView] = useState<ViewName | ''>('');
  const figure = useMemo(() => shownIn(withShownLanes(state)), [state]);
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
          onChange={({ target }) => setView(target.value as ViewName | '')}
        >
          <option value="">the whole screen</option>
          {viewsOf(figure).map((other) => (
            <option key={other} value={other}>
              only “{VIEWS[other].title}”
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
        The link itself holds the problem, its order, the selected values and this view. Nothing is
        uploaded.
      </p>
      <CopyRow label="Link" action="Copy link" text={link} isPrimary />
      <LocalLinkNote />
      <Embed state={state} />
    </div>
  );
}
