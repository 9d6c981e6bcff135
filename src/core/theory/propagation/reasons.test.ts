import { expect, test } from 'vitest';
import { setOf } from '../../basics/bits/bitSet.ts';
import { phraseText } from '../../basics/wording/phrase.ts';
import { drawn } from '../../examples/matrices.ts';
import { Network } from '../../problem/network/network.ts';
import { compareLevels } from './comparison.ts';
import { describeCatch, describeMiss } from './reasons.ts';

function told(describe: typeof describeMiss, picture: string, ...kept: number[][]) {
  const network = new Network(drawn(picture, ['a b c', '1 2 3']));
  const start = kept.map((values) => setOf(3, values));
  const words = describe(network, compareLevels(network, start));
  return words && phraseText(words).replaceAll('\u00a0', ' ');
}

test('a miss names the value, what is left, and whether BC skipped it or took a hole', () => {
  expect(told(describeMiss, '101/111/111', [0], [0, 1, 2])).toMatch(
    /^y = 2 fits no x that is left \(a\).*only the first and the last/,
  );
  expect(told(describeMiss, '010/111/111', [0, 1], [0, 2])).toMatch(
    /^x = a fits no y that is left \(1 and 3\).*a partner that is ruled out/,
  );
  expect(told(describeMiss, '110/111/111', [0], [0, 1, 2])).toBeNull();
});

test('a catch names what BC removes, if anything', () => {
  expect(told(describeCatch, '110/111/111', [0], [0, 1, 2])).toContain('removes y = 3 too');
  expect(told(describeCatch, '110/111/111', [0], [2])).toContain('leaves no value');
  expect(told(describeCatch, '110/111/111', [1], [2])).toBeNull();
});
