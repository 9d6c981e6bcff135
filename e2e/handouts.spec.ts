import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { lessonFromHandout } from '../src/core/teaching/handout/handoutFile.ts';
import { lessonQuery } from '../src/core/teaching/handout/lessonLink.ts';
import { expect, test } from './workbench.ts';

test.use({ startAt: null });

const TITLE = 'Week 3 </title> & more';
const AWKWARD = '</script><!-- $& é';
const LESSON = `# ${TITLE}

\`${AWKWARD}\`

## First {#supports}

\`\`\`staircase ask=equivalent
0 1 1
1 0 1
1 1 0
\`\`\`

> [!NOTES] Wait for the room.

## Second

The end.
`;

const linkTo = (text) => `#/learn/shared?${lessonQuery(text)}`;
const linkIn = (page) => page.getByRole('textbox', { name: 'Link' });
const command = (...flags) =>
  execFileSync(process.execPath, ['dist/node/staircase.js', 'lesson', '-', ...flags], {
    input: LESSON,
    encoding: 'utf8',
    maxBuffer: 2 ** 25,
  });

test('a lesson’s link leaves the notes out, opens when pasted, and keeps answers through an edit', async ({
  app,
  page,
}) => {
  await page.goto(linkTo(LESSON));
  await page.locator('.choices button').first().click();
  await app.press('Share');
  await page.getByRole('combobox', { name: 'It opens at' }).selectOption('Second');
  const link = await linkIn(page).inputValue();
  await page.getByRole('checkbox', { name: 'Keep the speaker’s notes' }).check();
  await expect(linkIn(page)).toHaveValue(new RegExp(`/second\\?${lessonQuery(LESSON)}$`));
  expect(link).toContain(lessonQuery(LESSON.replace('> [!NOTES] Wait for the room.', '')));
  await app.keys('Escape');

  // The course has a section of the same id.
  await page.goto('#/learn/1');
  await expect(page.locator('[data-section=supports] .choices')).toBeVisible();
  await page.goto(linkTo(`${LESSON.replace(TITLE, 'Other')}\n\`\`\`staircase view=no\n1\n\`\`\``));
  await expect(page.getByRole('heading', { name: 'Other' })).toBeVisible();
  await expect(page.locator('.after .outcome')).toBeVisible();
  await app.press('Share');
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText(/1 error.*line 19/);
  await app.keys('Escape');

  const elsewhere = link.replace(/^[^#]*/, 'https://example.org/staircase/');
  await app.paste(`<${elsewhere.slice(0, 120)}\r\n${elsewhere.slice(120)}>`);
  await expect(page.getByRole('heading', { name: TITLE })).toBeAttached();
  await expect(page.getByText('The end.')).toBeInViewport();
  await expect(page.locator('.lesson-figure')).toBeAttached();
  await expect(page.locator('.choices')).toHaveCount(0);

  await page.goto(link.slice(0, -10));
  await expect(page.getByRole('alert')).toContainText('damaged or was cut short');
});

test('the page and the command write one file, which opens offline and can make another @long', async ({
  app,
  page,
  context,
  complaints,
}, info) => {
  await page.goto(linkTo(LESSON));
  await expect(page.getByRole('heading', { name: TITLE })).toBeVisible();
  await app.press('Share');
  const { name, bytes } = await app.download('Download file');
  expect([name, String(bytes) === command()]).toEqual(['Week-3-title-more.html', true]);
  expect(lessonFromHandout(String(bytes))).not.toContain('Wait for the room');
  expect(lessonFromHandout(command('--notes'))).toBe(LESSON);

  await context.setOffline(true);
  await app.press('Download file');
  await expect(page.getByRole('alert')).toContainText('the site cannot be reached');
  expect(complaints.splice(0).filter((text) => !/DISCONNECTED/.test(text))).toEqual([]);

  const open = async (fileName, content, title) => {
    writeFileSync(info.outputPath(fileName), content);
    const address = pathToFileURL(info.outputPath(fileName)).href;
    await page.goto(address);
    await expect(page.getByRole('heading', { name: title })).toBeVisible();
    await expect(page).toHaveTitle(`${title} · Staircase`);
    await page.locator('.choices button').first().click();
    return address;
  };
  const first = await open('first.html', bytes, TITLE);
  await expect(page.getByText(AWKWARD)).toBeAttached();
  await page.goto(`${first}#/learn/1`);
  const title = 'A constraint is a matrix';
  await expect(page.getByRole('heading', { name: title })).toBeVisible();
  await app.press('Share');
  const second = await open('second.html', (await app.download('Download file')).bytes, title);
  expect(complaints.splice(0)).toEqual([first, second]);

  // Nothing that is shared from a file says where it lies.
  await app.press('Share');
  await expect(linkIn(page)).toHaveValue(/^#\/learn\/shared\?/);
  await app.keys('Escape');
  await page.goto(`${second}#/learn/worksheet?set=7&count=1`);
  await expect(app.panel('Answer key')).toContainText('into it: #/learn/exercises?set=7');
  await page.getByRole('link', { name: 'Workbench' }).click();
  await app.open('011/101');
  await app.press('Share');
  await expect(page.getByRole('textbox', { name: 'Embed' })).toHaveValue(/src="staircase.html#\//);
  const link = await linkIn(page).inputValue();
  expect(link).toMatch(/^#\/\?d=/);
  await context.setOffline(false);
  await page.goto('./');
  await expect(app.grid).toBeVisible();
  await app.paste(link);
  await app.expectPicture('011/101');
});

test('Share gives the address of the Atlas as it stands, and of each page of Learn @long', async ({
  app,
  page,
}) => {
  const shared = async () => {
    await app.press('Share');
    const link = await linkIn(page).inputValue();
    await app.keys('Escape');
    return new URL(link).hash;
  };
  await page.goto('#/atlas');
  await app.choose('Another question', 'Start again');
  await app.press('Exclude reorderable');
  for (const name of ['Next', 'Look larger', 'Search at random']) await app.press(name);
  await expect(page.getByRole('status', { name: 'Search' })).toContainText('Found');
  const shown = () =>
    page.locator('.gallery-item').evaluateAll((items) => items.map((item) => item.ariaLabel));
  const [before, address] = [await shown(), await shared()];
  await page.goto('about:blank');
  await page.goto(address);
  await expect.poll(shown).toEqual(before);

  for (const other of ['', '/glossary', '/exercises?set=7&level=2&kind=mixed&n=3', '/1/supports']) {
    await page.goto(`#/learn${other}`);
    await expect(page.locator('main :is(h2, h3)').first()).toBeAttached();
    await expect.poll(shared).toBe(`#/learn${other}`);
  }
});
