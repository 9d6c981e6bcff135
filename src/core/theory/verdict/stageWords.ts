// The steps of the reordering algorithm in words, for the walkthrough and for figures alike.
import type { OrderedMatrix } from '../../problem/orderedMatrix.ts';
import { AXES, ROWS } from '../../basics/grid/axes.ts';
import type { Stage, StageName } from '../reordering/stages.ts';
import { formatCount, plural } from '../../basics/wording/counts.ts';
import {
  equation,
  marked,
  nameSeries,
  phrase,
  series,
  strong,
  type Phrase,
} from '../../basics/wording/phrase.ts';
import type { MatrixVerdict } from './verdict.ts';

export const STAGE_TITLES: Readonly<Record<StageName, string>> = {
  start: 'Start',
  drop: 'Drop unsupported values',
  colour: 'Colour the components',
  split: 'Split the domains',
  sort: 'Sort each block',
  stack: 'Stack the blocks',
};

const MOST_NAMED = 2;
const [MINUS, EQUAL, PLUS] = ['D−', 'D=', 'D+'].map((name) => marked('part', name));
const SUPPORT = marked('support', 'support');

interface Judged {
  readonly ordered: OrderedMatrix;
  readonly verdict: MatrixVerdict;
}

/** Why no order works. */
export function describeObstruction({
  ordered,
  verdict: { obstruction, components },
}: Judged): Phrase {
  if (obstruction?.kind !== 'nesting')
    return phrase`The 0s fall into ${formatCount(components.length)} components, but only two fit in opposite corners.`;
  const labels = obstruction.rows.map((row) => ordered.labels[ROWS][row]);
  return phrase`Rows ${nameSeries(labels)} lie in one component but are not ${marked('nested', 'nested')}.`;
}

function describeDrop({ ordered: { names, labels }, verdict: { unsupported } }: Judged): Phrase {
  const total = unsupported.flat().length;
  if (!total)
    return phrase`Every value has a ${SUPPORT}, a 1 in its line, so there is nothing to drop.`;
  const values = AXES.flatMap((axis) =>
    unsupported[axis].slice(0, MOST_NAMED).map((line) => equation(names[axis], labels[axis][line])),
  );
  return phrase`A line of 0s has no ${SUPPORT}. It waits at an end of the order, where BC removes it: ${series(values.slice(0, MOST_NAMED), total)}.`;
}

/** `shown` is the matrix in the stage's order. */
export function describeStage({ name, fails }: Stage, shown: Judged): Phrase {
  const { components } = shown.verdict;
  if (fails)
    return phrase`${strong(phrase`This step fails.`)} ${describeObstruction(shown)} The nine outlined cells alone prove that no order works.`;
  if (!components.length && ['split', 'sort', 'stack'].includes(name))
    return phrase`The supported values have no 0, so all of them are in ${EQUAL} and any order of them works.`;
  switch (name) {
    case 'start':
      return phrase`Is there an order in which the 0s form two staircases? The algorithm of Proposition 4 finds one, or fails.`;
    case 'drop':
      return describeDrop(shown);
    case 'colour':
      return phrase`0s that share a row or a column get one colour. That gives ${plural(components.length, 'component')} of the ${marked('graph', 'graph of zeros')}; there is room for two.`;
    case 'split':
      return phrase`The lines of each colour are gathered into a block. Lines without a 0, which make up ${EQUAL}, are kept apart.`;
    case 'sort':
      return phrase`Inside each block the lines are sorted by their number of 0s. They are ${marked('nested', 'nested')}, so the block becomes a staircase.`;
    case 'stack':
      return phrase`The parts are stacked as ${MINUS}, ${EQUAL}, ${PLUS}, which puts each staircase in its corner. BC now prunes exactly like AC.`;
  }
}
