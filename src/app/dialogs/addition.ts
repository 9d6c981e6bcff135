// From a figure or an exercise on screen to a section at the end of a lesson.
import type { Exercise, ExerciseKind } from '../../core/teaching/exercises/exercise.ts';
import type { FigureView } from '../../core/teaching/lesson/lesson.ts';
import { parseMarkdown } from '../../core/teaching/lesson/markdown.ts';
import { readLesson } from '../../core/teaching/lesson/readLesson.ts';
import { writeBlock, writeSection } from '../../core/teaching/lesson/writeBlock.ts';
import { InputError } from '../../core/problem/inputError.ts';
import { orderedMatrix } from '../../core/problem/orderedMatrix.ts';
import { matrixProblem, type Problem } from '../../core/problem/problem.ts';
import { selectAll, selectBlock } from '../../core/problem/selection.ts';
import { rowsOf } from '../../core/basics/grid/grid.ts';
import type { Offer } from '../page/offers.ts';
import type { ShownFigure } from '../workspace/figureSettings.ts';

/** What the section shows: a view, or an exercise on the matrix. */
export type Look = FigureView | `exercise ${ExerciseKind}`;

export const lookOf = (offer: Offer): Look =>
  'figure' in offer ? offer.figure.settings.view : `exercise ${offer.exercise.kind}`;

function exerciseFigure(exercise: Exercise, given?: Problem): ShownFigure {
  const problem = given ?? matrixProblem(rowsOf(exercise.grid));
  if (exercise.kind !== 'prune') return { problem, settings: { view: 'matrix' } };
  const selection = selectBlock(orderedMatrix(problem), selectAll(problem), exercise.start);
  return { problem, settings: { view: 'matrix', selection, level: exercise.level } };
}

export const figureIn = (offer: Offer): ShownFigure =>
  'figure' in offer ? offer.figure : exerciseFigure(offer.exercise, offer.problem);

function blockFor(offer: Offer, look: Look): string {
  const { problem, settings } = figureIn(offer);
  const { selection, level } = settings;
  const exercise = look.split(' ').at(1) as ExerciseKind | undefined;
  if (!exercise)
    // A step belongs to the player of its own view.
    return writeBlock(
      problem,
      look === settings.view ? settings : { view: look as FigureView, selection, level },
    );
  const isAnyOrder =
    exercise === 'repair' &&
    'exercise' in offer &&
    offer.exercise.kind === 'repair' &&
    offer.exercise.anyOrder;
  return writeBlock(
    problem,
    {
      view: 'matrix',
      ...(exercise === 'prune' && { selection, level: level === 'ac' ? 'ac' : 'bc' }),
    },
    { exercise, ...(isAnyOrder && { 'any-order': 'yes' }) },
  );
}

/** Throws InputError for a figure that is too large, or an exercise that has no answer. */
export function sectionFor(offer: Offer, look: Look, title: string): string {
  const section = writeSection(title, blockFor(offer, look));
  const fault = readLesson(section).remarks.find(({ kind }) => kind === 'error');
  if (fault) throw new InputError(fault.message);
  return section;
}

export const withSection = (text: string, section: string): string =>
  `${text.trimEnd()}\n\n${section}`;

/** Throws InputError if the lesson would pass a limit, or if its end would swallow the section. */
export function checkRoom(text: string, section: string): void {
  const whole = withSection(text, section);
  const last = parseMarkdown(whole).root.children.at(-1);
  if ((last?.position?.start.offset ?? 0) < whole.length - section.length)
    throw new InputError(
      'That lesson ends in a block that is not closed. Close it in the editor first.',
    );
}
