// Pieces of a lesson that are ready to insert, so that an author need not learn the syntax.
export interface MenuBlock {
  readonly group: 'Text' | 'Figure of a matrix' | 'Figure of a network' | 'Prediction' | 'Exercise';
  readonly name: string;
  readonly hint: string;
  /** Markdown, to stand between empty lines. */
  readonly text: string;
}

const SCRAMBLED = '  1 2 3 4\na 1 1 0 1\nb 0 1 1 0\nc 1 1 1 1\nd 0 1 1 1';
const STAIRCASES = '  1 2 3 4\na 0 0 1 1\nb 0 1 1 1\nc 1 1 1 1\nd 1 1 1 0';
const NO_ORDER = '  1 2 3 4\na 0 1 1 1\nb 1 0 1 1\nc 1 1 0 1\nd 1 1 1 1';
const ONE_FLIP_OFF = '  1 2 3 4\na 0 0 1 1\nb 0 1 1 1\nc 1 1 0 1\nd 1 1 1 0';
const DIFFERENT = 'x != y, x: 1..4, y: 1..4';
const TABLE = 'var x, y, z: 1..3\nx <= y and x <= z';
const CHAIN = 'var x, y, z: 1..4\nx < y\ny < z';
const PARITIES = 'var x, y, z: 1..4\n(x + y) mod 2 = 0\n(y + z) mod 2 = 1';
const COLOURS =
  'var a, b, c, d: red, green, blue\nallDifferent(a, b, c)\nallDifferent(b, c, d)\na != d';

const block = (options: string, content: string): string =>
  `\`\`\`staircase${options && ` ${options}`}\n${content}\n\`\`\``;

const OWN_CHOICES =
  '> [!PREDICT] How many pieces does the graph fall into?\n>\n> - `1` One\n> - `2` Two\n> - `>2` More than two';

type Entry = readonly [name: string, hint: string, text: string];

const GROUPS: Record<MenuBlock['group'], readonly Entry[]> = {
  Text: [
    ['Section', 'A heading starts a section, and a slide.', '## A new section'],
    ['Formula', 'TeX on a line of its own.', '$$\n|x - y| \\le 2\n$$'],
    ['Theorem', 'A statement that is set apart.', '> **Theorem.** What it states.'],
    ['Aside', 'A remark that a first reading can skip.', '> [!ASIDE] A remark.'],
    ['Things to try', 'A line under the figure.', '> [!TRY] Flip a cell, and watch the verdict.'],
    ['Speaker’s notes', 'Shown only in the speaker’s window.', '> [!NOTES] What to say here.'],
  ],
  'Figure of a matrix': [
    ['Matrix', 'With its verdict, ready to edit.', block('', SCRAMBLED)],
    [
      'Matrix from a formula',
      'A condition and two domains.',
      block('', 'abs(x - y) <= 2, x: 1..5, y: 1..5'),
    ],
    [
      'Supports',
      'Marks the values that have none.',
      block('view=supports', 'x < y, x: 1..4, y: 1..4'),
    ],
    [
      'Pruning',
      'BC, RC and AC on a subdomain.',
      block('view=pruning keep="y=2" level=bc', DIFFERENT),
    ],
    ['Conditions', 'The two conditions of Theorem 1.', block('view=conditions', SCRAMBLED)],
    [
      'Median',
      'Three pairs and their median.',
      block('view=median points="(a,4) (b,2) (d,3)"', STAIRCASES),
    ],
    ['Graph of zeros', 'With its components in colour.', block('view=graph', SCRAMBLED)],
    ['Partition', 'The two staircases and the three parts.', block('view=partition', STAIRCASES)],
    ['Reordering', 'The algorithm, stage by stage.', block('view=reordering', SCRAMBLED)],
    [
      'Before and after',
      'The same subdomain in two orders.',
      block('view=before-after step=end', SCRAMBLED),
    ],
    ['Working orders', 'How many there are, and which.', block('view=orders', STAIRCASES)],
    ['Obstruction', 'Why no order works.', block('view=obstruction', NO_ORDER)],
    [
      'Proof',
      'Lemma 1, Lemma 2 or an obstruction, in pictures.',
      block('view=proof proves=lemma-2', SCRAMBLED),
    ],
    ['Map', 'Every subdomain, and where BC loses.', block('view=map', DIFFERENT)],
    ['Nearest', 'The best order and the least repair.', block('view=nearest', NO_ORDER)],
    ['Table', 'A constraint on three variables, in slices.', block('', TABLE)],
    ['Projections', 'A table’s pairs of variables.', block('view=projections', TABLE)],
  ],
  'Figure of a network': [
    ['Network', 'Its graph and its verdict.', block('view=network', CHAIN)],
    ['Propagation', 'Pruning, arc by arc.', block('view=propagation level=ac', CHAIN)],
    [
      'Shared order',
      'One order for several constraints.',
      block('view=shared-order variable=y', PARITIES),
    ],
    ['Search', 'The trees of two methods.', block('view=search methods=fc,ac', COLOURS)],
    [
      'Detection',
      'How many constraints qualify as a search goes deeper.',
      block('view=detection', COLOURS),
    ],
  ],
  Prediction: [
    ['Is BC enough?', 'Whether BC equals AC in this order.', block('ask=equivalent', SCRAMBLED)],
    [
      'Does some order work?',
      'Whether reordering can fix it.',
      block('view=obstruction ask=reorderable', NO_ORDER),
    ],
    [
      'What is removed?',
      'By one level, on a subdomain.',
      block('view=pruning keep="y=2" level=ac ask=removed', DIFFERENT),
    ],
    ['How many solutions?', 'Of a network.', block('view=search ask=solutions', CHAIN)],
    [
      'Your own words and choices',
      'The engine still finds the right one.',
      `${block('view=graph ask=components', SCRAMBLED)}\n\n${OWN_CHOICES}`,
    ],
  ],
  Exercise: [
    ['Prune', 'Say what BC or AC removes.', block('exercise=prune level=ac keep="y=2"', DIFFERENT)],
    [
      'Find a counterexample',
      'A subdomain on which BC and AC differ.',
      block('exercise=counterexample', SCRAMBLED),
    ],
    ['Find an order', 'Drag the lines into two staircases.', block('exercise=order', SCRAMBLED)],
    [
      'Find an obstruction',
      'Three rows and three columns that no order mends.',
      block('exercise=obstruction', NO_ORDER),
    ],
    ['Repair', 'Flip one cell so that the order works.', block('exercise=repair', ONE_FLIP_OFF)],
  ],
};

export const BLOCK_MENU: readonly MenuBlock[] = Object.entries(GROUPS).flatMap(([group, entries]) =>
  entries.map(([name, hint, text]) => ({ group: group as MenuBlock['group'], name, hint, text })),
);
