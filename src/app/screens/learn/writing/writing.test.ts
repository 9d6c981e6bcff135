import { CompletionContext } from '@codemirror/autocomplete';
import { EditorState } from '@codemirror/state';
import { expect, test } from 'vitest';
import { BLOCK_MENU } from '../../../../core/teaching/lesson/blockMenu.ts';
import { readLesson } from '../../../../core/teaching/lesson/readLesson.ts';
import { completeLesson } from './completion.ts';
import { insertionOf } from './inserting.ts';
import { lessonLanguage } from './language.ts';
import { remarksOn } from './remarks.ts';
import { STARTING_TEXT } from './startingText.ts';

const stateAt = (doc, anchor = doc.length) =>
  EditorState.create({ doc, selection: { anchor }, extensions: lessonLanguage });

test('a block from the menu leaves the starting text sound, wherever the cursor is', () => {
  const known = new Map();
  const figuresOf = (text) =>
    readLesson(text, known).sections.flatMap(({ figure }) => figure?.source ?? []);
  const before = figuresOf(STARTING_TEXT);
  const blocks = ['Section', 'Speaker’s notes', 'Find an order'].map((wanted) =>
    BLOCK_MENU.find(({ name }) => name === wanted),
  );
  for (const block of blocks)
    for (const anchor of [
      0,
      30,
      ...['b 0 1', 'NOTES', 'keep='].map((words) => STARTING_TEXT.indexOf(words)),
      STARTING_TEXT.length,
    ]) {
      const state = stateAt(STARTING_TEXT, anchor);
      const text = state.update(insertionOf(state, block)).state.doc.toString();
      const lesson = readLesson(text, known);
      expect(remarksOn(lesson)).toEqual([]);
      expect(figuresOf(text).filter((source) => !source.startsWith('exercise'))).toEqual(before);
      expect(lesson.sections).toHaveLength(block.name.includes('notes') ? 2 : 3);
      expect(text).toContain(`\n\n${block.text}\n`);
    }
});

test('completion offers what fits at the cursor', () => {
  const offered = (doc) =>
    completeLesson(new CompletionContext(stateAt(doc), doc.length, false))?.options.map(
      ({ label }) => label,
    );
  expect(offered('```staircase level=')).toEqual(['bc', 'rc', 'ac']);
  expect(offered('```staircase view=search ')).toContain('methods');
  for (const unfit of ['view', 'methods'])
    expect(offered('```staircase view=graph ')).not.toContain(unfit);
  expect(offered('> [!')).toContain('NOTES');
  expect(offered('[words](term:')).toContain('support');
  for (const doc of [
    'level=',
    '```staircase keep="x=a; ',
    '```staircase level=bc',
    '```staircase',
    '```',
  ])
    expect(offered(doc)).toBeUndefined();
});

test('TeX that cannot be set is an error at its line', () => {
  const text =
    '# Title\n\nFine $x^2$.\n\n## One\n\nFirst,\nthen $\\nope{x}$.\n\n> [!NOTES] $\\frac{1$\n';
  expect(remarksOn(readLesson(text))).toEqual([
    { kind: 'error', line: 8, message: expect.stringContaining('\\nope') },
    { kind: 'error', line: 10, message: expect.stringContaining('\\frac{1') },
  ]);
});
