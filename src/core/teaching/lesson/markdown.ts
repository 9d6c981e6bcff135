// From a lesson's text to a Markdown tree in which HTML is only text.
import type { Code, Nodes, Root } from 'mdast';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { gfmTableFromMarkdown } from 'mdast-util-gfm-table';
import { mathFromMarkdown } from 'mdast-util-math';
import { gfmTable } from 'micromark-extension-gfm-table';
import { math } from 'micromark-extension-math';
import type { Construct, Extension } from 'micromark-util-types';
import { quote, refusal } from '../../problem/inputError.ts';
import { LESSON_VERSION } from './lesson.ts';
import { checkCount, checkLessonSize, checkNesting } from './limits.ts';
import { fieldIn, FIGURE_FENCE, frontMatterOf, normalised } from './recognise.ts';

export interface Markdown {
  /** Normalised. The positions in the tree count in this. */
  readonly text: string;
  readonly root: Root;
  /** From the front matter. */
  readonly title: string | undefined;
}

export const lineOf = (node: Nodes): number => node.position?.start.line ?? 1;

export const sourceOf = (text: string, { position }: Nodes): string =>
  text.slice(position?.start.offset ?? 0, position?.end.offset ?? 0);

export const isFigureBlock = (node: Nodes): node is Code =>
  node.type === 'code' && /^staircase/i.test(node.lang ?? '');

const DOLLAR = 36;
const DISPLAY = /\$\$[ \t]*\n(?:[ \t>]*[^\s>][^\n]*\n){0,200}?[ \t>]*\$\$[ \t]*(?:\n|$)/y;

/**
 * TeX between dollars. The library lets a line that starts with `$$` take the rest of the file, as a
 * code fence does. Here it opens a block only if it stands alone and is closed before an empty line.
 */
function maths(text: string): Extension {
  const extension = math();
  const block = extension.flow?.[DOLLAR] as Construct;
  const closedBlock: Construct = {
    ...block,
    tokenize(effects, ok, nok) {
      DISPLAY.lastIndex = this.now().offset;
      return DISPLAY.test(text) ? block.tokenize.call(this, effects, ok, nok) : nok;
    },
  };
  return { ...extension, flow: { [DOLLAR]: closedBlock } };
}

function checkVersion(version = String(LESSON_VERSION)): void {
  if (version === String(LESSON_VERSION)) return;
  const isNewer = Number(version) > LESSON_VERSION;
  throw refusal(
    'unsupported',
    isNewer
      ? `This lesson is in version ${version} of the format, and this Staircase reads version ${LESSON_VERSION}. Open it in a newer one.`
      : `The lesson’s version is ${quote(version)}. Write “staircase: ${LESSON_VERSION}”.`,
    { line: 2 },
  );
}

/** The limits that the lines alone show, so that a refusal does not wait for the parser. */
function checkLines(text: string): void {
  let [fence, figures, sections] = ['', 0, 0];
  text.split('\n').forEach((line, index) => {
    const [start] = /^(?:[ \t]*(?:>|[-*+] |\d{1,9}[.)] )){0,50}/.exec(line) ?? [''];
    const [, marks = '', info] = /^[ \t]*(`{3,}|~{3,})(.*)/.exec(line.slice(start.length)) ?? [];
    if (fence) return void (marks.startsWith(fence) && !info.trim() && (fence = ''));
    fence = marks;
    if (FIGURE_FENCE.test(line)) figures++;
    if (line.startsWith('## ')) sections++;
    const isRule = /^[-* \t]+$/.test(line);
    if (!isRule) checkNesting(start.match(/>|\S /g)?.length ?? 0, index + 1);
  });
  checkCount('figures', figures);
  checkCount('sections', sections);
}

/** Throws InputError past a limit, and for a version that is not read. */
export function parseMarkdown(written: string): Markdown {
  checkLessonSize(written.length);
  const text = normalised(written);
  const frontMatter = frontMatterOf(text);
  checkVersion(fieldIn(frontMatter, 'staircase'));
  // Spaces in its place keep every line and offset true.
  const body = frontMatter.replace(/[^\n]/g, ' ') + text.slice(frontMatter.length);
  checkLines(body);
  try {
    const root = fromMarkdown(body, {
      extensions: [{ disable: { null: ['htmlFlow', 'htmlText'] } }, gfmTable(), maths(body)],
      mdastExtensions: [gfmTableFromMarkdown(), mathFromMarkdown()],
    });
    return { text, root, title: fieldIn(frontMatter, 'title') };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw refusal('limit', 'The lesson’s lists, quotes or emphasis are nested too deep to read.');
  }
}
