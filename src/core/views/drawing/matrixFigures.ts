// Whole figures of one matrix: during a pruning, at a stage of reordering, or with other marks.
import type { OrderedMatrix } from '../../problem/orderedMatrix.ts';
import { abbreviationOf } from '../../theory/propagation/levels.ts';
import { frameAt } from '../../theory/propagation/trace.ts';
import { cellsOfBlock, ROWS } from '../../basics/grid/axes.ts';
import type { Stage } from '../../theory/reordering/stages.ts';
import { describeStage, STAGE_TITLES } from '../../theory/verdict/stageWords.ts';
import type { MatrixVerdict } from '../../theory/verdict/verdict.ts';
import { phrase, phraseText, strong, type Phrase } from '../../basics/wording/phrase.ts';
import { finished, withNotes, type Arrangement, type Part } from './compose.ts';
import type { Drawing } from './drawing.ts';
import { drawMarkedMatrix, type MatrixMarks } from './markDrawing.ts';
import { markPruning } from './marks.ts';
import { describeMatrix } from './matrixDrawing.ts';
import { largestCellOnSlide, layOutMatrix, type MatrixLayout } from './matrixLayout.ts';
import { paragraph } from './paragraph.ts';
import { drawValueLanes, sentenceAt, type Run } from './runDrawing.ts';
import type { Scene } from './scene.ts';

/** A matrix at one moment of a run, with the lanes and the sentence. */
export function drawPruning(
  scene: Scene,
  run: Run,
  time: number,
  arrangement: Arrangement = {},
): Drawing {
  const { network, runs, level, lanes } = run;
  const largestCell = arrangement.isForSlide ? largestCellOnSlide(scene) : undefined;
  const layout = layOutMatrix(scene, { hasHulls: true, largestCell });
  const pruning = markPruning(network, runs, level, time, lanes?.[0]);
  const sentence = sentenceAt(run, time, frameAt(network, runs[level], time), 'matrix');
  return finished(
    `${abbreviationOf(level)} on the ${describeMatrix(layout).replace(/^C/, 'c')}. ${phraseText(sentence)}`,
    withNotes(
      drawMarkedMatrix(scene, { pruning }, layout),
      (width) => [
        drawValueLanes(run, time, width),
        paragraph(sentence, width, arrangement.isForSlide ? 17 : 15),
      ],
      arrangement,
      { top: layout.origin[ROWS] / 3, height: 340 },
    ),
  );
}

/** A picture of a matrix with a heading and a sentence, either of which may be empty. */
export function captioned(
  picture: Part,
  layout: MatrixLayout,
  heading: string,
  sentence: Phrase,
  arrangement: Arrangement,
): Drawing {
  const notes = (width: number): (Part | null)[] => [
    heading ? paragraph(strong(phrase`${heading}`), width, 17) : null,
    paragraph(sentence, width),
  ];
  return finished(
    `${describeMatrix(layout)}. ${phraseText(sentence)}`.trim(),
    withNotes(
      picture,
      notes,
      { ...arrangement, isBare: arrangement.isBare || !sentence.length },
      { top: layout.origin[ROWS], height: 290 },
    ),
  );
}

export function drawWithMarks(
  scene: Scene,
  marks: MatrixMarks,
  sentence: Phrase,
  arrangement: Arrangement = {},
): Drawing {
  const layout = layOutMatrix(scene, { hasHulls: Boolean(marks.pruning) });
  return captioned(drawMarkedMatrix(scene, marks, layout), layout, '', sentence, arrangement);
}

/** The matrix in the order of a stage, with what the algorithm has found so far. */
export interface Staged {
  readonly ordered: OrderedMatrix;
  readonly verdict: MatrixVerdict;
  readonly scene: Scene;
}

/** `number` is the stage's place among the stages, of which the start is 0. */
export const stageHeading = ({ name }: Stage, number: number): string =>
  number ? `${number}. ${STAGE_TITLES[name]}` : STAGE_TITLES[name];

export function drawStage(
  stage: Stage,
  number: number,
  shown: Staged,
  arrangement: Arrangement = {},
  layout = layOutMatrix(shown.scene),
): Drawing {
  const lines = stage.fails && shown.verdict.obstruction?.lines;
  const highlight = lines ? ({ kind: 'cells', cells: cellsOfBlock(lines) } as const) : null;
  const picture = drawMarkedMatrix(shown.scene, { highlight }, layout);
  return captioned(
    picture,
    layout,
    stageHeading(stage, number),
    describeStage(stage, shown),
    arrangement,
  );
}
