// In "x != y, x: a=1, a=2, y: …", what looks like a condition on no other variable is a value.
import { quote } from '../inputError.ts';
import type { Declaration } from './declarations.ts';
import { wordsIn } from './names.ts';
import { noteOn, type Note } from './notes.ts';
import { spanOf, type Piece } from './pieces.ts';

/** Values that may hold signs but no spaces. */
const VALUES = /^[^\s,]+(?:(?:, *| +(?=\w+[=<>]))[^\s,]+)*$/;
/** A list that ends in a word may go on. One that ends in a number or a bracket is complete. */
const LAST_WORD = /(?:^|[\s,])\p{L}[\p{L}\d]*$/u;

interface Parts {
  readonly declarations: readonly Declaration[];
  readonly statements: readonly Piece[];
}

/** `doubtful` has the declaration that each of some statements would be. */
export function withSignedValues(
  text: string,
  parts: Parts & { doubtful: ReadonlyMap<Piece, Declaration>; notes: Note[] },
  known: readonly string[],
): Parts {
  const { declarations, statements, doubtful, notes } = parts;
  const declared = new Set(declarations.flatMap(({ names }) => names));
  const used = new Set(statements.flatMap((one) => (doubtful.has(one) ? [] : wordsIn(one.text))));
  const claims = [...doubtful].filter(([, { names }]) =>
    names.every((name) => !declared.has(name) && used.has(wordsIn(name)[0])),
  );
  const variables = new Set(
    known.concat(claims.flatMap(([, { names }]) => names)).flatMap(wordsIn),
  );
  const areValues = (piece: Piece, own: string): boolean =>
    VALUES.test(piece.text) &&
    wordsIn(piece.text).every((word) => !variables.has(word) || wordsIn(own).includes(word));
  const taken = new Map(claims.filter(([, { domain, names }]) => areValues(domain, String(names))));
  const all = [...declarations, ...taken.values()];
  const endingAt = new Map(all.map(({ domain }, index) => [spanOf(domain)[1], index]));

  /** Adds a statement to the values right before it, if it is one of them. */
  const joinsValues = (statement: Piece): boolean => {
    const span = spanOf(statement);
    const [comma] = /, *$/.exec(text.slice(Math.max(span[0] - 20, 0), span[0])) ?? [];
    const index = comma ? endingAt.get(span[0] - comma.length) : undefined;
    if (index === undefined) return false;
    const { domain } = all[index];
    const isTaken = index >= declarations.length;
    if (!isTaken && !LAST_WORD.test(declarations[index].domain.text)) return false;
    if (!areValues(statement, isTaken ? domain.text : '')) return false;
    if (!isTaken) notes.push(noteOn(span, `${quote(statement.text)} is read as a value.`));
    all[index] = { ...all[index], domain: { ...domain, text: text.slice(domain.offset, span[1]) } };
    endingAt.set(span[1], index);
    return true;
  };
  return {
    statements: statements.filter((statement) => !taken.has(statement) && !joinsValues(statement)),
    declarations: all.sort((one, other) => one.domain.offset - other.domain.offset),
  };
}
