// The rows that are measured in the built app, in Chromium.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Browser, Page } from '@playwright/test';
import { digitsOf } from '../src/core/formats/document/rowText.ts';
import { seededRandom } from '../src/core/basics/random/random.ts';
import { COLUMNS, ROWS } from '../src/core/basics/grid/axes.ts';
import {
  editLatency,
  editMany,
  frameTimes,
  mapLatency,
  slideLatency,
  type Motion,
} from './inPage.ts';
import { inputOf, type Kind } from './inputs.ts';
import { longestTask, until } from './longTasks.ts';
import { quantile, type Row } from './measure.ts';

export interface Bench {
  readonly browser: Browser;
  readonly address: string;
  /** For the files to open. */
  readonly folder: string;
}

/** With the Workbench's tools open, unless it is for a first visit. */
export async function freshPage({ browser, address }: Bench, isFirstVisit = false): Promise<Page> {
  for (const context of browser.contexts()) await context.close();
  const page = await browser.newPage({
    viewport: { width: 1366, height: 768 },
    serviceWorkers: 'block',
  });
  await page.goto(address, { waitUntil: 'networkidle' });
  if (!isFirstVisit) await page.getByRole('button', { name: 'Tools', exact: true }).click();
  await page.evaluate(`Math.random = (${seededRandom})(1)`);
  page.setDefaultTimeout(120_000);
  return page;
}

/** Gives what picks the file, so that finding the picker is not measured. */
export async function pickerFor(page: Page, file: string): Promise<() => Promise<void>> {
  const picker = await page.getByLabel('Open file', { exact: true }).elementHandle();
  if (!picker) throw new Error('The page has no file picker.');
  return () => picker.setInputFiles(file);
}

const SAVED = '[data-saving=saved]';

/** Gives what opens the matrix and waits until it is saved. */
async function openerOf(
  { folder }: Bench,
  page: Page,
  kind: Kind,
  size: number,
): Promise<() => Promise<void>> {
  const grid = inputOf(kind, size);
  const file = join(folder, `${kind}-${size}.csv`);
  writeFileSync(
    file,
    grid[ROWS].map((row) => digitsOf(row, grid[COLUMNS].length).join()).join('\n'),
  );
  const pick = await pickerFor(page, file);
  return async () => {
    await pick();
    await until(page, `[aria-rowcount="${size + 1}"]`);
    await until(page, SAVED);
  };
}

async function pageWith(bench: Bench, kind: Kind, size: number): Promise<Page> {
  const page = await freshPage(bench);
  const open = await openerOf(bench, page, kind, size);
  await open();
  await page.keyboard.press('Escape');
  return page;
}

const press = (page: Page, name: string): Promise<void> =>
  page.getByRole('button', { name, exact: true }).click();
const focusCell = (page: Page): Promise<void> =>
  page.locator('[role=gridcell][tabindex="0"]').focus();
export const oneFrame = async (page: Page): Promise<number> =>
  quantile(await page.evaluate(frameTimes, 'repaint' as const), 0.5);

async function* frames(bench: Bench): AsyncGenerator<Row> {
  const page = await pageWith(bench, 'scrambled', 4096);
  const slowest = async (motion: Motion): Promise<number> =>
    quantile(await page.evaluate(frameTimes, motion), 0.95);
  const baseline = await slowest('repaint');
  const row = async (motion: Motion, input: string): Promise<Row> => ({
    what: `95th percentile frame: ${motion}`,
    input,
    measured: await slowest(motion),
    baseline,
    unit: 'ms',
    atMost: 1.5,
  });
  const moveAbout = async function* (input: string): AsyncGenerator<Row> {
    yield await row('zoom', input);
    await press(page, 'Zoom in');
    yield await row('pan', input);
    await press(page, 'Fit the whole matrix');
  };
  yield* moveAbout('scrambled 4,096²');
  const slide = await page.evaluate(frameTimes, 'reorder' as const);
  const reordering = { input: 'scrambled 4,096²', baseline, unit: 'ms' } as const;
  yield {
    ...reordering,
    what: '95th percentile frame: reorder',
    measured: quantile(slide, 0.95),
    atMost: 1.5,
  };
  await page.locator('[data-saving=saved]').waitFor();
  yield* moveAbout('staircase 4,096²');
  await page.getByRole('radio', { name: 'AC' }).check();
  // A subdomain with hundreds of holes, and more steps than will be timed.
  do await press(page, 'Select random');
  while (Number(await page.getByRole('slider', { name: 'Step' }).getAttribute('max')) < 2000);
  yield await row('prune', 'staircase 4,096²');
}

