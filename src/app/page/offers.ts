// What "Add to lesson" can take from the Atlas and from Learn, which show many figures at once.
import type { RefCallback } from 'react';
import type { Exercise } from '../../core/teaching/exercises/exercise.ts';
import type { Problem } from '../../core/problem/problem.ts';
import type { Shown } from '../../core/views/view.ts';

/** A figure as it stands, or an exercise, perhaps with the problem that gives its labels. */
export type Offer = { readonly title: string } & (
  { readonly figure: Shown } | { readonly exercise: Exercise; readonly problem?: Problem }
);

const offers = new Map<Element, () => Offer>();

/** The `ref` of an element that shows a figure. `describe` is called only when the user asks. */
export const offering =
  (describe: () => Offer): RefCallback<Element> =>
  (element) => {
    if (!element) return;
    offers.set(element, describe);
    return () => void offers.delete(element);
  };

/** In the order of the page. The one with the focus, or else the first in sight, is `isNearest`. */
export function offersOnPage(): { readonly offer: Offer; readonly isNearest: boolean }[] {
  const shown = [...offers].sort(([one], [other]) =>
    one.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
  );
  const isInSight = (element: Element): boolean => {
    const { top, bottom } = element.getBoundingClientRect();
    return (top + bottom) / 2 > 0;
  };
  const nearest =
    shown.find(([element]) => element.contains(document.activeElement)) ??
    shown.find(([element]) => isInSight(element)) ??
    shown.at(-1);
  return shown.map((entry) => ({ offer: entry[1](), isNearest: entry === nearest }));
}
