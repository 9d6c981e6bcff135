// A quote that starts with a tag, such as "> [!TRY]", has a role in its section.
import type { Blockquote, Nodes, RootContent } from 'mdast';

export const CALLOUTS = ['predict', 'try', 'notes', 'aside'] as const;

const TAG = /^\[!([a-z]+)\]\s*/i;

/** In lower case. It need not be one of ours. */
export function tagOf(node: Nodes): string | undefined {
  const first = node.type === 'blockquote' ? node.children[0] : undefined;
  const start = first?.type === 'paragraph' ? first.children[0] : undefined;
  return start?.type === 'text' ? TAG.exec(start.value)?.[1].toLowerCase() : undefined;
}

/** What a quote with a tag holds after that tag. */
export function contentOf({ children: [first, ...rest] }: Blockquote): Blockquote['children'] {
  if (first.type !== 'paragraph' || first.children[0].type !== 'text') return [first, ...rest];
  const [start, ...others] = first.children;
  const value = first.children[0].value.replace(TAG, '');
  const children = value ? [{ ...start, value }, ...others] : others;
  const shown = children[0]?.type === 'break' ? children.slice(1) : children;
  return shown.length ? [{ ...first, children: shown }, ...rest] : rest;
}

/** A tag in running text, where it has no effect. */
export const strayTagIn = (node: RootContent): string | undefined =>
  node.type === 'text'
    ? new RegExp(`\\[!(?:${CALLOUTS.join('|')})\\]`, 'i').exec(node.value)?.[0]
    : undefined;
