// How the orders that one variable's constraints ask for are merged, one at a time.
import { plural } from '../../basics/wording/counts.ts';
import { marked, phrase, series, strong, type Phrase } from '../../basics/wording/phrase.ts';
import type { Network } from '../../problem/network/network.ts';
import { orderedLabels } from '../../problem/problem.ts';
import { mergeStory } from '../../theory/sharedOrder/mergeStory.ts';
import type { SharedOrdering } from '../../theory/sharedOrder/sharedOrder.ts';
import { TOKENS } from './colours.ts';
import { shapesAt, sideBySide, stacked, type Part } from './compose.ts';
import { filledBoxes, labelRuns, type Drawing, type Shape } from './drawing.ts';
import { shortened } from './matrixLayout.ts';
import { LINE, segment, TYPE, words, wrapped, type Room } from './room.ts';
import { bold, borders, lines, plain, runsWidth, textAt } from './shapes.ts';
import { widestText } from './textWidth.ts';

export type Classes = readonly (readonly string[])[];

const MOST = { classes: 12, labels: 24, nameEms: 8 };
const [CHIP, PADDING] = [LINE + 4, 5];
const LOOKS = {
  taken: { fill: TOKENS.wash, ink: TOKENS.ink },
  ahead: { fill: TOKENS.panel, ink: TOKENS['ink-soft'] },
  merged: { fill: TOKENS.ink, ink: TOKENS.panel },
};

/** Ordered classes of values, as in "a b < c < d e". Large ones give only their size. */
export function drawClasses(classes: Classes, width: number, { fill, ink } = LOOKS.taken): Drawing {
  const total = classes.reduce((sum, { length }) => sum + length, 0);
  const shown = classes
    .slice(0, MOST.classes)
    .map((labels) =>
      total <= MOST.labels || labels.length <= 2 ? labels : [plural(labels.length, 'value')],
    );
  if (classes.length > MOST.classes)
    shown.push([plural(classes.length - MOST.classes, 'more group')]);
  const short = shortened(shown.flat(), Math.max(5, width / TYPE - 3));
  const chips = shown.map((labels, at): Part => {
    const names = short.splice(0, labels.length).map((name) => words(labelRuns(name), ink));
    const text = wrapped(names, width - 30, 5, 0);
    const [x, height] = [at ? 16 : 0, text.height + CHIP - LINE];
    const box = { x, y: 0, width: text.width + 14, height };
    const shapes = [
      ...(at
        ? [textAt(plain('<'), { x: 6, y: CHIP / 2 }, TYPE, TOKENS['ink-soft'], 'middle')]
        : []),
      filledBoxes([box], 5, fill),
      ...(fill === TOKENS.panel ? [borders([box], 5, TOKENS.rule, { width: 1 })] : []),
      ...shapesAt(text, { x: x + 7, y: (CHIP - LINE) / 2 }),
    ];
    return { width: x + box.width, height, shapes };
  });
  const description = shown.map((labels) => labels.join(' ')).join(' < ');
  return { ...wrapped(chips, width, 4, 3), description };
}

/** A row for each constraint, and under them what the first `time` of them give together. */
export function drawMerge(
  network: Network,
  ordering: SharedOrdering,
  variable: number,
  time: number,
  { width }: Pick<Room, 'width'> = { width: 460 },
): Drawing {
  const { variables, constraints } = network.problem;
  const { steps } = mergeStory(network, ordering, variable);
  const labels = orderedLabels(variables[variable]);
  const names = steps.map(({ constraint }) => constraints[constraint].name);
  const short = shortened(names, Math.min(MOST.nameEms, width / TYPE / 3));
  const isClash = steps[time - 1]?.merged === null;
  const turned = plain(' turned');
  const room = steps.some(({ isReversed }) => isReversed) ? runsWidth(turned) : 0;
  const left = Math.max(4.2, widestText(short) + room) * TYPE + 8;
  const row = (
    name: string,
    heading: Part,
    classes: readonly (readonly number[])[],
    look: keyof typeof LOOKS,
    edge?: string,
  ): Drawing => {
    const named = classes.map((values) => values.map((position) => labels[position]));
    const chips = drawClasses(named, width - left - 2 * PADDING - 2, LOOKS[look]);
    const height = chips.height + 2 * PADDING;
    const shapes: Shape[] = [
      ...(edge
        ? [borders([{ x: 1, y: 1, width: width - 2, height: height - 2 }], 7, edge, { width: 1.3 })]
        : []),
      ...shapesAt(heading, { x: PADDING + 1, y: PADDING + (CHIP - LINE) / 2 }),
      ...shapesAt(chips, { x: PADDING + left, y: PADDING }),
    ];
    return { width, height, shapes, description: `${name}: ${chips.description}.` };
  };
  const asked = steps.map(({ classes, isReversed }, at) => {
    const [look, isTurned] = [at < time ? 'taken' : 'ahead', at < time && isReversed] as const;
    return row(
      `${names[at]}${isTurned ? ' turned' : ''}`,
      sideBySide(
        [
          words(plain(short[at]), LOOKS[look].ink),
          isTurned && words(plain('turned'), TOKENS['ink-soft']),
        ],
        4,
      ),
      isTurned ? classes.toReversed() : classes,
      look,
      isClash ? TOKENS.bad : at === time - 1 ? TOKENS['rule-strong'] : undefined,
    );
  });
  const merged = steps.slice(0, time).findLast((step) => step.merged)?.merged;
  const title = !steps.length ? 'Values' : isClash ? 'So far' : 'Merged';
  const result = row(
    title,
    words(bold(title)),
    merged ?? [ordering.closure[variable]],
    steps.length ? 'merged' : 'taken',
  );
  const rule = {
    width,
    height: 6,
    shapes: [lines([segment(0, 3, width, 3)], TOKENS.ink, { width: 1.3 })],
  };
  return {
    ...stacked([...asked, steps.length > 0 && rule, result], 1),
    description: [...asked, result].map(({ description }) => description).join(' '),
  };
}

export function describeMergeStep(
  network: Network,
  ordering: SharedOrdering,
  variable: number,
  time: number,
): Phrase {
  const { steps } = mergeStory(network, ordering, variable);
  const told = steps.map(({ constraint }) => network.problem.constraints[constraint]);
  if (!steps.length) return phrase`There is nothing to merge on this variable.`;
  if (!steps[time - 1])
    return phrase`Each constraint needs these groups of values in this order, or backwards. Inside a group, any order will do.`;
  const [{ merged, isReversed }, { name }] = [steps[time - 1], told[time - 1]];
  if (!merged) {
    const suits = told.some(({ scope }) => scope.length > 2) ? 'is known to suit' : 'suits';
    const all = series(told.map((constraint) => phrase`${constraint.name}`));
    return phrase`${strong(phrase`A ${marked('clash', 'clash')}.`)} ${name} does not fit either way round, so no one order ${suits} ${all}.`;
  }
  if (time === 1) return phrase`${name} comes first, and fixes the direction.`;
  const gained = merged.length - (steps[time - 2].merged?.length ?? 0);
  const how = isReversed ? 'fits once it is turned round' : 'fits as it is';
  return phrase`${name} ${how}, and ${gained ? `gives ${plural(gained, 'more group')}` : 'adds nothing new'}.`;
}
