import { TOURS } from './stops.ts';
import { Visitor } from './visitor.ts';
import { expect, test } from './workbench.ts';

const SHORT_TOUR = 'first|network|atlas';

test.describe('the tour', () => {
  // The visitor sets the size of the page itself.
  test.use({ startAt: null, hasTools: false, viewport: { width: 240, height: 135 } });

  for (const [title, all] of Object.entries(TOURS)) {
    test(`${title}: all text can be read, and axe finds nothing`, async ({ app, page }, {
      config,
    }) => {
      const isWhole = config.metadata.isWholeTour === true;
      const wanted = new RegExp(
        `^(${process.env.STAIRCASE_TOUR ?? (isWhole ? '.*' : SHORT_TOUR)})$`,
      );
      const parts = Object.entries(all).filter(([name]) => wanted.test(name));
      test.skip(!parts.length, 'None of its parts is wanted.');
      test.setTimeout(600_000);
      const visitor = new Visitor(page, isWhole);
      await visitor.start('./');
      for (const [name, part] of parts) await test.step(name, () => part(visitor, app));
      const found = [...visitor.faults].map(([fault, views]) => `${fault}, at ${views.join('; ')}`);
      expect(found).toEqual([]);
    });
  }
});

for (const address of ['#/', '#/network', '#/learn/exercises?set=1&n=3']) {
  test(`Tab reaches every control of ${address}, and shows where it is`, async ({ app, page }) => {
    await page.goto(address);
    await expect(
      page
        .locator(address === '#/network' ? '.network-screen .status-mark' : '[role=gridcell]')
        .first(),
    ).toBeVisible();
    const controls = 'a[href], button:enabled, input:enabled, select:enabled';
    const unseen = [];
    for (let stop = 0; stop < 120; stop++) {
      await app.keys('Tab');
      const { isNew, isShown, html } = await page.evaluate(() => {
        const element = document.activeElement as HTMLElement;
        const isNew = !element.dataset.reached;
        element.dataset.reached = 'true';
        const isShown = [element, element.firstElementChild].some(
          (part) => part && getComputedStyle(part).outlineStyle !== 'none',
        );
        return {
          isNew,
          isShown: isShown || element === document.body,
          html: element.outerHTML.slice(0, 120),
        };
      });
      if (!isNew) break;
      if (!isShown) unseen.push(html);
    }
    expect(unseen).toEqual([]);
    // Arrows move within a group of tabs or radio buttons, and a variable's + follows once it is chosen.
    const missed = page.locator(
      `:is(${controls}):not([data-reached], [role=tab], [type=radio], .connector[tabindex='-1']):visible`,
    );
    expect(
      await missed.evaluateAll((all) => all.map((element) => element.outerHTML.slice(0, 120))),
    ).toEqual([]);
  });
}
