// Takes the speaker's notes out of a lesson. What is left is both what is drawn and what is handed out.
import type { Nodes } from 'mdast';
import { isFigureBlock, parseMarkdown, sourceOf, type Markdown } from './markdown.ts';
import { nodesIn } from './prose.ts';

/** It may be in bold, or escaped as converters write it. */
const TAG = /(?:(?<!\S)[*_]{1,3})?\\?\[\\?! ?notes ?\\?\](?:[*_]{1,3}(?!\w))?:?[ \t]*/gi;
const ONLY_MARKERS = /^[\s>#*+\d.)-]*$/;
const END_OF_LINES = /\n[ \t]*(?:\n|#+ |```|~~~|---)|$/g;
const WORDS = /[^\n]+/g;

const startOf = (node: Nodes): number => node.position?.start.offset ?? 0;
const endOf = (node: Nodes): number => node.position?.end.offset ?? 0;

/** Code that shows how a tag is written. A stray backtick or an open fence makes none. */
const isSample = (node: Nodes, text: string): boolean =>
  node.type === 'inlineCode'
    ? !sourceOf(text, node).includes('\n')
    : node.type === 'code' && !isFigureBlock(node) && /^(```|~~~).*\1$/s.test(sourceOf(text, node));

/**
 * The offsets of the note whose tag stands from `at` to `after`, inside the nodes `around`. It runs
 * to the end of its quote, or else of its item, heading or cell, or else of the lines that follow.
 */
function extentOf(
  text: string,
  at: number,
  after: number,
  around: readonly Nodes[],
): [number, number] {
  const holder =
    around.findLast(({ type }) => type === 'blockquote') ??
    around.findLast(({ type }) => ['listItem', 'heading', 'tableCell'].includes(type));
  if (holder && text.slice(after, endOf(holder)).trim())
    return [
      ONLY_MARKERS.test(text.slice(startOf(holder), at)) ? startOf(holder) : at,
      endOf(holder),
    ];
  let start = at;
  while (/[ \t>]/.test(text.charAt(start - 1))) start--;
  END_OF_LINES.lastIndex = at;
  return [start, END_OF_LINES.exec(text)?.index ?? text.length];
}

/** Two texts, in each of which a word keeps its line. `notes` is empty if there are none. */
export function splitNotes({ text, root }: Markdown): { shown: string; notes: string } {
  const nodes = [...nodesIn(root)];
  let [shown, notes, from, next] = ['', '', 0, 0];
  let around: Nodes[] = [];
  for (const { 0: tag, index } of text.matchAll(TAG)) {
    while (next < nodes.length && startOf(nodes[next]) <= index) around.push(nodes[next++]);
    around = around.filter((node) => endOf(node) > index);
    if (index < from || around.some((node) => isSample(node, text))) continue;
    const [start, end] = extentOf(text, index, index + tag.length, around);
    const before = text.slice(from, start);
    const lineStart = text.lastIndexOf('\n', index) + 1;
    // A quote around the note goes on after it, so its marks stay.
    const outerMarks = /^(?:[ \t]*>)*/.exec(text.slice(lineStart, start))?.[0] ?? '';
    shown += before + text.slice(start, end).replace(WORDS, '').replaceAll('\n', `\n${outerMarks}`);
    const depth = text.slice(lineStart, index).split('>').length - 1;
    const marks = new RegExp(`^(?:[ \\t]*> ?){0,${depth}}`, 'gm');
    notes += `${before.replace(WORDS, '')}${text
      .slice(index + tag.length, end)
      .replace(marks, '')
      .replace(TAG, '')} `;
    from = end;
  }
  const links = nodes.filter((node) => notes && node.type === 'definition');
  return {
    shown: shown + text.slice(from),
    notes: [notes, ...links.map((node) => sourceOf(text, node))].join('\n\n'),
  };
}

/** The text for students. One without speaker's notes comes back as it is. */
export function withoutNotes(written: string): string {
  const { shown, notes } = splitNotes(parseMarkdown(written));
  return notes ? shown : written;
}
