import { readdirSync, readFileSync } from 'node:fs';
import { lessonQuery } from '../src/core/teaching/handout/lessonLink.ts';
import { outlineLesson } from '../src/core/teaching/lesson/outline.ts';
import { centreOf, expect, test } from './workbench.ts';

test.use({ startAt: '#/learn' });

const COURSE = 'src/app/screens/learn/course';
const FILES = readdirSync(COURSE)
  .filter((name) => name.endsWith('.md'))
  .sort();

const section = (page, id: string) => page.locator(`section[data-section="${id}"]`);

const block = (options: string, content: string) =>
  `\`\`\`staircase ${options}\n${content}\n\`\`\``;
const linkTo = (text: string, id = '') => `#/learn/shared${id && `/${id}`}?${lessonQuery(text)}`;
const SCRAMBLED = '1 0 1\n1 1 1\n1 1 1';

async function stepUntil(page, key: string, goal) {
  for (let presses = 0; presses < 30 && !(await goal.count()); presses++)
    await page.keyboard.press(key);
  await expect(goal).toHaveCount(1);
}

test('every lesson asks, then shows, and is remembered @long', async ({ app, page }) => {
  await page.getByRole('link', { name: 'Lesson 1' }).click();
  for (let lesson = 1; lesson <= 9; lesson++) {
    await expect(page.getByText(`Lesson ${lesson} of 9`)).toBeVisible();
    await expect(page.locator('.question').first()).toBeVisible();
    const sections = outlineLesson(readFileSync(`${COURSE}/${FILES[lesson - 1]}`, 'utf8'))
      .sections.filter(({ asks }) => asks)
      .map(({ id }) => section(page, id));
    expect(sections.length).toBeGreaterThan(1);

    for (const part of sections) {
      await expect(part.locator('.question')).toBeAttached();
      await expect(part.locator('.after, .level-rows, .why')).toHaveCount(0);
      await part.locator('.choices button').first().press('Enter');
      await expect(part.locator('.after .outcome')).toHaveAttribute('data-outcome', /right|wrong/);
    }
    await expect(page.locator('.question, .bad-tex, .figure-fault')).toHaveCount(0);
    await expect(page.locator('math:visible').first()).toBeVisible();
    if (lesson === 2) await expect(page.locator('.subdomain-plot svg').first()).toBeVisible();
    if (lesson === 7)
      await expect(page.locator('.search-narration')).toContainText('the same tree as AC');
    await page.getByRole('link', { name: 'Next:' }).click();
  }
  await expect(app.panel('Exercise 1')).toBeVisible();
  await page.goto('#/learn');
  await page.reload();
  await expect(page.locator('[data-done=true]')).toHaveCount(9);
});

test('a figure is locked until the prediction, then live, and opens in the Workbench as it stands', async ({
  app,
  page,
}) => {
  await page.goto('#/learn/2');
  const holes = section(page, 'holes');
  const label = holes.getByRole('columnheader', { name: '2' });
  await label.click();
  await expect(label).toHaveAttribute('aria-selected', 'false');
  await holes.getByRole('button', { name: 'Nothing' }).click();
  await expect(holes.locator('.after .outcome')).toHaveAttribute('data-outcome', 'wrong');
  await holes.getByRole('button', { name: 'Step forward' }).click({ clickCount: 2 });
  await expect(holes.locator('[data-mark=support-in-hole]')).toBeVisible();
  await label.click();
  await expect(holes.locator('.narration')).toContainText('All three agree');
  await holes.getByRole('gridcell').nth(3).click();
  await holes.getByRole('button', { name: 'Open in the Workbench' }).click();
  await app.expectPicture('1001/0100/0010/0001');
  await expect.poll(app.selected).toBe('1 2 3 1 2 3 4');
  await page.goBack();
  await expect(holes.locator('.after .outcome')).toBeInViewport();
  await holes.getByRole('button', { name: 'Open in the Workbench' }).click();
  await app.press('Go back');
  await expect(holes.locator('.after .outcome')).toBeInViewport();
  await expect(holes.getByRole('gridcell').nth(3)).toHaveText('1');
  await app.press('Ask me again');
  await expect(holes.locator('.question')).toBeAttached();
});

