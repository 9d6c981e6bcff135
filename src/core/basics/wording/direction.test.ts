import { expect, test } from 'vitest';
import { inReadingOrder, startsRightToLeft } from './direction.ts';

test.each([
  ['x ∈ {a, b}, “c”', 'x ∈ {a, b}, “c”'],
  ['x ∈ {אדום, ירוק כהה, 3}', 'x ∈ {אדום|, ירוק כהה|, 3}'],
  ['لون = أحمر and 2 more', 'لون| = أحمر| and 2 more'],
  ['Rows חדר 1, חדר 2.', 'Rows חדר 1|, חדר 2|.'],
  ['Opened “שלום, עולם”, 3 × 3.', 'Opened “שלום, עולם”|, 3 × 3.'],
  ['“1”, א, “ב”', '“1”, א|, “ב”|'],
])('each right-to-left label in %s is closed by a mark', (text, marked) => {
  expect(inReadingOrder(text).replaceAll('\u200e', '|')).toBe(marked);
});

test('the first letter decides the direction of a title', () => {
  expect(['2 חדרים', 'x = א', '12'].map(startsRightToLeft)).toEqual([true, false, false]);
});
