// The trees of a search or a race side by side, with their key and the player's sentence.
import type { Problem } from '../../problem/problem.ts';
import type { NodeState } from '../../solving/search/node.ts';
import { describeVisit } from '../../solving/search/nodeWords.ts';
import type { Race, Racer } from '../../solving/search/race.ts';
import { endOfRace } from '../../solving/search/tree.ts';
import { describeFindings, METHOD_NAMES } from '../../solving/search/words.ts';
import { formatCount, plural } from '../../basics/wording/counts.ts';
import { phrase, phraseText } from '../../basics/wording/phrase.ts';
import { animateTimes, evenTimes, type Animation } from './animation.ts';
import { TOKENS } from './colours.ts';
import {
  enlarged,
  finished,
  sideBySide,
  stacked,
  withRoom,
  type Arrangement,
  type Part,
} from './compose.ts';
import { clamp } from '../../basics/numbers.ts';
import { filledBoxes, type Drawing } from './drawing.ts';
import { paragraph } from './paragraph.ts';
import { keyEntry, words } from './room.ts';
import { bold, boxAround, plain } from './shapes.ts';
import { drawTree, drawTreeKey } from './treeDrawing.ts';
import { planTree, spacingOnPaper, type PlannedTree } from './treePlan.ts';
import { countsAt, drawnTree } from './treeScene.ts';

export interface SearchMoment {
  /** How many nodes have grown; else all. */
  readonly shown?: number;
  /** The node in focus of each tree, where it has one. */
  readonly current?: readonly (number | null)[];
  /** The method that the sentence is about, by its index. */
  readonly racer?: number;
  /** What a node's propagation makes of it, where that is known. */
  readonly stateOf?: (racer: Racer, node: number) => NodeState | null;
}

function drawKey({ racers }: Race, plans: readonly PlannedTree[], shown: number): Part {
  const isFolded = plans.some(({ layout }) => layout.nodes.some(({ hidden }) => hidden));
  const remarks = racers.flatMap(({ method, avoided, avoidedBy, tree, nodes }) => {
    const own = racers.length > 1 ? ` of ${METHOD_NAMES[method]}` : '';
    const count = avoided?.subarray(0, shown).filter(Boolean).length ?? 0;
    const sample = [filledBoxes([boxAround({ x: 0, y: 0 }, 14, 10)], 5, TOKENS.mark)];
    return [
      avoidedBy &&
        avoided?.some(Boolean) &&
        keyEntry(
          sample,
          14,
          plain(`${METHOD_NAMES[avoidedBy]} avoids ${plural(count, 'node')}${own}`),
        ),
      tree.size < nodes &&
        keyEntry([], 14, plain(`The first ${formatCount(tree.size)} nodes${own} are drawn`)),
    ];
  });
  return stacked([drawTreeKey(plans[0].tree.isGrey, isFolded), ...remarks], 2);
}

function drawHeading(racer: Racer, shown: number): Part {
  const { nodes, solutions } = countsAt(racer, shown);
  const counts = ` ${plural(nodes, 'node')}, ${plural(solutions, 'solution')}`;
  return words([...bold(METHOD_NAMES[racer.method]), ...plain(counts)]);
}

function drawPlans(
  problem: Problem,
  race: Race,
  plans: readonly PlannedTree[],
  moment: SearchMoment,
  { isBare, isForSlide }: Arrangement,
): Drawing {
  const { shown = Infinity, current = [], racer: focus = 0, stateOf } = moment;
  const spacing = spacingOnPaper(plans, isForSlide);
  const trees = sideBySide(
    plans.map((plan, index) =>
      stacked(
        [
          drawHeading(race.racers[index], shown),
          drawTree(plan, spacing(plan), shown)(current[index] ?? null),
        ],
        2,
        true,
      ),
    ),
    24,
  );
  const [racer, node] = [race.racers[focus], current[focus] ?? null];
  const sentence =
    node === null
      ? phrase`${describeFindings(race, problem).join(' ')}`
      : describeVisit(problem, racer, node, stateOf?.(racer, node) ?? null);
  const width = clamp(trees.width, 460, 640);
  const notes = stacked([drawKey(race, plans, shown), !isBare && paragraph(sentence, width)], 10);
  return finished(
    `Search tree of ${race.racers.map(({ method }) => METHOD_NAMES[method]).join(', ')}. ${phraseText(sentence)}`,
    stacked(
      [
        trees,
        enlarged(withRoom(notes, width), clamp(trees.width / width, 1, isForSlide ? 1.6 : 1.15)),
      ],
      10,
      true,
    ),
  );
}

/** The trees as far as they have grown. A large one is folded, except along the way to its current node. */
export function drawSearch(
  problem: Problem,
  race: Race,
  moment: SearchMoment = {},
  arrangement: Arrangement = {},
): Drawing {
  const plans = race.racers.map((racer, index) =>
    planTree(drawnTree(problem, racer), moment.current?.[index] ?? null),
  );
  return drawPlans(problem, race, plans, moment, arrangement);
}

/** The moment at which each tree has grown `time` nodes, or all that it has. */
export const growthAt = ({ racers }: Race, time: number): SearchMoment => ({
  shown: time,
  current: racers.map(({ tree }) => Math.min(time, tree.size) - 1),
});

/** The trees grow node by node in one layout. The last still shows them whole. */
export function animateSearch(
  problem: Problem,
  race: Race,
  most: number,
  focus: Pick<SearchMoment, 'racer' | 'stateOf'> = {},
  arrangement: Arrangement = {},
): Animation {
  const plans = race.racers.map((racer) => planTree(drawnTree(problem, racer)));
  const end = endOfRace(race);
  return animateTimes(evenTimes(1, end, most), end, (time) =>
    drawPlans(problem, race, plans, time < end ? { ...focus, ...growthAt(race, time) } : {}, {
      ...arrangement,
      isForSlide: true,
    }),
  );
}
