import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LESSON_LIMITS } from '../lesson/limits.ts';
import { lessonFromHandout, writeHandout } from './handoutFile.ts';
import { lessonQuery, readLessonQuery } from './lessonLink.ts';

const APP = `<!doctype html>
<html><head><title>Staircase</title>
<script type="application/json" id="staircase-lesson"></script>
<script type="module">draw("<title>A figure</title>")</script></head></html>
`;

const PIECES = ['</script>', '</title>', '<!--', '<script>', '$&', "$'", '\\', '"', '\n', 'é😀'];
const awkward = fc.string({ unit: fc.constantFrom(...PIECES) });
const read = (query) => readLessonQuery(new URLSearchParams(query));

test('a hand-out gives its text back, and no text or title adds a tag to it', () => {
  const tagsOf = (html) => html.match(/<[^>]*>/g);
  fc.assert(
    fc.property(awkward, awkward, (title, text) => {
      const html = writeHandout(APP, title, text);
      expect(lessonFromHandout(html)).toBe(text);
      expect(tagsOf(html)).toEqual(tagsOf(APP));
      expect(writeHandout(html, 'Other', 'text')).toBe(writeHandout(APP, 'Other', 'text'));
    }),
    { seed: 1 },
  );
  expect(writeHandout(APP, 'x < y & $&', '')).toContain('<title>x &lt; y &amp; $&amp;</title>');
});

test('a page that is not the whole app makes no hand-out, and holds no lesson', () => {
  for (const page of ['<!doctype html><title>Log in</title></html>', APP.slice(0, -20), APP])
    expect(lessonFromHandout(page)).toBeNull();
  for (const page of ['<!doctype html><title>Log in</title></html>', APP.slice(0, -20)])
    expect(() => writeHandout(page, 'A', 'text')).toThrow('incomplete or out of date');
  expect(() => lessonFromHandout(writeHandout(APP, 'A', 'text').replace('text"', ''))).toThrow(
    'damaged',
  );
});

test('a link gives its text back, and one of version 1 stays readable', () => {
  fc.assert(
    fc.property(awkward, (text) => read(`${lessonQuery(text)}).&utm_source=mail`) === text),
    { seed: 1 },
  );
  expect(read('v=1&z=eNpTVjjcWXJ4JRdXSGpFiR4XAC7jBWE')).toBe('# Été\n\nText.\n');
});

test('a link that is cut anywhere is refused, and a changed one never gives another text', () => {
  const text = '# A lesson\n\nWith some words, and some more words.';
  const query = lessonQuery(text);
  for (let at = 0; at < query.length; at++)
    expect(() => read(query.slice(0, at))).toThrow('damaged or was cut short');
  for (let at = 0; at < query.length; at++) {
    const changed = query.slice(0, at) + (query[at] === 'g' ? 'w' : 'g') + query.slice(at + 1);
    try {
      // A few bits are spare.
      expect(read(changed)).toBe(text);
    } catch (error) {
      expect(error.kind).toBe('damaged');
    }
  }
  expect(() => read(query.replace('v=1', 'v=2'))).toThrow('newer Staircase');
});

test('the limit holds while a link is unpacked', () => {
  const queryOf = (size) => `v=1&z=${deflateSync(Buffer.alloc(size, ' ')).toString('base64url')}`;
  expect(read(queryOf(LESSON_LIMITS.bytes))).toHaveLength(LESSON_LIMITS.bytes);
  expect(() => read(queryOf(LESSON_LIMITS.bytes + 1))).toThrow('limit of 2 MiB');
  // Its end is missing, which only unpacking all of it would find.
  expect(() => read(queryOf(6 * LESSON_LIMITS.bytes).slice(0, -40))).toThrow('limit of 2 MiB');
});
