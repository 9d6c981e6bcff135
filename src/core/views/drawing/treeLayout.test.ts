import { expect, test } from 'vitest';
import { between, seededRandom } from '../../basics/random/random.ts';
import { foldTree, layOutTree, MOST_DRAWN_NODES } from './treeLayout.ts';

const SHAPES = {
  bushy: (node, random) => between(0, node - 1, random),
  deep: (node, random) => Math.max(0, node - between(1, 2, random)),
};

test.each(Object.keys(SHAPES))('a %s tree loses no node, and no two nodes overlap', (shape) => {
  const random = seededRandom(7);
  for (const size of [1, 2, 30, 2000, 2001, 30_000]) {
    const parents = Array.from({ length: size }, (_, node) =>
      node ? SHAPES[shape](node, random) : -1,
    );
    const folding = foldTree(parents, size);
    const { nodes, columns, rows } = layOutTree(folding, new Set());
    expect(nodes.reduce((sum, { hidden }) => sum + 1 + hidden, 0)).toBe(size);
    expect(nodes.length === size).toBe(size <= MOST_DRAWN_NODES);
    expect(nodes.length).toBeLessThanOrEqual(MOST_DRAWN_NODES);
    const lastInRow = [];
    for (const { node, parent, column, depth } of nodes) {
      expect(nodes[parent]?.node ?? -1).toBe(parents[node]);
      expect(column - (lastInRow[depth] ?? -1)).toBeGreaterThanOrEqual(1);
      expect(column < columns && depth < rows).toBe(true);
      lastInRow[depth] = column;
    }
    const folded = nodes.find(({ hidden }) => hidden)?.node ?? 0;
    const opened = layOutTree(folding, new Set([folded])).nodes.map(({ node }) => node);
    expect(opened).toEqual(expect.arrayContaining(folding.children[folded] ?? []));
  }
});
