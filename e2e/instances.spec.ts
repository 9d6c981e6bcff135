import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { networkOf } from './network.ts';
import { expect, test } from './workbench.ts';

const instance = (variables: string, constraints: string) =>
  `<instance format="XCSP3" type="CSP"><variables>${variables}</variables><constraints>${constraints}</constraints></instance>`;

test('thousands of constraints open as a list, with a neighbourhood as the graph', async ({
  app,
  page,
}) => {
  const text = instance(
    '<array id="x" size="[70]">0..3</array>',
    `<allDifferent>x[]</allDifferent>
     <slide><list collect="2">x[]</list><intension>le(%0,add(%1,1))</intension></slide>
     <sum><list>x[]</list><condition>(eq,9)</condition></sum>`,
  );
  await app.pick(gzipSync(text), 'many.xml.gz');
  await expect(app.verdict).toContainText('69 of 2,484 constraints as written');
  await expect(app.verdict).toContainText('1 part of the file was not read. BC prunes');

  const rows = page.getByRole('table', { name: 'Constraints' }).locator('tbody tr');
  const groups = page.getByRole('list', { name: 'Relations' }).getByRole('button');
  await expect(groups).toHaveText([/2,415 constraints 4 × 4/, /69 constraints 4 × 4\s+equivalent/]);
  await groups.last().click();
  await expect(rows.first()).toContainText('x[0], x[1]');
  await expect(page.getByRole('grid', { name: /^Matrix of/ }).getByRole('rowheader')).toHaveText([
    '0',
    '1',
    '2',
    '3',
  ]);
  await app.press('All relations');
  await app.press('List them all');
  await app.press('Verdict');
  await expect(rows.first()).toContainText('equivalent');
  await app.press('69 equivalent');
  await page.getByRole('searchbox').fill('x[40]');
  await expect(rows).toHaveText([/x\[39\], x\[40\]/, /x\[40\], x\[41\]/]);
  await rows.last().click();
  await app.press('Show the graph');
  await expect(networkOf(app).variable('x[40]')).toHaveAttribute('aria-pressed', 'true');
  await expect(page.getByText('12 of its 71 constraints')).toBeVisible();
});

test('opening a heavy instance shows progress, and cancelling keeps the work', async ({
  app,
  page,
}) => {
  const before = await app.picture();
  const delays = Array.from({ length: 400 }, (_, delay) => `<args>x[0] ${delay} x[1]</args>`);
  const text = instance(
    '<array id="x" size="[2]">0..1500</array>',
    `<group><intension>le(add(%0,%1),%2)</intension>${delays.join('')}</group>`,
  );
  await app.pick(text, 'heavy.xml');
  await expect(page.getByRole('dialog').getByRole('progressbar')).toHaveAttribute(
    'value',
    /^0\.\d/,
  );
  await app.press('Cancel');
  await expect(page.getByRole('dialog')).toBeHidden();
  await app.expectPicture(before);
});

const SAMPLES = join(import.meta.dirname, '../../shared/samples/xcsp3');

test('a packed public instance opens in the page', async ({ app, page }) => {
  test.skip(!existsSync(SAMPLES), 'The public samples are not beside the repository.');
  test.slow();
  await page.getByLabel('Open file').setInputFiles(join(SAMPLES, 'driverlogw-09.xml.lzma'));
  await expect(app.verdict).toContainText('5,632 of 17,447 constraints as written, and on 16,261', {
    timeout: 120_000,
  });
});
