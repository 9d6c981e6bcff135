import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { run } from './run.ts';

const folder = mkdtempSync(join(tmpdir(), 'staircase-'));
afterAll(() => rmSync(folder, { recursive: true }));
const file = join(folder, 'm.csv');
writeFileSync(file, ',a,b,c\np,0,1,0\nq,1,0,1');

async function convert(flags) {
  const lines = [];
  const status = await run(['convert', file, ...flags.split(' ')], {
    print: (text) => lines.push(text),
    warn: (text) => lines.push(text),
  });
  return [status, lines.join('\n')];
}

test.each([
  ['--to svg --figure pruning --keep y=a,c --level rc --step 1', 0, 'in a hole, which RC accepts'],
  ['--to beamer --figure pruning --frames 3', 0, '\\begin{frame}<1-3>'],
  ['--to beamer', 2, 'needs --figure pruning|reordering|before-after'],
  ['--to svg --level ac', 2, '--level goes with --figure pruning'],
  ['--to svg --figure pruning --keep z=a', 2, 'There is no variable'],
  ['--to beamer --figure search --frames 1', 2, 'from 2 to 200'],
  ['--to svg --figure slices', 1, 'three or more variables'],
])('convert %s', async (flags, status, text) => {
  expect(await convert(flags)).toEqual([status, expect.stringContaining(text)]);
});
