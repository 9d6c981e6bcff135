import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { solve } from '../core/teaching/exercises/solve.ts';
import { writeHandIn } from '../core/teaching/homework/handIn.ts';
import { homeworkOfSet, lessonHomework } from '../core/teaching/homework/homework.ts';
import { readLesson } from '../core/teaching/lesson/readLesson.ts';
import { HOMEWORK_LESSON } from '../core/testing/homework.ts';
import { gradeCommand } from './grade.ts';

const folder = mkdtempSync(join(tmpdir(), 'staircase-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, text) {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
  return path;
}

const solved = (name, { origin, exercises }) =>
  writeHandIn({
    name,
    saved: '',
    origin,
    answers: exercises.map(({ exercise, fingerprint }) => ({
      exercise: fingerprint,
      answer: solve(exercise),
      shown: false,
    })),
  });

async function grade(...args) {
  const [out, err] = [[], []];
  const status = await gradeCommand(args, {
    print: (text) => out.push(text),
    warn: (text) => err.push(text),
  });
  return { status, rows: out.join().split('\n').slice(1), err };
}

const lesson = file('week/lesson.md', HOMEWORK_LESSON);

test('folders and files are graded, and what cannot be read is named', async () => {
  const homework = lessonHomework(readLesson(HOMEWORK_LESSON));
  file('week/a/in.json', solved('Student A', homework));
  symlinkSync(join(folder, 'week'), join(folder, 'week/a/loop'), 'junction');
  const late = file('late/in.json', solved('Student B', homework));
  const rows = ['Student A,1,1,2,2,,,week/a/in.json,', 'Student B,1,1,2,2,,,late/in.json,'];
  expect(await grade(lesson, dirname(lesson), late)).toEqual({ status: 0, rows, err: [] });
  expect(await grade(lesson, dirname(lesson), late, join(folder, 'no\u001bne'))).toEqual({
    status: 1,
    rows,
    err: ['staircase: no ne: There is no such file.'],
  });
  expect(await grade(late, late)).toMatchObject({
    status: 1,
    err: [expect.stringContaining('no exercise')],
  });
  await expect(grade(lesson)).rejects.toThrow('needs a lesson');
});

test('a generated set takes from the hand-ins what the flags leave open', async () => {
  const path = file(
    'set.json',
    solved('Student A', await homeworkOfSet({ seed: 7, difficulty: 2, kind: 'order' }, 2)),
  );
  expect((await grade('--set', '7', path)).rows).toEqual(['Student A,1,1,2,2,,,set.json,']);
  expect((await grade('--set', '7', '--count', '3', path)).rows[0]).toMatch(
    /^Student A,1,1,,2,3,.*without exercise 3/,
  );
  expect((await grade('--set', '7', '--level', '1', path)).status).toBe(1);
  await expect(grade('--set', '7', '--count', '101', path)).rejects.toThrow('1 to 100');
});
