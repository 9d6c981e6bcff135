// The table of views, and what every record can do.
import { phraseText } from '../basics/wording/phrase.ts';
import { finished, withNotes, type Arrangement } from './drawing/compose.ts';
import type { Drawing } from './drawing/drawing.ts';
import { paragraph } from './drawing/paragraph.ts';
import { openingTime } from './options.ts';
import { PREPARATIONS, type Need, type Prepared } from './preparations.ts';
import type { ViewRecord } from './record.ts';
import { BEFORE_AFTER } from './records/beforeAfter.ts';
import { MATRIX_VIEWS } from './records/matrixViews.ts';
import { GRAPH_VIEWS } from './records/networkViews.ts';
import { PRUNING_VIEWS } from './records/pruningViews.ts';
import { REORDERING_VIEWS } from './records/reorderingViews.ts';
import { RACE_VIEWS } from './records/searchViews.ts';
import type { Shown } from './view.ts';
import { isAmong, NETWORK_VIEWS, VIEW_NAMES, type ViewName } from './viewNames.ts';

export const VIEWS: Readonly<Record<ViewName, ViewRecord>> = {
  ...MATRIX_VIEWS,
  ...PRUNING_VIEWS,
  ...REORDERING_VIEWS,
  'before-after': BEFORE_AFTER,
  ...GRAPH_VIEWS,
  ...RACE_VIEWS,
};

export const viewsWith = (test: (view: ViewRecord) => unknown): ViewName[] =>
  VIEW_NAMES.filter((name) => test(VIEWS[name]));

/** What is offered beside `view`. A lone matrix or table can be shown as a network too, but has better views of its own. */
export const mainViews = (view: ViewName): ViewName[] =>
  viewsWith(({ isMain }) => isMain).filter(
    (other) => isAmong(NETWORK_VIEWS, other) === isAmong(NETWORK_VIEWS, view),
  );

/** Another view of the same problem. A time belongs to the player of its own view. */
export const shownAs = (shown: Shown, view: ViewName): Shown =>
  view === shown.view
    ? shown
    : {
        ...shown,
        view,
        time: openingTime(view),
        options: { ...shown.options, lit: null, links: false },
      };

type Given = Prepared[Need];

/** Does the slow work that a view is drawn from, if it has any. */
export function prepareView(shown: Shown): Given {
  const { needs } = VIEWS[shown.view];
  return (needs && PREPARATIONS[needs](shown)) as Given;
}

/** The whole figure: the picture with its sentence. Throws InputError where there is nothing to draw. */
export function drawView(
  shown: Shown,
  prepared: Given = prepareView(shown),
  arrangement: Arrangement = {},
): Drawing {
  const view = VIEWS[shown.view];
  const picture = view.draw(shown, prepared, arrangement);
  const caption = arrangement.isBare ? [] : (view.caption?.(shown, prepared) ?? []);
  if ('description' in picture && !caption.length) return picture;
  const name = 'description' in picture ? picture.description.replace(/\.$/, '') : view.title;
  return finished(
    `${name}. ${phraseText(caption)}`.trim(),
    withNotes(picture, (width) => [paragraph(caption, width)], { isBare: !caption.length }),
  );
}
