// What a section is drawn from, on a page, on a slide and on paper.
import { CircleAlert } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { AreLinksLive, Markdown } from '../../../components/text/Markdown.tsx';
import type { Lesson, Remark, Section } from '../../../core/teaching/lesson/lesson.ts';
import { FigureCard } from '../../views/figures/FigureCard.tsx';
import { Outcome, Question } from './Question.tsx';
import './learn.css';
import './lesson.css';

/** Among the lesson's exercises, from 1. */
export const exerciseNumber = ({ sections }: Lesson, section: Section): number =>
  sections.slice(0, sections.indexOf(section) + 1).filter(({ exercise }) => exercise).length;

export function Heading({ section }: { readonly section: Section }): ReactNode {
  return (
    section.heading.length > 0 && (
      <h3>
        <Markdown nodes={section.heading} />
      </h3>
    )
  );
}

export function Fault({ fault }: { readonly fault: Remark }): ReactNode {
  return (
    <p className="figure-fault flex-row">
      <CircleAlert aria-hidden />
      <span>
        <strong>This figure cannot be shown.</strong> Line {fault.line}: {fault.message}
      </span>
    </p>
  );
}

export function Invitation({ section }: { readonly section: Section }): ReactNode {
  return (
    section.invitation.length > 0 && (
      <>
        <strong>Try it.</strong> <Markdown nodes={section.invitation} />
      </>
    )
  );
}

type CardProps = Omit<ComponentProps<typeof FigureCard>, 'figure' | 'title'>;

interface SectionFigureProps extends CardProps {
  readonly lesson: Lesson;
  readonly section: Section;
  /** Undefined until the reader has made one, or declined to. */
  readonly guess?: number;
  readonly onGuess?: (guess: number) => void;
}

/** A section's figure, locked by its question until there is a guess. */
export function SectionFigure(props: SectionFigureProps): ReactNode {
  const { lesson, section, guess, onGuess, ...card } = props;
  const { figure, prediction } = section;
  if (!figure) return null;
  const isOpen = prediction && guess === undefined;
  const waiting = onGuess && (
    <span className="soft">Answer first. Then the figure is yours to change.</span>
  );
  return (
    <FigureCard
      key={figure.source}
      figure={figure}
      title={section.title || lesson.title}
      question={isOpen ? <Question {...{ prediction, onGuess }} /> : undefined}
      outcome={
        prediction &&
        !isOpen && (
          <AreLinksLive value={false}>
            <Outcome {...{ prediction, guess }} />
          </AreLinksLive>
        )
      }
      caption={isOpen ? waiting : section.invitation.length > 0 && <Invitation section={section} />}
      {...card}
    />
  );
}
