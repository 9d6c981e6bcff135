import { parseArgs } from 'node:util';
import { MOST_STILLS } from '../core/views/drawing/animation.ts';
import { FORMATS } from '../core/formats/write/convert.ts';
import { ANIMATED_FIGURES, type FigureOptions } from '../core/formats/write/figures.ts';
import { convert, InputError } from '../core/index.ts';
import type { Problem } from '../core/problem/problem.ts';
import { selectionOf, type Selection } from '../core/problem/selection.ts';
import { LEVELS } from '../core/theory/propagation/levels.ts';
import { keptSets, type Domains } from '../core/library/report.ts';
import { METHODS } from '../core/solving/search/search.ts';
import { VIEW_NAMES } from '../core/views/viewNames.ts';
import { viewsWith } from '../core/views/views.ts';
import { onlyInput, READ_FLAGS, readOptionsFrom, withFile } from './openFile.ts';
import { readKeeps } from './propagate.ts';
import { EXIT, oneOf, UsageError, type Terminal } from './terminal.ts';

/** The flags of a moment, with the figures that have a use for each. */
const USED_BY: Record<string, readonly FigureOptions['figure'][]> = {
  level: viewsWith(({ options }) => options.includes('level')),
  method: viewsWith(({ options }) => options.includes('methods')),
  keep: viewsWith(({ options }) => options.includes('level') || options.includes('methods')),
  frames: viewsWith((view) => 'animate' in view && view.needs),
  step: viewsWith((view) => 'stops' in view),
};

function numberFrom(
  flag: string,
  given: string | undefined,
  least: number,
  most = Infinity,
): number | undefined {
  if (given === undefined) return undefined;
  if (!/^\d{1,15}$/.test(given) || Number(given) < least || Number(given) > most)
    throw new UsageError(
      `${flag} takes a number from ${least}${most < Infinity ? ` to ${most}` : ''}.`,
    );
  return Number(given);
}

function selectionFrom(problem: Problem, keep: Domains): Selection {
  try {
    return selectionOf(problem, keptSets(problem, keep));
  } catch (error) {
    throw error instanceof InputError ? new UsageError(`--keep: ${error.message}`) : error;
  }
}

export function convertCommand(args: string[], terminal: Terminal): number {
  const { values, positionals } = parseArgs({
    args,
    options: {
      ...READ_FLAGS,
      to: { type: 'string' },
      reorder: { type: 'boolean' },
      figure: { type: 'string', default: 'matrix' },
      'black-and-white': { type: 'boolean' },
      level: { type: 'string' },
      method: { type: 'string' },
      keep: { type: 'string', multiple: true },
      step: { type: 'string' },
      frames: { type: 'string' },
    },
    allowPositionals: true,
  });
  const input = onlyInput('convert', positionals);
  const format = oneOf('--to', values.to, FORMATS);
  const figure = oneOf('--figure', values.figure, VIEW_NAMES);
  for (const [flag, figures] of Object.entries(USED_BY))
    if (flag in values && !figures.includes(figure))
      throw new UsageError(`--${flag} goes with --figure ${figures.join('|')}.`);
  const isAnimated = format.startsWith('beamer');
  if (isAnimated && !ANIMATED_FIGURES.includes(figure))
    throw new UsageError(`--to ${format} needs --figure ${ANIMATED_FIGURES.join('|')}.`);
  if (isAnimated ? 'step' in values : 'frames' in values)
    throw new UsageError('--step is for one picture, and --frames for Beamer overlays.');
  const options = {
    reorder: values.reorder,
    partial: values.partial,
    figure,
    blackAndWhite: values['black-and-white'],
    level: oneOf('--level', values.level ?? LEVELS[0], LEVELS),
    method: oneOf('--method', values.method ?? 'ac', METHODS),
    step: numberFrom('--step', values.step, 0),
    frames: numberFrom('--frames', values.frames, 2, MOST_STILLS.limit),
  };
  const keep = values.keep && readKeeps(values.keep);
  const text = withFile(input, readOptionsFrom(values), terminal, (reading) =>
    convert(
      keep ? { ...reading, selection: selectionFrom(reading.problem, keep) } : reading,
      format,
      options,
    ),
  );
  if (text === null) return EXIT.failed;
  // Printing ends the last line itself. CSV has no other way to spell a control character.
  terminal.print(text.slice(0, -1), format === 'csv' || format === 'map');
  return EXIT.done;
}
