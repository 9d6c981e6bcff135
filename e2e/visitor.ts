// Walks through the app and inspects each stop. It acts from inside the page, which is far quicker than a pointer.
// Playwright's own clicks would miss, since the page is painted small.
import { crc32 } from 'node:zlib';
import axe from 'axe-core';
import type { CDPSession, Page } from '@playwright/test';
import { DETECTOR } from './legibility.ts';

type Size = readonly [number, number];

/** The visitor acts at the first size. */
export const SIZES: readonly Size[] = [
  [1366, 768],
  [1440, 900],
  [1920, 1080],
  [1024, 768],
  [390, 844],
];
/** The smallest projector and the largest. */
export const PROJECTORS = [SIZES[3], SIZES[2]];
/** A screen of 1366×768 at 200% zoom. */
const ZOOMED: Size = [683, 384];

const sizesFor = (place: string, count: number) =>
  [0, 2].slice(0, count).map((step) => SIZES[(crc32(place) + step) % SIZES.length]);

/** Runs in the page, before the app. */
function prepare() {
  // A window in full screen cannot be resized.
  Object.defineProperty(document, 'fullscreenEnabled', { value: false });
  // Every figure of a long lesson is drawn, without scrolling to it.
  window.IntersectionObserver = class extends IntersectionObserver {
    constructor(listener, options) {
      super(listener, { ...options, rootMargin: '100000px' });
    }
  };
  const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const shown = (selector: string) =>
    [...document.querySelectorAll(selector)].filter((element) => element.checkVisibility());
  const BUSY = 'progress, [aria-busy=true], [data-verdict=pending], .undrawn, .lesson-waiting';
  const patience = () => {
    const end = performance.now() + 90_000;
    return () => performance.now() < end;
  };
  let changes = 0;
  const everything = { subtree: true, childList: true, attributes: true, characterData: true };
  new MutationObserver(() => changes++).observe(document, everything);

  /** Waits until nothing is being worked out, and some frames in a row have changed nothing. */
  async function settle(frames = 1) {
    const mayWait = patience();
    for (let quiet = 0; quiet < frames;) {
      if (!mayWait()) throw new Error(`${location.hash} stays busy: ${shown(BUSY)[0]?.outerHTML}`);
      const before = changes;
      await frame();
      const isBusy = document.fonts.status === 'loading' || shown(BUSY).length > 0;
      quiet = isBusy || changes > before ? 0 : quiet + 1;
    }
  }

  async function find(selector: string, name = '') {
    const words = (text: string) => text?.replace(/[\p{Cf}\s]/gu, '');
    const isNamed = ({ ariaLabel, textContent }) =>
      words(ariaLabel ?? textContent).startsWith(words(name));
    for (const mayWait = patience(); mayWait(); await frame()) {
      const found = shown(selector).find(isNamed);
      if (found) return found;
    }
    throw new Error(`Nothing named “${name}” matches ${selector} at ${location.hash}`);
  }

  const key = (key: string, target: Element = document.body) =>
    target.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }));

  async function press(selector: string, name: string) {
    const control = await find(selector, name);
    if (control.ariaHasPopup === 'menu') key('ArrowDown', control);
    if (control.ariaHasPopup !== 'menu' || control.ariaExpanded !== 'true') control.click();
  }

  /** Axe gets the whole page once, and then the parts that it has not seen in this theme. */
  const audited = new Set();
  async function audit() {
    const parts = shown(
      document.querySelector(':modal') ? ':modal' : 'body > :not(#root), .app > *',
    );
    const isNew = (part: Element) => {
      const look = `${document.documentElement.dataset.theme} ${part.outerHTML.replace(/ style=".*?"/g, '')}`;
      return !audited.has(look) && audited.add(look);
    };
    const isFirst = audited.size === 0;
    const include = parts.filter(isNew);
    if (!include.length) return [];
    const exclude = ['[role=gridcell] + [role=gridcell]', '.gallery li:nth-child(n + 4)'];
    const { violations } = await window.axe.run(isFirst ? { exclude } : { include, exclude }, {
      rules: { 'target-size': { enabled: true } },
      resultTypes: ['violations'],
      preload: false,
    });
    return violations.map(({ id, nodes }) => `axe ${id}: ${nodes[0].html.slice(0, 160)}`);
  }
  window.visitor = { settle, find, key, press, audit };
}

export class Visitor {
  /** Each fault, with the places where it was seen. */
  readonly faults = new Map<string, string[]>();
  private session: CDPSession;
  private size: Size = [0, 0];
  private isPresenting = false;

  /** The whole tour reads every place at every size. The short one takes a share of them. */
  constructor(
    readonly page: Page,
    readonly isWhole: boolean,
  ) {}

