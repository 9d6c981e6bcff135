import { BookA, Check, ClipboardCheck, Download, PencilLine } from 'lucide-react';
import type { ReactNode } from 'react';
import { Thumbnail } from '../../../components/matrix/Thumbnail.tsx';
import { sampleScene } from '../../../core/views/drawing/sample.ts';
import { asPlain, type Scene } from '../../../core/views/drawing/scene.ts';
import { keysInCourse } from '../../../core/teaching/homework/progress.ts';
import { plainText } from '../../../core/teaching/lesson/prose.ts';
import { plural } from '../../../core/basics/wording/counts.ts';
import { SINGLE_FILE } from '../../page/host.ts';
import { createTask, resultOf } from '../../tasks/task.ts';
import { useTask } from '../../tasks/useTask.ts';
import { workerTask } from '../../tasks/workerTask.ts';
import { LEARN, lessonAddress } from './addresses.ts';
import { COURSE } from './course/texts.ts';
import { courseOutline } from './courseOutline.ts';
import { FileLessonCard } from './handouts/FileLessonCard.tsx';
import { countTried, useProgress } from './progress.ts';
import { readAhead } from './reading.ts';
import { useArrival } from './useArrival.ts';
import { OwnLessons } from './writing/OwnLessons.tsx';
import './contents.css';

/** One matrix from each lesson, read in turn so that one worker does. */
const PICTURES = createTask(async () => {
  const scenes: (Scene | null)[] = [];
  for (const lesson of COURSE.keys()) {
    const input = courseOutline(lesson)?.sections[lesson === 5 ? 2 : 0].block?.content ?? '';
    const sample = sampleScene((await resultOf(workerTask('read', { input }))).problem, 0);
    // Only the lessons on staircases colour them.
    scenes.push(sample && (lesson < 4 || lesson > 6 ? asPlain(sample) : sample));
  }
  // The worker then has the lessons' reader too.
  void readAhead(0);
  return scenes;
});

function LessonCard({ lesson }: { readonly lesson: number }): ReactNode {
  const outline = courseOutline(lesson);
  const sections = outline?.sections.filter(({ asks }) => asks) ?? [];
  const done = useProgress(
    ({ facts }) => sections.filter(({ id }) => facts[keysInCourse(id).answer]).length,
  );
  const scene = useTask(PICTURES).value?.[lesson];
  if (!outline) return null;
  const { title, summary } = outline;
  const prepare = (): void => void readAhead(lesson);
  return (
    <li onPointerEnter={prepare} onFocus={prepare}>
      <a className="panel lesson-card" href={lessonAddress(lesson)}>
        {scene ? <Thumbnail scene={scene} /> : <span className="thumbnail" />}
        <span className="overline">Lesson {lesson + 1}</span> <strong>{title}</strong>{' '}
        <span className="soft">{plainText(summary)}</span>{' '}
        <span className="lesson-progress small flex-row soft" data-done={done === sections.length}>
          {done === sections.length ? (
            <>
              <Check aria-hidden /> Done
            </>
          ) : done ? (
            `${done} of ${sections.length} done`
          ) : (
            plural(sections.length, 'question')
          )}
        </span>
      </a>
    </li>
  );
}

export function Contents({ refusal }: { readonly refusal?: string }): ReactNode {
  const tried = useProgress(({ facts }) => countTried(facts));
  const heading = useArrival('Learn');
  return (
    <div className="contents">
      {refusal && (
        <p role="alert" className="error-message">
          {refusal}
        </p>
      )}
      <FileLessonCard />
      <header>
        <h2 ref={heading} tabIndex={-1}>
          When is cheap pruning enough?
        </h2>
        <p className="prose">
          Solvers rule values out before they try them, either thoroughly or cheaply. These lessons
          show exactly when the cheap way misses nothing. You need only know what a constraint is.
        </p>
      </header>
      <ol aria-label="Lessons">
        {COURSE.map((_, lesson) => (
          <LessonCard key={lesson} lesson={lesson} />
        ))}
      </ol>
      <div className="contents-more">
        <ul aria-label="More">
          <li>
            <a className="panel more-card" href={`${LEARN}/exercises`}>
              <PencilLine aria-hidden /> <strong>Exercises</strong>{' '}
              <span className="soft">
                {tried ? `You have worked on ${tried}.` : 'Five kinds at three levels.'} Share or
                print a set for a class.
              </span>
            </a>
          </li>
          <li>
            <a className="panel more-card" href={`${LEARN}/glossary`}>
              <BookA aria-hidden /> <strong>Glossary</strong>{' '}
              <span className="soft">Every dotted word, with its place in the paper.</span>
            </a>
          </li>
          <li>
            <a className="panel more-card" href={`${LEARN}/grade`}>
              <ClipboardCheck aria-hidden /> <strong>Grade homework</strong>{' '}
              <span className="soft">Turn your students’ hand-ins into a table.</span>
            </a>
          </li>
          {SINGLE_FILE && (
            <li>
              <a className="panel more-card" href={SINGLE_FILE} download>
                <Download aria-hidden /> <strong>Take it along</strong>{' '}
                <span className="soft">All of Staircase in one file that needs no network.</span>
              </a>
            </li>
          )}
        </ul>
        <OwnLessons />
      </div>
      <p className="soft small">
        The course follows Christian Bessiere, Thierry Petit and Bruno Zanuttini,{' '}
        <cite>Making Bound Consistency as Effective as Arc Consistency</cite>, IJCAI 2009, and keeps
        its numbering.
      </p>
    </div>
  );
}
