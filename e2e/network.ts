import type { Workbench } from './workbench.ts';

/** The Network screen as a user sees it. */
export const networkOf = (app: Workbench) => ({
  tab: (name: string) => app.page.getByRole('tab', { name }).click(),
  variable: (name: string) => app.button(`Variable ${name}`),
  constraint: (name: string) =>
    app.page.getByRole('button', { name: new RegExp(`^Constraint ${name}(,|$)`) }),
  /** As "c1, equivalent". */
  marks: () =>
    app.page
      .locator('.constraint-node')
      .evaluateAll((nodes) => nodes.map((node) => node.ariaLabel.replace('Constraint ', ''))),
  values: (name: string) => app.page.getByRole('group', { name: `Values of ${name}` }),
  async kept(name: string) {
    const chips = this.values(name).locator('.chip:not(.removed, .left-out)');
    return (await chips.allTextContents()).join(' ');
  },
  queue: app.page.getByRole('list', { name: 'Queue' }).getByRole('button'),

  field: (name: string) => app.page.getByRole('dialog').getByRole('textbox', { name }),

  async text() {
    await app.choose('Edit', 'Edit as text');
    const text = await this.field('Statements').inputValue();
    await app.keys('Escape');
    return text.split('\n').filter(Boolean);
  },

  async write(...statements: string[]) {
    await app.page.getByRole('link', { name: 'Network' }).click();
    await app.page.getByRole('tablist', { name: 'Views' }).waitFor();
    await app.choose('Edit', 'Edit as text');
    await this.field('Statements').fill(statements.join('\n'));
    await app.press('Apply');
  },
});
