import { networkOf } from './network.ts';
import { expect, test, type Workbench } from './workbench.ts';

/** The words of the figure that the dialog opens on, or of another. */
async function exportedWords(app: Workbench, figure?: string) {
  await app.command('Export');
  if (figure) await app.page.getByRole('radio', { name: figure }).check();
  const { name, bytes } = await app.download('Download SVG');
  await app.keys('Escape');
  return {
    name,
    text: String(bytes)
      .replace(/<[^>]*>/g, '')
      .replace(/\s+/g, ' '),
  };
}

const sentenceOn = async (app: Workbench) =>
  (await app.narration.textContent()).replace(/\s+/g, ' ');

test('a pruning is exported at its step, and as a GIF that can be cancelled @long', async ({
  app,
  page,
}) => {
  await app.openLettered();
  await app.press('Show counterexample');
  await app.slider.press('Home');
  await app.press('Step forward');
  await expect(app.narration).toContainText('supports it');
  expect((await exportedWords(app)).text).toContain(await sentenceOn(app));

  await app.command('Export');
  await app.press('Animate as a GIF or in Beamer…');
  await expect(page.getByRole('dialog')).toContainText('5 frames.');
  const { name, bytes } = await app.download('Download GIF');
  const delays = await page.evaluate(async (data) => {
    const decoder = new ImageDecoder({
      data: Uint8Array.from(atob(data), (byte) => byte.charCodeAt(0)),
      type: 'image/gif',
    });
    await decoder.tracks.ready;
    const found = [];
    for (let frameIndex = 0; frameIndex < decoder.tracks.selectedTrack.frameCount; frameIndex++) {
      const { image } = await decoder.decode({ frameIndex });
      found.push(image.duration / 1000);
      image.close();
    }
    return found;
  }, bytes.toString('base64'));
  expect([name, delays]).toEqual([
    'Two-hidden-staircases-pruning.gif',
    [2500, 1800, 1800, 1800, 4000],
  ]);

  await page.getByRole('radio', { name: 'How the order is found' }).check();
  await app.press('Download GIF');
  await app.press('Cancel');
  await expect(page.getByRole('progressbar')).toBeHidden();
  expect((await app.download('Download Beamer frame')).name).toBe(
    'Two-hidden-staircases-reordering-frame.tex',
  );
});

test('Export opens on the panel of a network, on a table and on the Atlas', async ({
  app,
  page,
}) => {
  await app.example('A small schedule');
  await networkOf(app).tab('Propagation');
  await app.press('Step forward');
  await expect(app.narration).toContainText('On packLate');
  const propagation = await exportedWords(app);
  expect(propagation.name).toBe('A-small-schedule-propagation.svg');
  expect(propagation.text).toContain(await sentenceOn(app));

  await networkOf(app).tab('Search');
  await app.press('Step forward');
  await expect(app.narration).toContainText('The root: AC prunes');
  expect((await exportedWords(app)).text).toContain(await sentenceOn(app));
  await app.command('Export');
  await app.press('Animate as a GIF or in Beamer…');
  await page.getByRole('radio', { name: 'Propagation' }).check();
  await page.getByRole('combobox', { name: 'Frames, at most' }).selectOption('10');
  await expect(page.getByRole('dialog')).toContainText(
    /has \d+ steps, and is thinned to 10 frames/,
  );
  await app.keys('Escape');

  await app.example('Example 1 of the paper');
  expect((await exportedWords(app)).text.match(/x3 = \d/g)).toEqual(['x3 = 0']);
  expect((await exportedWords(app, 'All slices')).text).toMatch(/x3 = 0.*x3 = 1.*x3 = 2/);
  await page.getByRole('link', { name: 'Atlas' }).click();
  await expect(page.getByRole('group', { name: 'Classes' })).toBeVisible();
  expect((await exportedWords(app)).text).toContain('BC prunes like AC 219');
});

test('Export asks first where part of the file was not read', async ({ app, page }) => {
  await app.pick('var 1..3: x; var 1..3: y; constraint x < y /\\ circuit([x, y]);', 'part.mzn');
  await expect(app.verdict).toContainText('1 part of the file was not read.');
  await app.command('Export');
  await expect(page.getByRole('group', { name: 'Not read' })).toContainText('1 × circuit');
  await app.press('Export the part that was read');
  expect(String((await app.download('Download SVG')).bytes)).toContain('not read');
});
