// Every place in the app. The examples, lessons and exercises come from the app's own lists.
import { readdirSync, readFileSync } from 'node:fs';
import { EXAMPLES } from '../src/core/examples/matrices.ts';
import { NETWORK_EXAMPLES } from '../src/core/examples/networks.ts';
import { EXERCISE_KINDS } from '../src/core/teaching/exercises/exercise.ts';
import { outlineLesson } from '../src/core/teaching/lesson/outline.ts';
import { HOMEWORK_LESSON } from '../src/core/testing/homework.ts';
import { PROJECTORS, SIZES, type Visitor } from './visitor.ts';
import type { Workbench } from './workbench.ts';

type Tour = (visitor: Visitor, app: Workbench) => Promise<void>;

const COURSE = new URL('../src/app/screens/learn/course/', import.meta.url);
const LESSONS = readdirSync(COURSE)
  .filter((name) => name.endsWith('.md'))
  .sort((one, other) => parseInt(one) - parseInt(other))
  .map((name) => outlineLesson(readFileSync(new URL(name, COURSE), 'utf8')));

const LONG_LABELS = [
  'lecturer\\room,The great hall of the old library,אולם ההרצאות,قاعة المحاضرات,B2',
  'Head of the department of mathematics,1,0,1,0',
  'מרצה אורח,0,1,1,1',
  'أستاذ زائر,1,1,1,0',
  'Tutor,0,1,0,1',
].join('\n');

async function openExample(visitor: Visitor, title: string) {
  await visitor.choose('More', 'Examples');
  await visitor.see('dialog .card');
  const cards = await visitor.page.locator('dialog .example-section h3').allTextContents();
  const all = cards[0] === 'Matrices' ? [EXAMPLES, NETWORK_EXAMPLES] : [NETWORK_EXAMPLES, EXAMPLES];
  const at = all.flat().findIndex((example) => example.title === title);
  const before = await visitor.page.evaluate(() => history.state?.workspace);
  await visitor.page.locator('dialog .card').nth(at).dispatchEvent('click');
  await visitor.page.waitForFunction((id) => history.state?.workspace !== id, before);
  await visitor.see('[data-verdict]');
}

async function openTools(visitor: Visitor) {
  if (!(await visitor.has('.calm'))) return;
  await visitor.press('Tools');
}

async function showPanel(visitor: Visitor, name: string) {
  await visitor.press(name, '[role=tab]');
  await visitor.see('[role=tabpanel]', name);
}

async function solve(visitor: Visitor) {
  await visitor.press('Solve');
  await visitor.see('.search-views');
}

const firstScreen: Tour = async (visitor) => {
  await visitor.stop('the first screen');
  await visitor.press('Show counterexample');
  await visitor.press('Reorder');
  await visitor.stop('the first screen, reordered');
  await visitor.press('How the order is found');
  await visitor.see('.walkthrough');
  await visitor.stop('the algorithm');
};

const workbench: Tour = async (visitor, app) => {
  await openTools(visitor);
  await openExample(visitor, 'x < y');
  await app.page.getByRole('textbox', { name: 'Formula' }).fill('abs(x-y)<=7');
  for (const axis of ['rows', 'columns'])
    await app.page.getByRole('textbox', { name: `Domain of the ${axis}` }).fill('1..12');
  await visitor.see('[aria-rowcount="13"][aria-colcount="13"]');
  await visitor.stop('abs(x-y)<=7 on 1..12');
  await app.pick(LONG_LABELS);
  await visitor.see('[role=rowheader]', 'Tutor');
  await visitor.press('Show counterexample');
  await visitor.stop('long and right-to-left labels');
  await openExample(visitor, 'x ≠ y');
  await visitor.press('Show counterexample');
  await app.slider.press('End');
  await visitor.press('Map');
  await visitor.see('.subdomain-plot');
  await visitor.stop('the map');
  await visitor.press('Best order');
  await visitor.see('.loss-bars');
  await visitor.stop('the best order');
  await visitor.press('Why');
  await visitor.press('Least repair');
  await visitor.press('Show the obstruction');
  await visitor.stop('the least repair');
};

const dialogs: Tour = async (visitor, app) => {
  await openTools(visitor);
  await visitor.choose('Arrange', 'Reverse the rows');
  for (const name of ['Help', 'Export', 'Share', 'My work', 'Paste', 'Examples']) {
    await (['Share', 'My work'].includes(name)
      ? visitor.press(name)
      : visitor.choose('More', name));
    await visitor.dialog(name);
  }
  await visitor.key('l');
  await visitor.dialog('Add to lesson');
  await visitor.choose('More', 'Export');
  await visitor.press('Animate');
  await visitor.dialog('an animation');
  for (const name of ['Generate', 'Resize']) {
    await visitor.choose('Edit', name);
    await visitor.dialog(name);
  }
  await visitor.press('Rename variable');
  await visitor.dialog('renaming a variable');
  await app.grid.getByRole('rowheader').first().press('F2');
  await visitor.dialog('renaming a value');
  await app.pick('1,0\n2', 'short.csv');
  await visitor.see('[role=alert]');
  await visitor.stop('a refusal');
  await visitor.press('Read it differently');
  await visitor.dialog('reading a file differently');
  await visitor.present(true);
  await visitor.key('?');
  await visitor.dialog('Help');
  await visitor.present(false);
  await visitor.go('#/network', '.network-screen [role=tablist]');
  for (const name of ['Add a variable', 'Add a constraint', 'Edit as text']) {
    await visitor.choose('Edit', name);
    await visitor.dialog(name);
  }
};

