// <group> and <slide>: one template, with arguments for each constraint that it stands for.
import { refusal } from '../../problem/inputError.ts';
import { range } from '../../basics/numbers.ts';
import { itemsOf } from './lists.ts';
import type { Declarations } from './variables.ts';
import { xmlError, type Element } from './xml.ts';

const textOf = ({ name, text, children }: Element): string =>
  name === 'supports' || name === 'conflicts' ? '' : text + children.map(textOf).join(' ');

export interface Template {
  readonly element: Element;
  /** How many numbered parameters it has, and whether "%..." takes the rest. */
  readonly parameters: number;
  readonly takesRest: boolean;
}

export function templateOf(parent: Element): Template {
  const argument = parent.name === 'group' ? 'args' : 'list';
  const [element, second] = parent.children.filter(({ name }) => name !== argument);
  if (second) throw xmlError(second, `<${parent.name}> has more than one constraint in it.`);
  if (!element) throw xmlError(parent, `<${parent.name}> has no constraint in it.`);
  const text = textOf(element);
  const parameters = [...text.matchAll(/%(\d+)/g)].reduce(
    (most, [, index]) => Math.max(most, Number(index) + 1),
    0,
  );
  return { element, parameters, takesRest: text.includes('%...') };
}

/** The template with its parameters filled in. Mistakes in it are blamed on `source`'s line. */
export function instantiate(
  { element, parameters, takesRest }: Template,
  items: readonly string[],
  source: Element,
): Element {
  if (items.length < parameters || (items.length > parameters && !takesRest)) {
    throw xmlError(source, `there are ${items.length} arguments for ${parameters} parameters.`);
  }
  // Commas part the operands of an expression, and a list takes them as it takes spaces.
  const rest = items.slice(parameters).join();
  const filled = (part: Element): Element =>
    part.name === 'supports' || part.name === 'conflicts'
      ? part
      : {
          ...part,
          line: source.line,
          text: part.text.replace(/%(\d+|\.\.\.)/g, (_, index) => items[Number(index)] ?? rest),
          children: part.children.map(filled),
        };
  return filled(element);
}

/** The arguments of each window of a <slide>. */
export function windowsOf(
  slide: Element,
  { parameters }: Template,
  declared: Declarations,
): string[][] {
  const elements = slide.children.filter(({ name }) => name === 'list');
  const { circular = 'false' } = slide.attributes;
  if (!/^(true|false|0|1)$/.test(circular))
    throw xmlError(slide, 'circular must be true or false.');
  const isCircular = circular === 'true' || circular === '1';
  const lists = elements.map((list) => {
    const { offset = '1', collect = elements.length > 1 ? '1' : String(parameters) } =
      list.attributes;
    if (![offset, collect].every((number) => /^[1-9]\d{0,5}$/.test(number)))
      throw xmlError(list, 'offset and collect must be positive integers.');
    const items = itemsOf(list, declared);
    const [step, width] = [Number(offset), Number(collect)];
    const windows = isCircular
      ? Math.ceil(items.length / step)
      : Math.floor((items.length - width) / step) + 1;
    if (windows * width > 2 ** 24) throw refusal('limit', 'Its windows are too many and too wide.');
    return { items, step, width, windows };
  });
  if (!lists.length) throw xmlError(slide, '<slide> has no list.');
  return range(Math.max(0, Math.min(...lists.map(({ windows }) => windows)))).map((window) =>
    lists.flatMap(({ items, step, width }) =>
      range(width).map((at) => items[(window * step + at) % items.length]),
    ),
  );
}
