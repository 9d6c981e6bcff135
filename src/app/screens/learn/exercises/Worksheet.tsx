import { Printer } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { Button } from '../../../../components/controls/Button.tsx';
import type { ExerciseSet } from '../../../../core/teaching/exercises/exercise.ts';
import { exerciseAt } from '../../../../core/teaching/exercises/generate.ts';
import { problemOf, withUsualNames } from '../../../../core/teaching/exercises/naming.ts';
import { solve } from '../../../../core/teaching/exercises/solve.ts';
import { inGreys } from '../../../../core/views/drawing/drawing.ts';
import { drawMatrix } from '../../../../core/views/drawing/matrixDrawing.ts';
import { asPlain } from '../../../../core/views/drawing/scene.ts';
import { pictureOf } from '../../../../core/formats/document/rowText.ts';
import { writeSvg } from '../../../../core/formats/write/svg.ts';
import { range } from '../../../../core/basics/numbers.ts';
import { rowsOf } from '../../../../core/basics/grid/grid.ts';
import { isLocalFile } from '../../../page/host.ts';
import { replaceAddress } from '../../../page/navigation.ts';
import { analyzeMatrix } from '../../../../core/views/analyzedMatrix.ts';
import { wholeLink } from '../../../saving/link.ts';
import { exercisesAddress, worksheetAddress } from '../addresses.ts';
import { useArrival } from '../useArrival.ts';
import { solutionText, taskText } from './wording.tsx';
import './worksheet.css';

export const MOST_ON_A_SHEET = 30;
const COUNTS = [4, 6, 10, 20, MOST_ON_A_SHEET];

export function Worksheet({
  set: { seed, difficulty, kind },
  count,
}: {
  readonly set: ExerciseSet;
  readonly count: number;
}): ReactNode {
  const set = { seed, difficulty, kind };
  const heading = useArrival('Worksheet');
  const items = useMemo(
    () =>
      range(count).map((index) => {
        const exercise = withUsualNames(exerciseAt({ seed, difficulty, kind }, index));
        const svg = writeSvg(
          inGreys(drawMatrix(asPlain(analyzeMatrix(problemOf(exercise)).scene))),
        );
        return {
          task: taskText(exercise, true),
          solution: solutionText(exercise, solve(exercise)),
          image: {
            src: `data:image/svg+xml,${encodeURIComponent(svg)}`,
            alt: `The matrix ${pictureOf(rowsOf(exercise.grid))}`,
          },
        };
      }),
    [seed, difficulty, kind, count],
  );
  const name = `set ${seed}, level ${difficulty}`;
  return (
    <>
      <header className="page-heading">
        <p className="overline">
          <a href={exercisesAddress(set)}>Exercises</a> · Set {seed}
        </p>
        <h2 ref={heading} tabIndex={-1}>
          Worksheet
        </h2>
        <div className="tools">
          <select
            className="select"
            aria-label="Length"
            value={count}
            onChange={({ target }) => replaceAddress(worksheetAddress(set, Number(target.value)))}
          >
            {[...new Set([...COUNTS, count])].map((option) => (
              <option key={option} value={option}>
                {option} exercises
              </option>
            ))}
          </select>
          <Button look="primary" icon={Printer} onClick={() => print()}>
            Print
          </Button>
        </div>
      </header>
      <section className="sheet" aria-label="Questions">
        <header className="flex-wrap">
          <h3>Bound and arc consistency: {name}</h3>
          <p className="name-line">Name</p>
        </header>
        <p>
          Rows are the values of <i>x</i> and columns those of <i>y</i>. A 1 allows a pair and a 0
          forbids it.
        </p>
        <ol className="sheet-questions">
          {items.map(({ task, image }, index) => (
            <li key={index}>
              <p>
                <strong>{index + 1}.</strong> {task}
              </p>
              <img {...image} />
              <p className="answer-line">Answer</p>
            </li>
          ))}
        </ol>
      </section>
      <section className="sheet answer-key" aria-label="Answer key">
        <header className="flex-wrap">
          <h3>Answer key: {name}</h3>
        </header>
        <ol>
          {items.map(({ solution }, index) => (
            <li key={index}>
              <strong>{index + 1}.</strong> {solution}
            </li>
          ))}
        </ol>
        <p>
          Where it says “one”, other answers can be right too. Staircase judges any of them{' '}
          {isLocalFile() ? 'if you paste this into it:' : 'at'} {wholeLink(exercisesAddress(set))}
        </p>
      </section>
    </>
  );
}
