// The views of another order, or of other cells: found, proved or only tried.
import { plural } from '../../basics/wording/counts.ts';
import { phrase } from '../../basics/wording/phrase.ts';
import { orderedMatrix } from '../../problem/orderedMatrix.ts';
import { describeRecord } from '../../theory/nearest/lossWords.ts';
import { proofOf } from '../../theory/proof/proofs.ts';
import type { ProofStep } from '../../theory/proof/proofStep.ts';
import { reorderingStages } from '../../theory/reordering/stages.ts';
import { decisiveCells, describeWhatIf } from '../../theory/verdict/whatIf.ts';
import { analyzeMatrix, repairedMatrix, type AnalyzedMatrix } from '../analyzedMatrix.ts';
import { drawMatrix } from '../drawing/matrixDrawing.ts';
import { drawStage, drawWithMarks } from '../drawing/matrixFigures.ts';
import { animateStages, stagedMatrix } from '../drawing/reorderingAnimation.ts';
import { asPlain, sceneOf } from '../drawing/scene.ts';
import { highlightOf } from '../highlights.ts';
import { proofPicture } from '../proofPicture.ts';
import { record, spread } from '../record.ts';
import type { Shown } from '../view.ts';

function proofIn({ problem, options, time }: Shown): {
  whole: AnalyzedMatrix;
  step: ProofStep;
  end: number;
} {
  const whole = analyzeMatrix(problem);
  const steps = proofOf(options.proves, whole.ordered, whole.verdict);
  return { whole, step: steps[Math.min(time, steps.length - 1)], end: steps.length - 1 };
}

export const REORDERING_VIEWS = {
  reordering: record({
    title: 'How the order is found',
    forms: ['matrix'],
    isMain: true,
    options: [],
    notes: 'Sentence',
    stops: ({ problem }) => spread(reorderingStages(analyzeMatrix(problem).verdict).length - 1),
    draw({ problem, time }, _, arrangement) {
      const { ordered, verdict, scene } = analyzeMatrix(problem);
      const stages = reorderingStages(verdict);
      const number = Math.min(time, stages.length - 1);
      const stage = stages[number];
      return drawStage(stage, number, stagedMatrix(ordered, scene, stage), arrangement);
    },
    animate: ({ problem }, _, __, arrangement) =>
      animateStages(orderedMatrix(problem), arrangement),
  }),
  proof: record({
    title: 'Proof in pictures',
    forms: ['matrix'],
    options: ['proves'],
    stops: (shown) => spread(proofIn(shown).end),
    draw(shown) {
      const { whole, step } = proofIn(shown);
      const {
        shown: { scene },
        marks,
      } = proofPicture(whole, step);
      return drawWithMarks(
        shown.options.proves === 'obstruction' ? scene : asPlain(scene),
        marks,
        [],
      );
    },
    caption: (shown) => proofIn(shown).step.words,
  }),
  'best-order': record({
    title: 'Best order',
    forms: ['matrix'],
    options: ['before'],
    needs: 'bestOrder',
    // Once the order is kept, the user may have moved on from it.
    draw: ({ problem, options }, { ordered }) =>
      drawMatrix(sceneOf(options.before ? orderedMatrix(problem) : ordered)),
    caption: (_, found) => phrase`${describeRecord(found)}`,
  }),
  repair: record({
    title: 'Least repair',
    forms: ['matrix'],
    options: ['lit'],
    needs: 'repair',
    draw({ problem, options }, found) {
      const { shown, repaired, scene } = repairedMatrix(orderedMatrix(problem), found);
      const highlight = highlightOf(shown, options.lit);
      return highlight
        ? drawWithMarks(shown.scene, { highlight }, [])
        : drawWithMarks(scene, { repaired: repaired.scene.grid }, []);
    },
    caption({ options }, { allowed, forbidden }) {
      const flips = [
        allowed && `${plural(allowed, 'forbidden pair')} allowed (+)`,
        forbidden && `${plural(forbidden, 'allowed pair')} forbidden (−)`,
      ].filter(Boolean);
      if (options.lit) return [];
      return phrase`With ${flips.join(' and ') || 'no flip'}, BC prunes like AC in this order.`;
    },
  }),
  'what-if': record({
    title: 'What if',
    forms: ['matrix'],
    options: [],
    draw({ problem }) {
      const { scene } = analyzeMatrix(problem);
      const cells = decisiveCells(scene.grid) ?? [];
      return drawWithMarks(scene, { highlight: { kind: 'cells', cells } }, []);
    },
    caption: ({ problem }) => phrase`${describeWhatIf(decisiveCells(orderedMatrix(problem).grid))}`,
  }),
};