test('the median follows its points, by pointer and by keyboard', async ({ app, page }) => {
  await page.goto('#/learn/3/connected');
  const figure = section(page, 'connected');
  const median = figure.getByRole('status', { name: 'Median' });
  await figure.getByRole('button', { name: 'Just show me' }).click();
  await expect(median).toContainText('is (b, 2), which is forbidden');
  await app.drag(
    figure.getByRole('button', { name: 'Point 2' }),
    figure.getByRole('gridcell').nth(2),
  );
  await expect(median).toContainText('is (a, 2), which is allowed');
  await figure.getByRole('button', { name: 'Point 2' }).press('ArrowDown');
  await figure.getByRole('button', { name: 'Point 2' }).press('ArrowDown');
  await expect(median).toContainText('(c, 3) is forbidden');
  await figure.getByRole('button', { name: 'Find a missing median' }).click();
  const { x, y } = await centreOf(figure.getByRole('gridcell').nth(4));
  await page.mouse.click(x, y);
  await expect(median).toContainText('is (b, 2), which is allowed');
  await expect(figure).toContainText('The 1s hang together');
});

test('a lesson and the Workbench are presented by keyboard alone', async ({ app, page }) => {
  await page.goto('#/learn/1');
  await expect(section(page, 'supports')).toBeVisible();
  const slide = page.getByRole('status', { name: 'Slide' });
  const fontSize = () => page.evaluate(() => parseFloat(getComputedStyle(document.body).fontSize));
  const usual = await fontSize();
  await app.keys('p');
  await expect(page.getByRole('navigation', { name: 'Screens' })).toHaveCount(0);
  await expect.poll(() => page.evaluate(() => document.fullscreenElement?.tagName)).toBe('HTML');
  expect(await fontSize()).toBeGreaterThan(usual * 1.2);
  await app.keys('PageDown');
  await expect(page.locator('.question')).toBeVisible();
  await app.keys('ArrowRight');
  await expect(page.locator('.slide .outcome')).toHaveAttribute('data-outcome', 'shown');
  await stepUntil(page, 'PageDown', app.narration.filter({ hasText: 'x = c is removed' }));
  await expect(slide).toContainText('2 of 2');
  await stepUntil(page, 'ArrowLeft', page.locator('.question'));
  await expect(slide).toContainText('2 of 2');
  await stepUntil(page, 'PageDown', page.locator('.title-slide, .lesson-waiting'));
  await expect(slide).toHaveText('2. Bounds, hulls and holes');
  await app.keys('Escape');
  await expect(page.getByText('Lesson 2 of 9')).toBeVisible();
  await expect(page.locator('.after .outcome')).toHaveCount(0);

  await page.getByRole('link', { name: 'Workbench' }).press('Enter');
  await app.expectVerdict('reorderable');
  await app.keys('p', 'v');
  await app.expectVerdict('hidden');
  await expect(page.getByText('Some order works')).toBeHidden();
  await expect(page.locator('[data-part]')).toHaveCount(0);
  await expect(app.narration).toBeHidden();
  await app.keys('ArrowRight', 'PageDown');
  await expect(app.slider).toHaveValue('2');
  await app.keys('v');
  await app.expectVerdict('reorderable');
});

const LINES = Array.from({ length: 40 }, (_, line) => `Line ${line + 1}.`);
const TALK = [
  '# A talk',
  '## Words {#root}',
  'See <b>this</b>, $\\frac{1$, [the end](#constructor) and [a site](https://example.org/).',
  ...LINES,
  '> [!NOTES] Greet the room.',
  '## Order',
  block('ask=reorderable', SCRAMBLED),
  '> [!NOTES] Ask for hands.',
  '## Network',
  block('', 'var a, b, c: 1..3\na < b\nb < c'),
  '## Broken',
  block('view=nothing', SCRAMBLED),
  '## Your turn',
  block('exercise=order', SCRAMBLED),
  'Well done.',
  '## Last {#constructor}',
  block('view=nearest', '0 1 1\n1 0 1\n1 1 0'),
].join('\n\n');

test('an author’s lesson is drawn safely, edited in place and printed', async ({ app, page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.goto(linkTo(TALK));
  await expect(section(page, 'root')).toContainText('See <b>this</b>, \\frac{1, the end');
  await expect(page.getByRole('link', { name: 'a site' })).toHaveAttribute('rel', /noopener/);
  await expect(section(page, 'broken')).toContainText(
    `Line ${TALK.split('\n').indexOf('```staircase view=nothing') + 1}:`,
  );
  await page.getByRole('link', { name: 'the end' }).click();
  await expect(section(page, 'constructor')).toBeInViewport();

  await section(page, 'network').getByRole('button', { name: 'Change…' }).click();
  await page.getByRole('dialog').getByRole('textbox', { name: 'Condition' }).fill('a = 9');
  await page.getByRole('dialog').locator('[type=submit]').click();
  await expect(section(page, 'network').getByRole('status', { name: 'Verdict' })).toHaveAttribute(
    'data-verdict',
    'unsatisfiable',
  );

  await page.evaluate(() => (window.print = () => document.body.classList.add('printed')));
  await app.press('Print');
  await expect(page.locator('body')).toHaveClass('printed');
  await page.emulateMedia({ media: 'print' });
  const handout = page.locator('.handout');
  await expect(page.locator('#root')).toBeHidden();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'light');
  await expect(handout.getByRole('grid')).toHaveCount(4);
  await expect(handout.locator('.choices button')).toHaveText(['Yes', 'No']);
  await expect(handout.locator('.handout-answers')).toContainText(/Yes\..*Well done\./);
  await expect(handout).not.toContainText('Greet the room');
  await page.evaluate(() => dispatchEvent(new Event('afterprint')));
  await expect(handout).toHaveCount(0);
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
});

