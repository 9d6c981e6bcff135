// Cuts a lesson into sections with at most one figure each. It reads no block.
import type { Blockquote, Code, Heading, Nodes, PhrasingContent, RootContent } from 'mdast';
import { quote } from '../../problem/inputError.ts';
import { contentOf, strayTagIn, tagOf } from './callouts.ts';
import type { Blocks, Inline, Remark, Section } from './lesson.ts';
import { checkCount } from './limits.ts';
import { isFigureBlock, lineOf, parseMarkdown, sourceOf } from './markdown.ts';
import { splitNotes } from './notes.ts';
import { nodesIn, plainText, safeBlocks, textNode } from './prose.ts';

export interface BlockText {
  /** Of its opening fence. */
  readonly line: number;
  /** What follows `staircase` on that line, as it was typed. */
  readonly info: string;
  readonly content: string;
  readonly isClosed: boolean;
}

export interface SectionOutline extends Omit<
  Section,
  'figure' | 'fault' | 'prediction' | 'exercise'
> {
  readonly block: BlockText | null;
  /** Whether its block asks for a prediction or sets an exercise. */
  readonly asks: boolean;
  /** The author's own words for the prediction. */
  readonly wording: Blockquote | null;
}

export interface Outline {
  readonly title: string;
  readonly summary: Blocks;
  readonly notes: Blocks;
  readonly sections: readonly SectionOutline[];
  readonly remarks: readonly Remark[];
}

