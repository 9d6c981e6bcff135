// The same subdomain in two orders, side by side.
import { count } from '../../basics/bits/bitSet.ts';
import type { Pair } from '../../basics/grid/axes.ts';
import { plural } from '../../basics/wording/counts.ts';
import { phrase, strong } from '../../basics/wording/phrase.ts';
import { refusal } from '../../problem/inputError.ts';
import { rearrange } from '../../problem/matrixEdits.ts';
import { networkOfMatrix } from '../../problem/network/network.ts';
import { selectBlock } from '../../problem/selection.ts';
import { compareLevels } from '../../theory/propagation/comparison.ts';
import { abbreviationOf } from '../../theory/propagation/levels.ts';
import type { Trace } from '../../theory/propagation/trace.ts';
import { analyzeMatrix, analyzeOrdered, type AnalyzedMatrix } from '../analyzedMatrix.ts';
import { sideBySide, stacked, withRoom, type Part } from '../drawing/compose.ts';
import { drawMarkedMatrix } from '../drawing/markDrawing.ts';
import { markPruning } from '../drawing/marks.ts';
import { paragraph } from '../drawing/paragraph.ts';
import { animateSlide } from '../drawing/reorderingAnimation.ts';
import type { Run } from '../drawing/runDrawing.ts';
import { withoutParts, type Scene } from '../drawing/scene.ts';
import { formerOrderOf } from '../formerOrder.ts';
import { record, spread } from '../record.ts';
import { leavesValuesOut, startOf, type Shown } from '../view.ts';

/** The present order and a working one, or else the former order and the present one. */
function ordersToCompare({
  problem,
  options,
}: Pick<Shown, 'problem' | 'options'>): Pair<AnalyzedMatrix> | null {
  const present = analyzeMatrix(problem);
  const { ordered, verdict } = present;
  if (verdict.kind === 'reorderable' && verdict.reordering)
    return [present, analyzeMatrix(rearrange(ordered, verdict.reordering.arrangement))];
  const former = formerOrderOf(ordered, options.before);
  return former && String(former.values) !== String(ordered.values)
    ? [analyzeOrdered(former), present]
    : null;
}

const LONGEST_SIDE = 200;

function ordersIn(shown: Shown): Pair<AnalyzedMatrix> {
  if (shown.problem.variables.some(({ order }) => order.length > LONGEST_SIDE))
    throw refusal('limit', `Before and after can show up to ${LONGEST_SIDE} rows and columns.`);
  const orders = ordersToCompare(shown);
  if (orders) return orders;
  throw refusal(
    'unsupported',
    'Before and after needs a matrix that a new order helps, or one that was reordered.',
  );
}

interface Side extends Run {
  readonly scene: Scene;
}

/** Where the user has selected nothing, the subdomain is the counterexample of the first order. */
function sidesOf(shown: Shown): Side[] {
  const orders = ordersIn(shown);
  const block = !leavesValuesOut(shown) && orders[0].verdict.counterexamples['bc-ac'];
  const selection = block
    ? selectBlock(orders[0].ordered, shown.selection, block)
    : shown.selection;
  return orders.map(({ ordered, scene }) => {
    const network = networkOfMatrix(ordered);
    const runs = compareLevels(network, startOf({ problem: ordered.problem, selection }));
    return {
      scene: { ...withoutParts(scene), outlines: scene.outlines },
      network,
      runs,
      level: shown.options.level,
    };
  });
}

const valuesLeft = ({ closure }: Trace): number =>
  (closure ?? []).reduce((sum, set) => sum + count(set), 0);

function drawSide({ scene, network, runs, level }: Side, heading: string, time: number): Part {
  const moment = Math.min(time, runs[level].end);
  const picture = drawMarkedMatrix(scene, { pruning: markPruning(network, runs, level, moment) });
  const extra = valuesLeft(runs[level]) - valuesLeft(runs.ac);
  const outcome = extra
    ? `keeps ${plural(extra, 'value')} that AC removes`
    : 'leaves just what AC leaves';
  const width = Math.max(picture.width, 260);
  const words = moment < runs[level].end ? 'is at work' : outcome;
  return stacked(
    [
      paragraph(strong(phrase`${heading}`), width, 17),
      picture,
      withRoom(paragraph(phrase`${abbreviationOf(level)} ${words}.`, width), width, 24),
    ],
    8,
  );
}

export const BEFORE_AFTER = record({
  title: 'Before and after',
  forms: ['matrix'],
  isMain: true,
  options: ['level', 'before'],
  stops: (shown) =>
    ordersToCompare(shown)
      ? spread(Math.max(...sidesOf(shown).map(({ runs, level }) => runs[level].end)))
      : [],
  draw(shown, _, { isNarrow }) {
    const sides = sidesOf(shown).map((side, index) =>
      drawSide(side, index ? 'After' : 'Before', shown.time),
    );
    return isNarrow ? stacked(sides, 16) : sideBySide(sides, 40);
  },
  animate(shown) {
    const [before, after] = ordersIn(shown);
    return animateSlide(before.ordered, after.ordered);
  },
});
