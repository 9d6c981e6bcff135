// The figures and animations of a problem by name, for the command and the library.
import { refusal } from '../../problem/inputError.ts';
import { loneMatrix } from '../../problem/orderedMatrix.ts';
import { selectAll } from '../../problem/selection.ts';
import type { Method } from '../../solving/engine/methods.ts';
import { WEAKEST, type Level } from '../../theory/propagation/levels.ts';
import type { GraphDetail } from '../../theory/relation/zeroGraph.ts';
import { animationInGreys, MOST_STILLS, type Animation } from '../../views/drawing/animation.ts';
import { inGreys, type Drawing } from '../../views/drawing/drawing.ts';
import { readViewOptions } from '../../views/optionRules.ts';
import { THE_END } from '../../views/options.ts';
import { FORM_WORDS, formOf, isolated, type Shown } from '../../views/view.ts';
import { isAmong, NETWORK_VIEWS, type ViewName } from '../../views/viewNames.ts';
import { drawView, prepareView, VIEWS, viewsWith } from '../../views/views.ts';
import type { Document } from '../document/document.ts';

export const ANIMATED_FIGURES = viewsWith((view) => 'animate' in view);

export interface FigureOptions {
  /** What `svg` and `tikz` draw; the matrix unless told. Beamer needs one that can be animated. */
  readonly figure?: ViewName;
  /** What a node of the graph stands for; the finest that reads well unless told. */
  readonly detail?: GraphDetail | null;
  readonly blackAndWhite?: boolean;
  /** The level of `pruning`, BC unless told, and the method of `search`, AC unless told. */
  readonly level?: Level;
  readonly method?: Method;
  /** The moment to draw, as the player counts it. Unless told, and past the end, it is the end. */
  readonly step?: number;
  /** The most overlays of a pruning or a search. */
  readonly frames?: number;
}

type Content = Pick<Document, 'problem' | 'selection'>;

function shownFrom(
  { problem, selection = selectAll(problem) }: Content,
  {
    figure = 'matrix',
    detail = null,
    level = WEAKEST,
    method = 'ac',
    step = THE_END,
  }: FigureOptions,
): Shown {
  if (!(Number.isInteger(step) && step >= 0))
    throw refusal('option', 'The step must be a whole number from 0.');
  const form = formOf(problem);
  const view = figure === 'pruning' && form === 'network' ? 'propagation' : figure;
  const { forms, title } = VIEWS[view];
  // This refuses in the words that every writer of a lone matrix uses.
  if (form === 'network' && forms.includes('matrix') && !forms.includes(form)) loneMatrix(problem);
  if (!forms.includes(form))
    throw refusal(
      'unsupported',
      `“${title}” needs ${forms.map((other) => FORM_WORDS[other]).join(' or ')}.`,
    );
  const options = { ...readViewOptions({ level, methods: method }, problem), detail };
  const subject = isAmong(NETWORK_VIEWS, view)
    ? { problem, selection }
    : isolated({ problem, selection }, 0);
  return { ...subject, view, options, time: step };
}

export function drawFigure(content: Content, options: FigureOptions): Drawing {
  const drawing = drawView(shownFrom(content, options));
  return options.blackAndWhite ? inGreys(drawing) : drawing;
}

export function animateFigure(content: Content, options: FigureOptions): Animation {
  const { frames = MOST_STILLS.usual } = options;
  if (!(Number.isInteger(frames) && frames >= 2 && frames <= MOST_STILLS.limit))
    throw refusal(
      'option',
      `The number of frames must be a whole number from 2 to ${MOST_STILLS.limit}.`,
    );
  const shown =
    ANIMATED_FIGURES.includes(options.figure ?? 'matrix') && shownFrom(content, options);
  const animation = shown && VIEWS[shown.view].animate?.(shown, prepareView(shown), frames, {});
  if (!animation)
    throw refusal(
      'option',
      `Beamer overlays need one of the figures ${ANIMATED_FIGURES.join(', ')}.`,
    );
  return options.blackAndWhite ? animationInGreys(animation) : animation;
}
