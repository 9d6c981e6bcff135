import { useEffect, useLayoutEffect, useRef, type ReactNode } from 'react';
import { createPortal, flushSync } from 'react-dom';
import { Clicker } from '../../../components/player/clicker.ts';
import { Markdown } from '../../../components/text/Markdown.tsx';
import type { Lesson } from '../../../core/teaching/lesson/lesson.ts';
import { printLesson, setPrinting, usePrinting } from '../../page/printing.ts';
import { Outcome } from './Question.tsx';
import { exerciseNumber } from './SectionParts.tsx';
import { SectionView } from './SectionView.tsx';
import './handout.css';

/** In pixels: what the margins leave of a sheet of A4, which is narrower than Letter. */
const PAPER_WIDTH = 670;

/** What the questions and exercises hold back, on a page of its own. */
function Answers({ lesson }: { readonly lesson: Lesson }): ReactNode {
  const asking = lesson.sections.filter(
    ({ prediction, exercise, after }) => prediction || (exercise && after.length > 0),
  );
  return (
    asking.length > 0 && (
      <section className="prose handout-answers">
        <h2>Answers</h2>
        {asking.map((section) => (
          <div key={section.id} className="prose">
            <h3>
              {section.exercise && `Exercise ${exerciseNumber(lesson, section)}. `}
              <Markdown nodes={section.heading} />
            </h3>
            {section.prediction && <Outcome prediction={section.prediction} />}
            <Markdown nodes={section.after} />
          </div>
        ))}
      </section>
    )
  );
}

function Sheets({ lesson }: { readonly lesson: Lesson }): ReactNode {
  const sheets = useRef<HTMLDivElement>(null);
  // Figures are measured on screen, so paper gets the same layout, scaled.
  useLayoutEffect(() => {
    sheets.current?.style.setProperty('--scale', `${PAPER_WIDTH / sheets.current.offsetWidth}`);
  }, []);
  return (
    <div ref={sheets} className="handout lesson-body">
      <header className="prose lesson-summary">
        <h2>{lesson.title}</h2>
        <Markdown nodes={lesson.summary} />
      </header>
      {lesson.sections.map((section) => (
        <SectionView key={section.id} {...{ lesson, section }} medium="paper" />
      ))}
      <Answers lesson={lesson} />
    </div>
  );
}

/** While this is mounted, printing the page gives the lesson as a hand-out. */
export function Handout({ lesson }: { readonly lesson: Lesson }): ReactNode {
  const isPrinting = usePrinting((printing) => printing.isPrinting);
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    addEventListener('beforeprint', () => flushSync(() => setPrinting(true)), { signal });
    addEventListener('afterprint', () => setPrinting(false), { signal });
    // The browser's own printing cannot wait for a search.
    const takeKey = (event: KeyboardEvent): void => {
      if (event.key !== 'p' || !(event.ctrlKey || event.metaKey) || event.altKey) return;
      event.preventDefault();
      void printLesson();
    };
    addEventListener('keydown', takeKey, { signal });
    return () => {
      listening.abort();
      setPrinting(false);
    };
  }, []);
  return (
    isPrinting &&
    createPortal(
      <Clicker value={null}>
        <Sheets lesson={lesson} />
      </Clicker>,
      document.body,
    )
  );
}
