import { readFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { solve } from '../exercises/solve.ts';
import { readLesson } from '../lesson/readLesson.ts';
import { withoutNotes } from '../lesson/notes.ts';
import { HOMEWORK_LESSON, RIGHT, WRONG } from '../../testing/homework.ts';
import { collect } from './collect.ts';
import { grade, wrongAnswersTo } from './grade.ts';
import { writeGradebook } from './gradebook.ts';
import { readHandIn, writeHandIn } from './handIn.ts';
import { homeworkOfSet, lessonHomework } from './homework.ts';
import { handInsOf, originsOf } from './origins.ts';

const homeworkOf = (text) => lessonHomework(readLesson(text));
const HOMEWORK = homeworkOf(HOMEWORK_LESSON);

const handIn = (name, answers, { origin, exercises } = HOMEWORK, shown = []) =>
  writeHandIn({
    name,
    saved: '2026-03-02T10:00:00.000Z',
    origin,
    answers: exercises.map(({ fingerprint }, place) => ({
      exercise: fingerprint,
      answer: answers[place] ?? null,
      shown: shown.includes(place),
    })),
  });
const edited = (text, change) => JSON.stringify({ ...JSON.parse(text), ...change });
const bytesOf = (content) => (typeof content === 'string' ? strToU8(content) : content);
const given = (files) =>
  Object.entries(files).map(([path, content]) => ({
    path,
    size: bytesOf(content).length,
    read: () => bytesOf(content),
  }));
const graded = async (files, homework = HOMEWORK) => grade(homework, await collect(given(files)));
const rowsOf = ({ students }) =>
  students.map(
    ({ name, marks, score }) =>
      `${name}: ${marks.map(({ outcome }) => outcome).join(' ')} ${score}`,
  );
const notesOf = ({ notes }) => notes.map(({ path, kind }) => `${path} ${kind}`).sort();

test('answers are judged again, and no claim or impossible answer scores', async () => {
  const grades = await graded({
    a: handIn('Student A', RIGHT),
    b: edited(handIn('Student B', WRONG), { score: 2, solved: true }),
    c: handIn('Student C', [RIGHT[0]], HOMEWORK, [0]),
    // Two equal rows would be in a working order, but they are no permutation.
    d: handIn('Student D', [
      WRONG[0],
      [
        [2, 2, 2],
        [0, 1, 2],
      ],
    ]),
    e: handIn('Student E', [[[2], [0, 1]], { grid: '111/111/111' }]),
  });
  expect(rowsOf(grades)).toEqual([
    'Student A: right right 2',
    'Student B: wrong wrong 0',
    'Student C: shown unanswered 0',
    'Student D: wrong wrong 0',
    'Student E: wrong wrong 0',
  ]);
  expect(notesOf(grades)).toEqual(['d answer', 'e answer']);
  expect(wrongAnswersTo(grades, 0)).toEqual([
    { answer: WRONG[0], count: 2 },
    { answer: [[2], [0, 1]], count: 1 },
  ]);
});

test('a bad or repeated file is named and stops no other, in whatever order they come', async () => {
  const good = handIn('Student A', RIGHT);
  const files = {
    good,
    twice: edited(good, { name: ' student  a', saved: '2026-03-03T10:00:00.000Z' }),
    other: handIn('Student A', WRONG),
    cut: good.slice(0, -20),
    newer: edited(good, { version: 2 }),
    nameless: edited(good, { name: '\u200d' }),
    hollow: edited(good, { answers: [3] }),
    huge: good + ' '.repeat(2 ** 18),
    empty: '',
    'essay.pdf': new Uint8Array([37, 80, 0, 200]),
    'cut.zip': zipSync({ good: strToU8(good) }).slice(0, 60),
    '.DS_Store': '',
  };
  const grades = await graded(files);
  expect(rowsOf(grades)).toEqual(['Student A: right right 2', 'Student A: wrong wrong 0']);
  const unreadable = [
    'cut',
    'newer',
    'nameless',
    'hollow',
    'huge',
    'empty',
    'essay.pdf',
    'cut.zip',
  ];
  expect(notesOf(grades)).toEqual(
    [
      'good name',
      'other name',
      'twice repeated',
      ...unreadable.map((path) => `${path} unreadable`),
    ].sort(),
  );
  expect(await graded(Object.fromEntries(Object.entries(files).reverse()))).toEqual(grades);
});

test('a hand-in is graded as far as its version of the lesson agrees', async () => {
  const on = (text, name, answers = RIGHT) => handIn(name, answers, homeworkOf(text));
  const [head, first, second] = HOMEWORK_LESSON.split('## ');
  const changed = HOMEWORK_LESSON.replace('a,0,1,1', 'a,0,0,1');
  const grades = await graded({
    handout: on(`\uFEFF${withoutNotes(HOMEWORK_LESSON).replaceAll('\n', '\r\n')}`, 'A'),
    prose: on(HOMEWORK_LESSON.replace('Two exercises', 'Homework'), 'B'),
    moved: on([head, second, first].join('## '), 'C', RIGHT.toReversed()),
    matrix: on(changed, 'D'),
    all: on(changed.replace('*9*', '8'), 'E'),
    lesson: on(changed.replace('Week 3', 'Week 4'), 'F'),
  });
  expect(rowsOf(grades)).toEqual([
    'A: right right 2',
    'B: right right 2',
    'C: right right 2',
    'D: right missing 1',
  ]);
  expect(notesOf(grades)).toEqual([
    'all elsewhere',
    'lesson elsewhere',
    'matrix version',
    'moved wording',
    'prose wording',
  ]);
});

test('a generated set is graded on the number of exercises that most hand in', async () => {
  const set = { seed: 4711, difficulty: 1, kind: 'mixed' };
  const five = await homeworkOfSet(set, 5);
  const answers = five.exercises.map(({ exercise }) => solve(exercise));
  const received = await collect(
    given({
      a: handIn('A', answers, await homeworkOfSet(set, 1)),
      b: handIn('B', answers, five),
      c: handIn('C', answers.slice(0, 2), five),
      d: handIn('D', answers, await homeworkOfSet({ ...set, seed: 1 }, 1)),
    }),
  );
  expect(originsOf(handInsOf(received))[0]).toEqual({ origin: { set }, handIns: 3, count: 5 });
  const grades = await grade(five, received);
  expect(grades.students.map(({ score }) => score)).toEqual([1, 5, 2]);
  expect(notesOf(grades)).toEqual(['a version', 'd elsewhere']);
});

test('a platform’s archive is read through its folders and archives, past a damaged entry', async () => {
  const file = (name) => strToU8(handIn(name, RIGHT));
  const archive = zipSync({
    'broken.json': file('X'),
    'A_1/in.json': file('A'),
    'A_2/in.json': file('B'),
    C: { 'own.zip': zipSync({ 'in.json': file('C'), 'deep.zip': zipSync({}) }) },
    '__MACOSX/._in.json': file('Y'),
    'bomb.json': new Uint8Array(2 ** 19),
  });
  // The first entry gets a block type that does not exist, and two others the same name.
  archive[30 + 'broken.json'.length] = 7;
  const grades = await graded({
    'all.zip': Buffer.from(
      Buffer.from(archive).toString('latin1').replaceAll('A_2/', 'A_1/'),
      'latin1',
    ),
  });
  expect(grades.students.map(({ name, path }) => `${name} ${path}`)).toEqual([
    'A all.zip/A_1/in.json',
    'B all.zip/A_1/in.json',
    'C all.zip/C/own.zip/in.json',
  ]);
  expect(notesOf(grades)).toEqual(
    ['all.zip/C/own.zip/deep.zip', 'all.zip/bomb.json', 'all.zip/broken.json'].map(
      (path) => `${path} unreadable`,
    ),
  );
});

test('too many files are refused before any is read', async () => {
  const files = Array(5001).fill({ path: 'a', size: 1, read: () => expect.unreachable() });
  await expect(collect(files)).rejects.toThrow('At most 5,000');
});

test('a name stays one field of text in the CSV', async () => {
  const names = ['=1+1', '\t@SUM(A1)', 'É, "B"; C', 'two\r\nlines\u001b[2J', '\u202Eطالب'];
  const text = handIn('A', [RIGHT[0]], HOMEWORK, [1]);
  const csv = writeGradebook(
    await graded(
      Object.fromEntries(names.map((name, at) => [`=${at};=1`, edited(text, { name })])),
    ),
  );
  expect(csv[0]).toBe('\uFEFF');
  const [header, ...rows] = Papa.parse(csv.trim()).data;
  expect(header.join()).toBe(
    'Name,Exercise 1,Exercise 2,Score,Out of,Solutions shown,Saved,File,Notes',
  );
  expect(rows.map(([name]) => name).sort()).toEqual([
    "'=1+1",
    "'@SUM(A1)",
    'two lines [2J',
    'É, "B"; C',
    'طالب',
  ]);
  expect(rows).toContainEqual([
    "'=1+1",
    '1',
    '0',
    '1',
    '2',
    '2',
    '2026-03-02T10:00:00.000Z',
    "'=0,=1",
    '',
  ]);
});

test('a hand-in that was saved again is read unless its letters would be a guess', async () => {
  const text = handIn('Student É', RIGHT);
  const files = { a: Buffer.from(`\uFEFF${text}`, 'utf16le'), b: Buffer.from(text, 'latin1') };
  expect(await collect(given(files))).toMatchObject([
    { handIn: readHandIn(text) },
    { fault: expect.stringContaining('not as UTF-8') },
  ]);
});

// Students' files outlive a release. Never update this one.
test('a hand-in of version 1 is graded as it always was', async () => {
  const grades = await graded({
    a: readFileSync(new URL('../../testing/fixtures/version-1.hand-in.txt', import.meta.url)),
  });
  expect([...rowsOf(grades), ...notesOf(grades)]).toEqual(['Student A: right wrong 1']);
});
