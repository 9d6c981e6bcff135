import { expect, test } from 'vitest';
import { withoutNotes } from './notes.ts';
import { plainText } from './prose.ts';
import { readLesson } from './readLesson.ts';

const FIGURE = '```staircase ask=equivalent\n0 1\n1 0\n```';
const lessonWith = (text) => `# T\n\n## S\n\n${FIGURE}\n\n${text}\n\n## Next\n\nThe end.\n`;

test.each([
  'PUBLIC\n> [!NOTES] SECRET',
  '> [!TRY] PUBLIC\n> [!NOTES] SECRET\n> SECRET',
  '> [!PREDICT] PUBLIC\n> - Yes\n> - No\n> [!NOTES] SECRET',
  '> [!PREDICT] So?\n> > [!NOTES] SECRET\n> > SECRET\n>\n> - `yes` PUBLIC\n> - No',
  '> PUBLIC\n>\n> [!notes]\n>\n> - SECRET\n>\n> SECRET',
  '> PUBLIC costs $5\n> [!NOTES] SECRET costs $6',
  '> PUBLIC `\n> [!NOTES] SECRET `',
  '>[!Notes]SECRET\nSECRET\n\nPUBLIC',
  '> **[!NOTES]** SECRET\n\nPUBLIC',
  '> \\[!NOTES\\] SECRET\n\nPUBLIC',
  '> [!NOTES]: SECRET\n\nPUBLIC',
  '> [!NOTES](SECRET)\n\nPUBLIC',
  '> ### [!NOTES]\n> SECRET\n\nPUBLIC',
  '> [!NOTES] SECRET\n> [!NOTES] SECRET\n\nPUBLIC',
  '> [!NOTES] SECRET\u2028SECRET\n\nPUBLIC',
  '- [!NOTES] SECRET\n  - SECRET\n- PUBLIC',
  '1. One\n   > [!NOTES] SECRET\n2. PUBLIC',
  '- PUBLIC\n\n        > [!NOTES] SECRET',
  'PUBLIC\n\n    > [!NOTES] SECRET\n    >\n    > SECRET',
  'PUBLIC [!NOTES] SECRET\nSECRET',
  '[!NOTES]\n- SECRET\n- SECRET\n\nPUBLIC',
  '> [!NOTES]\n- SECRET\n- SECRET\n\nPUBLIC',
  '### Small [!NOTES] SECRET\nPUBLIC',
  '| a | b |\n| - | - |\n| c [!NOTES] SECRET | PUBLIC |',
  'PUBLIC\n\n$$\nx\n> [!NOTES] SECRET\n$$',
  'PUBLIC\r\n> [!NOTES] SECRET\r\n> SECRET',
])('the notes in %j go to the speaker alone', (text) => {
  const written = lessonWith(text);
  const { sections, remarks } = readLesson(written);
  const forStudents = withoutNotes(written);
  expect(forStudents).not.toMatch(/SECRET|notes/i);
  const drawn = sections.map((section) => ({ ...section, notes: [] }));
  expect(drawn).toEqual(readLesson(forStudents).sections);
  expect(JSON.stringify(drawn)).toMatch(/PUBLIC.*The end/);
  expect(plainText(sections[0].notes).match(/SECRET/g)).toEqual(text.match(/SECRET/g));
  expect(remarks).toEqual([]);
});

test('a block that is left open keeps no notes', () => {
  for (const fence of ['```staircase', '```text'])
    expect(withoutNotes(`# T\n\n${fence}\n0 1\n\n> [!NOTES] SECRET\n`)).not.toContain('SECRET');
});

test('a tag in code is a sample, and stays', () => {
  const text = lessonWith('Write `> [!NOTES]`, as in\n\n```markdown\n> [!NOTES] Pause.\n```');
  expect(withoutNotes(text)).toBe(text);
});

test('a note keeps its lines and its links', () => {
  const text = '# T\n\n> [!NOTES] See [this].\n> [Not](there)\n\n[this]: https://example.org\n';
  const { notes, remarks } = readLesson(text);
  expect(JSON.stringify(notes)).toContain('https://example.org');
  expect(remarks.map(({ line }) => line)).toEqual([4]);
});
