// From a block's options and content to its figure.
import { fullSet, setOf } from '../../basics/bits/bitSet.ts';
import type { ReadOptions } from '../../formats/readOptions.ts';
import { readText, type Reading } from '../../formats/readText.ts';
import { subproblem } from '../../problem/network/network.ts';
import { amendingErrors, quote, refusal } from '../../problem/inputError.ts';
import { areDistinct } from '../../problem/labels.ts';
import { orderedMatrix } from '../../problem/orderedMatrix.ts';
import { isLoneMatrix, type Problem } from '../../problem/problem.ts';
import type { Selection } from '../../problem/selection.ts';
import { METHODS } from '../../solving/engine/methods.ts';
import { LEVELS } from '../../theory/propagation/levels.ts';
import { range } from '../../basics/numbers.ts';
import { byAxis, type Cell } from '../../basics/grid/axes.ts';
import { cellsIn, isSet } from '../../basics/grid/grid.ts';
import { matrixVerdict } from '../../theory/verdict/matrixVerdict.ts';
import { formatCount } from '../../basics/wording/counts.ts';
import {
  VIEW_FORMS,
  type Figure,
  type FigureView,
  type ProblemForm,
  type SearchChoices,
} from './lesson.ts';
import { checkFigureSize } from './limits.ts';
import { OPTIONS, wordAmong, type OptionName, type OptionRule, type Options } from './options.ts';
import type { BlockText } from './outline.ts';
import { indexNamed, labelsIn, readValues } from '../../problem/valueText.ts';

export const FORM_WORDS: Record<ProblemForm, string> = {
  matrix: 'one constraint on two variables',
  table: 'one constraint on three or more variables',
  network: 'a network',
};

/** What `step=end` stands for. Every player stops at its own end. */
export const LAST_STEP = 1e9;

export function formOf(problem: Problem): ProblemForm {
  if (isLoneMatrix(problem)) return 'matrix';
  const { variables, constraints, skipped } = problem;
  const isTable = constraints.length === 1 && variables.length > 2 && !skipped?.length;
  return isTable && constraints[0].scope.length === variables.length ? 'table' : 'network';
}

export function checkForm(what: string, forms: readonly ProblemForm[], form: ProblemForm): void {
  if (forms.includes(form)) return;
  const advice =
    form === 'network'
      ? ' Pick one of its constraints with constraint=NAME, or take view=network, propagation or search.'
      : '';
  throw refusal(
    'option',
    `${what} needs ${forms.map((other) => FORM_WORDS[other]).join(' or ')}, and this block holds ${FORM_WORDS[form]}.${advice}`,
  );
}

function wholeNumber(name: OptionName, text: string): number {
  if (/^\d{1,9}$/.test(text)) return Number(text);
  throw refusal('option', `${name} takes a whole number, not ${quote(text)}.`);
}

function listAmong<Word extends string>(
  name: OptionName,
  text: string,
  words: readonly Word[],
): Word[] {
  const list = text
    .trim()
    .split(/[\s,]+/)
    .map((word) => wordAmong(name, word, words));
  if (list.length > 3 || !areDistinct(list))
    throw refusal('option', `${name} takes up to three different words.`);
  return list;
}

function readContent({ content }: BlockText, options: Options): Reading {
  if (!content.trim())
    throw refusal('syntax', 'The block is empty. Put a matrix, a formula or a network in it.');
  const isYes = (word?: string): boolean | undefined =>
    word === undefined ? word : word === 'yes';
  const columns = options['label-columns'];
  const how: ReadOptions = {
    shape: options.as,
    header: isYes(options.header),
    labelColumns: columns === undefined ? columns : wholeNumber('label-columns', columns),
    separator: options.separator?.replace(/^tab$/, '\t').replace(/^space$/, ' '),
    totals: isYes(options.totals),
    nonzero: isYes(options.nonzero),
  };
  return amendingErrors(
    () => readText(content, how),
    ({ message, place }) => ({
      message: `In the block: ${message}`,
      place: { line: place?.line ?? 1 },
    }),
  );
}

/** The problem and the subdomain, after `keep` and `constraint`. */
function subjectOf(
  { problem, selection }: Reading,
  { keep, constraint }: Options,
): Pick<Figure, 'problem' | 'selection'> {
  const kept: Selection | undefined = keep
    ? readValues(problem, keep).map((values, variable) => {
        const size = problem.variables[variable].labels.length;
        return values ? setOf(size, values) : fullSet(size);
      })
    : selection;
  if (constraint === undefined) return { problem, selection: kept };
  const index = indexNamed(problem.constraints, constraint, 'constraint');
  const { scope } = problem.constraints[index];
  return {
    problem: subproblem(problem, index),
    selection: kept && scope.map((variable) => kept[variable]),
  };
}

