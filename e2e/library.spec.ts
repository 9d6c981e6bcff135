// The built library, as a program in Node sees it.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';

const printedBy = (code: string) =>
  execFileSync(process.execPath, ['--input-type=module', '-e', code], { encoding: 'utf8' });

test('the manual’s library example prints what it says', () => {
  const [, code, printed] = /```js\n([^]*?)```\s+prints\s+```text\n([^]*?)```/.exec(
    readFileSync('docs/command.md', 'utf8'),
  );
  expect(printedBy(code)).toBe(printed);
});

test('the library exports what the manual lists, and nothing else', () => {
  const listed = [
    ...readFileSync('docs/command.md', 'utf8')
      .split('## Library')[1]
      .matchAll(/^\| `(\w+)/gm),
  ].map(([, name]) => name);
  const code = `console.log(JSON.stringify(Object.keys(await import('staircase-csp'))))`;
  expect(JSON.parse(printedBy(code)).sort()).toEqual(listed.sort());
});

test('importing the library changes no global', () => {
  const code = `
    const globals = () => Reflect.ownKeys(globalThis).map(String);
    const before = globals();
    await import('staircase-csp');
    console.log(JSON.stringify(globals().filter((name) => !before.includes(name))));`;
  expect(JSON.parse(printedBy(code))).toEqual([]);
});
