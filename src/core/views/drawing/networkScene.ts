// What a picture of a network shows, on screen and on paper.
import { count, members, type BitSet } from '../../basics/bits/bitSet.ts';
import { writeValues } from '../../problem/formula/domain.ts';
import type { Network } from '../../problem/network/network.ts';
import type { Problem, Variable } from '../../problem/problem.ts';
import { ascending, range } from '../../basics/numbers.ts';
import { plural } from '../../basics/wording/counts.ts';
import { sampleScene } from './sample.ts';
import { asPlain, type Scene } from './scene.ts';
import { labelShortener } from './shortLabels.ts';
import { textWidth, widestText } from './textWidth.ts';

/** What a graph stands beside. */
export type Purpose = 'verdicts' | 'order' | 'propagation' | 'search';

interface Named {
  readonly index: number;
  readonly name: string;
  /** The name, shortened if it is very long. */
  readonly label: string;
}

/** A subgraph is what is drawn of a network. Its scopes are indices into its `variables`. */
export interface Subgraph {
  /** The variable around which it lies, or null for the whole network. */
  readonly centre: number | null;
  /** `noteWidth` is in ems, and holds the variable's note whichever values are left. */
  readonly variables: readonly (Named & { readonly noteWidth: number })[];
  readonly constraints: readonly (Named & {
    readonly scope: readonly number[];
    /** Made when it is first asked for. */
    readonly scene: () => Scene | null;
  })[];
}

/** At most `most` constraints around `centre`, of which the `wanted` ones come first. */
interface Part {
  readonly centre: number;
  readonly most: number;
  readonly wanted: readonly number[];
}

const MOST = { variables: 30, constraints: 45, listed: 32, noteCharacters: 16, nameEms: 9 };

const EMPTY = 'empty';

export const fitsInGraph = ({ variables, constraints }: Problem): boolean =>
  variables.length <= MOST.variables && constraints.length <= MOST.constraints;

/** Just enough constraints to reach the variables nearest to `centre`. */
function constraintsSpanning({ problem, arcs, arcsOn }: Network, centre: number): number[] {
  const reached = new Set([centre]);
  const constraints: number[] = [];
  for (const variable of reached) {
    for (const arc of arcsOn[variable]) {
      const { constraint } = arcs[arc];
      const fresh = problem.constraints[constraint].scope.filter((other) => !reached.has(other));
      if (!fresh.length || reached.size + fresh.length > MOST.variables) continue;
      fresh.forEach((other) => reached.add(other));
      constraints.push(constraint);
    }
  }
  return constraints;
}

function constraintsIn(network: Network, part: Part, purpose: Purpose): number[] {
  const { arcs, arcsOn } = network;
  const all =
    purpose === 'search'
      ? constraintsSpanning(network, part.centre)
      : arcsOn[part.centre].slice(0, part.most).map((arc) => arcs[arc].constraint);
  return [...new Set([...part.wanted, ...all])].slice(0, part.most);
}

/** A label tells its name from all the others, also from those that are not drawn. */
function labelled(indices: readonly number[], all: readonly { name: string }[]): Named[] {
  const names = all.map(({ name }) => name);
  const shorten = labelShortener(names, MOST.nameEms);
  return indices.map((index) => ({ index, name: names[index], label: shorten(names[index]) }));
}

/**
 * The whole network, or a part. A search is about values, so its part reaches as many variables
 * as it can. Beside a propagation all zeros have one colour.
 */
export function subgraphOf(network: Network, part: Part | null, purpose: Purpose): Subgraph {
  const { problem } = network;
  const constraints = part
    ? constraintsIn(network, part, purpose)
    : range(problem.constraints.length);
  const ends = constraints.flatMap((constraint) => problem.constraints[constraint].scope);
  const variables = part
    ? ascending([...new Set([part.centre, ...ends])].slice(0, MOST.variables))
    : range(problem.variables.length);
  return {
    centre: part && part.centre,
    variables: labelled(variables, problem.variables).map((named) => ({
      ...named,
      noteWidth: noteWidthOf(problem.variables[named.index]),
    })),
    constraints: labelled(constraints, problem.constraints).flatMap((named) => {
      const scope = problem.constraints[named.index].scope.map((end) => variables.indexOf(end));
      let sample: Scene | null | undefined;
      const scene = (): Scene | null => {
        if (sample !== undefined) return sample;
        const made = sampleScene(problem, named.index);
        return (sample = made && purpose === 'propagation' ? asPlain(made) : made);
      };
      return scope.includes(-1) ? [] : [{ ...named, scope, scene }];
    }),
  };
}

/** Values as a list or a range; nothing where that would take too long. */
function listOf(labels: readonly string[]): string {
  const text = labels.length > MOST.listed ? '' : writeValues(labels);
  return text.length <= MOST.noteCharacters ? text : '';
}

function noteWidthOf({ labels, order }: Variable): number {
  if (labels.length > MOST.listed) return textWidth(plural(labels.length, 'value'));
  const whole = listOf(order.map((value) => labels[value]));
  const hasRoomForAll = whole && labels.join(', ').length <= MOST.noteCharacters;
  return widestText([
    whole,
    ...labels.map((label) => listOf([label])),
    hasRoomForAll ? labels.map((label) => writeValues([label])).join(', ') : '',
    hasRoomForAll ? EMPTY : plural(labels.length, 'value'),
  ]);
}

/** What is written under a variable's name: its values, or their number where they do not fit. */
export function domainNote(variable: Variable, kept?: BitSet): string {
  const { labels, order } = variable;
  const size = kept ? count(kept) : order.length;
  if (!size) return EMPTY;
  const positions = size > MOST.listed ? [] : kept ? members(kept) : range(size);
  const text = listOf(positions.map((position) => labels[order[position]]));
  return text && textWidth(text) <= noteWidthOf(variable) + 0.01 ? text : plural(size, 'value');
}
