// From a block's options and content to its figure.
import { fullSet, setOf } from '../../basics/bits/bitSet.ts';
import type { ReadOptions } from '../../formats/readOptions.ts';
import { readText, type Reading } from '../../formats/readText.ts';
import { amendingErrors, refusal } from '../../problem/inputError.ts';
import { selectAll, type Selection } from '../../problem/selection.ts';
import { formatCount } from '../../basics/wording/counts.ts';
import { readViewOptions } from '../../views/optionRules.ts';
import { THE_END } from '../../views/options.ts';
import { wholeNumber } from '../../views/optionText.ts';
import { pointsIn } from '../../views/records/matrixViews.ts';
import { FORM_WORDS, formOf, isolated, type ProblemForm } from '../../views/view.ts';
import type { ViewName } from '../../views/viewNames.ts';
import { VIEWS } from '../../views/views.ts';
import type { Figure } from './lesson.ts';
import { checkFigureSize } from './limits.ts';
import { usesOption, type OptionName, type Options } from './options.ts';
import type { BlockText } from './outline.ts';
import { indexNamed, readValues } from '../../problem/valueText.ts';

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
  { problem, selection = selectAll(problem) }: Reading,
  { keep, constraint }: Options,
): Pick<Figure, 'problem' | 'selection'> {
  const kept: Selection = keep
    ? readValues(problem, keep).map((values, variable) => {
        const size = problem.variables[variable].labels.length;
        return values ? setOf(size, values) : fullSet(size);
      })
    : selection;
  const subject = { problem, selection: kept };
  return constraint === undefined
    ? subject
    : isolated(subject, indexNamed(problem.constraints, constraint, 'constraint'));
}

/** Without a view, the one that the other options speak of. */
function usualView(form: ProblemForm, options: Options): ViewName {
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
  checkForm(`view=${view}`, VIEWS[view].forms, form);
  const used: Options = Object.fromEntries(
    Object.entries(options).filter(([name]) => usesOption(view, name as OptionName)),
  );
  const read = readViewOptions(used, problem);
  const level = used.level ?? read.lanes?.[0] ?? read.level;
  if (read.lanes && !read.lanes.includes(level))
    throw refusal('option', `level=${level} must be among the lanes.`);
  const { step = '0' } = used;
  const figure: Figure = {
    view,
    form,
    problem,
    selection,
    options: {
      ...read,
      level,
      points: view === 'median' ? pointsIn({ problem, options: read }) : null,
    },
    time: step === 'end' ? THE_END : wholeNumber('step', step),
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
