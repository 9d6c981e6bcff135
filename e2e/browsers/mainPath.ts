// What must work in every browser. Chromium has the full set of tests.
import { pathToFileURL } from 'node:url';
import { expect } from '@playwright/test';
import { cell, GRID, header, test, type Tab } from './tab.ts';

/** A staircase with the rows b and c swapped, and a stray 1 at (a, 4). */
const CSV = ',1,2,3,4\na,1,1,0,1\nc,0,1,1,1\nb,1,1,1,0\nd,0,0,1,1\n';
const SORTED = 'a1100/b1110/c0111/d0011';

const texts = (found: HTMLElement[]) => found.map((element) => element.textContent).join(' ');

async function expectSubdomain(tab: Tab) {
  await tab.expectRows(SORTED);
  await tab.expectVerdict('equivalent');
  await tab.expect(`${GRID} [aria-selected=true]`, texts).toBe('1 2 a b c d');
}

async function openAndReorder(tab: Tab) {
  await test.step('open a file', async () => {
    await tab.open('matrix.csv', CSV);
    await tab.expectRows('a1101/c0111/b1110/d0011');
  });
  await test.step('edit by pointer and by keyboard', async () => {
    await tab.drag(cell(3, 0), cell(3, 1));
    await tab.expectRows('a1101/c0111/b1110/d1111');
    await tab.press('Undo');
    await tab.click(cell(0, 2));
    await tab.expectRows('a1111/c0111/b1110/d0011');
    await tab.keys(' ', 'ArrowRight', ' ');
    await tab.expectRows('a1100/c0111/b1110/d0011');
    await tab.expectVerdict('reorderable');
  });
  await test.step('reorder', async () => {
    await tab.press('Reorder');
    await tab.expectVerdict('equivalent');
    await tab.expectRows(SORTED);
    await tab.expectCount('[data-mark=staircase]').toBe(2);
  });
}

async function answerLesson(tab: Tab) {
  const section = 'section[data-section=holes]';
  await tab.click([`${section} .choices button`, 'Nothing']);
  await tab.expect(`${section} .after .outcome`, ([it]) => it?.dataset.outcome).toBe('wrong');
  for (let step = 0; step < 2; step++) await tab.click([`${section} button`, 'Step forward']);
  await tab.expectCount(`${section} [data-mark=support-in-hole]`).toBe(1);
  await tab
    .expect('.term', ([term]) => getComputedStyle(term).textDecorationLine)
    .toBe('underline');
  await tab.expectCount('math').toBeGreaterThan(0);
  await tab.expectCount('.bad-tex, .figure-fault').toBe(0);
  await tab
    .expect('html', async () => (await document.fonts.load('1em "Staircase Maths"')).length)
    .toBe(1);
}

/** The Atlas is counted in the worker. */
async function countAtlas(tab: Tab) {
  await tab.click(['a', 'Atlas']);
  await tab.expectText('main').toContain('41,503');
}

test('open, edit, reorder, play, reload, share and learn', async ({ tab }) => {
  await tab.load('#/');
  await openAndReorder(tab);

  await test.step('play', async () => {
    for (const label of ['3', '4']) await tab.click(header('column', label));
    await expectSubdomain(tab);
    await tab.press('Play');
    await tab
      .expect('input[aria-label=Step]', ([step]: HTMLInputElement[]) => step.value === step.max)
      .toBe(true);
    await tab.expect(`${GRID} [role=rowheader].removed`, texts).toContain('d');
  });

  await test.step('reload', async () => {
    await tab.expectText('[data-saving]').toBe('Saved');
    await tab.driver.reload();
    await expectSubdomain(tab);
    await tab.press('My work');
    await tab.expectText('.saved-work strong').toBe('matrix.csv');
    await tab.keys('Escape');
  });

  await test.step('share', async () => {
    await tab.press('Share');
    await tab.press('Copy link');
    await tab.expectText('dialog').toContain('Copied');
    const link = await tab.read('.copy-row input', ([field]: HTMLInputElement[]) => field.value);
    await tab.keys('Escape');
    // The saved work now differs, so only the link can bring the former one back.
    await tab.click(cell(0, 3));
    await tab.expectRows('a1101/b1110/c0111/d0011');
    await tab.load(link);
    await expectSubdomain(tab);
  });

  await test.step('a lesson', async () => {
    await tab.load('#/learn/2');
    await answerLesson(tab);
  });
});

test('the worker counts and searches, and pictures are exported', async ({ tab }) => {
  await tab.load('#/');
  await openAndReorder(tab);
  await tab.press('More');
  await tab.press('Export');
  const png = await tab.download('Download PNG');
  await tab.press('Animate as a GIF or in Beamer…');
  const gif = await tab.download('Download GIF');
  for (const picture of [png, gif])
    expect(await tab.driver.evaluate(`(${colourfulShare})([${[...picture]}])`)).toBeGreaterThan(
      0.02,
    );
  expect([png.toString('latin1', 1, 4), gif.toString('latin1', 0, 3)]).toEqual(['PNG', 'GIF']);
  await tab.keys('Escape');

  await countAtlas(tab);
  await tab.press('More');
  await tab.press('Examples');
  await tab.click(['dialog *', 'Eight queens']);
  await tab.press('Solve');
  await tab.expectText('main').toContain('There are exactly 92 solutions.');
  await tab.expectCount('[role=treeitem]').toBeGreaterThan(0);
  // Both browsers count whole milliseconds, and no search of 500 nodes takes no time.
  await tab.expectText('.racer-figures').not.toContain('under 0.1 ms;');
});

/** Runs in the page. The share of a picture's pixels that are not grey. */
async function colourfulShare(bytes: number[]): Promise<number> {
  const image = await createImageBitmap(new Blob([Uint8Array.from(bytes)]));
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  const { data } = context.getImageData(0, 0, image.width, image.height);
  let count = 0;
  for (let at = 0; at < data.length; at += 4) if (Math.abs(data[at] - data[at + 2]) > 40) count++;
  return count / (image.width * image.height);
}

test('the single file works from file://', async ({ tab }) => {
  const file = pathToFileURL('dist/watched/app/staircase.html').href;
  await tab.load(file);
  await openAndReorder(tab);
  await tab.expectText('[data-saving]').toBe('Saved');
  await tab.driver.reload();
  await tab.expectRows(SORTED);
  await countAtlas(tab);
  await tab.load(`${file}#/learn/2`);
  await answerLesson(tab);
});

test('an error in the page is noticed', async ({ tab }) => {
  await tab.load('#/');
  await tab.read('html', () => {
    const code = URL.createObjectURL(
      new Blob(['throw new Error("Planted error")'], { type: 'text/javascript' }),
    );
    document.head.append(Object.assign(document.createElement('script'), { src: code }));
  });
  await expect.poll(() => tab.errorsSoFar()).toEqual([expect.stringContaining('Planted error')]);
  (await tab.errorsSoFar()).pop();
});
