import { expect, test } from './workbench.ts';

async function equalityWithHole(app) {
  await app.open('100/010/001');
  await app.columnLabel('2').click();
}

test('hull and holes are drawn, and the levels stand side by side with their difference marked', async ({
  app,
  page,
}) => {
  await equalityWithHole(app);
  expect(await Promise.all(['bc', 'rc', 'ac'].map(app.kept))).toEqual([
    'a b c 1 3',
    'a b c 1 3',
    'a c 1 3',
  ]);
  const disputed = await page.locator('[data-mark=value][data-disputed]').all();
  const names = await Promise.all(disputed.map((chip) => chip.getAttribute('aria-label')));
  expect(names).toEqual(['b', 'b', 'b removed']);
  await expect(app.mark('column-hull')).toHaveCount(0);
  await app.press('Step forward');
  await expect(app.mark('column-hull')).toHaveAttribute('data-span', '0,2');
  await expect(app.mark('holes')).toBeVisible();
  await app.columnLabel('1').click();
  await expect(app.narration).toContainText('All three agree');
  await app.press('Step forward');
  await expect(app.mark('column-hull')).toHaveAttribute('data-span', '2,2');
  await expect(app.mark('holes')).toHaveCount(0);
});

test('each step has its sentence, its marks and its count of checks, forwards and back', async ({
  app,
  page,
}) => {
  await equalityWithHole(app);
  await page.getByRole('radio', { name: 'RC' }).check();
  await app.press('Step forward');
  await expect(app.narration).toHaveText('x = a stays: y = 1 supports it.');
  await expect(app.mark('support')).toBeVisible();
  await app.press('Step forward');
  await expect(app.narration).toContainText('x = b stays: its support y = 2 lies in a hole');
  await expect(app.mark('support-in-hole')).toBeVisible();
  await expect(page.locator('[data-level=rc]')).toContainText('3 checks');
  await app.press('Step back');
  await expect(page.locator('[data-level=rc]')).toContainText('1 check');

  await page.getByRole('radio', { name: 'AC' }).check();
  await app.slider.fill('2');
  await expect(app.narration).toHaveText('x = b is removed: no kept value of y supports it.');
  await expect(app.mark('strike')).toHaveCount(1);
  await expect(app.rowLabel('b')).toHaveClass(/removed/);
});

test('where BC makes more checks than AC, a sentence says why', async ({ app }) => {
  await app.open('001/001/111');
  await expect(app.narration).not.toContainText('more checks');
  await app.columnLabel('2').click();
  await app.rowLabel('c').click();
  await expect(app.narration).toContainText('BC makes more checks: it retests bounds');
});

test.describe('with a clock', () => {
  test.use({ hasClock: true });

  test('the clock plays, pauses and follows the speed', async ({ app, page }) => {
    await app.openLettered();
    await page.getByRole('radio', { name: 'AC' }).check();
    await page.clock.pauseAt(Date.now() + 60_000);
    await app.press('Play');
    await expect(app.slider).toHaveValue('1');
    await page.clock.runFor(1400);
    await expect(app.slider).toHaveValue('2');
    await app.press('Pause');
    await page.clock.runFor(5000);
    await expect(app.slider).toHaveValue('2');
    await page.getByRole('combobox', { name: 'Speed' }).selectOption('4');
    await app.press('Play');
    await page.clock.runFor(400);
    await expect(app.slider).toHaveValue('4');
  });
});

test('Show counterexample plays up to where BC stops and AC goes on', async ({ app }) => {
  await app.example('x ≠ y');
  await app.press('Show counterexample');
  await expect(app.narration).toContainText(/BC stops.*AC goes on and removes y\s=\s2/);
  await expect(app.button('Play')).toBeVisible();
  expect([await app.kept('bc'), await app.kept('ac')]).toEqual(['2 1 2 3', '2 1 3']);
  await app.press('See AC go on');
  await expect(app.narration).toContainText('y = 2 is removed');
});

test('each pair of neighbouring levels has a counterexample', async ({ app }) => {
  await app.tab('Why').click();
  for (const [weaker, stronger] of [
    ['BC', 'RC'],
    ['RC', 'AC'],
  ]) {
    await app.press(`Counterexample for ${weaker} and ${stronger}`);
    await app.slider.press('End');
    await expect(app.narration).toContainText(new RegExp(`${weaker} stops.*${stronger} goes on`));
    expect((await app.selected()).split(' ').length).toBeLessThanOrEqual(5);
  }
});

test('a wipe-out and an empty selection are both explained', async ({ app }) => {
  await app.open('10/01');
  await app.press('Select none');
  await expect(app.narration).toContainText('No value of x is selected');
  await app.rowLabel('a').click();
  await app.columnLabel('2').click();
  await app.press('Go to the end');
  await expect(app.narration).toContainText('wipe-out');
  expect(await app.kept('bc')).toBe('');
  await app.press('Select all');
  await expect.poll(app.selected).toBe('1 2 a b');
});

test('an edit rewinds the run, and the selection follows its values through a reordering', async ({
  app,
}) => {
  await app.openLettered();
  for (const row of ['c', 'h']) await app.rowLabel(row).click();
  await app.keys('Tab', 'PageDown');
  await expect(app.slider).toHaveValue('1');
  const selected = (await app.selected()).split(' ').sort();
  await app.press('Reorder');
  await expect(app.slider).toHaveValue('0');
  expect((await app.selected()).split(' ').sort()).toEqual(selected);
  await expect(app.narration).toContainText('All three agree');
  await app.press('Watch the pruning');
  await expect(app.narration).toContainText(
    'BC stops: every first and last value has a support in the hull. All three levels agree.',
  );
});

test('on a dense matrix the view moves in on a counterexample, and back out', async ({ app }) => {
  await app.generate('Random matrix', 150, 150);
  await app.press('Show counterexample');
  await expect(app.button('Zoom out')).toBeEnabled();
  await app.press('Select all');
  await expect(app.button('Zoom out')).toBeDisabled();
});
