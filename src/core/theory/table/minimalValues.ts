import type { Values } from '../../basics/tuples/table.ts';

/** Drops values one at a time, until `holds` would fail without any one of the rest. */
export function minimalValues<Lists extends Values>(
  start: Lists,
  holds: (values: Lists) => boolean,
): Lists {
  let values = start;
  for (let former = null; former !== values;) {
    former = values;
    former.forEach((kept, place) => {
      for (const dropped of kept) {
        const rest = values[place].filter((value) => value !== dropped);
        const smaller = values.with(place, rest) as Values as Lists;
        if (holds(smaller)) values = smaller;
      }
    });
  }
  return values;
}
