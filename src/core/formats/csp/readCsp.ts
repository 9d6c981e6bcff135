// The binary .csp format of constraint programming courses: a count of variables, the bounds of
// each, and then constraints c(i, j) with their allowed pairs.
import {
  amendingErrors,
  onLine,
  quote,
  refusal,
  type InputError,
} from '../../problem/inputError.ts';
import { checkLimit } from '../../problem/limits.ts';
import type { Variable } from '../../problem/problem.ts';
import type { Progress } from '../../problem/progress.ts';
import { formatCount, plural } from '../../basics/wording/counts.ts';
import { checkAllValues, countIntegers, IntegerDomains } from '../model/integerDomains.ts';
import { Model } from '../model/model.ts';
import type { Parsed } from '../readOptions.ts';

const TWO_NUMBERS = String.raw`([+-]?\d{1,15})(?:\s*,\s*|\s+)([+-]?\d{1,15})`;
const PAIR = new RegExp(`^${TWO_NUMBERS}$`);
const HEADING = new RegExp(String.raw`^c\s*\(\s*${TWO_NUMBERS}\s*\)$`, 'i');
const COUNT = /^\d+$/;
/** A count, and twice the same bounds. No list repeats a pair, and no matrix has such cells. */
const REPEATED_BOUNDS =
  /^\s*\d+\s*\n(?:.*\n)*?(?![01], *[01] *\n)(-?\d+, *-?\d+) *\n(?:.*\n)*?\1(?!\d)/;

interface Line {
  readonly line: number;
  readonly offset: number;
  readonly content: string;
}

/** The lines that hold more than a comment. */
function* linesOf(text: string): Generator<Line, undefined> {
  for (let [line, offset] = [1, 0]; offset < text.length; line++) {
    const end = text.indexOf('\n', offset) + 1 || text.length;
    const whole = text.slice(offset, end);
    const comment = whole.indexOf('//');
    const content = (comment < 0 ? whole : whole.slice(0, comment)).trim();
    if (content) yield { line, offset, content };
    offset = end;
  }
}

export function looksLikeCsp(text: string): boolean {
  // The bounds of the most variables that we take end well within this.
  const start = text.slice(0, 2 ** 22);
  const hasHeading = /c[ \t]*\([ \t]*\d/i.test(start);
  if (!hasHeading && !start.includes('//') && !REPEATED_BOUNDS.test(start.slice(0, 4096)))
    return false;
  let [first, previous, pairs, others] = ['', '', 0, 0];
  for (const { content } of linesOf(start)) {
    first ||= content;
    if (COUNT.test(first) && /^c\s*\(/i.test(content)) return true;
    if (!PAIR.test(content)) others++;
    else if (HEADING.test(previous)) return true;
    else pairs++;
    if (others > 100) return false;
    previous = content;
  }
  // Without constraints, only comments or repeated bounds tell it from a table.
  return others === 1 && pairs > 0 && COUNT.test(first) && Number(first) === pairs;
}

const mistake = ({ line }: Line, cause: string): InputError =>
  refusal('syntax', `Line ${line}: ${cause}`, { line });

const at = <T>({ line }: Line, read: () => T): T =>
  amendingErrors(read, ({ message }) => onLine(message, { line }));

function numbersIn({ content }: Line, pattern: RegExp): [number, number] | null {
  const found = pattern.exec(content);
  return found && [Number(found[1]), Number(found[2])];
}

function readVariables(lines: Iterator<Line, undefined>): Variable[] {
  const first = lines.next().value ?? { line: 1, offset: 0, content: '' };
  if (!COUNT.test(first.content) || !Number(first.content))
    throw mistake(
      first,
      `a .csp file starts with its number of variables, not ${quote(first.content)}.`,
    );
  const count = Number(first.content);
  at(first, () => checkLimit('variables', count));
  const declared = Array.from({ length: count }, (_, index) => {
    const line = lines.next().value;
    if (!line || HEADING.test(line.content))
      throw mistake(
        line ?? first,
        `the file announces ${plural(count, 'variable')}, but has bounds for ${formatCount(index)}.`,
      );
    const bounds = numbersIn(line, PAIR);
    if (!bounds)
      throw mistake(
        line,
        `${quote(line.content)} is not a lower and an upper bound, such as “0, 3”.`,
      );
    if (bounds[0] > bounds[1])
      throw mistake(line, `the lower bound of variable ${index} is above its upper bound.`);
    at(line, () => checkLimit('values', countIntegers([bounds])));
    return [bounds];
  });
  checkAllValues(declared.map(countIntegers));
  const domains = new IntegerDomains();
  return declared.map((bounds, index) => ({ name: `x${index}`, ...domains.of(bounds) }));
}

interface Written {
  readonly heading: Line;
  readonly scope: readonly number[];
  readonly pairs: number[][];
}

function* readConstraints(lines: Iterable<Line>, variables: number): Generator<Written> {
  let open: Written | undefined;
  let count = 0;
  for (const line of lines) {
    const pair = numbersIn(line, PAIR);
    if (pair) {
      if (!open)
        throw mistake(
          line,
          `the file announces ${plural(variables, 'variable')}, but has more bounds, or a pair before any c(i, j).`,
        );
      open.pairs.push(pair);
      continue;
    }
    const scope = numbersIn(line, HEADING);
    if (!scope)
      throw mistake(
        line,
        `${quote(line.content)} is neither a pair such as “0, 3” nor a constraint such as “c(0, 1)”.`,
      );
    at(line, () => checkLimit('constraints', ++count));
    if (open) yield open;
    open = { heading: line, scope, pairs: [] };
  }
  if (open) yield open;
}

export function readCsp(text: string, onProgress?: Progress): Parsed {
  const lines = linesOf(text);
  const variables = readVariables(lines);
  const model = new Model(variables);
  const warnings: string[] = [];
  let [outside, usesZero] = [0, false];
  let firstStray: { heading: Line; cause: string } | undefined;
  for (const { heading, scope, pairs } of readConstraints(lines, variables.length)) {
    onProgress?.(heading.offset / text.length);
    const name = `c(${scope.join(', ')})`;
    usesZero ||= scope.includes(0);
    const stray = scope.find((variable) => variable < 0 || variable >= variables.length);
    if (stray !== undefined) {
      const cause = `there is no variable ${stray}. They count from 0 to ${variables.length - 1}.`;
      firstStray ??= { heading, cause };
      model.skip('extension', 'It is on a variable that the file does not declare.');
      continue;
    }
    const domains = scope.map((variable) => variables[variable].labels);
    const lowest = domains.map((labels) => Number(labels[0]));
    const tuples = pairs
      .map((pair) => pair.map((value, place) => value - lowest[place]))
      .filter((pair) => pair.every((value, place) => value >= 0 && value < domains[place].length));
    outside += pairs.length - tuples.length;
    if (!pairs.length && !warnings.length)
      warnings.push(`Line ${heading.line}: ${name} lists no pair, so it allows nothing.`);
    model.attempt('extension', () => {
      const stated = model.relations.ofTuples(scope, tuples, { key: tuples.join(' ') });
      model.add('extension', [stated], { name });
    });
  }
  if (firstStray) {
    const error = mistake(firstStray.heading, firstStray.cause);
    // If no constraint is on variable 0, the file may count from 1, and all would be misread.
    if (!usesZero) throw error;
    warnings.push(`${error.message} The constraints on such variables were skipped.`);
  }
  const passedOver = outside ? [`${plural(outside, 'pair')} outside the bounds passed over`] : [];
  return { problem: model.finished(), remarks: ['a .csp file', ...passedOver], warnings };
}