  async start(address: string) {
    await this.page.addInitScript(DETECTOR);
    await this.page.addInitScript(prepare);
    await this.page.addInitScript(axe.source);
    this.session = await this.page.context().newCDPSession(this.page);
    await this.page.goto(address);
    await this.resize(SIZES[0]);
    await this.see('main');
  }

  private async run(expression: string) {
    const { result, exceptionDetails } = await this.session.send('Runtime.evaluate', {
      expression,
      awaitPromise: true,
      returnByValue: true,
    });
    if (exceptionDetails) throw new Error(result.description);
    return result.value;
  }

  private act = (action: string, ...parts: string[]) =>
    this.run(
      `Promise.resolve(visitor.${action}(...${JSON.stringify(parts)})).then(() => visitor.settle())`,
    );

  /** Waits for an element whose name starts so. */
  see = (selector: string, name = '') => this.act('find', selector, name);
  press = (name: string, selector = 'button, a') => this.act('press', selector, name);
  key = (key: string) => this.act('key', key);
  has = (selector: string) => this.run(`!!document.querySelector(${JSON.stringify(selector)})`);

  async go(address: string, selector: string, name = '') {
    await this.run(`location.hash = ${JSON.stringify(address)}`);
    await this.see(selector, name);
  }

  async choose(menu: string, item: string) {
    await this.press(menu, '[aria-haspopup=menu]');
    await this.press(item, '[role=menuitem]');
  }

  async present(isPresenting: boolean) {
    if (isPresenting !== this.isPresenting) await this.key('p');
    this.isPresenting = isPresenting;
    if (!isPresenting) await this.resize(SIZES[0]);
    await this.see(isPresenting ? '.presenter-bar' : '.top-bar');
  }

  private async resize([width, height]: Size) {
    if (String(this.size) === String([width, height])) return;
    this.size = [width, height];
    // The page is laid out in full but painted small, which is much quicker.
    await this.session.send('Emulation.setDeviceMetricsOverride', {
      ...{
        width,
        height,
        deviceScaleFactor: 1,
        mobile: false,
        dontSetVisibleSize: true,
        scale: 0.125,
      },
    });
  }

  private note(place: string, faults: string[]) {
    const view = `${place} at ${this.size.join('×')}${this.isPresenting ? ', presenting' : ''}`;
    for (const fault of faults) this.faults.set(fault, [...(this.faults.get(fault) ?? []), view]);
  }

  /** Reads the page at one size. A fault counts if it is still there once the page has long been quiet. */
  async read(place: string, size: Size) {
    await this.resize(size);
    let faults = await this.run('visitor.settle().then(findFaults)');
    if (faults.some((fault) => !this.faults.has(fault)))
      faults = await this.run('visitor.settle(20).then(findFaults)');
    this.note(place, faults);
  }

  private async audit(place: string) {
    this.note(place, await this.run('visitor.settle().then(visitor.audit)'));
  }

  /**
   * Reads the page at some sizes, and runs axe at one of them. The place's name chooses these and
   * the theme, so that they stay the same whatever other places are added or left out.
   */
  async look(place: string, isAudited = true, few = sizesFor(place, 2)) {
    const sizes = this.isWhole ? SIZES.toReversed() : few;
    const turn = isAudited ? crc32(place) : -1;
    if (isAudited) await this.page.emulateMedia({ colorScheme: turn % 2 ? 'dark' : 'light' });
    const isZoomed = turn % 7 >= SIZES.length;
    for (const [at, size] of sizes.entries()) {
      await this.read(place, size);
      if (isAudited && !isZoomed && at === (turn % 7) % sizes.length) await this.audit(place);
    }
    if (isZoomed) {
      await this.resize(ZOOMED);
      await this.audit(place);
      if (await this.run('document.documentElement.scrollWidth > innerWidth'))
        this.note(place, ['the page scrolls sideways']);
    }
    if (!this.isPresenting) await this.resize(SIZES[0]);
  }

  /** Looks at a screen as it is and presented. Axe sees a third of the screens presented. */
  async stop(place: string, isExample = false) {
    const isAuditedPresented = crc32(place) % 3 === 0;
    // The examples share their screens, so the short tour reads each in one way only.
    const isOnce = isExample && !this.isWhole;
    if (!isOnce || !isAuditedPresented)
      await this.look(place, !isOnce && !isAuditedPresented, sizesFor(place, isOnce ? 1 : 2));
    if (isOnce && !isAuditedPresented) return;
    await this.present(true);
    await this.look(place, !isOnce && isAuditedPresented, [PROJECTORS[0]]);
    await this.present(false);
  }

  /** Looks at the dialog that is opening, and closes it. */
  async dialog(place: string) {
    await this.see('dialog[open]');
    await this.look(place);
    await this.press('Close', 'dialog button');
  }
}
