// Offers a block's options and their values, the callouts, and the glossary's terms.
import {
  insertCompletionText,
  startCompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import { GLOSSARY } from '../../../../components/text/glossary.ts';
import {
  OPTIONS,
  writeOption,
  type OptionName,
  type BlockOption,
} from '../../../../core/teaching/lesson/options.ts';
import { FIGURE_FENCE } from '../../../../core/teaching/lesson/recognise.ts';

const RULES = Object.entries(OPTIONS) as [OptionName, BlockOption][];

const CALLOUTS: readonly Completion[] = [
  { label: 'NOTES', detail: 'Only the speaker sees it.' },
  { label: 'TRY', detail: 'What to try with the figure.' },
  { label: 'PREDICT', detail: 'Your own words for the question.' },
  { label: 'ASIDE', detail: 'A remark set apart.' },
].map((callout) => ({ ...callout, apply: `${callout.label}] ` }));

/** Free text comes with an example, which is selected so that typing replaces it. */
const optionCompletion = (
  [name, { meaning, example }]: (typeof RULES)[number],
  place: number,
): Completion => ({
  label: name,
  detail: meaning,
  sortText: String(place).padStart(3, '0'),
  apply(view, _, from, to) {
    const text = example ? writeOption(name, example) : `${name}=`;
    const quote = text.endsWith('"') ? 1 : 0;
    const selection = { anchor: from + name.length + 1 + quote, head: from + text.length - quote };
    view.dispatch({ ...insertCompletionText(view.state, text, from, to), selection });
    if (!example) startCompletion(view);
  },
});

/** `before` is the line up to the cursor. */
function choicesAfter(before: string, line: string): readonly Completion[] {
  if (/>\s*\[!\w*$/.test(before)) return CALLOUTS;
  if (/\]\(term:\w*$/.test(before)) return Object.keys(GLOSSARY).map((label) => ({ label }));
  if (/^\s*`{3,}s\w*$/.test(before))
    return before.endsWith('staircase') ? [] : [{ label: 'staircase' }];
  const isInQuotes = before.split('"').length % 2 === 0;
  if (!FIGURE_FENCE.test(before) || isInQuotes) return [];
  const [, name] = /\s([\w-]+)=[\w-]*$/.exec(before) ?? [];
  if (name)
    return (RULES.find(([other]) => other === name)?.[1].values ?? []).map((label) => ({ label }));
  if (!/\s[\w-]*$/.test(before)) return [];
  const [, view] = /\sview=([\w-]+)/.exec(line) ?? [];
  return RULES.filter(([other]) => !line.includes(` ${other}=`))
    .filter(([, { views }]) => !view || !views || views.some((other) => other === view))
    .map(optionCompletion);
}

export function completeLesson({ state, pos }: CompletionContext): CompletionResult | null {
  const line = state.doc.lineAt(pos);
  if (line.length > 2000) return null;
  const before = line.text.slice(0, pos - line.from);
  const options = choicesAfter(before, line.text);
  const [word] = /[\w-]*$/.exec(before) ?? [''];
  // After a whole word, Enter must start a new line.
  const isComplete = options.some(({ label, apply }) => label === word && !apply);
  return options.length && !isComplete ? { from: pos - word.length, options } : null;
}
