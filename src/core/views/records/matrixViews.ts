// The views that set marks on a matrix that stands still.
import { isEmpty } from '../../basics/bits/bitSet.ts';
import { byAxis, type Cell } from '../../basics/grid/axes.ts';
import { cellsIn, isSet } from '../../basics/grid/grid.ts';
import type { Tuple } from '../../basics/tuples/combinations.ts';
import { phrase, type Phrase } from '../../basics/wording/phrase.ts';
import { refusal } from '../../problem/inputError.ts';
import { orderedMatrix } from '../../problem/orderedMatrix.ts';
import { splitForMap } from '../../theory/subdomains/subdomainMap.ts';
import { medianOf } from '../../theory/table/median.ts';
import { matrixVerdict } from '../../theory/verdict/matrixVerdict.ts';
import { describeObstruction } from '../../theory/verdict/stageWords.ts';
import { describeVerdict, VERDICT_LABELS } from '../../theory/verdict/words.ts';
import { analyzeMatrix, type AnalyzedMatrix } from '../analyzedMatrix.ts';
import { sideBySide, stacked, type Part } from '../drawing/compose.ts';
import { drawGraph } from '../drawing/graphDrawing.ts';
import { drawMap } from '../drawing/mapDrawing.ts';
import type { Highlight } from '../drawing/marks.ts';
import { drawMatrix } from '../drawing/matrixDrawing.ts';
import { drawWithMarks } from '../drawing/matrixFigures.ts';
import { paragraph } from '../drawing/paragraph.ts';
import { asPlain, type Scene } from '../drawing/scene.ts';
import { drawSlices } from '../drawing/slicesDrawing.ts';
import { highlightInSlice, highlightOf, outlineOf, sliceOf } from '../highlights.ts';
import type { OptionName } from '../options.ts';
import { mapPlanOf } from '../preparations.ts';
import { projectionPictures } from '../projections.ts';
import { record, type ViewRecord } from '../record.ts';
import { formOf, type Showing, type Shown } from '../view.ts';

const matrixIn = ({ problem }: Shown): AnalyzedMatrix => analyzeMatrix(problem);

const verdictWords = (shown: Shown): Phrase =>
  describeVerdict(matrixIn(shown).verdict, shown.problem);

/** The cells that a view is about, outlined without fading the rest. */
export function evidenceIn(
  { view, options }: Pick<Showing, 'view' | 'options'>,
  matrix: AnalyzedMatrix,
): Highlight | null {
  if (view === 'obstruction') return outlineOf(matrix, { kind: 'obstruction' });
  return view === 'conditions' || view === 'partition'
    ? outlineOf(matrix, { kind: 'claim', claim: options.compare ?? 'bc-ac' })
    : null;
}

/** Marks the unsupported values, and nothing that later lessons bring. */
export function withSupports(scene: Scene): Scene {
  const plain = asPlain(scene);
  return {
    ...plain,
    axes: byAxis((axis) => ({
      ...plain.axes[axis],
      supported: scene.axes[axis].supported,
      hues: scene.grid[axis].map((line) => (isEmpty(line) ? null : 0)),
    })),
  };
}

/** Unless they are given: three cells with a missing median, or else three that lie apart. */
export function pointsIn({
  problem,
  options,
}: Pick<Shown, 'problem' | 'options'>): readonly Cell[] {
  if (options.points) return options.points;
  const { grid } = orderedMatrix(problem);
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

function drawLit(shown: Shown): Part {
  const matrix = matrixIn(shown);
  const { lit, links, compare } = shown.options;
  const highlight = highlightOf(matrix, lit) ?? evidenceIn(shown, matrix);
  const scene = compare ? asPlain(matrix.scene) : matrix.scene;
  return highlight || links ? drawWithMarks(scene, { highlight, links }, []) : drawMatrix(scene);
}

const drawTable = ({ problem, options }: Shown, only?: Tuple): Part =>
  drawSlices(problem, { only, highlightIn: (slice) => highlightInSlice(options.lit, slice) });

const finding = (title: string, ...options: OptionName[]): ViewRecord =>
  record({
    title,
    forms: ['matrix'],
    options: ['lit', ...options],
    draw: drawLit,
    caption: verdictWords,
  });

export const MATRIX_VIEWS = {
  matrix: record({
    title: 'Matrix',
    forms: ['matrix', 'table'],
    isMain: true,
    options: ['lit', 'links', 'slice'],
    draw: (shown) =>
      formOf(shown.problem) === 'matrix'
        ? drawLit(shown)
        : drawTable(shown, sliceOf(orderedMatrix(shown.problem, 0, shown.options.slice))),
    caption: (shown) =>
      shown.options.lit?.kind === 'obstruction' && !shown.options.lit.lines
        ? describeObstruction(matrixIn(shown))
        : [],
  }),
  supports: record({
    title: 'Supports',
    forms: ['matrix'],
    options: [],
    draw: (shown) => drawMatrix(withSupports(matrixIn(shown).scene)),
  }),
  conditions: finding('The two conditions', 'compare'),
  median: record({
    title: 'Median of three cells',
    forms: ['matrix'],
    options: ['points', 'compare'],
    draw(shown) {
      const [{ scene }, cells] = [matrixIn(shown), pointsIn(shown)];
      const cell = byAxis((axis) => medianOf(cells)[axis]);
      const median = cells.every((point) => isSet(scene.grid, point))
        ? { cell, isMissing: !isSet(scene.grid, cell) }
        : undefined;
      return drawWithMarks(asPlain(scene), { points: { cells, median } }, []);
    },
  }),
  graph: record({
    title: 'Graph of zeros',
    forms: ['matrix'],
    isMain: true,
    options: ['detail'],
    draw(shown) {
      const { ordered, scene } = matrixIn(shown);
      return drawGraph(ordered, scene, shown.options.detail);
    },
  }),
  partition: finding('Partition'),
  obstruction: record({
    ...finding('Obstruction'),
    caption: (shown) =>
      matrixIn(shown).verdict.obstruction
        ? describeObstruction(matrixIn(shown))
        : verdictWords(shown),
  }),
  orders: finding('Working orders'),
  nearest: finding('Nearest staircases'),
  map: record({
    title: 'Map of subdomains',
    forms: ['matrix', 'table'],
    isMain: true,
    options: [],
    needs: 'map',
    draw: ({ problem }, map) =>
      drawMap(
        { ...map, axes: mapPlanOf(problem).axes },
        splitForMap(problem.variables.map(({ name }) => name)),
      ),
  }),
  slices: record({
    title: 'All slices',
    forms: ['table'],
    isMain: true,
    options: ['lit'],
    draw: (shown) => drawTable(shown),
  }),
  projections: record({
    title: 'Projections',
    forms: ['table'],
    isMain: true,
    options: [],
    draw: ({ problem }) =>
      sideBySide(
        projectionPictures(problem).map(({ names, scene, kind }) => {
          const picture = drawMatrix(scene);
          return stacked(
            [
              picture,
              paragraph(phrase`${names.join(', ')}: ${VERDICT_LABELS[kind]}`, picture.width),
            ],
            4,
          );
        }),
        24,
      ),
  }),
};
