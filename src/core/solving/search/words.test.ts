import { expect, test } from 'vitest';
import { readNetworkText } from '../../formats/networkText/networkText.ts';
import { blankTree } from './tree.ts';
import { describeRace } from './words.ts';

const narrow = readNetworkText('var x, y, z: 1..9\nx < y\ny < z\nx != z');
const wide = readNetworkText('var x, y, z: 1..200\nx < y\ny < z\nx != z');

function racer(method, figures = {}) {
  const { nodes = 9, ending = 'complete' } = figures;
  const usual = { solutions: 2, checks: 1000, searchMs: 100, setUpMs: 10, qualifying: 3 };
  const isComplete = ending === 'complete';
  return { method, nodes, ending, isComplete, tree: blankTree(nodes), ...usual, ...figures };
}

const said = (racers, problem = wide, race = {}) =>
  describeRace({ racers, runs: 9, stage: 'done', isNarrowed: false, ...race }, problem);
const againstAc = (method, figures, problem = wide) =>
  said([racer('ac'), racer(method, figures)], problem)[1];

test('a gain is given with the number of runs that pay for the set-up', () => {
  const own = racer('own-order', { checks: 50, searchMs: 25, setUpMs: 200 });
  expect(said([own, racer('ac')])).toEqual([
    'There are exactly 2 solutions.',
    'Own-order BC built the same tree as AC: 9 nodes. It made 50 checks against 1,000. ' +
      'It was 4.0 times as fast: 25.0 ms against 100 ms. Finding the orders added 190 ms of ' +
      'set-up, which has paid for itself after 3 runs of this search.',
    'Search times are the best of 9 runs.',
  ]);
  expect(againstAc('own-order', { searchMs: 25, setUpMs: 80 })).toMatch(/within the first run/);
  expect(againstAc('own-order', { searchMs: 25, setUpMs: 9 })).toMatch(/from the first run/);
});

test('where BC does not pay, only the reasons that hold are given', () => {
  expect(againstAc('own-order', {})).toMatch(/about as long.*does not pay here\.$/);
  expect(againstAc('own-order', {}, narrow)).toMatch(/pay here\. Each domain fits in one machine/);
  expect(againstAc('own-order', { qualifying: 1 })).toMatch(/Only 1 of 3 constraints has/);
  expect(againstAc('own-order', { qualifying: 0, searchMs: 50 })).toMatch(/ran AC throughout/);
  expect(againstAc('bc', { nodes: 31, searchMs: 300 })).toMatch(
    /31 nodes, where AC visited 9.*3\.0 times as long.*does not pay.*tree is larger\.$/,
  );
  expect(againstAc('fc', { searchMs: 300 })).not.toMatch(/pay/);
});

test('short times and missing counts are not compared', () => {
  const quick = [
    racer('ac', { searchMs: 0.4 }),
    racer('own-order', { searchMs: 0.1, checks: null }),
  ];
  expect(said(quick).slice(1)).toEqual([
    'Own-order BC built the same tree as AC: 9 nodes.',
    'These searches are too short to time, so no method can be called faster.',
  ]);
  expect(said([racer('ac', { searchMs: 0 }), racer('bt')])[1]).toMatch(
    /took longer: 100 ms against under 0.1 ms/,
  );
  const once = said([racer('ac'), racer('bc', { searchMs: 10 })], wide, { runs: 1 });
  expect(once.join()).not.toMatch(/as fast/);
});

test('trees are called the same only as far as they were compared', () => {
  const other = { ...blankTree(9), positions: new Int32Array(9).fill(1) };
  expect(againstAc('bc', { tree: other })).toMatch(/another tree than AC, but of the same size/);
  const long = { nodes: 500, tree: blankTree(9) };
  expect(said([racer('ac', long), racer('rc', long)])[1]).toMatch(/The first 9 were compared/);
});

test('searches that a limit cut off in different places are not compared', () => {
  const cut = { nodes: 50, ending: 'node-limit', solutions: 0 };
  expect(said([racer('bt', cut), racer('fc')]).slice(1)).toEqual([
    'Backtracking met the limit of 50 nodes, where forward checking finished in 9.',
  ]);
  expect(said([racer('bt', cut), racer('ac', { ...cut, solutions: 1 })])).toEqual([
    'The search found 1 solution, and there may be more.',
    expect.stringMatching(/both met the limit.*cannot be compared/),
  ]);
});

test('a claim about solutions says what it covers', () => {
  const skipped = [{ source: 'sum', count: 1, reason: '' }];
  expect(said([racer('ac')], { ...wide, skipped })[0]).toMatch(/only the part that was read/);
  expect(said([racer('ac', { solutions: 0 })], wide, { isNarrowed: true })).toEqual([
    'There is no solution among the selected values.',
    'AC visited 9 nodes in 100 ms.',
  ]);
  expect(said([racer('ac')], wide, { stage: 'searching' })).toEqual([]);
});
