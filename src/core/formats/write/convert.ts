// The one way out. The page, the command and the library all call this.
import { sceneOf } from '../../views/drawing/scene.ts';
import { applyOrder } from '../../problem/domainEdits.ts';
import { InputError, refusal } from '../../problem/inputError.ts';
import { loneMatrix } from '../../problem/orderedMatrix.ts';
import { isLoneMatrix, type Problem } from '../../problem/problem.ts';
import { networkVerdict } from '../../theory/verdict/networkVerdict.ts';
import { asLoneMatrix, type PartialOption } from '../../theory/verdict/skipped.ts';
import type { Document } from '../document/document.ts';
import { writeDocument } from '../document/writeDocument.ts';
import { readableFile } from '../readableFile.ts';
import { writeBeamer, writeBeamerFrame } from './beamer.ts';
import { writeCsv, writeValueMap } from './csv.ts';
import { animateFigure, drawFigure, type FigureOptions } from './figures.ts';
import { writeLatex } from './latex.ts';
import { writeMiniZinc } from './minizinc.ts';
import { writeSvg } from './svg.ts';
import { writeTikz } from './tikz.ts';
import { writeXcsp3 } from './xcsp3.ts';

export interface ConvertOptions extends FigureOptions, PartialOption {
  /** Puts the values in the closest working order first. Refused if there is none. */
  readonly reorder?: boolean;
}

function reordered(problem: Problem): Problem {
  const { constraints, ordering } = networkVerdict(problem);
  const [order, scope] = isLoneMatrix(problem)
    ? [constraints[0].order, problem.constraints[0].scope]
    : [ordering?.order];
  if (!order)
    throw new InputError(
      'No order of the values brings every constraint under Theorem 1 or 2, so it cannot be reordered.',
    );
  return applyOrder(problem, order, scope);
}

type Content = Pick<Document, 'problem' | 'title' | 'selection'>;

const WRITERS = {
  json: writeDocument,
  csv: ({ problem }) => writeCsv(loneMatrix(problem)),
  xcsp3: ({ problem }) => writeXcsp3(problem),
  minizinc: ({ problem }) => writeMiniZinc(problem),
  latex: ({ problem }) => writeLatex(sceneOf(loneMatrix(problem))),
  tikz: (content, options) => writeTikz(drawFigure(content, options)),
  svg: (content, options) => writeSvg(drawFigure(content, options)),
  map: ({ problem }) => writeValueMap(problem),
  beamer: (content, options) => writeBeamer(animateFigure(content, options), content.title),
  'beamer-frame': (content, options) =>
    writeBeamerFrame(animateFigure(content, options), content.title),
} satisfies Record<string, (content: Content, options: FigureOptions) => string>;

export type Format = keyof typeof WRITERS;
export const FORMATS = Object.keys(WRITERS) as readonly Format[];

/** Throws InputError for a problem that the format cannot hold. */
export function convert(content: Content, format: Format, options: ConvertOptions = {}): string {
  if (!FORMATS.includes(format))
    throw refusal('option', `The format must be one of ${FORMATS.join(', ')}.`);
  const { title, selection } = content;
  // A model says what it leaves out, which a bare matrix cannot.
  const isModel = ['json', 'xcsp3', 'minizinc'].includes(format);
  const read = isModel ? content.problem : asLoneMatrix(content.problem);
  const problem = options.reorder ? reordered(read) : read;
  return readableFile(() => WRITERS[format]({ title, problem, selection }, options));
}
