import type { ReactNode } from 'react';
import { inReadingOrder, startsRightToLeft } from '../../core/basics/wording/direction.ts';

/** Shows a title such as "x + y even" with its variables in italics. */
export function Title({ text }: { readonly text: string }): ReactNode {
  // A title that starts right to left is the user's own sentence, and not a list of labels in ours.
  if (startsRightToLeft(text)) return <bdi>{text}</bdi>;
  return inReadingOrder(text)
    .split(/(?<![\p{L}_])([xy])(?![\p{L}\d_.])/u)
    .map((piece, index) => (index % 2 ? <i key={index}>{piece}</i> : piece));
}
