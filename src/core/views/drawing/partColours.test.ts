import { expect, test } from 'vitest';
import { drawn } from '../../examples/matrices.ts';
import { convert } from '../../formats/write/convert.ts';

/** The colour of each band's D⁻ in a matrix's SVG. The key comes after them. */
const coloursOfMinus = (picture: string) =>
  [...convert({ problem: drawn(picture) }, 'svg').matchAll(/<text [^>]*fill="([^"]+)">.*>D<.*>−</g)]
    .slice(0, 2)
    .map(([, colour]) => colour);

test('D⁻ has one colour for rows and columns: that of its staircase if they share one', () => {
  expect(coloursOfMinus('011/111/110')).toEqual(['#1c4f94', '#1c4f94']);
  expect(coloursOfMinus('110/111/011')).toEqual(['#596071', '#596071']);
});

test('a key says what the parts are, where there are any', () => {
  const textOf = (picture) => convert({ problem: drawn(picture) }, 'svg').replace(/<.*?>/g, '');
  expect(textOf('011/111/110')).toContain('D− start, D= middle, D+ end of the order');
  expect(textOf('100/010/001')).not.toContain('middle');
});
