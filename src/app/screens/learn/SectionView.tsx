import { clsx } from 'clsx';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Markdown } from '../../../components/text/Markdown.tsx';
import type { AnswerKeys } from '../../../core/teaching/homework/progress.ts';
import type { Figure, Lesson, Section } from '../../../core/teaching/lesson/lesson.ts';
import { replaceAddress } from '../../page/navigation.ts';
import type { LessonSource } from '../../page/shownLesson.ts';
import { useNearness } from '../../views/figures/useNearness.ts';
import type { Workspace } from '../../workspace/workspace.ts';
import { LessonExercise } from './exercises/LessonExercise.tsx';
import { Outcome } from './Question.tsx';
import { exerciseNumber, Fault, Heading, Invitation, SectionFigure } from './SectionParts.tsx';

/** So that a reader who comes back, as from the Workbench, finds a figure as it was left. */
export const KEPT_FIGURES = new WeakMap<Figure, Workspace>();

/** A lesson with more figures draws only those near the viewport. */
const MOST_DRAWN_AT_ONCE = 8;

interface SectionViewProps {
  readonly lesson: Lesson;
  readonly section: Section;
  /** That of a reader's page. Without one no figure is kept. */
  readonly source?: LessonSource;
  /** Without them an exercise stores nothing. */
  readonly keys?: AnswerKeys;
  /** A preview shows what follows an exercise, and the speaker's notes. Paper has neither. */
  readonly medium?: 'page' | 'preview' | 'paper';
  /** Undefined until the reader has made one, or declined to. */
  readonly guess?: number;
  readonly onGuess?: (guess: number) => void;
}

/** An exercise holds its own answer, so once it is drawn it stays. */
function OnceNear({ isLazy, children }: { isLazy: boolean; children: ReactNode }): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const [isDrawn, setDrawn] = useState(!isLazy);
  if (useNearness(frame, !isDrawn) && !isDrawn) setDrawn(true);
  return (
    <div ref={frame} className="exercise-frame flex-column">
      {isDrawn && children}
    </div>
  );
}

export function SpeakerNotes({ notes }: Pick<Section, 'notes'>): ReactNode {
  return (
    notes.length > 0 && (
      <div role="note" className="aside speaker-notes">
        <p className="overline">Speaker’s notes</p>
        <Markdown nodes={notes} />
      </div>
    )
  );
}

/** Prose, then a figure with its question or an exercise, and then what that held back. */
export function SectionView(props: SectionViewProps): ReactNode {
  const { lesson, section, source, keys, medium = 'page', guess, onGuess } = props;
  const { id, title, line, continues, before, figure, fault, prediction, exercise, after } =
    section;
  const [isDone, setDone] = useState(false);
  const isShown = prediction
    ? guess !== undefined
    : !exercise || (medium === 'page' ? isDone : medium === 'preview');
  const isLazy =
    medium !== 'paper' && lesson.sections.filter((one) => one.figure).length > MOST_DRAWN_AT_ONCE;

  const outcome = useRef<HTMLDivElement>(null);
  const hasJustGuessed = useRef(false);
  // The button that was pressed has gone, so the focus goes to what it brought.
  useEffect(() => {
    if (hasJustGuessed.current) outcome.current?.focus({ preventScroll: true });
    hasJustGuessed.current = false;
  });
  const answer = (choice: number): void => {
    hasJustGuessed.current = true;
    onGuess?.(choice);
  };

  const notes = medium === 'preview' ? section.notes : [];
  const invites = (!figure || exercise) && section.invitation.length > 0;
  const hasLead = before.length > 0 || (!continues && section.heading.length > 0);
  const hasSequel = Boolean(prediction) || invites || after.length + notes.length > 0;
  const hasProse = before.length + after.length > 0;
  return (
    <section
      data-section={id}
      data-line={line}
      aria-label={(!continues && title) || undefined}
      className={clsx('lesson-section', { continues, beside: figure && !exercise && hasProse })}
    >
      {hasLead && (
        <div className="prose before">
          {!continues && <Heading section={section} />}
          <Markdown nodes={before} />
        </div>
      )}
      {fault && <Fault fault={fault} />}
      {exercise ? (
        <OnceNear isLazy={isLazy}>
          <LessonExercise
            key={figure?.source}
            keys={keys}
            section={section}
            number={exerciseNumber(lesson, section)}
            onDone={() => setDone(true)}
          />
        </OnceNear>
      ) : (
        <SectionFigure
          {...{ lesson, section, guess, isLazy }}
          onGuess={onGuess && answer}
          hasTools={medium !== 'paper'}
          kept={source && KEPT_FIGURES}
          onLeave={source && (() => replaceAddress(source.addressOf(id)))}
        />
      )}
      {isShown && hasSequel && (
        <div ref={outcome} tabIndex={-1} className="prose after">
          {prediction && <Outcome {...{ prediction, guess }} />}
          <Markdown nodes={after} />
          {invites && (
            <p>
              <Invitation section={section} />
            </p>
          )}
          <SpeakerNotes notes={notes} />
        </div>
      )}
    </section>
  );
}
