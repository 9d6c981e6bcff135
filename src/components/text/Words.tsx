import { Fragment, type ReactNode } from 'react';
import { inReadingOrder } from '../../core/basics/wording/direction.ts';
import { phraseText, type Phrase, type Piece } from '../../core/basics/wording/phrase.ts';
import { Label } from './Label.tsx';
import { Term } from './Term.tsx';

/** A phrase longer than this is marked, so that a verdict bar can set it in smaller type. */
const LONG = 80;

interface WordsProps {
  readonly phrase: Phrase;
  readonly className?: string;
}

function pieceOf({ text, role }: Piece): ReactNode {
  if (!role) return inReadingOrder(text);
  if (role === 'name') return <Label text={text} />;
  if (role === 'part')
    return (
      <span className="symbol part-name">
        <i>{text[0]}</i>
        <sup>{text.slice(1)}</sup>
      </span>
    );
  if (role === 'formula') return <code>{inReadingOrder(text)}</code>;
  if (role === 'warning') return <strong>{inReadingOrder(text)}</strong>;
  return <Term of={role}>{text}</Term>;
}

/** A phrase of the core, with its terms linked to the glossary and its names set as labels. */
export function Sentence({ phrase }: Pick<WordsProps, 'phrase'>): ReactNode {
  return phrase.map((piece, index) => {
    const Wrapper = piece.isStrong ? 'strong' : Fragment;
    return <Wrapper key={index}>{pieceOf(piece)}</Wrapper>;
  });
}

/** The same in an element of its own. */
export function Words({ phrase, className }: WordsProps): ReactNode {
  return (
    <span className={className ?? (phraseText(phrase).length > LONG ? 'long' : undefined)}>
      <Sentence phrase={phrase} />
    </span>
  );
}
