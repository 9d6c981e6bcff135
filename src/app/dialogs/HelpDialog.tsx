import { Fragment, type ReactNode } from 'react';
import { Dialog, type Closable } from '../../components/controls/Dialog.tsx';
import { GLOSSARY } from '../../components/text/glossary.ts';
import { GlossaryText } from '../../components/text/GlossaryText.tsx';
import { COMMANDS, type Command } from '../commands/commands.ts';
import { prefer, usePreferences } from '../page/preferences.ts';

type Entry = readonly [string, ReactNode];

const IDEAS: Entry[] = (['pruning', 'ac', 'bc', 'rc', 'support'] as const).map((term) => [
  GLOSSARY[term].name,
  <GlossaryText of={term} />,
]);

const GESTURES: Entry[] = [
  ['Tools', 'Press Tools above the matrix for its menus, Select, Block, zoom and Enlarge.'],
  [
    'Edit cells',
    'Click a cell to flip it between 1, allowed, and 0, forbidden. Drag to paint several.',
  ],
  [
    'Select labels',
    'Click or drag over labels to keep values or leave them out. Pruning starts from the selected values, the subdomain.',
  ],
  [
    'Move by the grips',
    'Drag the dots that appear at the end of a row or column to move it. Click them to rename, insert or delete.',
  ],
  [
    'Mark a block',
    'Drag with Shift, or with the Block tool, over cells or labels. Fill, copy or paste the block, or move its lines by a grip.',
  ],
  [
    'Zoom and pan',
    'Pinch, or hold Ctrl and turn the wheel. Pan with the wheel, two fingers or the Pan tool.',
  ],
];

const KEYS: Entry[] = [
  ['Arrows', 'Move over cells and onto labels'],
  ['Space', 'Flip a cell or a block; select a label'],
  ['0, 1', 'Forbid or allow a cell or a block'],
  ['Shift+Arrow', 'Mark a block of cells or lines'],
  ['Ctrl+C, X, V', 'Copy, cut or paste cells'],
  ['Alt+Arrow', 'Move the rows or columns'],
  ['Alt+Shift+Arrow', 'Paint or select along the way'],
  ['Enter', 'On a label: its menu'],
  ['F2, Insert, Delete', 'On a label: rename, add, delete'],
  ['+, −', 'Zoom'],
  ['Page Down, Page Up', 'Outside the matrix: step the player'],
  ['→, ←', 'While presenting: step the slides and the player'],
  ...Object.values<Command>(COMMANDS).flatMap(({ keys, label }): Entry[] =>
    keys ? [[keys[0], label]] : [],
  ),
];

function Section({
  title,
  entries,
}: {
  readonly title: string;
  readonly entries: readonly Entry[];
}): ReactNode {
  return (
    <section>
      <h3>{title}</h3>
      <dl className={entries === KEYS ? 'keys' : undefined}>
        {entries.map(([name, meaning]) => (
          <Fragment key={name}>
            <dt>{name}</dt>
            <dd className="soft">{meaning}</dd>
          </Fragment>
        ))}
      </dl>
    </section>
  );
}

export default function HelpDialog({ onClose }: Closable): ReactNode {
  const { hasLetterKeys } = usePreferences();
  return (
    <Dialog title="How Staircase works" size="wide" onClose={onClose}>
      <div className="help">
        <Section title="Three ways to prune" entries={IDEAS} />
        <Section title="Mouse and touch" entries={GESTURES} />
        <Section title="Keyboard" entries={KEYS} />
      </div>
      <label className="choice letter-keys">
        <input
          type="checkbox"
          checked={hasLetterKeys}
          onChange={() => prefer({ hasLetterKeys: !hasLetterKeys })}
        />
        Use the shortcuts that are a single letter or sign
      </label>
      <p className="credit small soft">
        Definitions, lemmas and propositions are numbered as in Christian Bessiere, Thierry Petit
        and Bruno Zanuttini, <cite>Making Bound Consistency as Effective as Arc Consistency</cite>,
        IJCAI 2009.
      </p>
    </Dialog>
  );
}
