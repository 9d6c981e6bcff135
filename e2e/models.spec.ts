import { expect, test } from './workbench.ts';

const FILES = {
  'model.mzn': 'include "rules.mzn";\nint: n;\nvar 1..n: x;\nvar 1..n: y;\nsolve satisfy;',
  'rules.mzn': 'constraint x < y;',
  'three.dzn': 'n = 3;',
  'two.dzn': 'n = 2;',
};
const files = (...names) =>
  names.map((name) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(FILES[name]) }));

test('a model opens with its data and includes, and either half asks for the other', async ({
  app,
  page,
}) => {
  const pick = (...names) => page.getByLabel('Open file').setInputFiles(files(...names));
  await pick('three.dzn', 'rules.mzn', 'model.mzn');
  await app.expectPicture('011/001/000');

  await pick('model.mzn', 'rules.mzn');
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    app.press('Choose its data…'),
  ]);
  await chooser.setFiles(files('two.dzn'));
  await app.expectPicture('01/00');

  await pick('three.dzn');
  await expect(app.button('Choose its model…')).toBeVisible();
  await pick('model.mzn', 'rules.mzn');
  await app.expectPicture('011/001/000');
});
