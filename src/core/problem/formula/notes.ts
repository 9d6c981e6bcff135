// What a writer should know about how a text was read, and what they may have meant instead.
import {
  amendingErrors,
  InputError,
  onLine,
  quote,
  type InputPlace,
  type TextSpan,
} from '../inputError.ts';
import type { Axis } from '../../basics/grid/axes.ts';
import { plural } from '../../basics/wording/counts.ts';
import { edited, spanOf, type Edit, type Piece } from './pieces.ts';
import { unpadded } from './plainNotation.ts';

/** A warning about a stretch of a text, with the edits that give the other reading. */
export interface Note {
  readonly message: string;
  readonly span: TextSpan;
  readonly edits: readonly Edit[];
}

export interface Advice {
  readonly message: string;
  /** A few words for a button, and the whole text as it was probably meant. */
  readonly offer?: { readonly label: string; readonly text: string };
}

export interface Advised {
  readonly advice: readonly Advice[];
}

/** A note that offers `text` in place of `span`. */
export const noteOn = (span: TextSpan, message: string, text?: string): Note => ({
  message,
  span,
  edits: text === undefined ? [] : [{ span, text }],
});

const MOST_NOTES = 8;

export function adviceFrom(notes: readonly Note[], plain: string, namesLines = false): Advice[] {
  const sorted = notes.toSorted((one, other) => one.span[0] - other.span[0]);
  const advice = sorted.slice(0, MOST_NOTES).map(({ message, span, edits }): Advice => {
    const where =
      namesLines && plain.trim().includes('\n') ? `Line ${placeAt(plain, span[0]).line}: ` : '';
    if (!edits.length) return { message: where + message };
    const meant = edits.map(({ text }) => text).join(', ');
    return {
      message: `${where}${message} Did you mean ${meant.length > 200 ? quote(meant) : `“${meant}”`}?`,
      offer: { label: `Use ${quote(meant)}`, text: unpadded(edited(plain, edits)) },
    };
  });
  const rest = notes.length - MOST_NOTES;
  return rest > 0
    ? [
        ...advice,
        { message: `${plural(rest, 'further warning')} will show once these are settled.` },
      ]
    : advice;
}

function placeAt(text: string, offset: number): { line: number; column: number } {
  const lines = text.slice(0, offset).split('\n');
  return { line: lines.length, column: lines[lines.length - 1].length + 1 };
}

/**
 * Runs `read` on a piece, and moves its notes and the span of its refusal to where the piece stands.
 * The correction of a refusal is then still that of the piece, which `correctedIn` completes.
 */
export function within<T>(
  piece: Piece,
  notes: Note[],
  read: (text: string, notes: Note[]) => T,
): T {
  const moved = ([start, end]: TextSpan): TextSpan => [piece.offset + start, piece.offset + end];
  const own: Note[] = [];
  try {
    const result = read(piece.text, own);
    for (const { message, span, edits } of own)
      notes.push({
        message,
        span: moved(span),
        edits: edits.map((edit) => ({ ...edit, span: moved(edit.span) })),
      });
    return result;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { span, corrected } = error.place ?? {};
    throw new PieceError(error, span ? moved(span) : null, piece, corrected);
  }
}

/** A refusal that knows its piece, but not yet the whole text. */
class PieceError extends InputError {
  constructor(
    { message, kind }: InputError,
    readonly exactSpan: TextSpan | null,
    readonly piece: Piece,
    readonly correctedPiece?: string,
  ) {
    super(message, { kind, place: { span: exactSpan ?? spanOf(piece) } });
  }
}

function correctedIn(plain: string, error: InputError): Pick<InputPlace, 'corrected'> {
  const corrected =
    error instanceof PieceError && error.correctedPiece !== undefined
      ? edited(plain, [{ span: spanOf(error.piece), text: error.correctedPiece }])
      : error.place?.corrected;
  return corrected === undefined ? {} : { corrected: unpadded(corrected) };
}

/** Runs `read`, and gives a refusal the field that holds `plain`, and a span in it. */
export const inField = <T>(field: 'text' | Axis, plain: string, read: () => T): T =>
  amendingErrors(read, (error) => ({
    place: { field, span: error.place?.span ?? [0, plain.length], ...correctedIn(plain, error) },
  }));

/** Runs `read`, and gives a refusal the line and the column of its span in `plain`. */
export const onLines = <T>(plain: string, read: () => T): T =>
  amendingErrors(read, (error) => {
    if (!error.place?.span) return {};
    const { line, column } = placeAt(plain, error.place.span[0]);
    const isExact = !(error instanceof PieceError) || error.exactSpan;
    return onLine(error.message, {
      line,
      ...(isExact && { column }),
      ...correctedIn(plain, error),
    });
  });
