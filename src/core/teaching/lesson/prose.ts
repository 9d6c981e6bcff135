// Makes someone else's Markdown safe to draw, and says what was changed.
import type { Definition, Link, Nodes, Parents, RootContent, Text } from 'mdast';
import { toString } from 'mdast-util-to-string';
import { quote } from '../../problem/inputError.ts';
import type { Remark } from './lesson.ts';
import { checkNesting } from './limits.ts';
import { lineOf, sourceOf, type Markdown } from './markdown.ts';

const LINK = /^(?:https?:\/\/[^\s/\\]|#|term:\w+$)/i;
const IMAGE = /^data:image\/(?:png|jpeg|gif|webp);base64,[\w+/=]+$/;

export const textNode = (value: string): Text => ({ type: 'text', value });

/** For a title or a name: on one line, and with TeX as it was typed. */
export const plainText = (nodes: readonly Nodes[]): string =>
  nodes
    .map((node) => toString(node) + (node.type === 'paragraph' ? ' ' : ''))
    .join('')
    .replace(/\s+/g, ' ')
    .trim();

/** Every node, each before those in it. */
export function* nodesIn(root: Nodes): Generator<Nodes> {
  for (const waiting = [root]; waiting.length;) {
    const node = waiting.pop() as Nodes;
    yield node;
    if ('children' in node) for (const child of node.children.toReversed()) waiting.push(child);
  }
}

/** Joins neighbouring texts, which a node that became text leaves apart. */
function joined(nodes: readonly RootContent[]): RootContent[] {
  const result: RootContent[] = [];
  for (const node of nodes) {
    const last = result.at(-1);
    if (last?.type === 'text' && node.type === 'text')
      result[result.length - 1] = { ...last, value: last.value + node.value };
    else result.push(node);
  }
  return result;
}

/** The top-level nodes, as `Blocks` describes them. */
export function safeBlocks({ text, root }: Markdown, remarks: Remark[]): RootContent[] {
  const definitions = new Map<string, Definition>();
  for (const node of nodesIn(root))
    if (node.type === 'definition' && !definitions.has(node.identifier))
      definitions.set(node.identifier, node);
  const warn = (node: Nodes, message: string): void =>
    void remarks.push({ kind: 'warning', line: lineOf(node), message });
  const addressOf = (node: { url: string } | { identifier: string }): string =>
    ('url' in node ? node.url : (definitions.get(node.identifier)?.url ?? '')).trim();

  function safe(node: RootContent, depth: number, isInLink: boolean): RootContent[] {
    // A list takes two nodes for each level, and its innermost text two more.
    checkNesting((depth - 2) / 2, lineOf(node));
    const { position } = node;
    const inside = (parent: Parents, linked = isInLink): RootContent[] =>
      joined(parent.children.flatMap((child) => safe(child, depth + 1, linked)));
    const link = (url: string, children: RootContent[]): RootContent[] =>
      isInLink ? children : [{ type: 'link', url, position, children } as Link];
    switch (node.type) {
      case 'definition':
        return [];
      case 'link':
      case 'linkReference': {
        const url = addressOf(node);
        if (LINK.test(url)) return link(url, inside(node, true));
        warn(
          node,
          `${quote(url)} is no link here. A link starts with https://, http://, # or term:.`,
        );
        return inside(node);
      }
      case 'image':
      case 'imageReference': {
        const url = addressOf(node);
        if (IMAGE.test(url)) return [{ type: 'image', url, alt: node.alt, position }];
        warn(
          node,
          'This picture is not shown, because a lesson fetches nothing. Put it in the text as a data: address of a PNG, JPEG, GIF or WebP.',
        );
        const words = [textNode(node.alt || 'picture')];
        return /^http/i.test(url) && LINK.test(url) ? link(url, words) : words;
      }
      case 'inlineMath': {
        const isPrice = /^\d/.test(node.value) && /\d/.test(text[position?.end.offset ?? 0] ?? '');
        return [isPrice ? { ...textNode(sourceOf(text, node)), position } : node];
      }
      case 'text':
        if (/\\\(.*\\\)/.test(sourceOf(text, node).slice(0, 2000)))
          warn(node, 'Put TeX between dollars, as in $x < y$. With \\( and \\) it stays text.');
        return [node];
      case 'paragraph': {
        const [only] = node.children;
        if (node.children.length === 1 && only.type === 'inlineMath')
          if (sourceOf(text, only).startsWith('$$'))
            return [{ type: 'math', value: only.value, position }];
      }
    }
    return ['children' in node ? ({ ...node, children: inside(node) } as RootContent) : node];
  }
  return root.children.flatMap((node) => safe(node, 1, false));
}
