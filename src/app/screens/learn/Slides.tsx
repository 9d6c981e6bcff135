import { clsx } from 'clsx';
import { ChevronLeft, ChevronRight, Maximize, NotebookText } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Button, IconButton } from '../../../components/controls/Button.tsx';
import { Clicker, useClicker, type Stepper } from '../../../components/player/clicker.ts';
import { Markdown } from '../../../components/text/Markdown.tsx';
import { guessText, NO_GUESS } from '../../../core/teaching/homework/progress.ts';
import type { Figure, Lesson, Section } from '../../../core/teaching/lesson/lesson.ts';
import { nameThePage, replaceAddress } from '../../page/navigation.ts';
import { fillScreen, usePresenter } from '../../page/presenting.ts';
import type { LessonSource } from '../../page/shownLesson.ts';
import type { Workspace } from '../../workspace/workspace.ts';
import { lessonAddress } from './addresses.ts';
import { courseOutline } from './courseOutline.ts';
import { LessonExercise } from './exercises/LessonExercise.tsx';
import { openNotes } from './notesWindow.ts';
import { PagedProse } from './PagedProse.tsx';
import { noteAnswer, type LessonKeys } from './progress.ts';
import { Outcome } from './Question.tsx';
import { exerciseNumber, Fault, Heading, Invitation, SectionFigure } from './SectionParts.tsx';
import { SpeakerView } from './SpeakerView.tsx';
import './slides.css';

interface SlidesProps {
  readonly source: LessonSource;
  readonly lesson: Lesson;
  readonly keys: LessonKeys;
  /** Without one, the title's slide is shown. */
  readonly section?: Section;
}

/** How far a slide has got. A page past the end stands for the last. */
interface Progress {
  readonly guess?: number;
  readonly page: number;
}

/** The address of the slide before or after. The course runs on from lesson to lesson. */
function addressBeside({ source, lesson, section }: SlidesProps, step: 1 | -1): string | null {
  const place = (section ? lesson.sections.indexOf(section) : -1) + step;
  if (place >= -1 && place < lesson.sections.length)
    return source.addressOf(lesson.sections[place]?.id);
  if (source.place === undefined) return null;
  const other = courseOutline(source.place + step);
  return (
    other && lessonAddress(source.place + step, step < 0 ? other.sections.at(-1)?.id : undefined)
  );
}

function Words({ section, guess }: { section: Section; guess?: number }): ReactNode {
  const { before, after, figure, fault, prediction, exercise, invitation } = section;
  const asks = prediction ?? exercise;
  // An exercise keeps its lead-in until it is done. What a question brings takes the lead-in's place.
  const isAnswered = asks && guess !== undefined && (prediction || after.length > 0);
  return (
    <>
      {!isAnswered && <Markdown nodes={before} />}
      {fault && <Fault fault={fault} />}
      {isAnswered && prediction && <Outcome {...{ prediction, guess }} />}
      {(isAnswered || !asks) && <Markdown nodes={after} />}
      {(!figure || exercise) && invitation.length > 0 && (
        <p>
          <Invitation section={section} />
        </p>
      )}
    </>
  );
}

function NotesButtons(): ReactNode {
  const { notes, isBlocked, fillsScreen } = usePresenter();
  return (
    <>
      <Button icon={NotebookText} title="Key: N" onClick={openNotes}>
        Notes
      </Button>
      {notes && !fillsScreen && (
        <IconButton icon={Maximize} label="Full screen" onClick={fillScreen} />
      )}
      {isBlocked && (
        <p role="alert" className="notes-blocked raised">
          The browser blocked the window for the notes. Allow pop-ups for this page, and press Notes
          again.
        </p>
      )}
    </>
  );
}

