import { quote } from '../../problem/inputError.ts';
import { LEVELS } from '../../theory/propagation/levels.ts';
import { OPTION_NAMES } from '../../views/optionRules.ts';
import { VIEW_NAMES } from '../../views/viewNames.ts';
import { FORMAT_TAG, FORMAT_VERSION } from './document.ts';
import * as v from 'valibot';

const label = v.pipe(v.string(), v.nonEmpty());
const index = v.pipe(v.number(), v.safeInteger(), v.minValue(0));

const variable = v.strictObject({
  name: label,
  values: v.pipe(v.array(label), v.nonEmpty()),
  order: v.optional(v.array(index)),
  selected: v.optional(v.array(index)),
});

/** Strict: a field that we do not know would be lost at the next save, so it is refused instead. */
export const DOCUMENT = v.strictObject({
  format: v.literal(FORMAT_TAG),
  version: v.literal(FORMAT_VERSION),
  title: v.optional(v.string()),
  variables: v.pipe(v.array(variable), v.nonEmpty()),
  constraints: v.array(
    v.strictObject({
      name: label,
      source: label,
      scope: v.array(label),
      decomposed: v.optional(v.boolean()),
      relation: index,
      formula: v.optional(v.string()),
    }),
  ),
  relations: v.array(
    v.strictObject({
      rows: v.optional(v.array(v.string())),
      hexRows: v.optional(v.array(v.string())),
      tuples: v.optional(v.array(v.array(index))),
    }),
  ),
  skipped: v.optional(v.array(v.strictObject({ source: label, count: index, reason: v.string() }))),
  comments: v.optional(
    v.array(
      v.strictObject({
        text: v.string(),
        variable: v.optional(label),
        constraint: v.optional(label),
        inline: v.optional(v.boolean()),
      }),
    ),
  ),
  view: v.optional(
    v.strictObject({
      screen: v.picklist(['workbench', 'network']),
      constraint: v.optional(index),
      name: v.optional(v.picklist(VIEW_NAMES)),
      options: v.optional(v.record(v.picklist(OPTION_NAMES), v.string())),
      step: v.optional(index),
      // Stored documents may say the same in these terms.
      panel: v.optional(v.picklist(['constraint', 'order', 'propagation', 'race'])),
      story: v.optional(v.picklist(['pruning', 'reordering'])),
      level: v.optional(v.picklist(LEVELS)),
    }),
  ),
});

export type DocumentJson = v.InferOutput<typeof DOCUMENT>;

const TYPE_NAMES: Record<string, string | undefined> = {
  array: 'a list',
  strict_object: 'an object',
  string: 'text',
  boolean: 'true or false',
};

/** The path to the value that the schema refused, and what is wrong with it in a few words. */
export function describeIssue(issue: v.InferIssue<typeof DOCUMENT>): [path: string, cause: string] {
  const { type, expected, input, path = [] } = issue;
  const keys = path.map(({ key }) => (typeof key === 'number' ? `[${key}]` : `.${key}`));
  const at = (length?: number): string => keys.slice(0, length).join('').slice(1);
  if (expected === 'never') return [at(-1), `it has an unknown field ${quote(String(input))}`];
  if (input === undefined) return [at(), 'it is missing'];
  if (type === 'min_value') return [at(), 'it is negative'];
  if (type === 'non_empty') return [at(), 'it is empty'];
  const wanted =
    type === 'literal' || type === 'picklist'
      ? expected.replace(/[()"]/g, '').replaceAll('|', 'or')
      : TYPE_NAMES[type];
  return [at(), `it should be ${wanted ?? 'a whole number'}`];
}
