import { InputError } from '../../problem/inputError.ts';
import { noItems, parseItems } from './parseItems.ts';
import type { Syntax } from './syntax.ts';

const COMMENT = /%.*|\/\*[^]*?(?:\*\/|$)/g;
const NAME = String.raw`(?:[A-Za-z]\w{0,80}|'[^'\n]{1,80}')`;

/** Items that no other format has. In a network as text, a name comes before the colon, not after. */
const ITEMS = [
  String.raw`include\s{0,9}"[^"\n]{1,200}(?:\.[md]zn"|";)`,
  String.raw`solve(?:\s{0,9}::|\s{1,9}(?:satisfy\s{0,9}(?:;|$)|m(?:in|ax)imize\s[^;]{1,500};))`,
  String.raw`(?:array\s{0,9}\[[^\n:;]{1,200}\]\s{0,9}|set\s{1,9})of\s[^:;]{1,200}:`,
  String.raw`(?:par\s{1,9})?(?:int|bool|float)\s{0,9}:\s{0,40}${NAME}\s{0,40}(?:=[^;\n]{1,200})?;`,
  String.raw`var\s{1,9}(?:[^\n:;"]{1,80}\.\.[^\n:;"]{1,80}|\{[^\n:;"]{1,500}\}\s{0,9}):\s{0,40}${NAME}\s{0,40}(?:[;=,]|::|$)`,
  String.raw`var\s{1,9}(?:int|bool|float|(?:opt|set\sof)\s[^\n:;]{1,80})\s{0,9}:\s{0,40}${NAME}\s{0,40}(?:[;=]|::)`,
  String.raw`var\s{1,9}${NAME}\s{0,9}:\s{0,9}${NAME}\s{0,9};\s{0,40}constraint\s{1,9}[^:\s]`,
  String.raw`constraint\s{1,9}(?:forall|exists)\s{0,9}\(`,
  String.raw`enum\s{1,9}${NAME}\s{0,40}(?:;|=[^;]{1,2000};)`,
];
const ITEM = new RegExp(String.raw`(?:^|;)[ \t]{0,40}(?:${ITEMS.join('|')})`, 'm');
/** A model starts with a word or a domain, and its first line is not a row of cells. */
const OTHER_START = /^\s*(?:[<["#,;|]|\{\s*"|[\w ]*[,;][\w ]*[,;\n])/;

const SAMPLE = 100_000;

const isScalar = (node: Syntax): boolean =>
  node.kind === 'call'
    ? node.name === 'unary -'
    : ['number', 'truth', 'float', 'string'].includes(node.kind);

const isArray = (node: Syntax): boolean =>
  node.kind === 'call' ? /^array\dd$/.test(node.name) : node.kind === 'array';

/** Nothing but assignments. Yet sets alone are a network's domains, and one array is a matrix. */
function looksLikeData(start: string): boolean {
  if (!/^\w+\s*=[^;]*;/.test(start)) return false;
  const items = noItems();
  const text = start.length < SAMPLE / 2 ? start : start.slice(0, start.lastIndexOf(';'));
  try {
    parseItems({ text }, items, () => {});
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
  const { assignments } = items;
  return (
    new Set(assignments.map(({ name }) => name)).size === assignments.length &&
    assignments.some(({ value }) => isScalar(value) || (assignments.length > 1 && isArray(value)))
  );
}

export function looksLikeMiniZinc(text: string): boolean {
  const [start, end] = [text.slice(0, SAMPLE), text.slice(-SAMPLE)].map((part) =>
    part.replace(COMMENT, '').trimStart(),
  );
  if (OTHER_START.test(start.slice(0, 200)) && !/^(enum|solve) /.test(start)) return false;
  return [start, end].some((part) => ITEM.test(part)) || looksLikeData(start);
}
