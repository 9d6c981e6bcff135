import { formatCount } from './counts.ts';

/** Text that the command prints as it is, and in which pages and figures set terms and names apart. */
export type Phrase = readonly Piece[];

/** The glossary entries that a phrase can point to. */
type PhraseTerm =
  | 'ac'
  | 'arc'
  | 'bc'
  | 'clash'
  | 'graph'
  | 'hull'
  | 'nested'
  | 'sharedOrder'
  | 'subdomain'
  | 'support'
  | 'tableClass';

export interface Piece {
  readonly text: string;
  /** `name` marks the user's own name for a variable or a value, and `part` a D with its sign. */
  readonly role?: PhraseTerm | 'name' | 'part' | 'formula' | 'warning';
  readonly isStrong?: boolean;
}

export const marked = (role: Piece['role'], text: string): Phrase => [{ text, role }];

/** A template whose slots hold phrases or plain text. */
export const phrase = (texts: TemplateStringsArray, ...slots: (Phrase | string)[]): Phrase =>
  texts.flatMap((text, index) => {
    const slot = slots.at(index) ?? [];
    return typeof slot === 'string' ? [{ text: text + slot }] : [{ text }, ...slot];
  });

export const phraseText = (pieces: Phrase): string => pieces.map(({ text }) => text).join('');

export const strong = (pieces: Phrase): Phrase =>
  pieces.map((piece) => ({ ...piece, isStrong: true }));

export const named = (name: string): Phrase => marked('name', name);

/** "x = b", which no line break divides. */
export const equation = (name: string, label: string, sign = '='): Phrase =>
  phrase`${named(name)}\u00a0${sign}\u00a0${named(label)}`;

/** Leaves out the empty ones. */
export const joined = (phrases: readonly Phrase[], separator = ' '): Phrase =>
  phrases
    .filter(({ length }) => length)
    .flatMap((pieces, index) => (index ? [{ text: separator }, ...pieces] : pieces));

/** "a, b and c", or "a, b and 40 more" where `items` holds only the first few of `total`. */
export function series(items: readonly Phrase[], total = items.length): Phrase {
  const all =
    total > items.length ? [...items, phrase`${formatCount(total - items.length)} more`] : items;
  return joined([joined(all.slice(0, -1), ', '), ...all.slice(-1)], ' and ');
}

export const nameSeries = (names: readonly string[]): Phrase =>
  series(names.slice(0, 3).map(named), names.length);
