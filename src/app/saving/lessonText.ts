// A lesson's headings, found without parsing its Markdown, so that every keystroke can be saved.
import { fieldIn, frontMatterOf } from '../../core/teaching/lesson/recognise.ts';
import { plural } from '../../core/basics/wording/counts.ts';

const UNTITLED_LESSON = 'Untitled lesson';

interface Heading {
  readonly depth: number;
  /** Indices of lines: its first, and the one after its last. */
  readonly lines: readonly [number, number];
  readonly text: string;
}

function headingsOf(lines: readonly string[], start: number): Heading[] {
  const headings: Heading[] = [];
  let fence = '';
  for (let index = start; index < lines.length; index++) {
    const line = lines[index];
    const [, marks = '', rest = ''] = /^ {0,3}(`{3,}|~{3,}|#{1,2}(?=\s|$))(.*)/.exec(line) ?? [];
    if (fence) fence = marks.startsWith(fence) && !rest.trim() ? '' : fence;
    else if (marks.length > 2) fence = marks;
    else if (marks) {
      const text = rest
        .trimEnd()
        .replace(/\s#+$/, '')
        .replace(/(?<!\\)\{#[\w-]*\}$/, '')
        .trim();
      headings.push({ depth: marks.length, lines: [index, index + 1], text });
    } else if (line.trim() && /^=+\s*$/.test(lines[index + 1] ?? ''))
      headings.push({ depth: 1, lines: [index, index + 2], text: line.trim() });
  }
  return headings;
}

const unescaped = (text: string): string =>
  text.replace(/\\([!-/:-@[-`{-~])|[*`$]/g, (_, escaped = '') => escaped);

/** The title, as Markdown, with the lines of its heading. Without one they are empty, where it would go. */
function titleOf(text: string): Heading & { readonly sections: number } {
  const frontMatter = frontMatterOf(text);
  const start = frontMatter ? frontMatter.split('\n').length : 0;
  const headings = headingsOf(text.split('\n'), start);
  const heading = headings[0]?.depth === 1 ? headings[0] : undefined;
  return {
    depth: 1,
    lines: heading?.lines ?? [start, start],
    text: heading?.text || fieldIn(frontMatter, 'title') || UNTITLED_LESSON,
    sections: headings.length - (heading ? 1 : 0),
  };
}

export function summaryOfLesson(text: string): { title: string; size: string } {
  const { text: title, sections } = titleOf(text);
  return { title: unescaped(title), size: `Lesson, ${plural(sections, 'section')}` };
}

function withHeading(text: string, change: (former: string) => string): string {
  const {
    lines: [from, to],
    text: former,
  } = titleOf(text);
  const written = `# ${change(former)}${to > from ? '' : '\n'}`;
  return text
    .split('\n')
    .toSpliced(from, to - from, written)
    .join('\n');
}

/** `title` is plain text. A lesson without a title gets one. */
export const renameLesson = (text: string, title: string): string =>
  withHeading(text, () => title.replace(/\s+/g, ' ').replace(/[\\`*_[\]<>$#&{}]/g, '\\$&'));

/** Keeps the title's own TeX and emphasis. */
export const extendTitle = (text: string, ending: string): string =>
  withHeading(text, (title) => title + ending);
