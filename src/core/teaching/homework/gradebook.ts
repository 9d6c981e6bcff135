import { writeRows } from '../../formats/write/csv.ts';
import type { Grades, Outcome } from './grade.ts';

const POINTS: Record<Outcome, string> = {
  right: '1',
  wrong: '0',
  shown: '0',
  unanswered: '',
  missing: '',
};

/** A spreadsheet that splits at semicolons ignores the quotes of every field but a row's first. */
const asOneField = (text: string): string => text.replaceAll(';', ',').replace(/[\r\n]/g, ' ');

/** CSV with one row for each graded hand-in. */
export function writeGradebook({ homework: { exercises }, students }: Grades): string {
  const columns = exercises.map((_, place) => `Exercise ${place + 1}`);
  return writeRows([
    ['Name', ...columns, 'Score', 'Out of', 'Solutions shown', 'Saved', 'File', 'Notes'],
    ...students.map(({ name, marks, score, saved, path, notes }) => [
      name,
      ...marks.map(({ outcome }) => POINTS[outcome]),
      String(score),
      String(marks.length),
      marks.flatMap(({ outcome }, place) => (outcome === 'shown' ? [place + 1] : [])).join(' '),
      saved,
      asOneField(path),
      notes.join(' '),
    ]),
  ]);
}