async function* edits(bench: Bench): AsyncGenerator<Row> {
  for (const size of [8, 64, 256, 4096]) {
    const page = await pageWith(bench, 'scrambled', size);
    const baseline = await oneFrame(page);
    await focusCell(page);
    const samples: number[][] = [];
    for (let edit = 0; edit < 21; edit++) {
      samples.push(await page.evaluate(editLatency));
      await page.waitForTimeout(100);
    }
    const [cell, verdict] = [0, 1].map((index) =>
      quantile(
        samples.map((sample) => sample[index]),
        0.5,
      ),
    );
    const input = `scrambled ${size.toLocaleString('en-US')}²`;
    yield {
      what: 'edit to painted cell, beside a frame',
      input,
      measured: cell,
      baseline,
      unit: 'ms',
      atMost: 1,
    };
    yield {
      what: 'edit to painted verdict',
      input,
      measured: verdict,
      baseline,
      unit: 'ms',
      atMost: size > 256 ? 6 : 2,
    };
  }
}

async function* map(bench: Bench): AsyncGenerator<Row> {
  const page = await pageWith(bench, 'random', 10);
  const baseline = await oneFrame(page);
  const [first, all] = await page.evaluate(mapLatency);
  await page.locator('.map-caption', { hasText: '1,046,529 subdomains' }).waitFor();
  yield {
    what: 'map: first picture, beside a frame',
    input: 'random 10²',
    measured: first,
    baseline,
    unit: 'ms',
    atMost: 10,
  };
  yield {
    what: 'map: all 1,046,529 points',
    input: 'random 10²',
    measured: all,
    baseline,
    unit: 'ms',
    atMost: 120,
  };
}

async function* tasks(bench: Bench): AsyncGenerator<Row> {
  // No order suits a random matrix, so its lines are shuffled instead.
  for (const [kind, command] of [
    ['scrambled', 'Reorder'],
    ['random', 'Shuffle'],
  ] as const) {
    const page = await freshPage(bench);
    const baseline = await oneFrame(page);
    const input = `${kind} 4,096²`;
    const open = await openerOf(bench, page, kind, 4096);
    yield await longestTask(page, 'opening a CSV file', input, open);
    if (command === 'Shuffle') {
      await press(page, 'Arrange');
      await until(page, '[role=menuitem]');
    }
    for (const name of [command, 'Undo']) {
      let measured = 0;
      yield await longestTask(page, name, input, async () => {
        measured = await page.evaluate(slideLatency, name);
        await until(page, '.matrix-surface:not(:has([aria-busy=true]))');
        await until(page, SAVED);
      });
      yield {
        what: `${name} to the slide’s first frame`,
        input,
        measured,
        baseline,
        unit: 'ms',
        atMost: 12,
      };
    }
    yield await longestTask(page, 'opening it again', input, async () => {
      await open();
      await page.waitForFunction(
        () => document.querySelector('.notices')?.textContent.includes('My work already'),
        null,
        { polling: 50 },
      );
    });
  }
}

async function* memory(bench: Bench): AsyncGenerator<Row> {
  const page = await pageWith(bench, 'scrambled', 4096);
  const inspector = await page.context().newCDPSession(page);
  const used = async (): Promise<number> => {
    await page.locator('[data-saving=saved]').waitFor();
    await inspector.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = await inspector.send('Runtime.getHeapUsage');
    return (usedSize + backingStorageSize) / 1e6;
  };
  const before = await used();
  await focusCell(page);
  await page.evaluate(editMany, 1000);
  await page.locator('[aria-rowindex="1002"] :focus').waitFor({ state: 'attached' });
  yield {
    what: 'memory added by 1,000 edits',
    input: 'scrambled 4,096²',
    measured: (await used()) - before,
    unit: 'MB',
    atMost: 50,
  };
}

async function* script(bench: Bench): AsyncGenerator<Row> {
  const page = await freshPage(bench, true);
  const loaded = await page.evaluate(() =>
    performance.getEntriesByType('resource').map(({ name }) => new URL(name).pathname),
  );
  const bytes = loaded
    .filter((path) => path.endsWith('.js'))
    .reduce((sum, path) => sum + gzipSync(readFileSync(`dist/app${path}`)).length, 0);
  yield {
    what: 'gzipped JavaScript of the first screen',
    input: '',
    measured: bytes / 1000,
    unit: 'kB',
    atMost: 180,
  };
}

export const PAGE_GROUPS = { frames, edits, map, tasks, memory, script };
