import { ArrowLeft, ArrowRight, Presentation, Printer } from 'lucide-react';
import { memo, useState, type ReactNode } from 'react';
import { Button } from '../../../components/controls/Button.tsx';
import { useGrowingCount } from '../../../components/controls/useGrowingCount.ts';
import { Markdown } from '../../../components/text/Markdown.tsx';
import { guessIn, guessText } from '../../../core/teaching/homework/progress.ts';
import type { Lesson, Section } from '../../../core/teaching/lesson/lesson.ts';
import { COMMANDS } from '../../commands/commands.ts';
import { printLesson } from '../../page/printing.ts';
import type { LessonSource } from '../../page/shownLesson.ts';
import { LEARN, lessonAddress } from './addresses.ts';
import { courseOutline } from './courseOutline.ts';
import { COURSE } from './course/texts.ts';
import { GradeLink } from './homework/GradeLink.tsx';
import { HandInBox } from './homework/HandInBox.tsx';
import { clearAnswer, noteAnswer, useProgress, type LessonKeys } from './progress.ts';
import { KEPT_FIGURES, SectionView } from './SectionView.tsx';
import { useArrival } from './useArrival.ts';
import { EditButton } from './writing/EditButton.tsx';

interface LessonPageProps {
  readonly source: LessonSource;
  readonly lesson: Lesson;
  readonly keys: LessonKeys;
  /** The one to arrive at. */
  readonly section?: Section;
}

function CourseLinks({ place }: { readonly place: number }): ReactNode {
  const [previous, next] = [courseOutline(place - 1), courseOutline(place + 1)];
  return (
    <nav aria-label="Lessons" className="lesson-links flex-wrap">
      <a className="button quiet" href={previous ? lessonAddress(place - 1) : LEARN}>
        <ArrowLeft aria-hidden /> {previous?.title ?? 'All lessons'}
      </a>
      <a className="button primary" href={next ? lessonAddress(place + 1) : `${LEARN}/exercises`}>
        Next: {next?.title ?? 'Exercises'} <ArrowRight aria-hidden />
      </a>
    </nav>
  );
}

function Overline({ place }: Pick<LessonSource, 'place'>): ReactNode {
  return (
    <p className="overline">
      <a href={LEARN}>Learn</a>
      {place !== undefined && ` · Lesson ${place + 1} of ${COURSE.length}`}
    </p>
  );
}

/** The first words of a lesson of the course, where they will stand once its figures are read. */
export function CourseOpening({ place }: { readonly place: number }): ReactNode {
  const outline = courseOutline(place);
  return (
    outline && (
      <div aria-busy>
        <header className="page-heading">
          <Overline place={place} />
          <h2>{outline.title}</h2>
        </header>
        <div className="lesson-body">
          <div className="lesson-opening prose">
            <h3>{outline.sections[0].title}</h3>
            <Markdown nodes={outline.sections[0].before} />
          </div>
        </div>
      </div>
    )
  );
}

/** A section with its stored guess. Another section's guess does not draw it again. */
const StoredSection = memo(function StoredSection(props: Required<LessonPageProps>): ReactNode {
  const { prediction } = props.section;
  const keys = props.keys.get(props.section);
  const text = useProgress(({ facts }) => keys && facts[keys.answer]);
  if (!keys || !prediction) return <SectionView {...props} keys={keys} />;
  const onGuess = (guess: number): void => noteAnswer(keys, 'answer', guessText(prediction, guess));
  return <SectionView {...props} keys={keys} guess={guessIn(text, prediction)} onGuess={onGuess} />;
});

/** So many sections are drawn at once, from where the reader arrives, and so many in each later frame. */
const SECTIONS = { first: 8, later: 3 };

export function LessonPage({ source, lesson, keys, section: anchor }: LessonPageProps): ReactNode {
  const { place } = source;
  const { title, summary, sections } = lesson;
  const asking = [...keys].filter(([{ prediction }]) => prediction);
  const hasGuessed = useProgress(({ facts }) => asking.some(([, { answer }]) => facts[answer]));
  const heading = useArrival(title, anchor?.id);
  const start = anchor ? sections.indexOf(anchor) : 0;
  const drawn = useGrowingCount(sections.length, SECTIONS.later, start + SECTIONS.first);
  const [round, setRound] = useState(0);
  const clearGuesses = (): void => {
    for (const [{ figure }, own] of asking) {
      clearAnswer(own);
      if (figure) KEPT_FIGURES.delete(figure);
    }
    setRound(round + 1);
  };
  const startOver = (): void => {
    clearGuesses();
    heading.current?.focus();
  };
  return (
    <>
      <header className="page-heading">
        <Overline place={place} />
        <h2 ref={heading} tabIndex={-1}>
          {title}
        </h2>
        <div className="tools">
          {hasGuessed && <Button onClick={startOver}>Ask me again</Button>}
          <GradeLink source={source} lesson={lesson} />
          <EditButton source={source} />
          <Button icon={Printer} onClick={() => void printLesson()}>
            Print
          </Button>
          <Button look="outline" icon={Presentation} onClick={COMMANDS.present.run}>
            Slides
          </Button>
        </div>
      </header>
      <div className="lesson-body">
        {/* The course's summaries are on its cards. */}
        {place === undefined && summary.length > 0 && (
          <div className="prose lesson-summary">
            <Markdown nodes={summary} />
          </div>
        )}
        {sections.slice(0, drawn).map((section) => (
          <StoredSection
            key={`${section.id} ${keys.get(section)?.answer} ${keys.has(section) && round}`}
            {...{ source, lesson, keys, section }}
          />
        ))}
      </div>
      {drawn === sections.length && (
        <HandInBox {...{ lesson, keys, hasGuessed }} onClear={clearGuesses} />
      )}
      {place !== undefined && <CourseLinks place={place} />}
    </>
  );
}
