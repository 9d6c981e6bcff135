import { centreOf, expect, test } from './workbench.ts';

test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

/** Each finger goes from its first point to its second. */
async function swipe(page, ...fingers) {
  const session = await page.context().newCDPSession(page);
  const at = (share) =>
    fingers.map(([from, to], id) => ({
      id,
      x: from.x + (to.x - from.x) * share,
      y: from.y + (to.y - from.y) * share,
    }));
  for (let down = 1; down <= fingers.length; down++) {
    await session.send('Input.dispatchTouchEvent', {
      type: 'touchStart',
      touchPoints: at(0).slice(0, down),
    });
  }
  for (const share of [0.25, 0.5, 0.75, 1])
    await session.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: at(share) });
  // A finger that lifts in motion flings the page, and the browser swallows a tap during a fling.
  await page.waitForTimeout(150);
  await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
}

test('one finger paints, selects and moves', async ({ app, page }) => {
  const drag = async (from, to) => swipe(page, [await centreOf(from), await centreOf(to)]);
  await app.open('111/111/111');
  await app.cell(2, 2).tap();
  await drag(app.cell(0, 0), app.cell(0, 1));
  await app.expectPicture('001/111/110');
  await drag(app.columnLabel('1'), app.columnLabel('2'));
  await expect.poll(app.selected).toBe('3 a b c');
  await drag(app.grip('row a'), app.grip('row c'));
  await app.expectLabels('b c a | 1 2 3');
});

test('with the block tool a finger marks cells and lines, downwards too', async ({ app, page }) => {
  const drag = async (from, to) => swipe(page, [await centreOf(from), await centreOf(to)]);
  await app.open('111/111/111');
  await app.button('Drag to mark a block').tap();
  await drag(app.cell(0, 1), app.cell(2, 1));
  await app.button('Fill').tap();
  await app.expectPicture('101/101/101');
  await drag(app.rowLabel('a'), app.rowLabel('b'));
  await drag(app.grip('row b'), app.grip('row c'));
  await app.expectLabels('c a b | 1 2 3');
});

test('a swipe up the cells scrolls the page and paints nothing', async ({ app, page }) => {
  await app.openLettered();
  await swipe(page, [await centreOf(app.cell(7, 3)), await centreOf(app.cell(1, 3))]);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(50);
  await expect(app.button('Undo')).toBeDisabled();
});

test('a tap on a grip opens the menu of its line', async ({ app, page }) => {
  await app.open('01/10');
  await app.grip('column 2').tap();
  await page.getByRole('menuitem', { name: 'Delete the column' }).tap();
  await app.expectPicture('0/1');
});

test('a pinch zooms and paints nothing', async ({ app, page }) => {
  const { width } = await app.cell(0, 0).boundingBox();
  const [one, other] = [await centreOf(app.cell(3, 3)), await centreOf(app.cell(4, 4))];
  const picture = await app.picture();
  await swipe(
    page,
    [one, { x: one.x - 25, y: one.y - 25 }],
    [other, { x: other.x + 25, y: other.y + 25 }],
  );
  await expect
    .poll(async () => (await app.cell(3, 3).boundingBox()).width)
    .toBeGreaterThan(width * 1.5);
  await app.button('Fit the whole matrix').click();
  await app.expectPicture(picture);
  await expect(app.button('Undo')).toBeDisabled();
});

test('a tap keeps a condition lit or shows a definition, and the page is no wider than the phone', async ({
  app,
  page,
}) => {
  await app.tab('Why').click();
  await app.button('A 1 lies between two 0s').tap();
  await expect.poll(app.litCells).toHaveLength(3);
  await app.verdict.getByRole('button', { name: 'BC' }).tap();
  await expect(page.getByRole('dialog', { name: 'Bound consistency' })).toContainText(
    'first and the last',
  );
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});

test('a network’s pruning comes into view, and every target suits a finger', async ({
  app,
  page,
}) => {
  // Words within a sentence are exempt, and a picture's targets can be enlarged with it.
  const smallTargets = () =>
    page
      .locator('main :is(a, button, select, summary, label):not(p *):visible')
      .evaluateAll((all) =>
        all
          .filter(
            ({ offsetWidth, offsetHeight }: HTMLElement) =>
              Math.min(offsetWidth, offsetHeight) < 24,
          )
          .map(({ outerHTML }) => outerHTML.slice(0, 100)),
      );
  for (const [address, last] of [
    ['#/atlas?equivalent=no&from=25&search=5&seed=1', 'Next'],
    ['#/learn', 'Take it along'],
    ['#/network', 'Apply the shared order'],
  ]) {
    await page.goto(address);
    await app.button(last).waitFor();
    expect(await smallTargets()).toEqual([]);
  }
  for (const name of ['Shared order', 'Search', 'Propagation']) {
    await page.getByRole('tab', { name }).tap();
    await app.button('Step forward').waitFor();
    expect(await smallTargets()).toEqual([]);
  }
  await app.button('Watch the pruning').tap();
  await expect(app.button('Step forward')).toBeInViewport();
  await expect(page.locator(':focus')).toBeInViewport();
});
