import { writeFragment } from '../../core/formats/document/link.ts';
import { isLoneMatrix } from '../../core/problem/problem.ts';
import { isLocalFile } from '../page/host.ts';
import { screenOf, workOf, type WorkspaceState } from '../workspace/workspace.ts';

/** A file's path is private and of no use to others, so its links are the address alone. */
export const wholeLink = (address: string): string =>
  isLocalFile() ? address : location.href.split('#')[0] + address;

/** `query` holds the lesson. */
export const sharedLessonAddress = (query: string, section?: string): string =>
  `#/learn/shared${section ? `/${section}` : ''}?${query}`;

/** The address of what is on screen: the problem, its order, the selection and the step. */
export function linkTo(state: WorkspaceState, embedded = false): string {
  const { playback, exploration, constraint, panel } = state;
  const { story, level, time } = playback;
  // Splits and chosen arcs are not part of a link, and a step means nothing without them.
  const step = exploration.splits.length || exploration.choices.size ? 0 : time;
  const place = isLoneMatrix(workOf(state).problem) ? {} : { constraint, panel };
  // A link holds the order that a search previews, but none of its flips.
  const { problem } = state.preview?.shown.ordered ?? workOf(state);
  const view = { screen: screenOf(state), story, level, step, ...place };
  return wholeLink(writeFragment({ ...workOf(state), problem, view }, embedded));
}
