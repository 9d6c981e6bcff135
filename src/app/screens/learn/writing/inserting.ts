// Where a block from the menu goes: never into the middle of another.
import { ensureSyntaxTree, syntaxTree } from '@codemirror/language';
import type { EditorState, TransactionSpec } from '@codemirror/state';
import type { MenuBlock } from '../../../../core/teaching/lesson/blockMenu.ts';
import { FIGURE_FENCE } from '../../../../core/teaching/lesson/recognise.ts';

/** In milliseconds. */
const MOST_PARSING = 1000;

/** A section, and a figure for a section that has one, start a new section after the cursor's. */
export function insertionOf(state: EditorState, { name, text }: MenuBlock): TransactionSpec {
  const { doc, selection } = state;
  const tree = ensureSyntaxTree(state, doc.length, MOST_PARSING) ?? syntaxTree(state);
  const nodes = [];
  for (let node = tree.topNode.firstChild; node; node = node.nextSibling) nodes.push(node);
  const isHeading = (node: { name: string }): boolean => /Heading[12]$/.test(node.name);
  const here = nodes.findLastIndex(({ from }) => from <= selection.main.head);
  const start = nodes.findLastIndex((node, index) => index <= here && isHeading(node));
  const end = nodes.findIndex((node, index) => index > here && isHeading(node));
  const section = nodes.slice(Math.max(start, 0), end < 0 ? undefined : end);

  const needsHeading =
    FIGURE_FENCE.test(text) &&
    (!section[0]?.name.endsWith('Heading2') ||
      section.some(({ from }) => FIGURE_FENCE.test(doc.lineAt(from).text)));
  const block = needsHeading ? `## ${name}\n\n${text}` : text;
  const at = (block.startsWith('## ') ? section.at(-1) : nodes[here])?.to ?? 0;
  const rest = doc.sliceString(at, at + 2);
  const lead = at ? '\n\n' : '';
  const tail =
    rest === '\n\n' || rest === '\n' ? '' : rest.startsWith('\n') || !rest ? '\n' : '\n\n';
  // The words that the author will want to replace are selected.
  const [, skipped, words = ''] =
    /^(## |> (?:\[!\w+\]|\*\*.*?\*\*) |\$\$\n)(.*)/.exec(block) ?? /^(.*)/.exec(block) ?? [];
  const anchor = at + lead.length + (skipped?.length ?? 0);
  return {
    changes: { from: at, insert: lead + block + tail },
    selection: { anchor, head: anchor + words.length },
    scrollIntoView: true,
    userEvent: 'input.block',
  };
}
