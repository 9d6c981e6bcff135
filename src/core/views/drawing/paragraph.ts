// Sets a phrase in lines. Widths are estimated, so the breaks are the same in every format.
import type { Phrase, Piece } from '../../basics/wording/phrase.ts';
import { TOKENS } from './colours.ts';
import type { Part } from './compose.ts';
import { labelRuns, type TextRun } from './drawing.ts';
import { runsWidth, textAt } from './shapes.ts';

const LEADING = 1.4;
/** The estimate is generous for running text. */
const TIGHTNESS = 0.94;
/** In characters. A longer word is broken. */
const LONGEST_WORD = 24;

function runsOf({ text, role, isStrong }: Piece): TextRun[] {
  if (role === 'part')
    return [
      { text: text[0], style: 'italic' },
      { text: text.slice(1), style: 'sup' },
    ];
  const runs: TextRun[] = role === 'name' ? labelRuns(text) : [{ text, style: 'plain' }];
  const isBold = isStrong || role === 'warning';
  return runs.map((run) => (isBold && run.style === 'plain' ? { ...run, style: 'bold' } : run));
}

/** Joins neighbours of one style. */
function merged(runs: readonly TextRun[]): TextRun[] {
  const result: TextRun[] = [];
  for (const run of runs) {
    const last = result.at(-1);
    if (last?.style === run.style && (run.style === 'plain' || run.style === 'bold'))
      result[result.length - 1] = { ...last, text: last.text + run.text };
    else if (run.text) result.push(run);
  }
  return result;
}

export const phraseRuns = (phrase: Phrase): TextRun[] => merged(phrase.flatMap(runsOf));

const TOKEN = new RegExp(`[^\\S\u00a0]+|[\\S\u00a0]{1,${LONGEST_WORD}}`, 'gu');

/** Each word has the space before it as its first run, which is empty inside a broken word. */
function wordsOf(phrase: Phrase): TextRun[][] {
  const words: TextRun[][] = [[{ text: '', style: 'plain' }]];
  for (const { text, style } of phraseRuns(phrase))
    for (const [token] of text.matchAll(TOKEN)) {
      const isSpace = /^[^\S\u00a0]/.test(token);
      if (isSpace) words.push([{ text: ' ', style }]);
      else words[words.length - 1].push({ text: token, style });
      if (!isSpace && [...token].length === LONGEST_WORD) words.push([{ text: '', style }]);
    }
  return words;
}

export function paragraph(
  phrase: Phrase,
  width: number,
  size = 15,
  colour: string = TOKENS.ink,
): Part {
  const rows: TextRun[][] = [];
  let used = Infinity;
  for (const [space, ...word] of wordsOf(phrase)) {
    const [gap, own] = [[space], word].map((runs) => runsWidth(runs) * size * TIGHTNESS);
    if (used + gap + own <= width) {
      rows[rows.length - 1].push(space, ...word);
      used += gap + own;
    } else if (word.length) {
      rows.push(word);
      used = own;
    }
  }
  return {
    width,
    height: rows.length * size * LEADING,
    shapes: rows.map((runs, row) =>
      textAt(merged(runs), { x: 0, y: (row + 0.5) * size * LEADING }, size, colour),
    ),
  };
}
