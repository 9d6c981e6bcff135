// What can be told from a lesson's lines alone, without the Markdown library.

/** The opening of a figure, perhaps inside a list or a quote. */
export const FIGURE_FENCE = /^(?:[ \t>]|[-*+] |\d{1,9}[.)] ){0,80}(?:`{3,}|~{3,})[ \t]*staircase/i;

const FRONT_MATTER = /^---[ \t]*\n(?=[\w-]+:)(?:[^\n]*\n){1,100}?(?:---|\.\.\.)[ \t]*(?=\n|$)/;
const LOOKED_AT = 2 ** 21;

/** Without a byte-order mark, and with "\n" for every line end. */
export const normalised = (text: string): string =>
  text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');

/** The lines between two `---` at the start of a normalised text, with those two; else empty. */
export const frontMatterOf = (text: string): string => FRONT_MATTER.exec(text)?.[0] ?? '';

export const fieldIn = (frontMatter: string, name: 'staircase' | 'title'): string | undefined =>
  new RegExp(`^${name}:(.*)$`, 'm')
    .exec(frontMatter)?.[1]
    .trim()
    .replace(/^(["'])(.*)\1$/, '$2');

/**
 * Whether a text is surely a lesson: it has a figure or names the format's version. Headings prove
 * nothing, since `#` also starts a comment in a matrix or a network.
 */
export function looksLikeLesson(written: string): boolean {
  const text = normalised(written.slice(0, LOOKED_AT));
  if (fieldIn(frontMatterOf(text), 'staircase') !== undefined) return true;
  return /staircase/i.test(text) && text.split('\n').some((line) => FIGURE_FENCE.test(line));
}

/** Whether it has a title and then a section. Ask it of a text that no reader of problems took. */
export const hasLessonHeadings = (written: string): boolean =>
  /^# \S/m.test(written.slice(0, 5000).replace(/^\uFEFF/, '')) &&
  /^## \S/m.test(written.slice(0, LOOKED_AT));
