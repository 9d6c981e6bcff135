import type { Blockquote } from 'mdast';
import type { Exercise } from '../exercises/exercise.ts';
import { flawOf } from '../exercises/flaw.ts';
import { remembered } from '../../basics/remembered.ts';
import { InputError, quote, refusal } from '../../problem/inputError.ts';
import { orderedMatrix } from '../../problem/orderedMatrix.ts';
import { weightOf } from '../../problem/problem.ts';
import { selectedSubdomain } from '../../problem/selection.ts';
import { blockOf } from '../../basics/grid/subdomain.ts';
import type { Finding, Subject } from './ask.ts';
import { ASKS } from './asks.ts';
import { contentOf } from './callouts.ts';
import { ownChoice, usualChoices, writeFinding } from './choices.ts';
import type { AskName, Figure, Lesson, Prediction, Remark, Section } from './lesson.ts';
import { checkLessonWeight } from './limits.ts';
import { lineOf } from './markdown.ts';
import { readOptions, type Options } from './options.ts';
import { inlineOf, outlineLesson, type BlockText, type SectionOutline } from './outline.ts';
import { textNode } from './prose.ts';
import { checkForm, readFigure } from './readFigure.ts';

interface Asked {
  readonly name: AskName;
  readonly subject: Subject;
  readonly question: string;
  readonly finding: Finding;
}

/** What a block gives, wherever it stands. A question that fails leaves the figure. */
interface BlockReading {
  readonly figure?: Figure;
  readonly asked?: Asked;
  readonly exercise?: Exercise;
  readonly warnings?: readonly string[];
  readonly error?: InputError;
}

/** The blocks of the lesson that was read last. An editor keeps one, so that it reads only what changed. */
export type KnownBlocks = Map<string, BlockReading>;

function exerciseOf({ problem, selection }: Figure, options: Options): Exercise | undefined {
  const { exercise: kind, level = 'bc' } = options;
  if (!kind) return undefined;

  const ordered = orderedMatrix(problem);
  const { grid } = ordered;
  const start = blockOf(selectedSubdomain(ordered, selection));
  const exercise: Exercise =
    kind === 'prune'
      ? { kind, grid, level, start }
      : kind === 'repair'
        ? { kind, grid, anyOrder: options['any-order'] === 'yes' }
        : { kind, grid };
  const flaw = flawOf(exercise);
  if (flaw) throw refusal('invalid', flaw);
  return exercise;
}

function askedOf(figure: Figure, { ask: name, of }: Options): Asked | undefined {
  if (!name) return undefined;
  const { forms, question, find } = ASKS[name];
  checkForm(`ask=${name}`, forms, figure.form);
  const subject = { ...figure, of };
  return { name, subject, question: question(subject), finding: find(subject) };
}

/** Options that only one kind of question reads. */
function unusedIn({ ask, exercise, of, keep, level, 'any-order': anyOrder }: Options): string[] {
  const isWhole = exercise && exercise !== 'prune';
  return [
    of !== undefined && ask !== 'outermost' && 'Only ask=outermost uses of.',
    anyOrder && exercise !== 'repair' && 'Only exercise=repair uses any-order.',
    isWhole && (keep ?? level) && `exercise=${exercise} uses neither keep nor level.`,
  ].filter((warning) => typeof warning === 'string');
}

function readBlock(block: BlockText): BlockReading {
  let read: BlockReading = {};
  try {
    const options = readOptions(block.info);
    const { figure, warnings } = readFigure(block, options);
    read = { figure, warnings: [...warnings, ...unusedIn(options)] };
    if (options.ask && options.exercise)
      throw refusal('option', 'A block takes ask or exercise, not both.');
    return { ...read, asked: askedOf(figure, options), exercise: exerciseOf(figure, options) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...read, error };
  }
}

/** Throws InputError, with a line of the lesson if the fault is in a choice. */
function predictionOf(
  { name, subject, question, finding }: Asked,
  wording: Blockquote | null,
): Prediction {
  const content = wording ? contentOf(wording) : [];
  const words = inlineOf(content.filter(({ type }) => type !== 'list'));
  const items = content.flatMap((node) => (node.type === 'list' ? node.children : []));
  const choices = items.length
    ? items.map((item) => {
        try {
          return ownChoice(item, finding, name, subject);
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
          throw refusal(error.kind, error.message, { line: lineOf(item) });
        }
      })
    : usualChoices(finding, name, subject);
  const right = choices.filter(({ isRight }) => isRight).length;
  if (right !== 1)
    throw refusal(
      'invalid',
      `${right ? 'More than one choice' : 'No choice'} is right. The engine finds ${quote(writeFinding(finding, subject))}.`,
    );
  return {
    question: words.length ? words : [textNode(question)],
    choices: choices.map((choice) => choice.words),
    answer: choices.findIndex(({ isRight }) => isRight),
  };
}

function readSection(
  outline: SectionOutline,
  read: (block: BlockText) => BlockReading,
  remarks: Remark[],
): Section {
  const { block, wording, asks, ...prose } = outline;
  const section: Section = {
    ...prose,
    figure: null,
    fault: null,
    prediction: null,
    exercise: null,
  };
  if (!block) return section;
  const remark = (kind: Remark['kind'], line: number, message: string): Remark =>
    remarks[remarks.push({ kind, line, message }) - 1];
  if (!block.isClosed)
    return {
      ...section,
      fault: remark(
        'error',
        block.line,
        'This block is not closed. End it with a line of three backticks.',
      ),
    };
  const { figure = null, asked, exercise = null, warnings = [], error } = read(block);
  for (const warning of warnings) remark('warning', block.line, warning);
  if (error) {
    const fault = remark('error', block.line + (error.place?.line ?? 0), error.message);
    return { ...section, figure, fault: figure ? null : fault };
  }
  if (wording && (!asks || exercise))
    remark(
      'error',
      lineOf(wording),
      'The engine does not know what this asks. Say so on the block’s first line, as in ask=equivalent.',
    );
  try {
    return {
      ...section,
      figure,
      exercise,
      prediction: asked ? predictionOf(asked, wording) : null,
    };
  } catch (failure) {
    if (!(failure instanceof InputError)) throw failure;
    remark(
      'error',
      failure.place?.line ?? (wording ? lineOf(wording) : block.line),
      failure.message,
    );
    return { ...section, figure };
  }
}

/** A mistake in a block gives a remark. Throws InputError past a limit, and for a version that is not read. */
export function readLesson(text: string, known: KnownBlocks = new Map()): Lesson {
  const outline = outlineLesson(text);
  const remarks = [...outline.remarks];
  const unused = new Set(known.keys());
  let weight = 0;
  const read = (block: BlockText): BlockReading => {
    const key = `${block.info}\n${block.content}`;
    unused.delete(key);
    const reading = remembered(known, key, () => readBlock(block));
    weight += reading.figure ? weightOf(reading.figure.problem) : 0;
    checkLessonWeight(weight, block.line);
    return reading;
  };
  const sections = outline.sections.map((section) => readSection(section, read, remarks));
  for (const key of unused) known.delete(key);
  return { ...outline, sections, remarks: remarks.sort((one, other) => one.line - other.line) };
}
