import { expect, test } from 'vitest';
import { drawn } from '../../examples/matrices.ts';
import { convert } from '../../formats/write/convert.ts';

/** The colour of each D⁻ in a matrix's SVG. */
const coloursOfMinus = (picture: string) =>
  [
    ...convert({ problem: drawn(picture) }, 'svg').matchAll(
      /<text [^>]*fill="([^"]+)">.*>D<.*>−</g,
    ),
  ].map(([, colour]) => colour);

test('D⁻ has one colour for rows and columns: that of its staircase if they share one', () => {
  expect(coloursOfMinus('011/111/110')).toEqual(['#1c4f94', '#1c4f94']);
  expect(coloursOfMinus('110/111/011')).toEqual(['#596071', '#596071']);
});
