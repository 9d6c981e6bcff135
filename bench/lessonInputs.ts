import { readdirSync, readFileSync } from 'node:fs';
import { blankAnswer, type Answer } from '../src/core/teaching/exercises/answer.ts';
import type { Exercise } from '../src/core/teaching/exercises/exercise.ts';
import { writeHandIn } from '../src/core/teaching/homework/handIn.ts';
import { homeworkOfSet } from '../src/core/teaching/homework/homework.ts';
import { seededRandom, shuffled, type Random } from '../src/core/basics/random/random.ts';
import { range } from '../src/core/basics/numbers.ts';
import { byAxis } from '../src/core/basics/grid/axes.ts';

const COURSE = 'src/app/screens/learn/course';

/** The course's sections of one figure, over and over, so that it has views of every kind. */
export function lessonOf(figures: number): string {
  const sections = readdirSync(COURSE)
    .filter((name) => name.endsWith('.md'))
    .flatMap((name) =>
      readFileSync(`${COURSE}/${name}`, 'utf8')
        .split(/^## .*\n/m)
        .slice(1),
    )
    .filter((section) => section.split('```staircase').length === 2);
  const body = range(figures).map(
    (place) => `## Figure ${place + 1}\n${sections[place % sections.length].trimEnd()}\n`,
  );
  return ['# A long lesson\n', ...body].join('\n');
}

function guessAt(exercise: Exercise, random: Random): Answer {
  return byAxis((axis) => {
    const lines = shuffled(range(exercise.grid[axis].length), random);
    if (exercise.kind === 'order') return lines;
    if (exercise.kind === 'repair') return lines.slice(0, 1);
    const offered = exercise.kind === 'prune' ? blankAnswer(exercise)[axis] : range(lines.length);
    return offered.filter(() => random() < 0.6);
  });
}

/** The texts of hand-ins with random answers to a generated set. */
export async function handInsOf(students: number, exercises: number): Promise<string[]> {
  const homework = await homeworkOfSet({ seed: 1, difficulty: 2, kind: 'mixed' }, exercises);
  const random = seededRandom(students);
  return range(students).map((student) =>
    writeHandIn({
      name: `Student ${student + 1}`,
      saved: '',
      origin: homework.origin,
      answers: homework.exercises.map(({ exercise, fingerprint }) => ({
        exercise: fingerprint,
        answer: guessAt(exercise, random),
        shown: false,
      })),
    }),
  );
}