test('a clicker in the speaker’s window runs a whole talk, and back @long', async ({
  app,
  page,
}) => {
  await page.goto(linkTo(TALK));
  await app.press('Slides');
  await page.evaluate(() => {
    const { open } = window;
    window.open = () => ((window.open = open), null);
  });
  await app.press('Notes');
  await expect(page.getByRole('alert')).toContainText('Allow pop-ups');
  const [notes] = await Promise.all([page.waitForEvent('popup'), app.keys('n')]);
  await page.evaluate(() => document.fullscreenElement && document.exitFullscreen());
  await notes.keyboard.press('PageDown');
  await expect(notes.getByRole('region', { name: 'Notes' })).toContainText('Greet the room.');
  await expect(notes.getByRole('region', { name: 'Next slide' })).toContainText('Order');
  await expect(page.getByText('Greet the room.')).toHaveCount(0);

  const seen = new Set();
  while (await section(page, 'root').count()) {
    const lines = await page.locator('.slide-prose').evaluate((box) => {
      const { left, right, bottom } = box.getBoundingClientRect();
      const isInside = (line) =>
        line.left > left - 2 && line.right < right + 2 && line.bottom < bottom + 2;
      return [...box.children].flatMap((line) =>
        isInside(line.getBoundingClientRect()) ? line.textContent : [],
      );
    });
    lines.forEach((line) => seen.add(line));
    await notes.keyboard.press('PageDown');
  }
  expect([...seen].slice(1)).toEqual(LINES);

  await expect(notes.getByRole('status', { name: 'Slide' })).toHaveText('2 of 6');
  for (const goal of [
    page.locator('.slide .outcome'),
    app.narration.filter({ hasText: 'BC stops' }),
    page.locator('[data-section=order] [data-verdict=equivalent]'),
    page.getByText('Well done.'),
    page.locator('.loss-bars'),
  ])
    await stepUntil(notes, 'PageDown', goal);
  await expect(page.getByText('That is proved')).toBeVisible();
  await notes.keyboard.press('PageDown');
  await expect(app.button('Apply')).toBeVisible();
  await stepUntil(notes, 'PageUp', page.locator('.question'));
  await stepUntil(notes, 'PageUp', page.locator('.title-slide'));
  await app.press('Stop presenting');
  await expect.poll(() => notes.isClosed()).toBe(true);
});

test('of 50 figures only the near ones are drawn, and each is kept as it was left', async ({
  page,
}) => {
  const sections = Array.from({ length: 50 }, (_, at) => `## F${at}\n\n${block('', SCRAMBLED)}`);
  await page.goto(linkTo(['# Many', ...sections].join('\n\n'), 'f30'));
  const cell = section(page, 'f30').getByRole('gridcell').first();
  const height = () => page.evaluate(() => document.documentElement.scrollHeight);
  await expect(cell).toBeInViewport();
  await expect(section(page, 'f49')).toBeAttached();
  const before = await height();
  await cell.click();
  expect(await page.getByRole('grid').count()).toBeLessThan(8);
  await page.getByRole('heading', { name: 'Many' }).focus();
  await expect(section(page, 'f0').getByRole('grid')).toBeVisible();
  await expect(cell).toHaveCount(0);
  await section(page, 'f30').scrollIntoViewIfNeeded();
  await expect(cell).toHaveText('0');
  expect(await height()).toBe(before);
});

test('a wrong address in Learn says what is wrong with it', async ({ page }) => {
  for (const [address, message] of [
    ['10', 'no page at this address'],
    ['exercises?set=1&level=4', '“level” must be a whole number from 1 to 3'],
    ['exercises?set=abc', '“set” must be a whole number'],
    ['worksheet?set=1&kind=essay', '“kind” must be one of'],
  ]) {
    await page.goto(`#/learn/${address}`);
    await expect(page.getByRole('alert')).toContainText(message);
  }
});
