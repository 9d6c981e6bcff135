import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { folderOrder } from '../scripts/folder-order.js';

const eslint = new ESLint({
  overrideConfig: folderOrder('sample', [['screens/one', 'screens/two'], 'screens', 'state']),
});

async function complaints(filePath, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  return messages
    .filter(({ ruleId, fatal }) => fatal || ruleId?.endsWith('folder-order'))
    .map(({ message }) => message);
}

test.each([
  "import { a } from '../verdict/verdict.ts';",
  "import type { A } from '../verdict/verdict.ts';",
  "export { a } from '../verdict/verdict.ts';",
  "export * from '../verdict/verdict.ts';",
  "await import('../verdict/verdict.ts');",
  "type A = import('../verdict/verdict.ts').A;",
])('an import that runs back up is refused: %s', async (code) => {
  expect(await complaints('src/core/theory/reordering/a.ts', code)).toEqual([
    'In src/core/theory, reordering may not import verdict.',
  ]);
  expect(await complaints('src/core/theory/proof/a.ts', code)).toEqual([]);
});

test.each([
  ['src/core/loose.ts', '', 'Move this file'],
  ['src/core/unlisted/a.ts', '', 'Move this file'],
  ['src/core/basics/a.ts', "import '../index.ts';", 'basics may not import index.ts'],
  ['src/core/basics/a.ts', "import('../../app/a.ts');", 'core may not import app'],
  ['src/core/basics/a.ts', 'import(path);', 'literal path'],
  ['sample/screens/one/a.ts', "import('../two/a.ts?worker');", 'one may not import screens/two'],
  ['sample/screens/a.ts', "import './one/a.ts';", 'screens may not import screens/one'],
])('%s is refused with “%s”', async (path, code, message) => {
  expect(await complaints(path, code)).toContainEqual(expect.stringContaining(message));
});
