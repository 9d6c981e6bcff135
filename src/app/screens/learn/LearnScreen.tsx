import type { ReactNode } from 'react';
import { onDemand } from '../../../components/controls/onDemand.tsx';
import { HOMEWORK_LIMITS } from '../../../core/teaching/homework/limits.ts';
import { InputError } from '../../../core/problem/inputError.ts';
import { usePage } from '../../page/page.ts';
import type { LessonSource } from '../../page/shownLesson.ts';
import { LEARN, lessonAddress, numberIn, setIn } from './addresses.ts';
import { Contents } from './Contents.tsx';
import { COURSE } from './course/texts.ts';
import { Exercises } from './exercises/Exercises.tsx';
import { MOST_ON_A_SHEET, Worksheet } from './exercises/Worksheet.tsx';
import { Glossary } from './Glossary.tsx';
import { LessonView } from './LessonView.tsx';
import { useProgress } from './progress.ts';
import './learn.css';

const MOST_NUMBER = 1_000_000;

const OwnLesson = onDemand(() => import('./writing/OwnLesson.tsx'));
const HandedLesson = onDemand(() => import('./handouts/HandedLesson.tsx'));
const GradingPage = onDemand(() => import('./homework/GradingPage.tsx'));

const courseLesson = (place: number): LessonSource => ({
  text: COURSE[place],
  addressOf: (section) => lessonAddress(place, section),
  place,
});

function pageAt(address: string, isPresenting: boolean): ReactNode {
  const [start, search] = address.slice(LEARN.length).split('?');
  const path = start.split('/').slice(1);
  const [name = '', section] = path;
  const query = new URLSearchParams(search);
  if (!name) return isPresenting ? <LessonView source={courseLesson(0)} /> : <Contents />;
  if (name === 'my') return <OwnLesson path={path} query={query} />;
  if (name === 'shared' || name === 'file') return <HandedLesson path={path} query={query} />;
  if (name === 'grade') return <GradingPage path={path} query={query} />;
  if (name === 'glossary') return <Glossary />;
  if (name === 'exercises')
    return (
      <Exercises
        wanted={setIn(query)}
        number={numberIn(query, 'n', 1, MOST_NUMBER)}
        count={numberIn(query, 'count', 1, HOMEWORK_LIMITS.exercises)}
      />
    );
  if (name === 'worksheet') {
    const set = setIn(query);
    if (!set) throw new InputError('This link to a worksheet names no set.');
    return <Worksheet set={set} count={numberIn(query, 'count', 1, MOST_ON_A_SHEET) ?? 10} />;
  }
  const lesson = Number(name) - 1;
  if (!(lesson in COURSE)) throw new InputError('Learn has no page at this address.');
  return <LessonView source={courseLesson(lesson)} section={section} />;
}

function pageOrRefusal(address: string, isPresenting: boolean): ReactNode {
  try {
    return pageAt(address, isPresenting);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return <Contents refusal={error.message} />;
  }
}

export default function LearnScreen(): ReactNode {
  const address = usePage((page) => page.route.address);
  const isPresenting = usePage((page) => page.isPresenting);
  const isKept = useProgress((progress) => progress.isKept);
  return (
    <main className="learn flex-column">
      {pageOrRefusal(address, isPresenting)}
      {!isKept && (
        <p role="alert" className="error-message storage-warning">
          The browser’s storage is full or blocked, so your progress lasts only until this tab
          closes.
        </p>
      )}
    </main>
  );
}
