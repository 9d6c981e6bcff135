// What the worker can do. A problem must stand under `problem` in an input or in a result.
import { buildAtlas, type Page } from '../../core/theory/atlas/atlas.ts';
import { searchForMatrix } from '../../core/theory/atlas/randomSearch.ts';
import type { Document } from '../../core/formats/document/document.ts';
import { writeCompactDocument } from '../../core/formats/document/writeDocument.ts';
import type { ReadOptions } from '../../core/formats/readOptions.ts';
import type { Reading } from '../../core/formats/readProblem.ts';
import type { Format } from '../../core/formats/write/convert.ts';
import type { Lesson } from '../../core/teaching/lesson/lesson.ts';
import type { KnownBlocks } from '../../core/teaching/lesson/readLesson.ts';
import {
  bestSharedOrder,
  type BestSharedOrder,
} from '../../core/theory/nearest/bestSharedOrder.ts';
import { lossOf, type Loss } from '../../core/theory/nearest/loss.ts';
import { orderedMatrix } from '../../core/problem/orderedMatrix.ts';
import type { Problem } from '../../core/problem/problem.ts';
import type { Progress } from '../../core/problem/progress.ts';
import { propagateAll } from '../../core/theory/propagation/comparison.ts';
import { describeNode } from '../../core/solving/search/node.ts';
import { runRace, type Race, type RaceRules } from '../../core/solving/search/race.ts';
import { summariseNetwork } from '../../core/theory/verdict/networkVerdict.ts';
import type { Verdict } from '../../core/theory/verdict/verdict.ts';
import { verdictOf } from '../../core/theory/verdict/verdictOf.ts';
import { findBestOrder, findRepair } from '../../core/theory/nearest/found.ts';
import { mapOf, type Need, type Prepared } from '../../core/views/preparations.ts';
import type { Shown } from '../../core/views/view.ts';
import { readRecords, writeRecord } from './records.ts';
import type { Run } from './task.ts';

/** Each worker has its own, which spares an author the blocks that have not changed. */
const knownBlocks: KnownBlocks = new Map();

interface OneConstraint {
  readonly problem: Problem;
}

/** Each takes one input, and then a function that hears its progress. The formats are large, so a worker fetches them only if it needs them. */
export const OPERATIONS = {
  read: async (
    { input, options }: { readonly input: Uint8Array | string; readonly options?: ReadOptions },
    report: Progress,
  ): Promise<Reading> =>
    typeof input === 'string' && !options?.files && !options?.data
      ? (await import('../../core/formats/readText.ts')).readText(input, options, report)
      : (await import('../../core/formats/readProblem.ts')).readProblem(input, options, report),
  readLesson: async (text: string): Promise<Lesson> =>
    (await import('../../core/teaching/lesson/readLesson.ts')).readLesson(text, knownBlocks),
  serialise: writeCompactDocument,
  readRecords,
  writeRecord,
  convert: async (document: Document & { readonly format: Format }): Promise<string> =>
    (await import('../../core/formats/write/convert.ts')).convert(document, document.format),
  buildAtlas: (_: null, report: Progress): Page[] => buildAtlas(report),
  searchForMatrix,
  summariseNetwork,
  verdictOf: ({ problem }: OneConstraint): Verdict => verdictOf(problem),
  mapSubdomains: mapOf,
  prepareView: async (shown: Shown): Promise<Prepared[Need]> =>
    (await import('../../core/views/views.ts')).prepareView(shown),
  measureLoss: ({ problem }: OneConstraint): Loss => lossOf(orderedMatrix(problem).grid),
  findBestOrder,
  findRepair,
  propagateAll,
  describeNode,
  bestSharedOrder: (
    { problem, seed }: { readonly problem: Problem; readonly seed: number },
    report: Run<BestSharedOrder>['report'],
  ): BestSharedOrder => bestSharedOrder(problem, seed, report),
  race: (rules: RaceRules, report: Run<Race>['report']): Race =>
    runRace(rules, () => performance.now(), report),
};

export type Operations = typeof OPERATIONS;
export type Input<Name extends keyof Operations> = Parameters<Operations[Name]>[0];
export type Output<Name extends keyof Operations> = Awaited<ReturnType<Operations[Name]>>;
