import { expect, test } from 'vitest';
import { NETWORK_EXAMPLES } from './networks.ts';

test('an example that sets up a race opens on its trees', () => {
  const races = NETWORK_EXAMPLES.filter(({ options }) => options?.methods?.includes(','));
  expect(new Set(races.map(({ view }) => view))).toEqual(new Set(['search']));
});
