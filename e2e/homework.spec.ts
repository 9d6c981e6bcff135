import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import axe from 'axe-core';
import { zipSync } from 'fflate';
import { HOMEWORK_LESSON } from '../src/core/testing/homework.ts';
import { expect, test, Workbench } from './workbench.ts';

/** What a former release stored for a lesson. */
const FORMER = JSON.parse(readFileSync('src/core/testing/fixtures/stored-progress.json', 'utf8'))[
  '88d5d20'
];

const rowsOf = (page) =>
  page
    .getByRole('table', { name: 'Grades' })
    .locator('tbody tr')
    .evaluateAll((rows) =>
      rows.map((row) =>
        [...row.querySelectorAll(':scope > :not(.notes)')]
          .map((cell) => cell.textContent)
          .join(' '),
      ),
    );

async function handIn(app, name: string) {
  await app.page.getByRole('textbox', { name: 'Your name' }).fill(name);
  return app.download('Download hand-in');
}

/** As the system does it, so that a folder arrives as one. */
async function drop(page, ...files: string[]) {
  const session = await page.context().newCDPSession(page);
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await session.send('Input.dispatchDragEvent', {
      type,
      x: 300,
      y: 300,
      data: { items: [], files, dragOperationsMask: 1 },
    });
}

async function expectAccessible(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }));
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
}

test('answers on an author’s matrix are kept, handed in, and graded from a dropped folder @long', async ({
  app,
  page,
}, info) => {
  await app.pick(HOMEWORK_LESSON, 'week3.md');
  const [first, second, box] = ['Exercise 1', 'Exercise 2', 'Hand in'].map(app.panel);
  const label = (card, name: string) => card.getByRole('rowheader', { name, exact: true });
  await expect(first).toContainText('room ∈ {$a$, <b>}');
  await expect(box).toContainText('Still unanswered: exercises 1 and 2');
  await app.press('Download hand-in');
  await expect(box.getByRole('alert')).toHaveText('A hand-in needs a name.');

  await label(first, '[ten]').click();
  await second.scrollIntoViewIfNeeded();
  await app.drag(label(second, 'c'), label(second, 'b'));
  await page.reload();
  await expect(first).toContainText('Your answer removes time = [ten].');
  await expect(box).toContainText('Nothing is unanswered');
  const a = await handIn(app, 'Student A');
  expect(a.name).toBe('Student-A-Week-3.hand-in.json');

  await app.press('Start afresh');
  await label(first, '*9*').click();
  for (const name of ['Hint', 'Hint', 'Show a solution'])
    await first.getByRole('button', { name }).click();
  await expect(first.getByRole('figure')).toContainText('Your answer removes time = *9*.');
  await expect(box).toContainText('Still unanswered: exercise 2');
  const b = await handIn(app, '=<i>Student É</i>');
  await expectAccessible(page);

  const folder = info.outputPath('class');
  mkdirSync(join(folder, 'one'), { recursive: true });
  writeFileSync(join(folder, 'one', a.name), a.bytes);
  writeFileSync(join(folder, 'more.zip'), zipSync({ 'b.json': b.bytes, 'again.json': a.bytes }));
  writeFileSync(join(folder, 'cut.json'), b.bytes.subarray(0, 90));
  await page.getByRole('link', { name: 'Grade hand-ins' }).click();
  await expect(app.panel('Graded against')).toContainText('2 exercises');
  await page.getByRole('link', { name: 'Workbench' }).click();
  await drop(page, folder);
  await expect
    .poll(() => rowsOf(page))
    .toEqual(['=<i>Student É</i> ○ – 0 / 2', 'Student A ✓ ✓ 2 / 2']);
  await expect(app.panel('Files to look at').getByRole('listitem')).toHaveText([
    /class\/cut.json It is damaged/,
    /class\/one\/Student-A.* \(Student A\) It repeats class\/more.zip\/again.json/,
  ]);
  await expect(app.panel('Wrong answers to exercise 1')).toContainText(
    /1 student.*time\s=\s\[ten\] should go/,
  );
  expect(String((await app.download('Download CSV')).bytes)).toMatch(
    /^\uFEFFName,.*\n'=<i>Student É<\/i>,0,,0,2,1,.*\nStudent A,1,1,2,2,,/,
  );
  await expectAccessible(page);
});