const examples =
  (list: readonly { title: string }[]): Tour =>
  async (visitor) => {
    for (const { title } of list) {
      await openExample(visitor, title);
      await visitor.stop(title, true);
    }
  };

const network: Tour = async (visitor) => {
  await visitor.go('#/network', '.network-screen [role=tablist]');
  for (const name of ['Shared order', 'Propagation', 'Search']) {
    await showPanel(visitor, name);
    if (name === 'Propagation') await visitor.press('Step forward');
    if (name === 'Search') await solve(visitor);
    await visitor.stop(name);
  }
  await openExample(visitor, 'Four queens');
  await solve(visitor);
  await visitor.press('Tree');
  await visitor.stop('Four queens, solved');
  await visitor.press('Detection');
  await visitor.stop('Detection');
};

const atlas: Tour = async (visitor) => {
  await visitor.go('#/atlas', '.gallery-item');
  await visitor.stop('the Atlas');
  for (const name of ['Ask your own', '42', 'Look larger']) await visitor.press(name);
  await visitor.stop('the Atlas, all open');
};

const pages: Tour = async (visitor) => {
  await visitor.go('#/learn', '.lesson-card canvas');
  await visitor.look('the contents');
  await visitor.go('#/learn/glossary', '.glossary');
  await visitor.stop('the glossary');
  await visitor.go('#/learn/worksheet?set=1&count=5', '[aria-label="Answer key"]');
  await visitor.stop('a worksheet');
};

const exercises: Tour = async (visitor) => {
  for (const [at, kind] of EXERCISE_KINDS.entries()) {
    await visitor.go(
      `#/learn/exercises?set=1&level=${1 + (at % 3)}&kind=${kind}`,
      `[data-answer=${kind}]`,
    );
    await visitor.press('Hint');
    await visitor.press('Check');
    await visitor.stop(`the exercise “${kind}”`);
  }
  await visitor.press('Hint');
  await visitor.press('Show a solution');
  await visitor.stop('a solution');
};

const homework: Tour = async (visitor, app) => {
  await visitor.go('#/learn/my/new', '.lesson-editor .lesson-figure');
  await visitor.look('the editor');
  await app.pick(HOMEWORK_LESSON, 'week3.md');
  await app.page.getByRole('textbox', { name: 'Your name' }).fill('Student A');
  await visitor.press('', '.exercise [role=rowheader]');
  const [handIn] = await Promise.all([
    app.page.waitForEvent('download'),
    visitor.press('Download hand-in'),
  ]);
  await visitor.look('homework');
  await visitor.press('Share');
  await visitor.dialog('sharing a lesson');
  await visitor.present(true);
  await visitor.press('Next slide');
  await visitor.look('an exercise on a slide');
  await visitor.present(false);
  await visitor.press('Grade hand-ins');
  await visitor.see('[aria-label="Graded against"]');
  await visitor.look('grading');
  await app.pick(readFileSync(await handIn.path()), handIn.suggestedFilename());
  await visitor.see('table', 'Grades');
  await visitor.stop('the grades');
};

/** In the whole tour, a figure's steps are read on one of the two smallest projectors, up to this many. */
const MOST_STEPS = 3;

async function tourLesson(visitor: Visitor, number: number) {
  const { title, sections } = LESSONS[number - 1];
  await visitor.go(
    `#/learn/${number}`,
    `.lesson-section[data-section="${sections[0].id}"] .figure-picture`,
  );
  if (visitor.isWhole) await visitor.look(`lesson ${number}`);
  while (await visitor.has('.question')) await visitor.press('', '.choices button');
  await visitor.look(`lesson ${number}, answered`);
  await visitor.present(true);
  await visitor.go(`#/learn/${number}`, '.title-slide h2', title);
  await visitor.look(`the title of lesson ${number}`, number === 1, [PROJECTORS[0]]);
  for (const [place, { id, asks }] of sections.entries()) {
    const slide = `.slide[data-section="${id}"]`;
    await visitor.go(`#/learn/${number}/${id}`, slide);
    const isAudited = visitor.isWhole || place === number % sections.length;
    if (asks) await visitor.look(`${number}/${id}, asking`, false, [PROJECTORS[0]]);
    if (asks) await visitor.press('', '.choices button');
    await visitor.look(`${number}/${id}`, isAudited, PROJECTORS);
    for (let step = 1; visitor.isWhole && step <= MOST_STEPS; step++) {
      await visitor.key('PageDown');
      if (!(await visitor.has(slide))) break;
      await visitor.read(`${number}/${id}, step ${step}`, SIZES[place % 2 ? 0 : 3]);
    }
  }
  await visitor.present(false);
}

const lessons = LESSONS.map((_, at) => [
  `lesson ${at + 1}`,
  (visitor) => tourLesson(visitor, at + 1),
]);

/** The parts of a tour share a page, since a new one is slow. Each part can also run alone. */
export const TOURS: Record<string, Record<string, Tour>> = {
  'the Workbench': { first: firstScreen, matrices: examples(EXAMPLES), dialogs, workbench },
  'networks, the Atlas and the pages of Learn': {
    network,
    networks: examples(NETWORK_EXAMPLES),
    atlas,
    pages,
    exercises,
    homework,
  },
  'the first five lessons': Object.fromEntries(lessons.slice(0, 5)),
  'the later lessons': Object.fromEntries(lessons.slice(5)),
};
