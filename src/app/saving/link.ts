import { writeFragment } from '../../core/formats/document/link.ts';
import { isLocalFile } from '../page/host.ts';
import { storedViewOf } from '../workspace/shown.ts';
import { workOf, type WorkspaceState } from '../workspace/workspace.ts';

/** A file's path is private and of no use to others, so its links are the address alone. */
export const wholeLink = (address: string): string =>
  isLocalFile() ? address : location.href.split('#')[0] + address;

/** `query` holds the lesson. */
export const sharedLessonAddress = (query: string, section?: string): string =>
  `#/learn/shared${section ? `/${section}` : ''}?${query}`;

/** The address of what is on screen: the problem, its order, the selection and the view. */
export const linkTo = (state: WorkspaceState, embedded = false): string =>
  wholeLink(writeFragment({ ...workOf(state), view: storedViewOf(state) }, embedded));