/** A step forward goes through the prose, the answer and the figure, and then turns the slide. */
export function Slides(props: SlidesProps): ReactNode {
  const { source, lesson, section } = props;
  const { title, sections } = lesson;
  // Each talk asks its predictions afresh, whatever this browser's reader has answered or changed.
  const [talk, setTalk] = useState(new Map<Section | Lesson, Progress>());
  const [kept] = useState(new WeakMap<Figure, Workspace>());
  const [pages, setPages] = useState(1);
  const figure = useRef<Stepper>(null);
  useEffect(() => nameThePage(title), [title]);

  const slide = section ?? lesson;
  useEffect(() => void scrollTo(0, 0), [slide]);
  const { guess, page: wanted } = talk.get(slide) ?? { page: 0 };
  const page = Math.min(wanted, pages - 1);
  const go = (next: Progress): true => {
    setTalk((former) => new Map(former).set(slide, next));
    return true;
  };
  const turn = (step: 1 | -1): boolean => {
    const address = addressBeside(props, step);
    if (!address) return false;
    // A solution is hidden again when the talk comes back to it.
    if (section?.exercise) go({ page: step > 0 ? Infinity : 0 });
    replaceAddress(address);
    return true;
  };
  const forward = (): boolean => {
    if (page < pages - 1) return go({ guess, page: page + 1 });
    if (section?.prediction && guess === undefined) return go({ guess: NO_GUESS, page: 0 });
    return figure.current?.(1) || turn(1);
  };
  const back = (): boolean => {
    if (section?.exercise && guess !== undefined && (page === 0 || !section.after.length)) {
      figure.current?.(-1);
      return go({ page: Infinity });
    }
    if (!section?.exercise && figure.current?.(-1)) return true;
    if (page > 0) return go({ guess, page: page - 1 });
    return guess === undefined ? turn(-1) : go({ page: Infinity });
  };
  const step: Stepper = (way) => (way > 0 ? forward() : back());
  useClicker(step);

  const keys = section && props.keys.get(section);
  const onGuess = (choice: number): void => {
    if (keys && section.prediction && choice !== NO_GUESS)
      noteAnswer(keys, 'answer', guessText(section.prediction, choice));
    go({ guess: choice, page: 0 });
  };

  const place = section ? sections.indexOf(section) : -1;
  const prose = (words: ReactNode): ReactNode => (
    <PagedProse page={page} onPages={setPages}>
      {words}
    </PagedProse>
  );
  const isAnswered = guess !== undefined;
  return (
    <div className="slides-deck flex-column">
      {section ? (
        <section
          key={`${source.place} ${place}`}
          className={clsx('slide', { answered: isAnswered })}
          data-section={section.id}
          data-shows={section.exercise ? 'exercise' : (section.figure?.view ?? 'prose')}
        >
          <h2 className="visually-hidden">{title}</h2>
          <Heading section={section} />
          {prose(<Words {...{ section, guess }} />)}
          <Clicker value={figure}>
            {section.exercise ? (
              <div className="exercise-frame flex-column">
                <LessonExercise
                  keys={keys}
                  section={section}
                  number={exerciseNumber(lesson, section)}
                  onDone={() =>
                    isAnswered || go({ guess: NO_GUESS, page: section.after.length ? 0 : page })
                  }
                />
              </div>
            ) : (
              <SectionFigure {...{ lesson, section, guess, kept, onGuess }} outcome={null} />
            )}
          </Clicker>
        </section>
      ) : (
        <div key={source.place} className="title-slide">
          {source.place !== undefined && <p className="overline">Lesson {source.place + 1}</p>}
          <h2>{title}</h2>
          {prose(<Markdown nodes={lesson.summary} />)}
        </div>
      )}
      <footer className="flex-row soft">
        <IconButton
          icon={ChevronLeft}
          label="Previous slide"
          aria-disabled={!addressBeside(props, -1)}
          onClick={() => turn(-1)}
        />
        <IconButton
          icon={ChevronRight}
          label="Next slide"
          aria-disabled={!addressBeside(props, 1)}
          onClick={() => turn(1)}
        />
        <p role="status" aria-label="Slide" className="flex-row">
          <span className="truncated" title={title}>
            {source.place !== undefined && `${source.place + 1}. `}
            {title}
            {section && ' · '}
          </span>
          {section && `${place + 1} of ${sections.length}`}
        </p>
        {pages > 1 && (
          <Button title="The text goes on" onClick={() => go({ guess, page: (page + 1) % pages })}>
            Text {page + 1}/{pages}
          </Button>
        )}
        <NotesButtons />
      </footer>
      <SpeakerView
        {...{ lesson, place, isAnswered }}
        following={source.place === undefined ? undefined : courseOutline(source.place + 1)?.title}
        onStep={step}
      />
    </div>
  );
}
