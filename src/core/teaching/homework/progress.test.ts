import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { exerciseAt } from '../exercises/generate.ts';
import { readLessonQuery } from '../handout/lessonLink.ts';
import { plainText } from '../lesson/prose.ts';
import { readLesson } from '../lesson/readLesson.ts';
import { carriedOver } from './carryOver.ts';
import { fitOf, grade } from './grade.ts';
import { readHandIn } from './handIn.ts';
import { lessonHomework } from './homework.ts';
import { guessIn, guessText, keysAt, keysInSet, markIn, questionsOf, scopeOf } from './progress.ts';

/** What the built releases stored in a browser, by their commits. */
const STORED = JSON.parse(
  readFileSync(new URL('../../testing/fixtures/stored-progress.json', import.meta.url), 'utf8'),
);
const { lesson: TEXT, savedId, link, handIn } = STORED['88d5d20'];
const [HEAD, GUESS, MEND, AGAIN, SORTING] = TEXT.split(/^(?=## )/m);
const MORE = '\n## More\n\n```staircase exercise=counterexample\n1 0 1\n1 1 1\n1 1 1\n```\n';
const RIGHT_FLIP = '[[2],[2]]';

/** Opens a lesson as the page does, which adds to `facts`. */
function open(facts, text, id?) {
  const lesson = readLesson(text);
  Object.assign(facts, carriedOver(facts, lesson, id));
  const questions = [...questionsOf(lesson)].map(([section, name]) => ({
    ...section,
    keys: keysAt(scopeOf(lesson, id) + name),
  }));
  return {
    answer(place, value) {
      const { keys, prediction } = questions[place];
      facts[keys.answer] = prediction ? guessText(prediction, value) : value;
      facts[keys.time] = String(Object.keys(facts).length);
    },
    seen: () =>
      questions.map(({ keys, prediction, exercise }) =>
        prediction
          ? plainText(prediction.choices[guessIn(facts[keys.answer], prediction)] ?? [])
          : (markIn(facts, keys, exercise) ?? ''),
      ),
  };
}

function answered(id?) {
  const facts = {};
  const first = open(facts, TEXT, id);
  first.answer(0, 2);
  first.answer(1, RIGHT_FLIP);
  return facts;
}

test('a mark is that of the answer as it stands, and equal exercises each have their own', () => {
  const lesson = open(answered(), TEXT);
  expect(lesson.seen()).toEqual(['Three', 'solved', '', '']);
  for (const answer of ['[[0],[0]]', '', '[[9],[9]]', '{']) {
    lesson.answer(1, answer);
    expect(lesson.seen()[1]).toBe('');
  }
});

test.each([
  ['a heading', TEXT.replace('## Guess', '## Vote').replace('## Mend\n', '## Fix\n'), []],
  ['the title', TEXT.replace('Week 3', 'Woche drei'), []],
  ['the title and the exercises', TEXT.replace('Week 3', 'Week 4') + MORE, ['']],
  ['the order of the choices', TEXT.replace(/(> - `1` One\n)((?:> - .*\n)+)/, '$2$1'), []],
  ['the view and the spacing', TEXT.replace('ask=', 'view=graph  ask=').replace('0 1', '0  1'), []],
])('answers outlast a change of %s, in a link and in a saved lesson', (_, text, more) => {
  for (const [before, after] of [[], ['a', 'a'], ['a', 'b'], [undefined, 'a']])
    expect(open(answered(before), text, after).seen()).toEqual([
      'Three',
      'solved',
      '',
      '',
      ...more,
    ]);
});

test('an answer moves with its question, and lapses when that changes', () => {
  const seen = (text) => open(answered(), text).seen();
  expect(seen(HEAD + SORTING + MEND + AGAIN + GUESS)).toEqual(['', 'solved', '', 'Three']);
  expect(seen(HEAD + GUESS.replace('Three', 'Many') + MEND.replace('0 0 1 1', '0 0 0 1'))).toEqual([
    '',
    '',
  ]);
  expect(seen(HEAD + GUESS.replace('0 1 1', '0 0 1'))).toEqual(['']);
});

test('another lesson starts from the latest answer, even a cleared one, and changes none', () => {
  const facts = answered();
  open(facts, TEXT.replace('Week 3', 'Week 4')).answer(1, '');
  expect(open(facts, TEXT).seen()[1]).toBe('solved');
  expect(open(facts, TEXT.replace('Week 3', 'Week 4')).seen()[1]).toBe('');
  expect(open(facts, TEXT.replace('Week 3', 'Week 5')).seen()[1]).toBe('');
});

test.each(Object.keys(STORED))('the marks that %s stored for a set hold', (release) => {
  const { facts } = STORED[release];
  const set = { seed: 4711, difficulty: 1, kind: 'mixed' } as const;
  const markOf = (known, index) => markIn(known, keysInSet(set, index), exerciseAt(set, index));
  expect([0, 1, 2].map((index) => markOf(facts, index))).toEqual(['solved', 'shown', undefined]);
  expect(markOf({ ...facts, [keysInSet(set, 0).answer]: '' }, 0)).toBeUndefined();
});

test('what 88d5d20 stored for a lesson and its link opens whole, and then follows edits', () => {
  const facts = { ...STORED['88d5d20'].facts };
  const linked = readLessonQuery(new URLSearchParams(link.split('?')[1]));
  const marks = ['solved', 'solved', 'shown'];
  expect(
    open({ ...facts }, linked + MORE)
      .seen()
      .slice(1, 2),
  ).toEqual(['solved']);
  expect(open(facts, linked).seen()).toEqual(['Two', ...marks]);
  expect(open(facts, TEXT, savedId).seen()).toEqual(['Three', ...marks]);
  const moved = TEXT.replace(/(> - `1` One\n)((?:> - .*\n)+)/, '$2$1');
  expect(open(facts, moved, savedId).seen()).toEqual(['Three', ...marks]);
  // A file that the former release made still reads its own keys.
  expect(facts).toMatchObject(STORED['88d5d20'].facts);
});

test('a hand-in of 88d5d20 fits its own lesson best, and counts under a new title', async () => {
  const received = [{ path: 'a', handIn: readHandIn(handIn) }];
  const homeworks = [
    TEXT,
    TEXT.replace('Well done', 'Good'),
    TEXT.replace('Week 3', 'Week 4') + MORE,
    HEAD + MEND + MORE,
    HEAD + MORE,
  ].map((text) => lessonHomework(readLesson(text)));
  const fits = homeworks.map((homework) => fitOf(homework, [received[0].handIn]));
  expect([fits[0], fits[4], new Set(fits).size]).toEqual([1, 0, 5]);
  expect(fits).toEqual(fits.toSorted().reverse());
  for (const homework of homeworks.slice(0, 3))
    expect((await grade(homework, received)).students[0].score).toBe(2);
});
