import { writeFragment } from '../../core/formats/document/link.ts';
import { isLoneMatrix } from '../../core/problem/problem.ts';
import type { State } from './state.ts';

/** The address of what is on screen: the problem, its order, the selection and the step. */
export function linkTo(state: State, embedded = false): string {
  const { title, problem, selection, screen, constraint } = state.history.present;
  const { story, level, time } = state.playback;
  // Splits and chosen arcs are not part of a link, and a step means nothing without them.
  const step = state.exploration.splits.length || state.exploration.choices.size ? 0 : time;
  const view = {
    screen,
    story,
    level,
    step,
    ...(!isLoneMatrix(problem) && { constraint, panel: state.panel }),
  };
  return location.href.split('#')[0] + writeFragment({ title, problem, selection, view }, embedded);
}