test('a class link sets the first exercises of a set, and their hand-in names the set itself', async ({
  app,
  page,
}) => {
  await page.goto('#/learn/exercises?set=4711&level=1&kind=mixed&count=2');
  await app.rowLabel('b').click();
  await app.press('Check');
  await app.press('Next exercise');
  await expect(app.panel('Hand in')).toContainText('Still unanswered: exercise 2.');
  const { name, bytes } = await handIn(app, 'Student A');
  await app.pick(bytes, name);
  await expect.poll(() => rowsOf(page)).toEqual(['Student A ✓ – 1 / 2']);
  await page.getByRole('combobox', { name: 'The first' }).selectOption('1');
  await expect.poll(() => rowsOf(page)).toEqual(['Student A ✓ 1 / 1']);
  await page.reload();
  await expect.poll(() => rowsOf(page)).toEqual(['Student A ✓ 1 / 1']);

  // The next homework is not graded against the one that was kept.
  await app.pick(FORMER.handIn, 'next.json');
  await expect(app.panel('Graded against')).toContainText('The hand-ins are for “Week 3”');
});

test('a former release’s answers open, those given in Slides count, and all can be cleared', async ({
  app,
  page,
}) => {
  await page.evaluate((facts) => {
    for (const [key, value] of Object.entries(facts))
      localStorage[`staircase:learn:${key}`] = value;
  }, FORMER.facts);
  await page.goto(FORMER.link);
  const [guess, box] = [page.locator('.after .outcome'), app.panel('Hand in')];
  await expect(guess).toHaveAttribute('data-outcome', 'right');
  await expect(page.getByText('Well done.')).toBeVisible();
  await expect(box).toContainText('Nothing is unanswered');

  await app.press('Start afresh');
  await expect(page.getByText('Well done.')).toHaveCount(0);
  await app.press('Bring them back');
  await expect(guess).toBeVisible();
  await app.press('Start afresh');
  await page.reload();
  await expect(page.locator('.choices')).toBeVisible();
  await expect(box).toContainText('Still unanswered: exercises 1, 2 and 3');

  await app.press('Slides');
  await app.press('Next slide');
  await app.press('Three');
  await app.press('Next slide');
  await app.cell(2, 2).click();
  await app.press('Stop presenting');
  await expect(guess).toHaveAttribute('data-outcome', 'wrong');
  await expect(box).toContainText('Still unanswered: exercises 2 and 3');
});

test('hand-ins find their own version of a lesson, and stay in every tab until removed', async ({
  app,
  page,
  context,
}) => {
  for (const text of [FORMER.lesson, FORMER.lesson.replace('0 0 1 1', '0 0 0 1')]) {
    const before = page.url();
    await app.pick(text, 'week3.md');
    await expect(page).not.toHaveURL(before);
    await expect(app.panel('Hand in')).toBeVisible();
  }
  await app.pick(FORMER.handIn, 'a.json');
  const rows = ['Student A ✓ ✓ ○ 2 / 3', 'Student B ✓ ✓ ○ 2 / 3'];
  await expect.poll(() => rowsOf(page)).toEqual(rows.slice(0, 1));

  const other = new Workbench(await context.newPage());
  await other.page.goto('#/learn/grade');
  await other.pick(FORMER.handIn.replace('Student A', 'Student B'), 'b.json');
  await expect.poll(() => rowsOf(page)).toEqual(rows);
  await app.button('Remove all').dblclick();
  await expect.poll(() => rowsOf(other.page)).toEqual([]);
  await app.press('Bring them back');
  await expect.poll(() => rowsOf(other.page)).toEqual(rows);
  await page.reload();
  await expect.poll(() => rowsOf(page)).toEqual(rows);
});
