import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test, Workbench } from './workbench.ts';
import { Editor } from './writing.ts';

const OWN_EXAMPLE = `
## Not equal

\`\`\`staircase view=pruning keep="y=2" level=ac ask=removed
x != y, x: 1..3, y: 1..3
\`\`\`

Only $x = 2$ has lost its support.

> [!NOTES] Wait for the room.
`;

const OWN_EXERCISE = `
## Mend the rota

\`\`\`staircase exercise=repair
    Mon Tue Wed Thu
am    0   0   1   1
noon  0   1   1   1
pm    1   1   0   1
late  1   1   1   0
\`\`\`
`;

test('a lecturer writes a lesson, presents it, hands it out and grades two students @long', async ({
  app,
  page,
  browser,
  complaints,
}, info) => {
  const editor = new Editor(app);
  await test.step('write three examples and two exercises', async () => {
    await app.press('My work');
    await page.getByRole('link', { name: 'Write a lesson' }).click();
    await editor.replace('# Week 3\n\nWhen bounds are enough.\n');
    await editor.insert('Figure', 'Matrix');
    await page.keyboard.type('Scrambled');
    await editor.insert('Figure', 'Reordering');
    await editor.append(OWN_EXAMPLE);
    await editor.insert('Exercise', 'Prune');
    await editor.append(OWN_EXERCISE);
    await expect(editor.check).toHaveText('No errors · 5 sections, 1 prediction, 2 exercises');
  });

  await test.step('present by Page Down alone', async () => {
    await editor.present();
    const slide = page.locator('.slide');
    await expect(page.getByRole('status', { name: 'Slide' })).toHaveText('Week 3');
    // For each slide, its text after each press.
    const seen = new Map<string, string[]>();
    for (let presses = 0; presses < 60 && !seen.has('mend-the-rota'); presses++) {
      await app.keys('PageDown');
      await expect(slide.getByRole('grid').first()).toBeVisible();
      const [id, text] = await slide.evaluate((shown: HTMLElement) => [
        shown.dataset.section,
        shown.innerText,
      ]);
      seen.set(id, [...(seen.get(id) ?? []), text.normalize('NFKC')]);
    }
    expect([...seen.keys()]).toEqual([
      'scrambled',
      'reordering',
      'not-equal',
      'prune',
      'mend-the-rota',
    ]);
    for (const id of ['scrambled', 'reordering', 'not-equal'])
      expect(new Set(seen.get(id)).size, id).toBeGreaterThan(2);
    expect(
      seen
        .get('not-equal')
        .slice(0, 2)
        .map((text) => text.includes('lost its support')),
    ).toEqual([false, true]);
    expect([...seen.values()].join()).not.toContain('Wait for the room');
    await app.keys('Escape');
  });

  await expect(editor.field).toBeVisible();
  await app.press('Share');
  const handout = info.outputPath('week-3.html');
  writeFileSync(handout, (await app.download('Download file')).bytes);
  await app.keys('Escape');

  /** Each student has a browser of their own, with no network. */
  async function handIn(name: string, removed: string) {
    const context = await browser.newContext({ offline: true });
    context.on('weberror', (error) => complaints.push(String(error.error())));
    context.on(
      'console',
      (message) => message.type() === 'error' && complaints.push(message.text()),
    );
    const student = new Workbench(await context.newPage());
    await student.page.goto(pathToFileURL(handout).href);
    await student
      .panel('Exercise 1')
      .getByRole('rowheader', { name: removed, exact: true })
      .click();
    await student.panel('Exercise 2').locator('[aria-rowindex="4"] [aria-colindex="4"]').click();
    await student.page.getByRole('textbox', { name: 'Your name' }).fill(name);
    const file = await student.download('Download hand-in');
    await context.close();
    return file;
  }
  const files = await test.step('hand in as two students', () =>
    Promise.all([handIn('Student A', '2'), handIn('Student B', '1')]));

  await test.step('grade', async () => {
    for (const [count, { name, bytes }] of files.entries()) {
      await app.pick(bytes, name);
      await expect(page.getByRole('status', { name: 'Grading' })).toContainText(
        `${count + 1} hand-in`,
      );
    }
    await expect(page.getByRole('table', { name: 'Grades' }).locator('tbody tr')).toHaveText([
      /^Student A.*2 \/ 2/,
      /^Student B.*1 \/ 2/,
    ]);
    await expect(app.panel('Wrong answers to exercise 1')).toContainText('1 student');
    expect(String((await app.download('Download CSV')).bytes)).toMatch(
      /\nStudent A,1,1,2,2,.*\nStudent B,0,1,1,2,/,
    );
  });
});
