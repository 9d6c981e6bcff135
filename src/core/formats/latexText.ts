// Labels in LaTeX, both ways. What is written compiles with a bare pdflatex.
import { asSymbol } from '../views/drawing/textWidth.ts';
import { asInteger } from '../problem/labels.ts';

const GREEK =
  'αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi πpi ρrho σsigma τtau υupsilon φvarphi χchi ψpsi ωomega';
const CAPITALS = 'ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega';
const SIGNS =
  '≠neq ≤leq ≥geq ×times ∅emptyset ∞infty →rightarrow …ldots ςvarsigma ϕphi ϵepsilon ≡equiv ∈in ∧wedge ∨vee ¬neg ±pm ·cdot ↔leftrightarrow';

const entries = (list: string): Map<string, string> =>
  new Map(list.split(' ').map((entry) => [entry[0], entry.slice(1)]));

const MATH = entries(`${GREEK} ${CAPITALS} ${SIGNS}`);
/** What TeX leaves to a twin in ASCII. */
const TWINS = entries('ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΧX οo −-');
const NAMED = entries(
  '\\textbackslash ^textasciicircum ~textasciitilde <textless >textgreater |textbar `textasciigrave',
);
const BY_COMMAND = new Map(
  [...MATH, ...NAMED, ['\\', 'backslash'], ['✓', 'checkmark'], ['•', 'bullet']].map(
    ([character, name]) => [name, character],
  ),
);

/** Latin letters that the default font encoding can build. */
const isBuildable = (character: string): boolean =>
  /[ßøØæÆœŒłŁ]/.test(character) ||
  (character < '\u017F' &&
    /^[A-Za-z][\u0300-\u0304\u0306-\u0308\u030A-\u030C\u0327]$/.test(character.normalize('NFD')));

function escape(character: string): string {
  if (/[#$%&_{}]/.test(character)) return `\\${character}`;
  if (NAMED.has(character)) return `\\${NAMED.get(character)}{}`;
  if (MATH.has(character)) return `\\ensuremath{\\${MATH.get(character)}}`;
  // TeX passes over the character itself, which is there to be read back.
  if (TWINS.has(character))
    return `\\iffalse ${character}\\else\\ensuremath{\\mathrm{${TWINS.get(character)}}}\\fi{}`;
  if (/[ -~]/.test(character) || isBuildable(character)) return character;
  if (/[\s\p{C}]/u.test(character)) return ' ';
  // XeLaTeX and LuaLaTeX take the character itself; pdflatex would stop at it.
  const code = character.codePointAt(0)?.toString(16).toUpperCase();
  return `\\ifdefined\\Uchar ${character}\\else[U+${code}]\\fi{}`;
}

/** For text mode. */
export const latexText = (text: string): string =>
  [...text]
    .map(escape)
    .join('')
    .replace(/([-',])(?=\1)/g, '$1{}');

/** For math mode. */
export function latexLabel(label: string): string {
  const symbol = asSymbol(label);
  if (asInteger(label) !== null) return label;
  if (!symbol || !(/[A-Za-z]/.test(symbol.letter) || MATH.has(symbol.letter)))
    return `\\textrm{${latexText(label)}}`;
  const letter = MATH.has(symbol.letter) ? `\\${MATH.get(symbol.letter)}` : symbol.letter;
  return symbol.index ? `${letter}_{${symbol.index}}` : letter;
}

const MARKUP =
  /\\if(?:defined\\Uchar|false) (.)\\else.{1,30}?\\fi|\\(?:(?:cell|row|text)?color|multicolumn\{1\}|cline|cmidrule|[vh]space)(?:\[[^\]]{0,40}\])?\{[^{}]{0,80}\}|\\([A-Za-z]+)\s*|\\([#$%&_{} ])|\\.|[{}$_^~]/gu;

function unmarked(markup: string, foreign?: string, command?: string, escaped?: string): string {
  if (command) return BY_COMMAND.get(command) ?? (command.endsWith('dots') ? '…' : '');
  return foreign ?? escaped ?? (markup === '~' ? ' ' : '');
}

/** What a cell says, without its markup: "$a_{1}$" gives "a1". */
export const plainText = (latex: string): string => latex.replace(MARKUP, unmarked).trim();
