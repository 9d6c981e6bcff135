import fc from 'fast-check';
import { expect, test } from 'vitest';
import { labelShortener } from './shortLabels.ts';
import { widestText } from './textWidth.ts';

const SPECIES = [1, 2, 3].map((number) => `Unidentified sp${number} of the island`);

test('a label keeps its start, and the place where it parts from the others', () => {
  const labels = [...SPECIES, 'Apis', 'Xylocopa fenestrata'];
  expect(labels.map(labelShortener(labels, 6))).toEqual([
    'Unide…sp1…',
    'Unide…sp2…',
    'Unide…sp3…',
    'Apis',
    'Xylocopa f…',
  ]);
});

test('labels with long common parts stay distinct when cut short', () => {
  const label = fc
    .tuple(fc.nat(3), fc.nat(120), fc.constantFrom('', ' left', ' right', '🌱', '🌳'))
    .map(
      ([site, plot, end]) =>
        `Measurement station ${site} of the northern survey, plot ${plot}${end}`,
    );
  fc.assert(
    fc.property(
      fc.uniqueArray(label, { maxLength: 20 }),
      fc.integer({ min: 9, max: 30 }),
      (labels, ems) => {
        const short = labels.map(labelShortener(labels, ems));
        expect(new Set(short).size).toBe(labels.length);
        expect(widestText(short)).toBeLessThanOrEqual(ems + 0.01);
      },
    ),
    { seed: 13 },
  );
});
