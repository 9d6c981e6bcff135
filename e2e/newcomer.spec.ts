import { NETWORK_EXAMPLES } from '../src/core/examples/networks.ts';
import { lessonQuery } from '../src/core/teaching/handout/lessonLink.ts';
import { illegibleOn } from './legibility.ts';

import { expect, test } from './workbench.ts';

const SCRAMBLED = 'BC can prune less than AC in this order. Another order fixes it.';

test.describe('on a first visit', () => {
  test.use({ hasTools: false });

  test('one press shows what BC misses, and the next cures it on the same subdomain', async ({
    app,
    page,
  }) => {
    const [primary, lead] = [page.locator('.button.primary'), page.locator('.lead')];
    await expect(page.getByText('A row for each role, a column for each shift')).toBeInViewport();
    await expect(page.getByRole('link', { name: 'lesson 1' })).toHaveAttribute('href', '#/learn/1');
    await expect(app.button('Play')).toHaveCount(0);
    const box = await app.cell(0, 0).boundingBox();
    await expect(primary).toHaveText('Show counterexample');
    await primary.click();
    await expect(lead).toContainText(/night fits no role that is left .*BC keeps it/);
    await expect(app.button('Step forward')).toBeInViewport();
    const selected = (await app.selected()).split(' ').sort();
    await expect(primary).toHaveText('Reorder');
    await primary.click();
    await expect(lead).toContainText(/BC removes shift\s=\snight too. The shape is the reason/);
    await expect(app.mark('staircase')).toHaveCount(2);
    expect((await app.selected()).split(' ').sort()).toEqual(selected);
    expect(await app.kept('bc')).toBe(await app.kept('ac'));
    expect(await app.cell(0, 0).boundingBox()).toEqual(box);

    await app.press('Formula');
    await expect(page.getByRole('textbox', { name: 'Formula' })).toBeFocused();
    await page.reload();
    await expect(page.getByRole('textbox', { name: 'Formula' })).toBeVisible();
  });
});

test('the pruning heeds the verdict, and each term has its definition', async ({ app, page }) => {
  await app.openLettered();
  await expect(app.narration).toContainText('BC keeps x = a, which AC removes');
  await app.press('Select all');
  await expect(app.narration).toContainText('agree on this subdomain, but not on every one');
  await app.press('Go to the end');
  await expect(app.narration).toContainText('agree here, but not on every subdomain');
  await app.press('Undo');
  expect(await app.savedTitles()).toEqual([]);

  await app.press('Reorder');
  await expect(app.narration).toContainText('All three agree on this subdomain.');
  expect([await app.kept('bc'), await app.kept('ac')]).toEqual(
    Array(2).fill('b c d e f g h 1 2 3 4'),
  );

  await page.locator('.matrix-panel').getByRole('button', { name: 'Enlarge this panel' }).click();
  await expect(app.verdict).toBeVisible();
  await app.verdict.getByRole('button', { name: 'subdomain' }).press('Enter');
  await expect(page.getByRole('dialog', { name: 'Subdomain' })).toBeFocused();
  await app.keys('Tab', 'Enter');
  await expect(page.getByRole('dialog', { name: 'Variable and domain' })).toBeFocused();

  await app.keys('Escape');
  await app.press('Back to all panels');
  await app.command('Help');
  const help = page.getByRole('dialog', { name: 'How Staircase works' });
  await help.getByRole('button', { name: 'line', exact: true }).click();
  await expect(page.getByRole('dialog', { name: 'Line' })).toBeInViewport({ ratio: 1 });
  await app.keys('Escape');
  await expect(page.getByRole('dialog')).toHaveCount(1);
  await expect(help).toBeVisible();
});

test.describe('with motion', () => {
  test.use({ reducedMotion: 'no-preference', hasClock: true });

  test('the verdict waits for the slide, and is not current meanwhile', async ({ app, page }) => {
    await app.openLettered();
    await app.why();
    await app.expectVerdict('reorderable');
    await page.clock.pauseAt(Date.now() + 60_000);
    await app.press('Reorder');
    await page.clock.runFor(1400);
    await app.expectVerdict('pending');
    await expect(app.verdict).toHaveText(SCRAMBLED);
    await expect(app.panel('Why')).toContainText('So BC is weaker than AC');
    expect(await app.kept('bc')).toBe('c f a e h d b g 4 1 3 2');
    await page.clock.runFor(400);
    await app.expectVerdict('equivalent');
    expect(await app.kept('bc')).toBe('b c d e f g h 1 2 3 4');
  });

  test('so does that of a table in a lesson', async ({ app, page }) => {
    const table = 'var x, y: 1..6\nvar z: 1..2\n(x + y) % 2 = 0 or z = 3';
    await page.goto(
      `#/learn/shared?${lessonQuery(`# Parity\n## Table\n~~~staircase\n${table}\n~~~`)}`,
    );
    await expect(page.locator('.readout')).toHaveAttribute('data-verdict', 'reorderable');
    await page.clock.pauseAt(Date.now() + 60_000);
    await app.press('Reorder');
    await page.clock.runFor(400);
    await app.expectVerdict('pending');
    await expect(app.verdict).toHaveText(SCRAMBLED);
    await page.clock.runFor(1400);
    await app.expectVerdict('equivalent');
  });

  for (const [kind, action, text] of [
    ['network', 'Apply the shared order', NETWORK_EXAMPLES[0].text],
    ['table', 'Reorder', 'var x, y: 1..6\nvar z: 1..2\n(x + y) % 2 = 0 or z = 3'],
  ])
    test(`so does that of a ${kind}, whose action is not taken twice`, async ({ app, page }) => {
      await app.pick(text, 'model.txt');
      await expect(page.getByText('Opened model.txt')).toBeVisible();
      await app.expectVerdict('reorderable');
      const before = await app.verdict.textContent();
      await page.clock.pauseAt(Date.now() + 60_000);
      await app.button(action).press('Enter');
      await page.clock.runFor(400);
      await app.expectVerdict('pending');
      await expect(app.verdict).toHaveText(before);
      await app.keys('Enter');
      await page.clock.runFor(1400);
      await app.expectVerdict('equivalent');
      await app.press('Undo');
      await page.clock.runFor(1800);
      await expect(app.button('Undo')).toBeDisabled();
    });
});

