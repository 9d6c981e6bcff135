import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useEffect, useEffectEvent, useMemo, type ReactNode } from 'react';
import { createPortal, flushSync } from 'react-dom';
import { Button } from '../../../components/controls/Button.tsx';
import { Thumbnail } from '../../../components/matrix/Thumbnail.tsx';
import { STEP_KEYS, type Stepper } from '../../../components/player/clicker.ts';
import { AreLinksLive, Markdown } from '../../../components/text/Markdown.tsx';
import { sampleScene } from '../../../core/views/drawing/sample.ts';
import type { Lesson, Section } from '../../../core/teaching/lesson/lesson.ts';
import { usePreferences } from '../../page/preferences.ts';
import { usePresenter } from '../../page/presenting.ts';
import { openNotes } from './notesWindow.ts';
import { Outcome } from './Question.tsx';
import { Heading } from './SectionParts.tsx';
import './speaker.css';

interface SpeakerViewProps {
  readonly lesson: Lesson;
  /** Of the section on the wall; −1 for the title. */
  readonly place: number;
  readonly isAnswered: boolean;
  /** The title of the lesson that the talk runs on into. */
  readonly following?: string;
  readonly onStep: Stepper;
}

function NextSlide({ section }: { readonly section: Section }): ReactNode {
  const { figure, before, after, prediction, exercise } = section;
  const scene = useMemo(
    () => figure?.problem.constraints.length && sampleScene(figure.problem, 0),
    [figure],
  );
  return (
    <>
      <Heading section={section} />
      {scene ? <Thumbnail scene={scene} /> : null}
      <Markdown nodes={prediction || exercise ? before : [...before, ...after]} />
      {prediction && (
        <p className="outcome">
          <span>
            <Markdown nodes={prediction.question} />
          </span>
        </p>
      )}
      {exercise && <p className="outcome">An exercise.</p>}
    </>
  );
}

function Notes({ lesson, place, isAnswered, following, onStep }: SpeakerViewProps): ReactNode {
  const { title, sections } = lesson;
  const [section, next] = [place, place + 1].map((one): Section | undefined => sections[one]);
  const { notes } = section ?? lesson;
  return (
    <main className="speaker-view">
      <header className="flex-row">
        <h1 className="truncated">{title}</h1>
        <p role="status" aria-label="Slide">
          {section ? `${place + 1} of ${sections.length}` : 'Title'}
        </p>
        <Button look="outline" icon={ChevronLeft} onClick={() => onStep(-1)}>
          Back
        </Button>
        <Button look="primary" icon={ChevronRight} onClick={() => onStep(1)}>
          Forward
        </Button>
        <progress aria-label="Place in the talk" value={place + 1} max={sections.length || 1} />
      </header>
      <section key={place} aria-label="Notes" className="prose" tabIndex={0}>
        <h2 className="overline">Now</h2>
        {section && <Heading section={section} />}
        {notes.length ? (
          <Markdown nodes={notes} />
        ) : (
          <p className="soft">This slide has no notes.</p>
        )}
        {section?.prediction && (
          <div className="speaker-answer">
            <p className="overline">
              {isAnswered ? 'The answer is shown' : 'The answer, not yet shown'}
            </p>
            <Outcome prediction={section.prediction} />
          </div>
        )}
      </section>
      <section key={`next ${place}`} aria-label="Next slide" className="prose panel" tabIndex={0}>
        <h2 className="overline">Next</h2>
        {next ? <NextSlide section={next} /> : <h3>{following ?? 'The end'}</h3>}
      </section>
    </main>
  );
}

/** Draws the notes and the next slide into the speaker's window, and takes the clicker there. */
export function SpeakerView(props: SpeakerViewProps): ReactNode {
  const notes = usePresenter((presenter) => presenter.notes);
  const step = useEffectEvent(props.onStep);
  useEffect(() => {
    const listening = new AbortController();
    const listen = (target: Window | null, hear: (event: KeyboardEvent) => void): void =>
      target?.addEventListener(
        'keydown',
        (event) => event.altKey || event.ctrlKey || event.metaKey || hear(event),
        { signal: listening.signal },
      );
    listen(notes, (event) => {
      const way = STEP_KEYS.pages[event.key] ?? STEP_KEYS.arrows[event.key];
      if (!way) return;
      event.preventDefault();
      // React cannot tell that an event of another window is a press, and would put its result off.
      flushSync(() => step(way));
    });
    listen(window, ({ key, target }) => {
      const isTyped =
        target instanceof Element && target.closest('dialog, input, select, textarea');
      if (key.toUpperCase() === 'N' && !isTyped && usePreferences.getState().hasLetterKeys)
        openNotes();
    });
    return () => listening.abort();
  }, [notes]);
  return (
    notes &&
    !notes.closed &&
    createPortal(
      <AreLinksLive value={false}>
        <Notes {...props} />
      </AreLinksLive>,
      notes.document.body,
    )
  );
}
