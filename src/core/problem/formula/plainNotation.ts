// LaTeX becomes the signs that it prints. Every character keeps its offset.

/** A thin space fills up what has become shorter. */
const PADDING = '\u2009';

/** Each sign, then its commands. */
const COMMANDS = new Map(
  [
    '≠ ne neq',
    '≤ le leq leqslant',
    '≥ ge geq geqslant',
    '< lt',
    '> gt',
    '≡ equiv',
    '∈ in',
    '∉ notin',
    '∧ land wedge',
    '∨ lor vee',
    '¬ neg lnot',
    '⊕ oplus',
    '→ to rightarrow Rightarrow implies Longrightarrow',
    '↔ iff leftrightarrow Leftrightarrow',
    '* cdot times ast',
    '÷ div',
    '% mod bmod',
    '… dots ldots cdots dotsc',
    '| vert lvert rvert',
    '⟨ langle',
    '⟩ rangle',
    '∪ cup',
    '• item',
    'min min',
    'max max',
    '⟦ llbracket',
    '⟧ rrbracket',
    ' left right quad qquad big bigl bigr displaystyle',
  ].flatMap((line) => {
    const [sign, ...commands] = line.split(' ');
    return commands.map((command) => [command, sign]);
  }),
);

type Rule = readonly [RegExp, (...groups: string[]) => string];

const LATEX: readonly Rule[] = [
  [/\\(?:begin|end)\{(?:itemize|enumerate|align|aligned|equation|gather)\*?\}/g, () => ''],
  [
    /\\(?:text(?:it|bf|rm|tt)?|math(?:it|bf|rm|sf|tt|cal)|operatorname|emph)\{([^{}]*)\}/g,
    (_, inner) => inner,
  ],
  [/\^\{([^{}]*)\}/g, (_, inner) => `^(${inner})`],
  [/\\[dt]?frac\{([^{}]*)\}\{([^{}]*)\}/g, (_, above, below) => `((${above})/(${below}))`],
  [/\\pmod\s*(?:\{([^{}]*)\}|(\w+))/g, (_, braced, bare) => `(% ${braced ?? bare})`],
  [/\\not\s*(=|\\in\b)/g, (_, sign) => (sign === '=' ? '≠' : '∉')],
  [/\\\\(?=\s|$)/g, () => ';'],
  // The backslash of "/\" starts no command.
  [/(?<!\/)\\([a-zA-Z]+)/g, (whole, command) => COMMANDS.get(command) ?? whole],
  [/(?<!\/)\\([{},;:! ()[\]])/g, (_, mark) => ('{}'.includes(mark) ? mark : '')],
  [/(?<!&)&(?=\s*[=<>≠≤≥∈])/g, () => ' '],
];

const ALWAYS: readonly Rule[] = [
  // Prices, as in "$5, $10", are no mathematics.
  [
    /(?<![\w$])(\$\$?)(?=[^$\n]*\w)([^\s$,](?:[^$\n]*[^\s$,])?)\1(?![\w$])/g,
    (_, mark, inner) => PADDING.repeat(mark.length) + inner,
  ],
  [
    /(?<=\p{L})_\{([\p{L}\d]+)(?:,(\w+))?\}/gu,
    (_, index, second) => `_${index}${second ? `_${second}` : ''}`,
  ],
  [/\b(all)[- ](diff(?:erent)?|distinct)\b/gi, (_, all, rest) => `${all}_${rest}`],
];

/** What is in double quotes stays as it is. */
export function plainNotation(text: string): string {
  const rules = text.includes('\\') ? [...ALWAYS, ...LATEX, ALWAYS[1]] : ALWAYS;
  const apply = (part: string, [pattern, replace]: Rule): string =>
    part.replace(pattern, (...groups: string[]) =>
      replace(...groups).padEnd(groups[0].length, PADDING),
    );
  return text
    .split(/("(?:[^"\\\n]|\\.)*")/)
    .map((part, index) => (index % 2 ? part : rules.reduce(apply, part)))
    .join('');
}

/** Without the room that `plainNotation` left. */
export const unpadded = (text: string): string => text.replace(/ ?\u2009[ \u2009]*/g, ' ');
