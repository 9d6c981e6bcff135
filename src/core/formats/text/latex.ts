import { refusal } from '../../problem/inputError.ts';
import { plainText } from '../latexText.ts';
import { addRow, rowError, type Sheet, type SheetRow } from '../sheet/sheet.ts';

const OPENING = /\\begin\{(\w*matrix\*?|\w*array|tabular[x*]?)\}|\\k?bordermatrix\s*\{/g;
const TOKEN =
  /\\\\\*?(?:\[[^\]\n]{0,20}\])?|\\cr(?![a-z])|\\(?:begin|end)\{[^{}]{0,40}\}|\\[^]|%[^\n]*|[&{}]|[^\\%&{}]+/g;

/** Past an environment's options and its column specification, such as [t]{r|*{3}{c}}. */
function afterPreamble(text: string, name: string): string {
  let rest = text.replace(/^\s*\[[a-z]\]/, '');
  const groups = /^tabular./.test(name) ? 2 : Number(!name.includes('matrix'));
  for (let group = 0; group < groups; group++) {
    rest = rest.replace(/^\s*\{(?:[^{}]|\{(?:[^{}]|\{[^{}]{0,99}\}){0,99}\}){0,70000}\}/, '');
  }
  return rest;
}

export const looksLikeLatex = (text: string): boolean =>
  text.slice(0, 2 ** 20).search(OPENING) >= 0 ||
  /^[^,\t\n]*&[^,\t\n]*\\\\\s*$/m.test(text.slice(0, 1000));

/** A matrix, array or tabular, or just its rows. Null for text that is none of them. */
export function readLatex(text: string): Sheet | null {
  if (!looksLikeLatex(text)) return null;
  const openings = [...text.slice(0, 2 ** 20).matchAll(OPENING)];
  const opening = openings.at(0);
  const inside = opening ? text.slice(opening.index + opening[0].length) : text;
  const body = opening?.[1] ? afterPreamble(inside, opening[1]) : inside;

  if (/\\multicolumn\{(?!1\})|\\multirow/.test(body))
    throw refusal('cells', 'The LaTeX table has merged cells. Write each cell on its own.');
  if (/\\end\{\w*matrix\}\s*\^/.test(body))
    throw refusal(
      'cells',
      'The LaTeX matrix has an exponent or a transpose, which is not applied. Leave it out.',
    );

  const rows: SheetRow[] = [];
  let [fields, depth, isClosed] = [[''], 0, !opening];
  const endRow = (): void => {
    addRow(rows, rows.length + 1, fields.map(plainText));
    fields = [''];
  };
  for (const [token] of body.matchAll(TOKEN)) {
    depth += Number(token === '{') - Number(token === '}');
    if (token.startsWith('\\begin{'))
      throw rowError(
        'Row',
        rows.length + 1,
        ' holds another table. Give only the one with the cells.',
      );
    if (depth < 0 || token.startsWith('\\end{')) {
      isClosed = true;
      break;
    }
    if (token === '&') fields.push('');
    else if (token.startsWith('\\\\') || token === '\\cr') endRow();
    else if (!token.startsWith('%')) fields[fields.length - 1] += token;
  }
  if (!isClosed) throw rowError('Row', rows.length + 1, ': the LaTeX table is never closed.');
  if (openings.length > 1)
    throw refusal('cells', `There are ${openings.length} LaTeX tables. Give one at a time.`);
  endRow();
  return { rows, noun: 'Row' };
}
