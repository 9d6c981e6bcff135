import { Fragment, useContext, type ReactNode } from 'react';
import { labelRuns, type TextRun } from '../../core/views/drawing/drawing.ts';
import { PART_SIGNS } from '../../core/views/drawing/scene.ts';
import type { Part } from '../../core/theory/reordering/reorder.ts';
import { formatCount } from '../../core/basics/wording/counts.ts';
import { PlainNames } from './plainNames.ts';

export function TextRuns({ runs }: { readonly runs: readonly TextRun[] }): ReactNode {
  return runs.map(({ text, style }, index) => {
    if (style === 'plain') return <bdi key={index}>{text}</bdi>;
    if (style === 'sup') return <sup key={index}>{text}</sup>;
    return (
      <span key={index} className="symbol">
        {style === 'italic' ? <i>{text}</i> : <sub>{text}</sub>}
      </span>
    );
  });
}

/** Shows the name of a variable or a value, as mathematics if it looks like a symbol. */
export function Label({ text }: { readonly text: string }): ReactNode {
  return useContext(PlainNames)?.has(text) ? (
    <bdi>{text}</bdi>
  ) : (
    <TextRuns runs={labelRuns(text)} />
  );
}

interface AssignmentProps {
  readonly name: string;
  readonly label: string;
}

/** Writes a variable with its value, as in "x = b". */
export function Assignment({ name, label }: AssignmentProps): ReactNode {
  return (
    <>
      <Label text={name} />
      {'\u00a0=\u00a0'}
      <Label text={label} />
    </>
  );
}

interface SeriesProps {
  readonly items: readonly ReactNode[];
  /** This is the full count, for when `items` holds only the first few. */
  readonly total?: number;
}

/** Lists items as "a, b and c", or as "a, b and 40 more". */
export function Series({ items, total = items.length }: SeriesProps): ReactNode {
  const all =
    total > items.length ? [...items, `${formatCount(total - items.length)} more`] : items;
  return all.map((item, index) => (
    <Fragment key={index}>
      {index > 0 && (index === all.length - 1 ? ' and ' : ', ')}
      {item}
    </Fragment>
  ));
}

export function LabelSeries({ labels }: { readonly labels: readonly string[] }): ReactNode {
  const items = labels.slice(0, 3).map((label) => <Label key={label} text={label} />);
  return <Series items={items} total={labels.length} />;
}

export { PART_WORDS } from '../../core/views/drawing/scene.ts';

export function PartName({ part }: { readonly part: Part }): ReactNode {
  return (
    <span className="symbol part-name">
      <i>D</i>
      <sup>{PART_SIGNS[part]}</sup>
    </span>
  );
}
