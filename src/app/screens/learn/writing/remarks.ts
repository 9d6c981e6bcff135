import temml from 'temml';
import { GLOSSARY } from '../../../../components/text/glossary.ts';
import type { Blocks, Lesson, Remark } from '../../../../core/teaching/lesson/lesson.ts';
import { nodesIn } from '../../../../core/teaching/lesson/prose.ts';
import { InputError, quote } from '../../../../core/problem/inputError.ts';

const MOST_REMEMBERED = 5000;
const faults = new Map<string, string>();

/** Empty for TeX that can be set. */
function faultIn(tex: string, displayMode: boolean): string {
  const key = `${displayMode} ${tex}`;
  let fault = faults.get(key);
  if (fault !== undefined) return fault;
  try {
    temml.renderToString(tex, { displayMode, trust: false, throwOnError: true });
    fault = '';
  } catch (error) {
    const cause = String((error as Error).message)
      .replace(/ at (position|end of input).*/s, '')
      .trim();
    fault = `The TeX ${quote(tex)} cannot be set. ${cause.replace(/[.:]*$/, '.')}`;
  }
  if (faults.size > MOST_REMEMBERED) faults.clear();
  faults.set(key, fault);
  return fault;
}

function proseRemarks(nodes: Blocks, usualLine: number): Remark[] {
  return nodes
    .flatMap((node) => [...nodesIn(node)])
    .flatMap((node): Remark[] => {
      const line = node.position?.start.line ?? usualLine;
      const term = node.type === 'link' ? /^term:(.*)/.exec(node.url)?.[1] : undefined;
      if (term !== undefined && !Object.hasOwn(GLOSSARY, term))
        return [
          {
            kind: 'warning',
            line,
            message: `The glossary has no term ${quote(term)}. Press Ctrl+Space after “term:” for the list.`,
          },
        ];
      const isTex = node.type === 'math' || node.type === 'inlineMath';
      const message = isTex && faultIn(node.value, node.type === 'math');
      return message ? [{ kind: 'error', line, message }] : [];
    });
}

/** The reader's remarks, TeX that cannot be set and unknown terms, in the order of their lines. */
export function remarksOn({ summary, notes, sections, remarks }: Lesson): Remark[] {
  const inSections = sections.flatMap(
    ({ line, continues, heading, before, after, invitation, notes, prediction }) => {
      const asked = prediction ? [prediction.question, ...prediction.choices] : [];
      return proseRemarks(
        [continues ? [] : heading, before, after, invitation, notes, ...asked].flat(),
        line,
      );
    },
  );
  return [...remarks, ...proseRemarks([...summary, ...notes], 1), ...inSections].sort(
    (one, other) => one.line - other.line,
  );
}

/** For a text that was refused as a whole. */
export const refusalRemark = (error: unknown): Remark => ({
  kind: 'error',
  line: (error instanceof InputError && error.place?.line) || 1,
  message:
    error instanceof InputError
      ? error.message.replace(/^Line \d+: (.)/, (_, first) => first.toUpperCase())
      : `The lesson could not be read (${String(error)}).`,
});
