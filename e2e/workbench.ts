import { readFileSync } from 'node:fs';
import { expect, type Locator, type Page } from '@playwright/test';
import { withReusedPage } from './reusedPage.ts';

export { expect };

export async function centreOf(target: Locator) {
  const { x, y, width, height } = await target.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** The Workbench as a user sees it. Rows and columns are counted from 0. */
export class Workbench {
  constructor(readonly page: Page) {}

  get grid() {
    return this.page.getByRole('grid', { name: 'Constraint matrix' });
  }
  get verdict() {
    return this.page.getByRole('status', { name: 'Verdict' });
  }
  get narration() {
    return this.page.locator('.narration p');
  }
  get slider() {
    return this.page.getByRole('slider', { name: 'Step' });
  }
  get nodes() {
    return this.panel('Graph of zeros').getByRole('img');
  }

  panel = (name: string) => this.page.getByRole('region', { name });
  button = (name: string) => this.page.getByRole('button', { name, exact: true });
  tab = (name: string) => this.page.getByRole('tab', { name, exact: true });
  press = (name: string) => this.button(name).click();
  mark = (name: string) => this.page.locator(`[data-mark="${name}"]`);
  grip = (name: string) => this.page.locator(`[data-grip="${name}"]`);
  rowLabel = (name: string) => this.grid.getByRole('rowheader', { name, exact: true });
  columnLabel = (name: string) => this.grid.getByRole('columnheader', { name, exact: true });
  cell = (row: number, column: number) =>
    this.grid.locator(`[aria-rowindex="${row + 2}"] [aria-colindex="${column + 2}"]`);

  /** The cells, as "011/101/110". */
  picture = () =>
    this.grid
      .locator('[role=row]:has([role=gridcell])')
      .evaluateAll((rows) =>
        rows
          .map((row) =>
            [...row.querySelectorAll('[role=gridcell]')].map((cell) => cell.textContent).join(''),
          )
          .join('/'),
      );
  labels = async () =>
    [
      await this.grid.getByRole('rowheader').allTextContents(),
      await this.grid.getByRole('columnheader').allTextContents(),
    ]
      .map((labels) => labels.join(' '))
      .join(' | ');
  selected = async () =>
    (await this.grid.locator('[aria-selected=true]').allTextContents()).join(' ');
  kept = async (level: string) =>
    (
      await this.page
        .locator(`[data-level=${level}] [data-mark=value]:not([data-removed])`)
        .allTextContents()
    ).join(' ');
  litCells = () =>
    this.page
      .locator('[data-mark=lit]')
      .evaluateAll((marks) => marks.map((mark) => mark.dataset.lit.split(',').map(Number)).sort());

  expectPicture = (picture: string) => expect.poll(this.picture).toBe(picture);
  expectLabels = (labels: string) => expect.poll(this.labels).toBe(labels);
  expectVerdict = (verdict: string) =>
    expect(this.verdict).toHaveAttribute('data-verdict', verdict);

  pick = (content: string | Buffer, name = 'matrix.csv') =>
    this.page
      .getByLabel('Open file')
      .setInputFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(content) });

  /** Opens a picture with rows a, b, c… and columns 1, 2, 3… */
  async open(picture: string) {
    const rows = picture.split('/');
    const header = [...rows[0]].map((_, column) => `,${column + 1}`).join('');
    await this.pick(
      [header, ...rows.map((row, index) => [String.fromCharCode(97 + index), ...row].join())].join(
        '\n',
      ),
    );
    await this.expectPicture(picture);
  }

  /** Through the real clipboard. */
  async paste(text: string) {
    await this.page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await this.page.evaluate((content) => navigator.clipboard.writeText(content), text);
    await this.keys('Control+v');
  }

  async download(button: string) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), this.press(button)]);
    return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
  }

  /** Another tab of the same browser. */
  async newTab(address = './') {
    const tab = new Workbench(await this.page.context().newPage());
    await tab.page.goto(address);
    await expect(tab.verdict).toBeVisible();
    return tab;
  }

  expectSaved = () => expect(this.page.locator('[data-saving]')).toHaveText('Saved');

  /** A command of the top bar, which has it in its menu where it lacks the room. */
  async command(name: string) {
    const bar = this.page.locator('.top-bar');
    const menu = bar.getByRole('button', { name: /^(More|Menu)$/ });
    const button = bar.getByRole('button', { name, exact: true });
    await expect(menu).toBeVisible();
    if (await button.count()) return button.click();
    await menu.click();
    await this.page.getByRole('menuitem', { name, exact: true }).click();
    await expect(this.page.getByRole('menu')).toHaveCount(0);
  }

  async savedTitles() {
    await this.command('My work');
    await expect(
      this.page
        .getByRole('dialog')
        .getByText(/Nothing yet|×|variables/)
        .first(),
    ).toBeVisible();
    const titles = await this.page.locator('.saved-work strong').allTextContents();
    await this.keys('Escape');
    return titles.sort();
  }

  async example(title: string) {
    await this.command('Examples');
    await this.page.getByRole('dialog').getByText(title, { exact: true }).click();
    await expect(this.page.getByRole('heading', { name: title })).toBeVisible();
    await this.page.mouse.move(0, 0);
  }

  /** An 8 × 8 example with rows a to h and columns 1 to 8, scrambled, of which 1 to 4 are selected. */
  openLettered = () => this.example('Two hidden staircases');

  /** Opens the tab Why, and gives its panel. */
  async why() {
    await this.tab('Why').click();
    return this.panel('Why');
  }

  /** Resolves once the item has run, which is when the focus is back on the menu's button. */
  async choose(menu: string, item: string) {
    await this.press(menu);
    await this.page.getByRole('menuitem', { name: item }).click();
    await this.page.waitForFunction(() =>
      document.activeElement.matches('[aria-haspopup=menu], dialog *'),
    );
  }

  async generate(kind: string, rows: number, columns: number, shuffle = false) {
    await this.choose('Edit', 'Generate');
    await this.page.getByRole('radio', { name: kind }).check();
    await this.page.getByRole('spinbutton', { name: 'Rows' }).fill(String(rows));
    await this.page.getByRole('spinbutton', { name: 'Columns' }).fill(String(columns));
    await this.page.getByRole('checkbox', { name: 'Shuffle' }).setChecked(shuffle);
    await this.press('Generate');
  }

  /** Presses on `from` and moves to `to` in one jump, without letting go. */
  async hold(from: Locator, to: Locator) {
    const [start, end] = [await centreOf(from), await centreOf(to)];
    await this.page.mouse.move(start.x, start.y);
    await this.page.mouse.down();
    await this.page.mouse.move(end.x, end.y);
  }

  async drag(from: Locator, to: Locator) {
    await this.hold(from, to);
    await this.page.mouse.up();
  }

  async keys(...keys: string[]) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** The colour painted in a cell, clear of its digit. */
  async colourOf(row: number, column: number) {
    const { x, y, width, height } = await this.cell(row, column).boundingBox();
    return this.page.locator('.matrix-surface canvas').evaluate(
      (canvas: HTMLCanvasElement, point) => {
        const { left, top } = canvas.getBoundingClientRect();
        const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
        copy.drawImage(canvas, 0, 0);
        const [red, green, blue] = copy.getImageData(
          (point.x - left) * devicePixelRatio,
          (point.y - top) * devicePixelRatio,
          1,
          1,
        ).data;
        return `rgb(${red}, ${green}, ${blue})`;
      },
      { x: x + width * 0.22, y: y + height * 0.22 },
    );
  }
}

