import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test, Workbench } from './workbench.ts';

async function shared(app, name) {
  await app.press('Share');
  const text = await app.page.getByRole('textbox', { name }).inputValue();
  await app.keys('Escape');
  return text;
}

test('a link holds the problem, its order, the subdomain and the step', async ({
  app,
  page,
  context,
}) => {
  await app.openLettered();
  await app.press('Reorder');
  await app.columnLabel('3').click();
  await page.getByRole('radio', { name: 'RC' }).check();
  await app.slider.fill('3');
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await app.press('Share');
  await app.press('Copy link');
  await expect(page.getByText('Copied')).toBeAttached();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await app.keys('Escape');

  const other = await app.newTab(link);
  const view = (tab) =>
    Promise.all([
      tab.picture(),
      tab.labels(),
      tab.selected(),
      tab.narration.textContent(),
      tab.slider.inputValue(),
    ]);
  expect(await view(other)).toEqual(await view(app));
  await expect(other.page.getByRole('radio', { name: 'RC' })).toBeChecked();
});

test('edits to a link survive a reload, and the work it was opened over is still there', async ({
  app,
  page,
}) => {
  await app.open('01/10');
  await page.goto(
    readFileSync('src/core/testing/fixtures/version-1.link.txt', 'utf8').replace(/^.*#/, '#'),
  );
  await app.expectPicture('011/101');
  await app.cell(0, 0).click();
  await page.reload();
  await app.expectPicture('111/101');
  expect(await app.savedTitles()).toEqual(['Frozen link', 'matrix.csv']);
});

test('a cut link is refused, and the work stays', async ({ app, page }) => {
  await app.open('01/10');
  await page.goto((await shared(app, 'Link')).slice(0, -20));
  await expect(page.getByRole('alert')).toContainText('damaged or was cut short');
  await app.expectPicture('01/10');
});

test('a matrix too large for a link is offered as a file', async ({ app, page }) => {
  await app.generate('Random matrix', 400, 400);
  await app.press('Share');
  await expect(page.getByRole('dialog')).toContainText('too large for a link');
  expect(
    JSON.parse((await app.download('Download the file')).bytes).relations[0].hexRows,
  ).toHaveLength(400);
});

test('the snippet embeds a live Workbench that saves nothing', async ({
  app,
  context,
  baseURL,
}) => {
  const snippet = await shared(app, 'Embed in a course page');
  await context.route('**/course.html', (route) =>
    route.fulfill({
      contentType: 'text/html',
      body: `<link rel="icon" href="data:,"><div style="width:780px">${snippet}</div>`,
    }),
  );
  const course = await context.newPage();
  await course.goto(`${baseURL}course.html`);
  const frame = course.frameLocator('iframe');
  await frame.getByRole('button', { name: 'Reorder' }).click();
  await expect(frame.getByRole('status', { name: 'Verdict' })).toHaveAttribute(
    'data-verdict',
    'equivalent',
  );
  await expect(frame.getByRole('button', { name: 'My work' })).toHaveCount(0);
  const [full] = await Promise.all([
    context.waitForEvent('page'),
    frame.getByRole('link', { name: 'Open in Staircase' }).click(),
  ]);
  await new Workbench(full).expectVerdict('equivalent');
  expect(await app.savedTitles()).toEqual([]);
});

test('every download is what the command writes @long', async ({ app, page }, testInfo) => {
  const file = testInfo.outputPath('rooms.csv');
  writeFileSync(file, ',=1+1,<b>,-3\né,0,1,1\nq,1,1,0\n');
  await page.getByLabel('Open file').setInputFiles(file);
  await app.expectPicture('011/110');
  await app.command('Export');
  const expectSame = async (name, ending, ...flags) => {
    const { name: fileName, bytes } = await app.download(`Download ${name}`);
    const written = execFileSync(process.execPath, [
      'dist/node/staircase.js',
      'convert',
      file,
      '--to',
      name.toLowerCase(),
      ...flags,
    ]);
    expect([fileName, String(bytes)]).toEqual([`rooms${ending}`, String(written)]);
  };
  const endings = {
    SVG: '.svg',
    TikZ: '.tikz.tex',
    LaTeX: '.tex',
    JSON: '.json',
    CSV: '.csv',
    XCSP3: '.xml',
    MiniZinc: '.mzn',
  };
  for (const [name, ending] of Object.entries(endings)) await expectSame(name, ending);
  await page.getByRole('radio', { name: 'Graph of zeros' }).check();
  await page.getByRole('checkbox', { name: 'Black and white' }).check();
  await expectSame('SVG', '-graph.svg', '--figure', 'graph', '--black-and-white');
});

test('the PNG shows the staircases in their colours', async ({ app, page }) => {
  await app.openLettered();
  const blue = await app.colourOf(0, 1);
  await app.command('Export');
  const { bytes } = await app.download('Download PNG');
  const share = await page.evaluate(
    async ([data, colour]) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(data)]));
      const context = new OffscreenCanvas(60, 60).getContext('2d');
      context.drawImage(image, 0, 0, 60, 60);
      const pixels = [...new Uint32Array(context.getImageData(0, 0, 60, 60).data.buffer)];
      return (
        pixels.filter(
          (pixel) =>
            `rgb(${pixel & 255}, ${(pixel >> 8) & 255}, ${(pixel >> 16) & 255})` === colour,
        ).length / pixels.length
      );
    },
    [[...bytes], blue],
  );
  expect(share).toBeGreaterThan(0.03);
});
