// Lines slide to their new places, as they do on screen: the rows first, then the columns.
import { rearrange } from '../../problem/matrixEdits.ts';
import { orderedMatrix, type OrderedMatrix } from '../../problem/orderedMatrix.ts';
import { range } from '../../basics/numbers.ts';
import { COLUMNS, ROWS } from '../../basics/grid/axes.ts';
import { reorderingStages, type Stage } from '../../theory/reordering/stages.ts';
import { matrixVerdict } from '../../theory/verdict/matrixVerdict.ts';
import { describeStage } from '../../theory/verdict/stageWords.ts';
import { phraseText } from '../../basics/wording/phrase.ts';
import {
  animationOf,
  checkAnimatedSize,
  readingTime,
  type Animation,
  type Still,
} from './animation.ts';
import { finished, type Arrangement } from './compose.ts';
import type { Drawing } from './drawing.ts';
import { drawMatrix } from './matrixDrawing.ts';
import { captioned, drawStage, stageHeading, type Staged } from './matrixFigures.ts';
import { largestCellOnSlide, layOutMatrix, type MatrixLayout } from './matrixLayout.ts';
import { sceneOf, stageScene, type Scene } from './scene.ts';
import { AT_REST, haveSameOrder, planTransition, slotsAt } from './transition.ts';

/** An audience needs longer to follow a line than whoever has pressed the button. */
const SLOWDOWN = 1.6;
const SHORTEST_SLIDE = 600;
const REST = { first: 1500, between: 500 };

function approachOf(
  from: Scene,
  to: Scene,
  layout: MatrixLayout,
  frame: (matrix: Drawing) => Drawing,
): Still['approach'] {
  const transition = planTransition(from.axes, AT_REST, to.axes);
  if (!transition) return undefined;
  const duration = Math.max(SHORTEST_SLIDE, transition.duration * SLOWDOWN);
  return {
    duration,
    drawAt: (elapsed) =>
      frame(
        drawMatrix(to, layout, slotsAt(transition, (elapsed / duration) * transition.duration)),
      ),
  };
}

/** From one order of a matrix to another. Every line keeps the colour that it has at the end. */
export function animateSlide(from: OrderedMatrix, to: OrderedMatrix): Animation {
  const end = sceneOf(to);
  checkAnimatedSize(end);
  const layout = layOutMatrix(end, { isSteady: true, largestCell: largestCellOnSlide(end) });
  const places = to.values.map(
    (values) => new Map(values.map((value, position) => [value, position])),
  );
  const [rows, columns] = from.values.map((values, axis) =>
    values.map((value) => places[axis].get(value) ?? 0),
  );
  const sceneIn = (order: readonly [number[], number[]]): Scene => {
    const { grid, axes } = sceneOf(orderedMatrix(rearrange(to, order), to.constraint));
    const [rowAxis, columnAxis] = [ROWS, COLUMNS].map((axis) => ({
      ...axes[axis],
      hues: order[axis].map((line) => end.axes[axis].hues[line]),
      parts: order[axis].map((line) => end.axes[axis].parts[line]),
    }));
    return { grid, axes: [rowAxis, columnAxis], grouped: false, outlines: [] };
  };
  const scenes = [sceneIn([rows, columns]), sceneIn([range(rows.length), columns]), end].filter(
    (scene, index, all) => scene === end || !haveSameOrder(scene.axes, all[index + 1].axes),
  );
  const frame = (matrix: Drawing): Drawing => finished(matrix.description, matrix);
  return animationOf(
    scenes.map((scene, index) => ({
      drawing: frame(drawMatrix(scene, layout)),
      duration: index ? REST.between : REST.first,
      approach: index ? approachOf(scenes[index - 1], scene, layout, frame) : undefined,
    })),
  );
}

/** The matrix as a stage leaves it. `start` is its scene before the algorithm. */
export function stagedMatrix(stored: OrderedMatrix, start: Scene, stage: Stage): Staged {
  const ordered = orderedMatrix(rearrange(stored, stage.arrangement), stored.constraint);
  const verdict = matrixVerdict(ordered.grid);
  return { ordered, verdict, scene: stageScene(start, sceneOf(ordered, verdict), stage) };
}

/** The algorithm of Proposition 4, up to the working order or the step that fails. */
export function animateStages(stored: OrderedMatrix, given: Arrangement = {}): Animation {
  const verdict = matrixVerdict(stored.grid);
  const start = sceneOf(stored, verdict);
  checkAnimatedSize(start);
  const arrangement = { ...given, isForSlide: true };
  const layout = layOutMatrix(start, { isSteady: true, largestCell: largestCellOnSlide(start) });
  const stages = reorderingStages(verdict);
  const shown = stages.map((stage) => stagedMatrix(stored, start, stage));
  return animationOf(
    stages.map((stage, number) => {
      const sentence = describeStage(stage, shown[number]);
      const frame = (matrix: Drawing): Drawing =>
        captioned(matrix, layout, stageHeading(stage, number), sentence, arrangement);
      return {
        drawing: drawStage(stage, number, shown[number], arrangement, layout),
        duration: readingTime(given.isBare ? 0 : phraseText(sentence).length),
        approach: number
          ? approachOf(shown[number - 1].scene, shown[number].scene, layout, frame)
          : undefined,
      };
    }),
  );
}