/** Runs in the page, before the app. */
function preferTools() {
  try {
    localStorage['staircase:preferences'] ??= '{"state":{"opened":"tools"},"version":0}';
  } catch {
    // A blank page and a sandboxed frame have no storage.
  }
}

/** Every test starts on a fresh page, and fails on a console error or a request to another host. */
export const test = withReusedPage.extend<{
  app: Workbench;
  complaints: string[];
  startAt: string | null;
  hasTools: boolean;
}>({
  startAt: ['#/', { option: true }],
  // Most tests start with the Workbench's tools open, as a returning user has them.
  hasTools: [true, { option: true }],
  atEachLoad: ({ hasTools }, use) => use(hasTools ? preferTools : null),
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  complaints: ({}, use) => use([]),
  app: [
    async ({ page, context, baseURL, complaints, startAt, hasClock }, use) => {
      context.on(
        'console',
        (message) =>
          ['error', 'warning'].includes(message.type()) &&
          !message.text().includes('blocked by Playwright') &&
          complaints.push(message.text()),
      );
      context.on('weberror', (error) => complaints.push(String(error.error())));
      context.on(
        'request',
        (request) =>
          /^(blob|data):|^http:\/\/127\.0\.0\.1:/.test(request.url()) ||
          complaints.push(request.url()),
      );
      const app = new Workbench(page);
      if (hasClock) await page.clock.install();
      if (startAt) await page.goto(startAt === '#/' ? baseURL : startAt);
      if (startAt)
        await expect(startAt === '#/' ? app.cell(0, 0) : page.getByRole('main')).toBeVisible();
      await use(app);
      expect(complaints).toEqual([]);
    },
    { auto: true },
  ],
});