/** Without a text: three cells with a missing median, or else three that lie apart. */
function pointsOf(problem: Problem, text: string | undefined): readonly Cell[] {
  const { grid, labels } = orderedMatrix(problem);
  if (text === undefined) {
    const ones = cellsIn(grid).filter((cell) => isSet(grid, cell));
    if (ones.length < 3) throw refusal('option', 'view=median needs three allowed pairs.');
    return (
      matrixVerdict(grid).medianFault?.allowed ?? [
        ones[0],
        ones[ones.length >> 1],
        ones[ones.length - 1],
      ]
    );
  }
  const words = labelsIn(text);
  const points = range(3).map((point) =>
    byAxis((axis) => labels[axis].indexOf(words[2 * point + axis])),
  );
  if (words.length === 6 && !points.flat().includes(-1)) return points;
  throw refusal(
    'option',
    `points takes three cells, each as a row’s label and a column’s, such as (${labels[0][0]},${labels[1][0]}).`,
  );
}

export const searchOf = ({ methods, variables, branching, solutions }: Options): SearchChoices => ({
  methods: methods ? listAmong('methods', methods, METHODS) : ['ac'],
  variables: variables ?? 'smallest',
  branching: branching ?? 'two-way',
  findsAll: solutions !== 'first',
});

/** Without a view, the one that the other options speak of. */
function usualView(form: ProblemForm, options: Options): FigureView {
  const { keep, level, lanes, step, methods, exercise, ask = '' } = options;
  if (exercise) return 'matrix';
  if (methods || ['solutions', 'same-tree', 'nodes-ratio', 'checks-ratio'].includes(ask))
    return 'search';
  if (options.proves) return 'proof';
  if (ask === 'median') return 'median';
  if (keep || level || lanes || step || ['removed', 'wipe-out', 'tests', 'checks'].includes(ask))
    return form === 'matrix' ? 'pruning' : 'propagation';
  return form === 'network' ? 'network' : 'matrix';
}

/** Throws InputError. A line in its place counts within the block's content. */
export function readFigure(
  block: BlockText,
  options: Options,
): { figure: Figure; warnings: string[] } {
  const reading = readContent(block, options);
  const { problem, selection } = subjectOf(reading, options);
  checkFigureSize(problem);
  const form = formOf(problem);
  const view = options.view ?? usualView(form, options);
  if (options.exercise) checkForm('An exercise', ['matrix'], form);
  checkForm(`view=${view}`, VIEW_FORMS[view], form);
  const uses = (name: OptionName): boolean =>
    (OPTIONS[name] as OptionRule).views?.includes(view) ?? true;
  const used: Options = Object.fromEntries(
    Object.entries(options).filter(([name]) => uses(name as OptionName)),
  );
  const lanes = used.lanes === undefined ? undefined : listAmong('lanes', used.lanes, LEVELS);
  const level = used.level ?? LEVELS.find((other) => lanes?.includes(other));
  if (lanes && level && !lanes.includes(level))
    throw refusal('option', `level=${level} must be among the lanes.`);
  const figure: Figure = {
    view,
    form,
    problem,
    selection,
    level,
    lanes: lanes && LEVELS.filter((other) => lanes.includes(other)),
    step:
      used.step === undefined
        ? undefined
        : used.step === 'end'
          ? LAST_STEP
          : wholeNumber('step', used.step),
    compare: used.compare,
    proves: used.proves,
    points: uses('points') ? pointsOf(problem, used.points) : undefined,
    variable:
      used.variable === undefined
        ? undefined
        : indexNamed(problem.variables, used.variable, 'variable'),
    search: uses('methods') ? searchOf(used) : undefined,
    source: `${block.info}\n${block.content}`,
  };
  const warnings = [
    ...reading.warnings,
    ...(problem.skipped ?? []).map(
      ({ source, count, reason }) => `Not read: ${formatCount(count)} × ${source}. ${reason}`,
    ),
    ...Object.keys(options).flatMap((name) =>
      name in used ? [] : `view=${view} does not use ${name}.`,
    ),
  ];
  return { figure, warnings };
}
