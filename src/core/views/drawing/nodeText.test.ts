import { expect, test } from 'vitest';
import type { ZeroGraph } from '../../theory/relation/zeroGraph.ts';
import { placeGraph } from './graphGeometry.ts';
import { layOutGraph } from './graphLayout.ts';
import type { NodeLook } from './graphScene.ts';

/** Places unlinked zeros with these labels, and reads each node's lines. */
function written(pairs: string[][], side: number) {
  const nodes = pairs.map((_, component) => ({ component, zeroCount: 1, lines: [[], []] }));
  const graph = { nodes, links: [], detail: 'zeros' } as unknown as ZeroGraph;
  const looks = pairs.map((labels) => ({ labels, twins: 0 }) as unknown as NodeLook);
  const room = { width: side, height: side, rem: 16 };
  return placeGraph({ ...graph, layout: layOutGraph(graph) }, looks, room).nodes.map(
    ({ text, fontSize }) =>
      fontSize >= 10 && text.map((runs) => runs.map((run) => run.text).join('')),
  );
}

const DAYS = [
  ['Monday', 'morning'],
  ['Tuesday', 'midday'],
  ['Wednesday', 'evening'],
];

test('short labels share a line, and others put the row above the column', () => {
  expect(written([['a', '12']], 300)).toEqual([['a,12']]);
  expect(written([['א', 'ב']], 300)).toEqual([['א', 'ב']]);
  expect(written(DAYS, 300)).toEqual(DAYS);
});

test('a label that does not fit keeps its start and shows the cut', () => {
  const shown = written(DAYS, 130).flat();
  expect(shown[4]).toMatch(/^We\w*…$/);
  for (const [at, label] of DAYS.flat().entries())
    expect(label).toMatch(new RegExp(`^${String(shown[at]).replaceAll('…', '.+')}$`));
});
