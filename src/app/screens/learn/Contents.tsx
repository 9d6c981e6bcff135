import { BookA, ClipboardCheck, Download, PencilLine, PenLine } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../../../components/controls/Button.tsx';
import { Thumbnail } from '../../../components/matrix/Thumbnail.tsx';
import { sampleScene } from '../../../core/views/drawing/sample.ts';
import { asPlain, type Scene } from '../../../core/views/drawing/scene.ts';
import { keysInCourse, type Facts } from '../../../core/teaching/homework/progress.ts';
import { plainText } from '../../../core/teaching/lesson/prose.ts';
import { NEW_LESSON } from '../../opening/ownLessons.ts';
import { causeOf } from '../../opening/reading.ts';
import { SINGLE_FILE } from '../../page/host.ts';
import { notify } from '../../page/page.ts';
import { fetchSingleFile } from '../../page/singleFile.ts';
import { download } from '../../saving/download.ts';
import { createTask, resultOf } from '../../tasks/task.ts';
import { useTask } from '../../tasks/useTask.ts';
import { workerTask } from '../../tasks/workerTask.ts';
import { LEARN, lessonAddress } from './addresses.ts';
import { COURSE } from './course/texts.ts';
import { courseOutline } from './courseOutline.ts';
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

/** How many of a lesson's questions have an answer, and how many it has. */
function progressIn(lesson: number, facts: Facts): [done: number, all: number] {
  const sections = courseOutline(lesson)?.sections.filter(({ asks }) => asks) ?? [];
  return [sections.filter(({ id }) => facts[keysInCourse(id).answer]).length, sections.length];
}

function LessonCard({ lesson }: { readonly lesson: number }): ReactNode {
  const outline = courseOutline(lesson);
  const [done, all] = progressIn(
    lesson,
    useProgress(({ facts }) => facts),
  );
  const scene = useTask(PICTURES).value?.[lesson];
  if (!outline) return null;
  const prepare = (): void => void readAhead(lesson);
  return (
    <li onPointerEnter={prepare} onFocus={prepare}>
      <a className="lesson-card flex-row" href={lessonAddress(lesson)}>
        {scene ? <Thumbnail scene={scene} /> : <span className="thumbnail" />}
        <span>
          <span className="overline" data-done={done === all}>
            Lesson {lesson + 1}
            {done > 0 && (done === all ? ' · Done' : ` · ${done} of ${all} done`)}
          </span>{' '}
          <strong>{outline.title}</strong>{' '}
          <span className="soft">{plainText(outline.summary)}</span>
        </span>
      </a>
    </li>
  );
}

const takeAlong = (): Promise<void> =>
  fetchSingleFile().then(
    (html) => download('staircase', '.html', html),
    (error) => notify('refusal', causeOf(error)),
  );

export function Contents({ refusal }: { readonly refusal?: string }): ReactNode {
  const facts = useProgress((progress) => progress.facts);
  const tried = countTried(facts);
  const progress = COURSE.map((_, lesson) => progressIn(lesson, facts));
  const next = progress.findIndex(([done, all]) => done < all);
  const heading = useArrival('Learn');
  return (
    <div className="contents">
      {refusal && (
        <p role="alert" className="error-message">
          {refusal}
        </p>
      )}
      <header className="flex-wrap flex-row">
        <div>
          <h2 ref={heading} tabIndex={-1}>
            When is cheap pruning enough?
          </h2>
          <p className="prose">
            Solvers rule values out, thoroughly or cheaply. Learn exactly when the cheap way misses
            nothing.
          </p>
        </div>
        {next >= 0 && (
          <a className="button primary" href={lessonAddress(next)}>
            {progress.some(([done]) => done) ? 'Continue' : 'Start'} the course
          </a>
        )}
      </header>
      <OwnLessons />
      <ol aria-label="Lessons" className="panel">
        {COURSE.map((_, lesson) => (
          <LessonCard key={lesson} lesson={lesson} />
        ))}
      </ol>
      <nav aria-label="More" className="flex-wrap">
        <a className="button quiet" href={`${LEARN}/exercises`}>
          <PencilLine aria-hidden /> Exercises
          {tried > 0 && <span className="soft"> You have worked on {tried}.</span>}
        </a>
        <a className="button quiet" href={`${LEARN}/glossary`}>
          <BookA aria-hidden /> Glossary
        </a>
        <a className="button quiet" href={NEW_LESSON}>
          <PenLine aria-hidden /> Write a lesson
        </a>
        <a className="button quiet" href={`${LEARN}/grade`}>
          <ClipboardCheck aria-hidden /> Grade homework
        </a>
        {SINGLE_FILE && (
          <Button
            icon={Download}
            title="All of Staircase in one file that needs no network"
            onClick={() => void takeAlong()}
          >
            Take it along
          </Button>
        )}
      </nav>
      <p className="soft small">
        Numbered after Bessiere, Petit and Zanuttini,{' '}
        <cite>Making Bound Consistency as Effective as Arc Consistency</cite>, IJCAI 2009.
      </p>
    </div>
  );
}
