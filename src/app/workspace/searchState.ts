import type { Playhead } from '../../components/player/PlayerBar.tsx';
import type { RaceRules } from '../../core/solving/search/race.ts';

/** What the user has decided in the Search panel. */
export interface SearchState
  extends Playhead, Pick<RaceRules, 'methods' | 'variables' | 'branching' | 'mostNodes'> {
  readonly findsAll: boolean;
  /** Once it is started, a light search follows every change. */
  readonly isStarted: boolean;
  /** Null shows the solutions of one method, and the trees of a race. */
  readonly view: 'tree' | 'solutions' | 'detection' | null;
  /** The method in focus, by its index, and the node that was pressed in its tree. */
  readonly racer: number;
  readonly node: number | null;
  readonly solution: number;
}

/** What means something only for one search. */
export const NOTHING_CHOSEN = { time: 0, playing: false, racer: 0, node: null, solution: 0 };

export const USUAL_SEARCH: SearchState = {
  ...NOTHING_CHOSEN,
  methods: ['ac'],
  variables: 'smallest',
  branching: 'two-way',
  mostNodes: 10_000,
  findsAll: true,
  isStarted: false,
  view: null,
  speed: 1,
};
