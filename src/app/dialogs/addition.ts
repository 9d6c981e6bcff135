// From a figure or an exercise on screen to a section at the end of a lesson.
import type { Exercise, ExerciseKind } from '../../core/teaching/exercises/exercise.ts';
import { parseMarkdown } from '../../core/teaching/lesson/markdown.ts';
import { readLesson } from '../../core/teaching/lesson/readLesson.ts';
import { writeBlock, writeSection } from '../../core/teaching/lesson/writeBlock.ts';
import { InputError } from '../../core/problem/inputError.ts';
import { orderedMatrix } from '../../core/problem/orderedMatrix.ts';
import { matrixProblem, type Problem } from '../../core/problem/problem.ts';
import { selectBlock } from '../../core/problem/selection.ts';
import { rowsOf } from '../../core/basics/grid/grid.ts';
import { USUAL_OPTIONS } from '../../core/views/options.ts';
import { plainMatrixView, type Shown } from '../../core/views/view.ts';
import type { ViewName } from '../../core/views/viewNames.ts';
import { shownAs } from '../../core/views/views.ts';
import type { Offer } from '../page/offers.ts';

/** What the section shows: a view, or an exercise on the matrix. */
export type Look = ViewName | `exercise ${ExerciseKind}`;

export const lookOf = (offer: Offer): Look =>
  'figure' in offer ? offer.figure.view : `exercise ${offer.exercise.kind}`;

function exerciseFigure(exercise: Exercise, given?: Problem): Shown {
  const problem = given ?? matrixProblem(rowsOf(exercise.grid));
  const shown = plainMatrixView(problem);
  if (exercise.kind !== 'prune') return shown;
  const selection = selectBlock(orderedMatrix(problem), shown.selection, exercise.start);
  return { ...shown, selection, options: { ...USUAL_OPTIONS, level: exercise.level } };
}

export const figureIn = (offer: Offer): Shown =>
  'figure' in offer ? offer.figure : exerciseFigure(offer.exercise, offer.problem);

function blockFor(offer: Offer, look: Look): string {
  const shown = figureIn(offer);
  const exercise = look.split(' ').at(1) as ExerciseKind | undefined;
  if (!exercise) return writeBlock(shownAs(shown, look as ViewName));
  const isAnyOrder =
    exercise === 'repair' &&
    'exercise' in offer &&
    offer.exercise.kind === 'repair' &&
    offer.exercise.anyOrder;
  const isPruned = exercise === 'prune';
  const level = shown.options.level === 'ac' ? 'ac' : 'bc';
  return writeBlock(
    { ...plainMatrixView(shown.problem), ...(isPruned && { selection: shown.selection }) },
    { exercise, ...(isPruned && { level }), ...(isAnyOrder && { 'any-order': 'yes' }) },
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
