import { Download } from 'lucide-react';
import { useDeferredValue, useEffect, useMemo, type ReactNode } from 'react';
import { Button } from '../../../../components/controls/Button.tsx';
import { faultsIn, grade, type Grades } from '../../../../core/teaching/homework/grade.ts';
import { writeGradebook } from '../../../../core/teaching/homework/gradebook.ts';
import { titleOf } from '../../../../core/teaching/homework/homework.ts';
import { plural } from '../../../../core/basics/wording/counts.ts';
import {
  changeGrading,
  GRADING,
  isGrading,
  loadGrading,
  useGrading,
  useReadingCount,
} from '../../../page/grading.ts';
import { replaceAddress } from '../../../page/navigation.ts';
import { download } from '../../../saving/download.ts';
import { createTask, pausing } from '../../../tasks/task.ts';
import { useTask } from '../../../tasks/useTask.ts';
import { LEARN, type LearnPageProps } from '../addresses.ts';
import { useArrival } from '../useArrival.ts';
import { FileNotes } from './FileNotes.tsx';
import { GradeTable } from './GradeTable.tsx';
import { GradingInputs } from './GradingInputs.tsx';
import { savedKey, useHomework } from './useHomework.ts';
import { WrongAnswers } from './WrongAnswers.tsx';
import './homework.css';

function Results({ grades }: { readonly grades: Grades }): ReactNode {
  // The pictures are drawn after the table.
  const pictured = useDeferredValue<Grades | null>(grades, null);
  return (
    <>
      {grades.students.length > 0 && <GradeTable grades={grades} />}
      <FileNotes notes={grades.notes} />
      {pictured === grades && <WrongAnswers grades={grades} />}
    </>
  );
}

function summaryOf({ students }: Grades, files: number): string {
  const rest = files - students.length;
  return `${plural(students.length, 'hand-in')} graded${rest ? `, ${plural(rest, 'file')} left out` : ''}`;
}

export default function GradingPage({ query }: LearnPageProps): ReactNode {
  const heading = useArrival('Grading');
  const wanted = query.get('lesson');
  useEffect(() => {
    if (!wanted) return void loadGrading();
    // Without the query, a reload keeps a later choice.
    void changeGrading(() => ({ choice: savedKey(wanted) })).then(
      () => isGrading() && replaceAddress(GRADING),
    );
  }, [wanted]);
  const received = useGrading((grading) => grading.received);
  const reading = useReadingCount();
  const choice = useHomework();
  const { homework } = choice;
  const task = useMemo(
    () =>
      homework && received.length
        ? createTask<Grades>((run) => grade(homework, received, pausing(run)))
        : null,
    [homework, received],
  );
  const { value: grades, status } = useTask(task);
  const isBusy = reading > 0 || status === 'running' || (choice.isLoading && received.length > 0);
  return (
    <>
      <header className="page-heading">
        <p className="overline">
          <a href={LEARN}>Learn</a> · Homework
        </p>
        <h2 ref={heading} tabIndex={-1}>
          Grade hand-ins
        </h2>
      </header>
      <div className="grading">
        <GradingInputs choice={choice} />
        <div className="grading-summary flex-wrap">
          <p role="status" aria-label="Grading">
            {isBusy ? 'Grading…' : grades && summaryOf(grades, received.length)}
          </p>
          {isBusy && <progress aria-label="Grading" />}
          {!isBusy && grades && grades.students.length > 0 && (
            <Button
              look="primary"
              icon={Download}
              onClick={() =>
                download(
                  `${titleOf(grades.homework.origin)} `,
                  '-grades.csv',
                  writeGradebook(grades),
                )
              }
            >
              Download CSV
            </Button>
          )}
        </div>
        {grades ? <Results grades={grades} /> : !isBusy && <FileNotes notes={faultsIn(received)} />}
        <p className="soft">
          Every answer is judged again here. This is for practice, not for an exam: the Workbench
          can solve any exercise, and nothing proves who wrote a hand-in.
        </p>
      </div>
    </>
  );
}
