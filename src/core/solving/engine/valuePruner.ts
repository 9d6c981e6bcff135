import { NONE } from '../../basics/bits/bitSet.ts';
import type { Network } from '../../problem/network/network.ts';
import { recordsBySource, type Records } from './layout.ts';
import type { Strength } from './methods.ts';
import type { Pruner, Store } from './store.ts';

/** Any strength on constraints of any arity, value by value. A subclass finds the supports. */
export abstract class ValuePruner implements Pruner {
  /** An arc is a place in a scope. For each of this pruner's constraints, its first arc; the others follow. */
  protected readonly firstArcs: Int32Array;
  /** For each arc, its variable and the index of its constraint among this pruner's. */
  protected readonly variables: Int32Array;
  protected readonly owners: Int32Array;
  /** For each variable, the first and last positions of its hull as it was when last woken. */
  protected readonly hullsAt: number;
  private readonly arcsOn: Records;

  constructor(
    protected readonly store: Store,
    { problem }: Network,
    private readonly constraints: readonly number[],
    protected readonly strength: Strength,
  ) {
    const arcs: { source: number; arc: number; owner: number }[] = [];
    this.firstArcs = new Int32Array(constraints.length + 1);
    constraints.forEach((constraint, owner) => {
      for (const source of problem.constraints[constraint].scope)
        arcs.push({ source, arc: arcs.length, owner });
      this.firstArcs[owner + 1] = arcs.length;
    });
    this.variables = Int32Array.from(arcs, ({ source }) => source);
    this.owners = Int32Array.from(arcs, ({ owner }) => owner);
    this.arcsOn = recordsBySource(problem.variables.length, arcs, 1, ({ arc }) => [arc]);
    this.hullsAt = store.extend(
      problem.variables.flatMap(({ order }) => (strength.usesHulls ? [0, order.length - 1] : [])),
    );
  }

  protected abstract hasSupport(arc: number, position: number): boolean;

  /** Whether a support may use this value. */
  protected isInReach(variable: number, position: number): boolean {
    const { store } = this;
    if (!this.strength.usesHulls) return store.has(variable, position);
    const at = this.hullsAt + 2 * variable;
    return store.state[at] <= position && position <= store.state[at + 1];
  }

  start(): boolean {
    const { length } = this.variables;
    if (this.strength.usesHulls)
      for (let arc = 0; arc < length; arc++) this.updateHull(this.variables[arc]);
    // Waking leaves out an arc that is alone in its scope, and those of a hull that has not moved.
    for (let arc = 0; arc < length; arc++) {
      const owner = this.owners[arc];
      const isAlone = this.firstArcs[owner + 1] - this.firstArcs[owner] === 1;
      if ((isAlone || this.strength.usesHulls) && !this.revise(arc)) return false;
    }
    return true;
  }

  /** Whether it had moved. */
  private updateHull(variable: number): boolean {
    const { store } = this;
    const at = this.hullsAt + 2 * variable;
    const lowest = store.first(variable, store.state[at]);
    const highest = store.last(variable);
    if (lowest === store.state[at] && highest === store.state[at + 1]) return false;
    store.write(at, lowest);
    store.write(at + 1, highest);
    return true;
  }

  wake(variable: number): boolean {
    const { firstArcs } = this;
    const { fields, from } = this.arcsOn;
    const { testsBounds, usesHulls, waitsFor } = this.strength;
    if (from[variable] === from[variable + 1]) return true;
    if (waitsFor !== 'none' && this.store.size(variable) > 1) return true;
    if (usesHulls && !this.updateHull(variable)) return true;
    // A new bound has not been tested yet, nor has a value that was waited for.
    const testsItself = testsBounds || waitsFor === 'all';
    for (let at = from[variable]; at < from[variable + 1]; at++) {
      const changed = fields[at];
      const owner = this.owners[changed];
      for (let arc = firstArcs[owner]; arc < firstArcs[owner + 1]; arc++)
        if ((arc !== changed || testsItself) && !this.revise(arc)) return false;
    }
    return true;
  }

  private mustWait(arc: number): boolean {
    const { waitsFor } = this.strength;
    if (waitsFor === 'none') return false;
    const owner = this.owners[arc];
    for (let other = this.firstArcs[owner]; other < this.firstArcs[owner + 1]; other++)
      if ((other !== arc || waitsFor === 'all') && this.store.size(this.variables[other]) > 1)
        return true;
    return false;
  }

  private revise(arc: number): boolean {
    if (this.mustWait(arc)) return true;
    const { store } = this;
    const { testsBounds } = this.strength;
    const variable = this.variables[arc];
    const constraint = this.constraints[this.owners[arc]];
    let lowest = store.first(variable, 0);
    for (; lowest !== NONE; lowest = store.first(variable, lowest + 1)) {
      if (!this.hasSupport(arc, lowest)) {
        if (!store.remove(variable, lowest, constraint)) return false;
      } else if (testsBounds) break;
    }
    if (!testsBounds) return true;
    for (let highest = store.last(variable); highest > lowest; highest = store.last(variable)) {
      if (this.hasSupport(arc, highest)) break;
      store.remove(variable, highest, constraint);
    }
    return true;
  }
}
