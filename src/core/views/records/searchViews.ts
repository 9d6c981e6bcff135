// The views of a search, or of a race between methods.
import { phrase } from '../../basics/wording/phrase.ts';
import { describeNode } from '../../solving/search/node.ts';
import type { Race } from '../../solving/search/race.ts';
import { endOfRace, pathTo } from '../../solving/search/tree.ts';
import { describeRace } from '../../solving/search/words.ts';
import { isQuickToAnalyze } from '../../theory/verdict/verdictOf.ts';
import { drawDetection } from '../drawing/detectionDrawing.ts';
import { animateSearch, drawSearch, type SearchMoment } from '../drawing/searchFigures.ts';
import { drawSolutions } from '../drawing/solutionsDrawing.ts';
import { ANY_FORM, record, spread } from '../record.ts';
import { isGrowing, nodeIn } from '../searchMoment.ts';
import { startOf, type Shown } from '../view.ts';

/** In a heavy problem an animation does without what each node's propagation prunes. */
function focusIn(shown: Shown, isAnimated = false): Pick<SearchMoment, 'racer' | 'stateOf'> {
  const { problem, options } = shown;
  const isTold = !isAnimated || isQuickToAnalyze(problem);
  return {
    racer: options.racer,
    stateOf: ({ method, tree }, node) =>
      isTold
        ? describeNode({ problem, start: startOf(shown), method, path: pathTo(tree, node) })
        : null,
  };
}

const RULES = ['methods', 'variables', 'branching', 'solutions', 'nodes', 'racer'] as const;

const SEARCH = { forms: ANY_FORM, isMain: true, needs: 'race' } as const;

const GROWING = {
  ...SEARCH,
  options: [...RULES, 'node'],
  stops: (_: Shown, race: Race) => spread(endOfRace(race)),
} as const;

export const RACE_VIEWS = {
  search: record({
    ...GROWING,
    title: 'Search tree',
    notes: 'Sentence',
    draw(shown, race, arrangement) {
      const current = race.racers.map((_, racer) => nodeIn(shown, race, racer));
      const grown = isGrowing(shown, race) ? shown.time : undefined;
      return drawSearch(
        shown.problem,
        race,
        { ...focusIn(shown), shown: grown, current },
        arrangement,
      );
    },
    animate: (shown, race, most, arrangement) =>
      animateSearch(shown.problem, race, most, focusIn(shown, true), arrangement),
  }),
  solutions: record({
    ...SEARCH,
    title: 'Solutions',
    options: [...RULES, 'solution'],
    draw: ({ problem, options }, race) =>
      drawSolutions(problem, race.racers[options.racer], options.solution),
    caption: ({ problem }, race) => phrase`${describeRace(race, problem)[0]}`,
  }),
  detection: record({
    ...GROWING,
    title: 'Detection',
    draw: (shown, race) => drawDetection(race, shown.options.racer, nodeIn(shown, race)),
  }),
};
