import { expect, test } from '@playwright/test';
import { illegibleOn } from './legibility.ts';

const box = (style: string, content: string, more = '') =>
  `<div style="position: relative; white-space: nowrap; ${style}" ${more}>${content}</div>`;
const over = (style: string, content = '') =>
  `<div style="position: absolute; inset: 0; ${style}">${content}</div>`;
const drawing = (content: string, width = 200) =>
  `<svg width="${width}" height="30" viewBox="0 0 200 30"><text y="20">Drawn text</text>${content}</svg>`;
const NARROW = 'width: 30px; overflow: hidden;';
const SHORTENED = `${NARROW} text-overflow: ellipsis`;
const LONG = 'A name of many words';

const PLANTED = [
  ['cut', box(NARROW, 'Too wide')],
  ['cut', box('height: 12px; overflow: clip', 'Too tall')],
  ['cut', drawing('<text x="180" y="20">Past the edge</text>')],
  ['ellipsised', box(SHORTENED, '1000', 'title="1000"')],
  ['ellipsised', box(SHORTENED, LONG)],
  ['ellipsised', box('', '1…', 'title="12"')],
  ['outside the page', box('left: -20px', 'Off the left')],
  ['outside the page', `<div class="slide">${box('top: 800px', 'Under a slide')}</div>`],
  ['scrolled out', box('width: 30px; overflow: auto', 'On a slide', 'class="slide"')],
  ['the page scrolls sideways', box('width: 2000px', 'Wide')],
  ['overlap', box('', `Under${over('', 'Over')}`)],
  ['overlap', drawing('<text x="20" y="24">Over</text>')],
  [
    'covered',
    box('margin-top: 2000px', `Far down${over('background: red; pointer-events: none')}`),
  ],
  ['covered', drawing('<circle cx="20" cy="15" r="12" />')],
  ['small', box('font-size: 17px', 'Small')],
  ['small', box('scale: 0.8', 'Scaled')],
  ['small', drawing('', 150)],
  ['small', '<canvas></canvas>'],
  ['shown while presenting', box('', 'Saved', 'class="notice"')],
  ['shown while presenting', box('height: 9px', '', 'class="grip"')],
];

const LEGIBLE = [
  box('width: 30px; overflow: auto', 'Scrolled to'),
  box(SHORTENED, LONG, `title="${LONG}"`),
  box('line-height: 1', 'Close<br><b>lines</b> x<sub style="font-size: 18px">1</sub>'),
  box('', `${over('background: red')}${box('', 'On a ground')}`),
  box('', `Under a menu<div role="menu">${over('background: red', 'Item')}</div>`),
  box(`${NARROW} clip-path: inset(50%)`, 'For screen readers'),
  drawing(''),
].join('');

test('each kind of illegible text is found, and legible text is not', async ({ page }) => {
  await illegibleOn(page);
  const faultsOf = async (html: string) => {
    await page.evaluate((html) => {
      document.documentElement.toggleAttribute('data-presenting', true);
      document.body.style.font = '20px sans-serif';
      document.body.innerHTML = html;
      document.querySelector('canvas')?.getContext('2d').fillText('0', 9, 9);
    }, html);
    return illegibleOn(page);
  };
  for (const [kind, html] of PLANTED)
    expect(await faultsOf(html), html).toEqual([expect.stringMatching(`^${kind}`)]);
  expect(await faultsOf(LEGIBLE)).toEqual([]);
});
