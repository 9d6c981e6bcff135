import fc from 'fast-check';
import { createElement, Fragment } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { attemptOf } from '../../../../core/teaching/exercises/answer.ts';
import { flawOf } from '../../../../core/teaching/exercises/flaw.ts';
import { exerciseAt } from '../../../../core/teaching/exercises/generate.ts';
import { mistakeIn } from '../../../../core/teaching/exercises/judge.ts';
import { problemOf } from '../../../../core/teaching/exercises/naming.ts';
import { solve } from '../../../../core/teaching/exercises/solve.ts';
import { between, seededRandom, shuffled } from '../../../../core/basics/random/random.ts';
import { blockOf } from '../../../../core/basics/grid/subdomain.ts';
import * as brute from '../../../../core/testing/bruteForce.ts';
import { forAll, matrices, toGrid, unpack } from '../../../../core/testing/matrices.ts';
import { analyzeMatrix } from '../../../../core/views/analyzedMatrix.ts';
import { answerOn, workWith } from './answering.ts';
import { explainMistake, explainSuccess } from './explain.tsx';
import { hintsFor } from './hints.tsx';
import { solutionText, taskText } from './wording.tsx';

const textOf = (...nodes) =>
  renderToStaticMarkup(createElement(Fragment, null, ...nodes))
    .replace(/<[^>]*>/g, '')
    .replaceAll('\u00a0', ' ');

/** The value that a sentence names first, as its axis and its position. */
const named = (text) => /\$([01]):(\d)\$/.exec(text).slice(1).map(Number);

test('on any matrix, hints and feedback use the author’s labels and say what is true', () => {
  const random = seededRandom(15);
  const some = (block, share) => block.map((lines) => lines.filter(() => random() < share));
  const seen = new Set();
  const size = fc.constantFrom(1, 3, 4, 4, 5);
  forAll(matrices(size, size), 120, (matrix) => {
    const all = [matrix.length, matrix[0].length].map(brute.indices);
    const start = some(all, 0.8);
    const cell = all.map(({ length }) => [between(0, length - 1, random)]);
    const level = ['bc', 'rc', 'ac'][between(0, 2, random)];
    const left = brute.closure(matrix, start, level);
    const stays = ([axis, position]) => Boolean(left?.[axis].includes(position));
    const labels = all.map((lines, axis) => lines.map((line) => `$${axis}:${line}$`));
    for (const [question, guess] of [
      [{ kind: 'prune', level, start }, some(start, 0.7)],
      [{ kind: 'counterexample' }, some(all, 0.6)],
      [{ kind: 'order' }, all.map((lines) => shuffled(lines, random))],
      [{ kind: 'obstruction' }, all.map((lines) => shuffled(lines, random).slice(0, 3).sort())],
      [{ kind: 'repair', anyOrder: random() < 0.5 }, cell],
    ]) {
      const exercise = { ...question, grid: toGrid(matrix), names: ['**p**', '\\q'], labels };
      if (flawOf(exercise)) continue;
      const hints = hintsFor(exercise, analyzeMatrix(problemOf(exercise)).verdict).map(({ text }) =>
        textOf(text),
      );
      expect(textOf(taskText(exercise), solutionText(exercise, solve(exercise)))).toMatch(
        /\$\d:\d\$/,
      );
      if (question.kind === 'prune') {
        expect(stays(named(hints[1]))).toBe(false);
        expect(hints[1].includes('no value left')).toBe(!left);
      }
      for (const answer of [guess, solve(exercise)]) {
        const { problem, selection } = workWith(exercise, answer);
        const given = { exercise, answer, shown: analyzeMatrix(problem) };
        expect(answerOn(exercise, given.shown.ordered, selection)).toEqual(answer);
        const mistake = mistakeIn(exercise, attemptOf(exercise, answer));
        const { words, direction, pruning } = mistake
          ? explainMistake(given, mistake)
          : explainSuccess(given);
        const text = textOf(words);
        expect(text).toMatch(/\w.*\.$/);
        expect(textOf(...hints, words, direction)).not.toMatch(/undefined|NaN| = [ .,]|\b[xy] =/);
        expect(Boolean(direction)).toBe(Boolean(mistake));
        seen.add(mistake?.kind);
        if (question.kind !== 'prune' || !mistake) continue;
        const [axis, position] = named(text);
        expect(text.includes('should stay:')).toBe(stays([axis, position]));
        expect(answer[axis].includes(position)).toBe(!stays([axis, position]));
        // The labels show the answer, and the cells the run, which keeps all that stays.
        const removed = start.map((lines, side) =>
          lines.filter((line) => !answer[side].includes(line)),
        );
        expect(blockOf(pruning.struck)).toEqual(removed);
        const kept = blockOf(pruning.kept);
        if (left) expect(kept).toEqual(left.map((lines) => expect.arrayContaining(lines)));
        const removesTooMuch = removed.some((lines, side) =>
          lines.some((line) => stays([side, line])),
        );
        expect(text.includes('should stay')).toBe(removesTooMuch);
        const [, also] = text.split(' But ');
        if (also) expect(stays(named(also))).toBe(true);
        const searched = /no support in .*\{(.*)\}/.exec(text)?.[1].split(', ').map(named);
        if (searched) expect(searched.map(([, line]) => line)).toEqual(kept[1 - axis]);
      }
    }
  });
  expect([...seen]).toEqual(
    expect.arrayContaining([
      'step',
      'agreement',
      'orderable',
      'empty-line',
      'order-fails',
      'every-order-fails',
    ]),
  );
});

test('each direction mends the outlined cells of the named line, and they lead to a working order', () => {
  const random = seededRandom(3);
  const seen = new Set();
  for (let index = 0; index < 60; index++) {
    const drawn = exerciseAt({ seed: 1, difficulty: 1 + (index % 3), kind: 'order' }, index);
    const matrix = unpack(drawn.grid);
    // A line without any 1 may lie anywhere.
    if (index % 4 === 0) matrix.push(matrix[0].map(() => 0));
    const all = [matrix.length, matrix[0].length].map(brute.indices);
    const labels = all.map((lines, axis) => lines.map((line) => `$${axis}:${line}$`));
    const exercise = { kind: 'order', grid: toGrid(matrix), names: ['x', 'y'], labels };
    const answer = all.map((lines) => shuffled(lines, random));
    const works = () => {
      const arranged = brute.pick(matrix, answer);
      return brute.isInClass(brute.pick(arranged, brute.supported(arranged)));
    };
    for (let moves = 0; !works(); moves++) {
      expect(moves).toBeLessThan(2 * all.flat().length);
      const shown = analyzeMatrix(workWith(exercise, answer).problem);
      const { words, direction, highlight } = explainMistake(
        { exercise, answer, shown },
        { kind: 'order-fails' },
      );
      const [, moved, way, passed] = /Try (.*) just (\w+) (.*)/.exec(textOf(direction));
      const [[axis, line], [, other]] = [moved, passed].map(named);
      expect(named(textOf(words))).toEqual([
        1 - axis,
        answer[1 - axis][highlight.faulty[1 - axis]],
      ]);
      const outlined = highlight.cells.map((cell) => answer[axis][cell[axis]]);
      const rest = answer[axis].filter((each) => each !== line);
      const place = rest.indexOf(other) + Number(['below', 'right'].includes(way));
      answer[axis] = rest.toSpliced(place, 0, line);
      expect(answer[axis].filter((each) => outlined.includes(each))[1]).not.toBe(outlined[1]);
      seen.add(`${axis} ${way}`);
    }
  }
  expect([...seen].sort()).toEqual(['0 above', '0 below', '1 left', '1 right']);
});
