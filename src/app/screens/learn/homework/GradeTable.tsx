import { memo, useState, type ReactNode } from 'react';
import { Button } from '../../../../components/controls/Button.tsx';
import { useGrowingCount } from '../../../../components/controls/useGrowingCount.ts';
import type { Grades, Outcome, Student } from '../../../../core/teaching/homework/grade.ts';
import { plural } from '../../../../core/basics/wording/counts.ts';
import { KIND_NAMES } from '../exercises/wording.tsx';

/** More than this wait for "Show more", so that a large class does not slow the page. */
const MOST_CELLS = 4000;
const CELLS_IN_A_FRAME = 200;

const SIGNS: Record<Outcome, readonly [sign: string, meaning: string]> = {
  right: ['✓', 'right'],
  wrong: ['✕', 'wrong'],
  shown: ['○', 'solution shown'],
  unanswered: ['–', 'unanswered'],
  missing: ['?', 'not in this hand-in'],
};

interface StudentRowProps {
  readonly student: Student;
  readonly hasNotes: boolean;
}

const StudentRow = memo(function StudentRow({ student, hasNotes }: StudentRowProps): ReactNode {
  const { name, marks, score, notes, path, saved } = student;
  return (
    <tr>
      <th scope="row" title={path}>
        <bdi>{name}</bdi>
      </th>
      {marks.map(({ outcome }, place) => (
        <td key={place} data-outcome={outcome} aria-label={SIGNS[outcome][1]}>
          {SIGNS[outcome][0]}
        </td>
      ))}
      <td>
        {score} / {marks.length}
      </td>
      {hasNotes && (
        <td className="notes">
          {notes.length > 0 && (
            <>
              {notes.join(' ')} (<bdi>{path}</bdi>
              {saved && `, ${new Date(saved).toLocaleString()}`})
            </>
          )}
        </td>
      )}
    </tr>
  );
});

/** Students by exercises. */
export function GradeTable({
  grades: { homework, students },
}: {
  readonly grades: Grades;
}): ReactNode {
  const { exercises } = homework;
  const step = Math.ceil(MOST_CELLS / (exercises.length + 3));
  const [steps, setSteps] = useState(1);
  const rest = students.length - steps * step;
  const drawn = useGrowingCount(
    Math.min(students.length, steps * step),
    Math.ceil(CELLS_IN_A_FRAME / (exercises.length + 3)),
  );
  const outcomes = new Set(students.flatMap(({ marks }) => marks.map(({ outcome }) => outcome)));
  const shareRight = (place: number): number =>
    students.filter(({ marks }) => marks[place].outcome === 'right').length / students.length;
  const mean = students.reduce((sum, { score }) => sum + score, 0) / students.length;
  const hasNotes = students.some(({ notes }) => notes.length);
  return (
    <>
      <div className="grade-table" role="group" aria-label="Table of grades" tabIndex={0}>
        <table aria-label="Grades">
          <thead>
            <tr>
              <th scope="col">Student</th>
              {exercises.map(({ title, exercise }, place) => (
                <th key={place} scope="col" title={title || KIND_NAMES[exercise.kind]}>
                  <span className="visually-hidden">Exercise </span>
                  {place + 1}
                </th>
              ))}
              <th scope="col">Score</th>
              {hasNotes && (
                <th scope="col" className="notes">
                  Notes
                </th>
              )}
            </tr>
          </thead>
          <tbody>
            {students.slice(0, drawn).map((student, row) => (
              <StudentRow key={row} {...{ student, hasNotes }} />
            ))}
          </tbody>
          <tfoot>
            <tr>
              <th scope="row">All</th>
              {exercises.map((_, place) => (
                <td key={place}>{Math.round(100 * shareRight(place))}%</td>
              ))}
              <td>
                {mean.toFixed(1)} / {exercises.length}
              </td>
              {hasNotes && <td />}
            </tr>
          </tfoot>
        </table>
      </div>
      <div className="grade-legend flex-wrap soft small">
        {Object.entries(SIGNS).map(
          ([outcome, [sign, meaning]]) =>
            outcomes.has(outcome as Outcome) && (
              <span key={outcome}>
                <b data-outcome={outcome}>{sign}</b> {meaning}
              </span>
            ),
        )}
        {rest > 0 && (
          <Button look="outline" onClick={() => setSteps(steps + 1)}>
            Show more ({plural(rest, 'row')} to go)
          </Button>
        )}
      </div>
    </>
  );
}
