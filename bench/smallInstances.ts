// Small files that ask for much work, each beside driverlogw-09, in the command and in the page.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { between, seededRandom, shuffled } from '../src/core/basics/random/random.ts';
import { range } from '../src/core/basics/numbers.ts';
import { DRIVERLOG } from './inputs.ts';
import { quantile, type Row } from './measure.ts';
import { freshPage, type Bench } from './pageRows.ts';

const RADAR =
  process.env.RADAR ?? '../shared/samples/models/RadarSurveillance-8-24-3-2-00.xml.lzma';

const VARIABLES = 60;
const ROUNDS = Number(process.env.ROUNDS ?? 3);

/** Writes seeded instances of 100 conditions each, and gives their paths. */
function wideInstances(folder: string): string[] {
  const random = seededRandom(1);
  const sum = (scope: string[]): string =>
    `add(${scope.map((x) => `mul(${x},${between(1, 9, random)})`)})`;
  const kinds: [
    name: string,
    domain: string,
    arity: number,
    (scope: string[], at: number) => string,
  ][] = [
    ['knapsacks', '0 1', 18, (scope) => `le(${sum(scope)},24)`],
    ['ternary-sums', '0..99', 3, ([x, y, z], at) => `le(add(${x},${y}),add(${z},${at}))`],
    ['unequal-sums', '0..3', 7, (scope) => `ne(${sum(scope)},20)`],
    ['distances', '0..3999', 2, ([x, y], at) => `gt(dist(${x},${y}),${at})`],
  ];
  return kinds.map(([name, domain, arity, condition]) => {
    const constraints = range(100).map((at) => {
      const scope = shuffled(range(VARIABLES), random)
        .slice(0, arity)
        .map((index) => `x[${index}]`);
      return `<intension> ${condition(scope, at)} </intension>`;
    });
    const path = join(folder, `${name}.xml`);
    writeFileSync(
      path,
      `<instance format="XCSP3" type="CSP"><variables><array id="x" size="[${VARIABLES}]"> ${domain} </array></variables><constraints>${constraints.join('\n')}</constraints></instance>`,
    );
    return path;
  });
}

interface Cost {
  readonly ms: number;
  readonly megabytes: number;
}

const SAY_USAGE = `data:text/javascript,process.on('exit',()=>console.error(JSON.stringify(process.resourceUsage())))`;

/** Processor time, and the peak of resident memory. */
function inCommand(file: string): Cost {
  const { status, stderr } = spawnSync(
    process.execPath,
    ['--import', SAY_USAGE, 'dist/node/staircase.js', 'analyze', file],
    { encoding: 'utf8' },
  );
  if (status !== 0) throw new Error(stderr);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(stderr) as NodeJS.ResourceUsage;
  return { ms: (userCPUTime + systemCPUTime) / 1000, megabytes: maxRSS / 1000 };
}

/** The processor time of the page and its workers until the verdict, and their peak memory on Linux. */
async function inPage(bench: Bench, file: string): Promise<Cost> {
  const page = await freshPage(bench);
  const inspector = await bench.browser.newBrowserCDPSession();
  const renderers = async (): Promise<{ id: number; cpuTime: number }[]> =>
    (await inspector.send('SystemInfo.getProcessInfo')).processInfo.filter(
      ({ type }) => type === 'renderer',
    );
  const before = new Map((await renderers()).map(({ id, cpuTime }) => [id, cpuTime]));
  await page.getByLabel('Open file').setInputFiles(file);
  await page
    .getByRole('status', { name: 'Verdict' })
    .filter({ hasText: /constraints? as written|wipes/ })
    .waitFor();
  const after = await renderers();
  await inspector.detach();
  const peaks = after.map(({ id }) => {
    const status = `/proc/${id}/status`;
    return existsSync(status)
      ? Number(/VmHWM:\s*(\d+)/.exec(readFileSync(status, 'utf8'))?.[1])
      : NaN;
  });
  const seconds = after.reduce((sum, { id, cpuTime }) => sum + cpuTime - (before.get(id) ?? 0), 0);
  return { ms: 1000 * seconds, megabytes: Math.max(...peaks) / 1000 };
}

export async function* small(bench: Bench): AsyncGenerator<Row> {
  if (!existsSync(DRIVERLOG))
    return console.warn(`Not measured: ${DRIVERLOG} is missing. Set DRIVERLOG to its path.`);
  if (!existsSync(RADAR)) console.warn(`Not measured: ${RADAR} is missing. Set RADAR to its path.`);
  const files = [DRIVERLOG, ...[RADAR].filter(existsSync), ...wideInstances(bench.folder)];
  const ways = { command: inCommand, page: (file: string) => inPage(bench, file) };
  for (const [where, measure] of Object.entries(ways)) {
    const costs = files.map((): Cost[] => []);
    for (let round = 0; round < ROUNDS; round++)
      for (const [index, file] of files.entries()) costs[index].push(await measure(file));
    const [baseline, ...times] = costs.map((own) =>
      quantile(
        own.map(({ ms }) => ms),
        0.5,
      ),
    );
    for (const [index, measured] of times.entries()) {
      const input = basename(files[index + 1]).replace(/(-\d+)*\.xml.*/, '');
      yield {
        what: `${where}, beside driverlogw-09`,
        input,
        measured,
        baseline,
        unit: 'ms',
        atMost: 5,
      };
      const peak = Math.max(...costs[index + 1].map(({ megabytes }) => megabytes));
      if (peak)
        yield { what: `${where}: peak memory`, input, measured: peak, unit: 'MB', atMost: 1000 };
    }
  }
}
