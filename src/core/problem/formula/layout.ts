// What notes and slides put around a problem: a title, headings, bullets and numbers.
import { quote } from '../inputError.ts';
import { linesOf } from './clauses.ts';
import { declarationIn } from './declarations.ts';
import { noteOn, type Note } from './notes.ts';
import { cut, spanOf, type Piece } from './pieces.ts';
import { unpadded } from './plainNotation.ts';

export type Section = 'variables' | 'domains' | 'constraints';

const HEADING =
  /^[*_]*(?:(variables?|vars)|(domains?|values)|(?:(?:unary|binary) )?constraints?|subject to|such that|s\.t\.)(?:\s+\(?[XVDC]\)?(?=[*_]*\s*(?::|$)))?[*_]*\s*(?:[:=][*_]*|$)/i;
const BARE_HEADING = /^(?:(Variables)|(Domains?)|Constraints)\s+/;

/** The first group is set for variables, and the second for domains. Slides may leave out the colons. */
export const headingOf = (line: string, whole: string): RegExpExecArray | null =>
  HEADING.exec(line) ??
  (BARE_HEADING.test(line) && /^\W*Domains?\b/m.test(whole) ? BARE_HEADING.exec(line) : null);

export const FULL_STOP = /(?<!\.)\.$/;

/** Without the end that `ending` matches. */
export const without = (piece: Piece, ending: RegExp): Piece =>
  cut(piece, 0, ending.exec(piece.text)?.index);

/** Before an operator, "(2)" and "(x)" are part of a formula. */
const BULLET =
  /^(?:[•◦▪‣●○■·]\s*|\*\s+|[Ll]et\s+(?=\p{L})(?!in\b)|(?:\d+[.)]|[a-z]\))\s+|\((?:\d+|[a-z]|[ivx]+)\)\s+(?!(?:in|not in|is|mod|div)\b|[-+*/%^=<>≠≤≥∈!]))/u;
const DASH = /^[-–—]\s+/;

/** Whether what follows a dash has a name or a domain, so that the dash can be no minus. */
function isHeaded(line: Piece): boolean {
  const rest = cut(line, 1);
  return /^[:∈D]$/.test(declarationIn(rest)?.sign ?? '') || HEADING.test(rest.text);
}

/** The lines without their bullets, and without a title above "Variables:". Guesses go to `notes`. */
export function contentLines(text: string, mayHaveDashes: boolean, notes: Note[]): Piece[] {
  const written = linesOf(text);
  const dashed = new Set(written.filter((line) => mayHaveDashes && DASH.test(line.text)));
  const [first] = dashed;
  const isSure =
    [...dashed].some(isHeaded) ||
    written.some(
      (line) => line.offset < first?.offset && HEADING.exec(line.text)?.[0] === line.text,
    );
  const isList = isSure || dashed.size > 1;
  if (first && !isSure) {
    const reading = isList ? 'a bullet, not as a minus' : 'a minus, not as a bullet';
    notes.push(
      noteOn(
        spanOf(first),
        `The dash at the start of the line is read as ${reading}.`,
        isList ? undefined : unpadded(cut(first, 1).text),
      ),
    );
  }
  const lines = written.map((line) =>
    cut(line, isList && dashed.has(line) ? 1 : BULLET.exec(line.text)?.[0].length),
  );
  const [title, next] = lines;
  if (
    !next ||
    !headingOf(next.text, text)?.[1] ||
    headingOf(title.text, text) ||
    /[=<>≠≤≥∈{]|\.\./.test(title.text)
  )
    return lines;
  notes.push(noteOn(spanOf(title), `${quote(title.text)} is passed over as a title.`));
  return lines.slice(1);
}