const UNTITLED = 'Untitled lesson';
const OWN_ID = /\s*\{#([^{}\s]*)\}\s*$/;
const ROLES = ['predict', 'try'];

function blockText(text: string, code: Code): BlockText {
  const source = sourceOf(text, code);
  const [, marks, info] = /(`{3,}|~{3,})[ \t]*staircase(.*)/i.exec(source) ?? ['', '```', ''];
  const last = source.slice(source.lastIndexOf('\n')).replace(/^[\s>]*/, '');
  const isClosed =
    source.includes('\n') && last.startsWith(marks) && !code.value.includes(`${marks}staircase`);
  return { line: lineOf(code), info: info.trim(), content: code.value, isClosed };
}

const asks = ({ info }: BlockText): boolean =>
  /(?:^|[\s{,])(?:ask|exercise)\b/i.test(info.replace(/"(?:[^"\\]|\\.)*"|'[^']*'/g, ''));

/** Figures and callouts that stand inside a list or a quote come out of it, and follow it. */
function lifted(node: RootContent, remarks: Remark[]): RootContent[] {
  const tag = tagOf(node);
  if (!('children' in node) || node.type === 'paragraph') return [node];
  const [kept, out]: RootContent[][] = [[], []];
  for (const child of node.children.flatMap((inner) => lifted(inner, remarks)))
    (isFigureBlock(child) || ROLES.includes(tagOf(child) ?? '') ? out : kept).push(child);
  const rest = { ...node, children: kept } as RootContent;
  if (rest.type !== 'blockquote' || !tag || ROLES.includes(tag)) return [rest, ...out];
  if (tag === 'note')
    remarks.push({
      kind: 'warning',
      line: lineOf(node),
      message: '[!NOTE] is an aside, which students see. Speaker’s notes start with [!NOTES].',
    });
  return [{ ...rest, children: contentOf(rest), data: { isAside: true } }, ...out];
}

function checkTags(node: RootContent, remarks: Remark[]): void {
  const quoted = node.type === 'blockquote' && ROLES.includes(tagOf(node) ?? '');
  for (const inner of (quoted ? contentOf(node) : [node]).flatMap((part) => [...nodesIn(part)])) {
    const tag = strayTagIn(inner as RootContent);
    if (!tag) continue;
    const before = (inner as { value: string }).value.split(tag)[0];
    remarks.push({
      kind: 'error',
      line: lineOf(inner) + before.split('\n').length - 1,
      message: `${tag} is shown as text here. It must start a quote of its own: an empty line, then “> ${tag}”.`,
    });
  }
}

const slugOf = (title: string): string =>
  title
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{M}’']/gu, '')
    .replace(/[^a-z0-9]+/g, '-')
    .slice(0, 60)
    .replace(/^-|-$/g, '');

function splitHeading(heading: Heading | null): { words: Inline; id?: string } {
  const last = heading?.children.at(-1);
  const id = last?.type === 'text' ? OWN_ID.exec(last.value.slice(-200))?.[1] : undefined;
  if (!heading || last?.type !== 'text' || id === undefined)
    return { words: heading?.children ?? [] };
  const value = last.value.slice(0, last.value.lastIndexOf('{#')).trimEnd();
  return { words: heading.children.with(-1, textNode(value)), id };
}

/** The words of some paragraphs, in one run. */
export const inlineOf = (blocks: readonly Nodes[]): PhrasingContent[] =>
  blocks
    .flatMap((block) => [...nodesIn(block)])
    .flatMap((node) => (node.type === 'paragraph' ? [node.children] : []))
    .flatMap((words, index) => (index ? [textNode(' '), ...words] : words));

/** What a figure has to itself: the nodes before it, its block, and the nodes after it. */
type Part = readonly [before: RootContent[], block: BlockText | null, after: RootContent[]];

/**
 * Text between two figures leads in to the second. After a question it explains the first, up to a
 * rule or a smaller heading. A callout stays with the figure above it.
 */
function partsOf(text: string, nodes: readonly RootContent[]): Part[] {
  const parts: Part[] = [];
  let before: RootContent[] = [];
  for (const node of nodes) {
    if (!isFigureBlock(node)) {
      before.push(node);
      continue;
    }
    const [, former, after] = parts.at(-1) ?? [];
    if (former && after) {
      const cut = before.findIndex(({ type }) => type === 'thematicBreak' || type === 'heading');
      const lastCallout = before.findLastIndex((other) => ROLES.includes(tagOf(other) ?? ''));
      after.push(...before.splice(0, cut >= 0 ? cut : asks(former) ? Infinity : lastCallout + 1));
      if (before[0]?.type === 'thematicBreak') before.shift();
    }
    parts.push([before, blockText(text, node), []]);
    before = [];
  }
  const last = parts.pop();
  return [...parts, last ? [last[0], last[1], before] : [before, null, []]];
}

const calloutsIn = (nodes: Blocks, tag: string): Blockquote[] =>
  nodes.filter((node): node is Blockquote => tagOf(node) === tag);

const proseIn = (nodes: Blocks): Blocks => nodes.filter((node) => !tagOf(node));

/** Throws InputError past a limit, and for a version that is not read. */
export function outlineLesson(written: string): Outline {
  const whole = parseMarkdown(written);
  const { shown, notes } = splitNotes(whole);
  const markdown = notes ? parseMarkdown(shown) : whole;
  const remarks: Remark[] = [];
  const warn = (line: number, message: string): void =>
    void remarks.push({ kind: 'warning', line, message });
  const nodes = safeBlocks(markdown, remarks).flatMap((node) => lifted(node, remarks));
  const spoken = notes ? safeBlocks(parseMarkdown(notes), remarks) : [];
  for (const node of spoken) checkTags(node, remarks);
  const top = nodes.find((node) => node.type === 'heading' && node.depth <= 2) as
    Heading | undefined;
  const titleNode = top?.depth === 1 ? top : null;
  const title = plainText(splitHeading(titleNode).words) || markdown.title;
  if (!title) warn(1, 'The lesson has no title. Start it with a line such as “# Arc consistency”.');

  const groups: { heading: Heading | null; nodes: RootContent[] }[] = [
    { heading: null, nodes: [] },
  ];
  for (const node of nodes) {
    checkTags(node, remarks);
    if (node === titleNode) continue;
    if (node.type === 'heading' && node.depth <= 2) groups.push({ heading: node, nodes: [] });
    else groups[groups.length - 1].nodes.push(node);
  }
  checkCount('sections', groups.length - 1);
  checkCount('figures', nodes.filter(isFigureBlock).length);
  const firstFigure = groups[0].nodes.findIndex(isFigureBlock);
  const opening = groups[0].nodes.splice(0, firstFigure < 0 ? Infinity : firstFigure);
  if (firstFigure < 0) groups.shift();

  const taken = new Set<string>();
  const freeId = (wanted: string): string => {
    let id = wanted;
    for (let number = 2; taken.has(id); number++) id = `${wanted}-${number}`;
    taken.add(id);
    return id;
  };
  const strayCallouts = (where: Blocks): void =>
    ROLES.forEach((tag) =>
      calloutsIn(where, tag).forEach((node) =>
        warn(lineOf(node), `[!${tag.toUpperCase()}] is left out, because it has no figure.`),
      ),
    );
  strayCallouts(opening);

  const sections = groups.flatMap(({ heading, nodes: inside }, place) => {
    const { words, id } = splitHeading(heading);
    const line = heading ? lineOf(heading) : lineOf(inside[0]);
    const isUsable = id !== undefined && /^[a-z\d][\w-]{0,59}$/i.test(id);
    if (id !== undefined && !isUsable)
      warn(
        line,
        `${quote(id)} cannot be an id. Use up to 60 letters from a to z, digits and hyphens.`,
      );
    if (isUsable && taken.has(id)) warn(line, `Another section has the id ${quote(id)} already.`);
    const wanted = isUsable ? id : slugOf(plainText(words)) || `section-${place + 1}`;
    return partsOf(markdown.text, inside).map(([before, block, after], index): SectionOutline => {
      const all = [...before, ...after];
      const [wording = null, ...others] = calloutsIn(all, 'predict');
      if (!block) strayCallouts(all);
      else
        for (const other of others)
          warn(lineOf(other), 'A figure asks one question, so this one is left out.');
      return {
        id: freeId(wanted),
        title: plainText(words),
        heading: words,
        continues: index > 0,
        line: index && block ? (before.length ? lineOf(before[0]) : block.line) : line,
        before: proseIn(before),
        block,
        asks: block !== null && asks(block),
        wording: block && wording,
        after: proseIn(after),
        invitation: block ? inlineOf(calloutsIn(all, 'try').flatMap(contentOf)) : [],
        notes: [],
      };
    });
  });
  // A note belongs to the section in which its line lies.
  const notesBefore = (place: number): Blocks => {
    const [from, to] = [sections[place - 1]?.line ?? 0, sections[place]?.line ?? Infinity];
    return spoken.filter((node) => from <= lineOf(node) && lineOf(node) < to);
  };
  return {
    title: title || UNTITLED,
    summary: proseIn(opening),
    notes: notesBefore(0),
    sections: sections.map((section, place) => ({ ...section, notes: notesBefore(place + 1) })),
    remarks,
  };
}