test('on a phone the lanes are in view with the matrix, and every control is named and large enough', async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await app.press('Tools');
  await app.press('Show counterexample');
  for (const part of [app.cell(0, 0), page.locator('[data-level=ac] [data-disputed]')])
    await expect(part).toBeInViewport({ ratio: 1 });
  await app.press('Tools');
  const names = await page.locator('.button:visible').allInnerTexts();
  expect(names).toEqual(expect.arrayContaining(['Menu', 'Undo', 'Back', 'Block']));
  expect(names).not.toContain('');
  await expect(page.locator('.lead')).toBeInViewport({ ratio: 1 });
  const small = await page
    .locator(':is(button, a, select, input:not([type=radio]), [role=gridcell], .value):visible')
    .evaluateAll((targets) =>
      targets
        .filter((target) => {
          const { width, height } = target.getBoundingClientRect();
          return (
            target.checkVisibility({ opacityProperty: true }) && Math.min(width, height) < 23.9
          );
        })
        .map((target) => target.outerHTML.slice(0, 120)),
    );
  expect(small).toEqual([]);
});

test('at 200% zoom the focus stays in view, and clear of a notice', async ({ app, page }) => {
  await page.setViewportSize({ width: 640, height: 400 });
  const focused = page.locator(':focus');
  await app.button('Show counterexample').press('Enter');
  await expect(app.narration).toContainText('supports it');
  await expect(focused).toBeInViewport({ ratio: 1 });
  await app.open('0111/1011/1111/1111/1111/1110');
  await expect(page.locator('.notice')).toBeVisible();
  await app.cell(0, 3).focus();
  const isOnTop = (cell: Element) => {
    const { x, y, width, height } = cell.getBoundingClientRect();
    return !document.elementFromPoint(x + width / 2, y + height / 2).closest('.notice');
  };
  for (const key of [...Array(5).fill('ArrowDown'), ...Array(5).fill('ArrowUp')]) {
    await app.keys(key);
    await expect(focused).toBeInViewport({ ratio: 0.95 });
    await expect.poll(() => focused.evaluate(isOnTop)).toBe(true);
  }
});

test('a typed band shows its domains, all its labels, and one colour for each name', async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 1440, height: 900 });
  await page.getByLabel('Formula').fill('abs(x-y)<=7, x: 1..12, y: 1..12');
  await expect(page.getByLabel('Domain of the columns')).toHaveValue('y: 1..12');
  await expect(page.locator('[data-level=bc] [data-mark=value]')).toHaveCount(24);
  expect(await illegibleOn(page)).toEqual([]);
  const colours = await page
    .locator('.bands [data-part=minus]')
    .evaluateAll((bands) => bands.map((band) => getComputedStyle(band, '::before').background));
  expect(colours).toEqual([colours[0], colours[0]]);
  await page.getByLabel('Domain of the columns').fill('y: 1..9');
  await expect(app.panel('12 × 9')).toBeVisible();
});

test('right-to-left labels keep their order in a sentence', async ({ app, page }) => {
  await app.pick(',1,2\nא,1,1\nב,0,1\nג,0,1');
  await expect(app.rowLabel('ג')).toBeVisible();
  await app.press('View');
  await page.getByRole('menuitemcheckbox', { name: 'Lines' }).click();
  await page.getByRole('img', { name: 'Equal rows' }).hover();
  const caption = page.locator('.graph-caption');
  await expect(caption).toContainText('Equal rows');
  const [first, second] = await caption.evaluate(({ firstChild: text }) =>
    ['ב', 'ג'].map((label) => {
      const range = new Range();
      range.setStart(text, text.textContent.indexOf(label));
      range.setEnd(text, range.startOffset + 1);
      return range.getBoundingClientRect().x;
    }),
  );
  expect(first).toBeLessThan(second);
});
