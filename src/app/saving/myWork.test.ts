import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { writeCompactDocument } from '../../core/formats/document/writeDocument.ts';
import { readProblem } from '../../core/formats/readProblem.ts';
import { outlineLesson } from '../../core/teaching/lesson/outline.ts';
import { archiveOf } from './archive.ts';
import { extendTitle, renameLesson, summaryOfLesson } from './lessonText.ts';
import { lessonContent } from './savable.ts';
import { searchWorks } from './search.ts';

const work = (title, input = '01\n11') => ({
  title,
  size: '2 × 2',
  text: writeCompactDocument({ title: 'Former title', problem: readProblem(input).problem }),
});

describe('a lesson’s title', () => {
  const TEXTS = [
    '# Plain\n\n## One\n',
    '---\nstaircase: 1\n---\n# After *front* matter ##\n',
    '---\ntitle: In the front matter\n---\n## One\n',
    'Underlined\n===\n\nWords.\n',
    '# With an id {#top}\n',
    '```staircase\n# a comment\n01\n11\n```\n',
    '## One\n\n# Not the title\n',
    '',
  ];

  test.each(TEXTS)('is listed, renamed and copied as the reader has it: %j', (text) => {
    const { title, sections } = outlineLesson(text);
    expect(summaryOfLesson(text).title).toBe(title);
    expect(outlineLesson(extendTitle(text, ' (copy)')).title).toBe(`${title} (copy)`);
    const name = String.raw`*a* $1 <b> [c] \d &amp; {#e} #`;
    const renamed = renameLesson(text, name);
    expect([outlineLesson(renamed).title, summaryOfLesson(renamed).title]).toEqual([name, name]);
    expect(outlineLesson(renamed).sections).toHaveLength(sections.length);
  });
});

test('the zip file has every work, under safe and distinct names', () => {
  const works = [
    ...['a.csv', 'A', 'a-2', '../../x', 'CON', '', 'é', 'e\u0301'].map((title) => work(title)),
    lessonContent('# a\n'),
    { title: 'Damaged', text: 7 },
  ];
  const files = unzipSync(archiveOf(works, {}));
  expect(Object.keys(files).join(' ')).toBe(
    'a.json A-2.json a-2-2.json x.json CON-work.json matrix.json é.json é-2.json a.md Damaged.json staircase-backup.json',
  );
  expect(readProblem(files['x.json']).title).toBe('../../x');
  expect(strFromU8(files['a.md'])).toBe('# a\n');
});

test('search finds titles first, then labels, formulas and prose, and never the format’s own words', () => {
  const works = [
    lessonContent('# Week 1\n\nOn the café.'),
    work('Menu', ',tea,Café\nAnn,0,1\nBo,1,1'),
    work('Cafe hours', 'x + y <= 3, x: 1..2, y: 1..2'),
  ];
  const found = (query) => searchWorks(works, query).map(({ title }) => title);
  expect(found('CAFE')).toEqual(['Cafe hours', 'Week 1', 'Menu']);
  expect(found('tea ann')).toEqual(['Menu']);
  expect(found('<= 3')).toEqual(['Cafe hours']);
  expect(found('relations')).toEqual([]);
  expect(found(' ')).toHaveLength(3);
});
