// Shortens labels so that they can still be told apart.
import { ascending, range } from '../../basics/numbers.ts';
import { textWidth } from './textWidth.ts';

const LONGEST_HEAD = 80;
/** So many characters of a word are kept on each side of the place where labels part. */
const WORD_REACH = 3;

/** The places at which a label parts from each of the others, ascending, in characters. */
export function partingPlaces(label: string, labels: readonly string[]): number[] {
  const offsets = new Set<number>();
  for (const other of labels) {
    if (other === label) continue;
    let offset = 0;
    while (offset < label.length - 1 && label[offset] === other[offset]) offset++;
    offsets.add(offset);
  }
  return ascending([...offsets].map((offset) => [...label.slice(0, offset + 1)].length - 1));
}

function shorten(label: string, labels: readonly string[], ems: number): string {
  const characters = [...label];
  const places = partingPlaces(label, labels);
  const kept = new Set([0, ...places]);
  const write = (): string =>
    ascending(kept)
      .map((at) => characters[at] + (kept.has(at + 1) || !characters[at + 1] ? '' : '…'))
      .join('');
  const restOfWord = (place: number, step: number): number[] => {
    const next = range(WORD_REACH).map((distance) => place + step * (distance + 1));
    const end = next.findIndex((at) => !/[\p{L}\p{N}]/u.test(characters[at] ?? ''));
    return end < 0 ? next : next.slice(0, end);
  };
  const last = places.at(-1) ?? 0;
  const wanted = [
    ...restOfWord(last, -1),
    ...restOfWord(last, 1),
    ...range(Math.min(characters.length, LONGEST_HEAD)),
  ];
  for (const at of wanted) {
    if (kept.has(at)) continue;
    kept.add(at);
    if (textWidth(write()) <= ems) continue;
    kept.delete(at);
    break;
  }
  return write();
}

/**
 * Returns a function that cuts one of `labels` down to a width. It keeps the characters at which
 * the label parts from the others, then as much of its start as fits.
 */
export function labelShortener(labels: readonly string[], ems: number): (label: string) => string {
  const known = new Map<string, string>();
  return (label) => {
    if (textWidth(label) <= ems + 0.01 && label.length <= LONGEST_HEAD) return label;
    const short = known.get(label) ?? shorten(label, labels, ems);
    known.set(label, short);
    return short;
  };
}
