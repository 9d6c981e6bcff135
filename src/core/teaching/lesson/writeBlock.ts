// From a figure to the Markdown that reads back as that figure.
import { count, members } from '../../basics/bits/bitSet.ts';
import { digitsOf } from '../../formats/document/rowText.ts';
import { writeCompactDocument } from '../../formats/document/writeDocument.ts';
import { writeBody, writeNetworkText } from '../../formats/networkText/networkText.ts';
import { readText } from '../../formats/readText.ts';
import { writeCsv } from '../../formats/write/csv.ts';
import { writeDomain } from '../../problem/formula/domain.ts';
import { InputError } from '../../problem/inputError.ts';
import { orderedMatrix } from '../../problem/orderedMatrix.ts';
import { isLoneMatrix, orderedLabels, type Problem } from '../../problem/problem.ts';
import { COLUMNS, ROWS } from '../../basics/grid/axes.ts';
import { writeViewOptions } from '../../views/optionRules.ts';
import { THE_END } from '../../views/options.ts';
import type { Shown } from '../../views/view.ts';
import { VIEWS } from '../../views/views.ts';
import { checkFigureSize } from './limits.ts';
import { usesOption, writeOption, type OptionName, type Options } from './options.ts';
import { writeValues } from '../../problem/valueText.ts';

/** All that a figure shows of a problem. */
function appearanceOf(problem: Problem): string {
  const { variables, constraints, skipped = [] } = problem;
  const isLone = isLoneMatrix(problem);
  const shown = isLone ? constraints[0].scope.map((variable) => variables[variable]) : variables;
  return JSON.stringify([
    shown.map((variable) => [variable.name, orderedLabels(variable)]),
    constraints.map((constraint) => [
      isLone || [constraint.name, constraint.scope],
      writeBody(constraint, variables)
        .split(') (')
        .map((tuple) => tuple.replace(/^\(|\)$/g, ''))
        .sort(),
    ]),
    skipped,
  ]);
}

function asFormula(problem: Problem): string {
  const { names, labels } = orderedMatrix(problem);
  const { formula } = problem.constraints[0];
  const domains = names.map((name, axis) => writeDomain({ name, labels: labels[axis] }));
  return formula ? [formula, ...domains].join(', ') : '';
}

function asColumns(problem: Problem): string {
  const { names, labels, grid } = orderedMatrix(problem);
  const corner = String(names) === 'x,y' ? '' : names.join('\\');
  const first = Math.max(corner.length, ...labels[ROWS].map(({ length }) => length));
  const line = (label: string, cells: Iterable<string | number>): string =>
    [
      label.padEnd(first),
      ...[...cells].map((cell, at) => String(cell).padStart(labels[COLUMNS][at].length)),
    ].join(' ');
  const rows = grid[ROWS].map((bits, row) =>
    line(labels[ROWS][row], digitsOf(bits, labels[COLUMNS].length)),
  );
  return [line(corner, labels[COLUMNS]), ...rows].join('\n');
}

const asCsv = (problem: Problem): string => writeCsv(orderedMatrix(problem)).replace(/^\uFEFF/, '');

/** The most readable text that gives this problem back without a guess. */
function contentFor(problem: Problem): string {
  const appearance = appearanceOf(problem);
  for (const write of [
    ...(isLoneMatrix(problem) ? [asFormula, asColumns, asCsv] : []),
    writeNetworkText,
  ]) {
    try {
      const text = write(problem).trimEnd();
      const reading = readText(text);
      if (
        !reading.warnings.length &&
        appearanceOf(reading.problem) === appearance &&
        !/[\r\0]/.test(text)
      )
        return text;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  return writeCompactDocument({ problem });
}

function optionsFor({ problem, selection, view, options, time }: Shown): Options {
  const kept = problem.variables.map(({ labels }, at) =>
    count(selection[at]) < labels.length ? members(selection[at]) : null,
  );
  const { options: names } = VIEWS[view];
  return {
    view,
    keep: writeValues(problem, kept) || undefined,
    ...writeViewOptions(options, problem, names),
    level: names.includes('level') ? options.level : undefined,
    step: time >= THE_END ? 'end' : time ? String(Math.floor(time)) : undefined,
  };
}

export type QuestionOptions = Pick<Options, 'ask' | 'of' | 'exercise' | 'any-order' | 'level'>;

/** The fenced block. Throws InputError for a problem that is too large for a lesson. */
export function writeBlock(shown: Shown, question: QuestionOptions = {}): string {
  const { problem, view } = shown;
  checkFigureSize(problem);
  const options = {
    ...optionsFor(shown),
    ...question,
    ...(question.exercise && { view: undefined }),
  };
  const written = (Object.entries(options) as [OptionName, string | undefined][]).flatMap(
    ([name, value]) =>
      value !== undefined && usesOption(view, name) ? writeOption(name, value) : [],
  );
  const info = ['staircase', ...written].join(' ');
  const content = contentFor(problem);
  // A fence of backticks may have none on its first line.
  const mark = info.includes('`') ? '~' : '`';
  const longest = (content.match(/`{3,}|~{3,}/g) ?? []).reduce(
    (most, { length }) => Math.max(most, length),
    2,
  );
  const fence = mark.repeat(longest + 1);
  return `${fence}${info}\n${content}\n${fence}`;
}

/** A user's text on one line, so that none of it is taken for Markdown. */
export const escapeMarkdown = (text: string): string =>
  text
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/[\\`*_[\]$#&{]|<(?=\S)/g, '\\$&');

export const writeSection = (title: string, block: string): string =>
  `## ${escapeMarkdown(title)}\n\n${block}\n`;
