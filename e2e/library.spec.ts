// The built library and command, as a program in Node sees them.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:net';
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

test('where its usual port is taken, the command says that saved work will not show', async () => {
  const holder = createServer().listen(4173, '127.0.0.1');
  // If another program holds the port already, that serves as well.
  await once(holder, 'listening').catch(() => {});
  const command = spawn(process.execPath, ['dist/node/staircase.js']);
  try {
    expect(String(await once(command.stderr, 'data'))).toContain(
      'Work saved at 4173 will not show',
    );
  } finally {
    command.kill();
    holder.close();
  }
});
