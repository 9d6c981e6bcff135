import type { Chain, RowClass } from '../../theory/reordering/chains.ts';
import { linesOf } from '../../theory/reordering/zeroClasses.ts';
import { formatCount, plural } from '../../basics/wording/counts.ts';

/** These are in rem. A bar needs `labelled` to have a label of its own. */
const PITCH = { thinnest: 0.16, labelled: 0.86, widest: 1.7 };
const HEADING = 1.25;

/** A line of the picture is a heading, or a bar for some classes of rows. */
type Entry = { readonly height: number } & (
  { readonly heading: string } | { readonly classes: readonly RowClass[] }
);

/** Shares a height in rem among the lines of a chain. A long chain gets thin bars, then joint ones. */
export function entriesOf({ nested, outside, breaksAt }: Chain, room: number): Entry[] {
  const rowsIn = (classes: readonly RowClass[]): string => plural(linesOf(classes).length, 'row');
  const free = room - HEADING * (breaksAt ? 2 : 1);
  const strays = breaksAt ? [breaksAt[1], ...outside.filter((rows) => rows !== breaksAt[1])] : [];
  const shown = strays.slice(0, Math.max(1, Math.floor(free / PITCH.labelled) - nested.length));
  const even = Math.min(PITCH.widest, free / (nested.length + shown.length));
  const full = Math.max(even, PITCH.labelled);
  const left = Math.max(PITCH.thinnest, free - (breaksAt ? 2 * full : 0));
  const step = Math.ceil((nested.length * PITCH.thinnest) / left);
  const groups: RowClass[][] = [];
  for (const rows of nested) {
    const last = groups.at(-1);
    if (last && last.length < step && !breaksAt?.includes(rows) && !breaksAt?.includes(last[0]))
      last.push(rows);
    else groups.push([rows]);
  }
  const thin = Math.min(full, left / Math.max(1, groups.length - (breaksAt ? 1 : 0)));
  const chain: Entry[] = [
    {
      height: HEADING,
      heading:
        nested.length > 1
          ? `${rowsIn(nested)} in a chain of ${formatCount(nested.length)} nested sets`
          : `${rowsIn(nested)} in the chain`,
    },
    ...groups.map((classes) => ({ classes, height: classes[0] === breaksAt?.[0] ? full : thin })),
  ];
  if (!breaksAt) return chain;
  const part = shown.length < strays.length ? `, ${formatCount(linesOf(shown).length)} shown` : '';
  return [
    ...chain,
    { height: HEADING, heading: `${rowsIn(outside)} outside it${part}` },
    ...shown.map((rows) => ({ classes: [rows], height: full })),
  ];
}
