import { workbook } from '../src/core/testing/workbook.ts';
import { expect, test } from './workbench.ts';

test('a spreadsheet’s CSV opens through the picker, and the notice leads back to the former work', async ({
  app,
  page,
}) => {
  const former = await app.picture();
  const picker = page.waitForEvent('filechooser');
  await app.press('Open');
  const buffer = Buffer.from(
    '\uFEFFn,,"Mon, early",Tue,\r\n1,North wing,1,0,\r\n2,"The ""Lab""",0,1,\r\n',
  );
  await (await picker).setFiles({ name: 'rooms.csv', mimeType: 'text/csv', buffer });
  await app.expectLabels('North wing The "Lab" | Mon, early Tue');
  await app.expectPicture('10/01');
  await expect(page.getByText('2 × 2, first row and first 2 columns are labels')).toBeVisible();
  await app.press('Go back');
  await app.expectPicture(former);
});

test('a file without labels opens by drop', async ({ app, page }) => {
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['0,1,1\n1,1,0\n'], 'bare.csv'));
    return transfer;
  });
  await page.dispatchEvent('main', 'dragover', { dataTransfer });
  await expect(page.getByText('Drop files to open them')).toBeVisible();
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await app.expectPicture('011/110');
  await app.expectLabels('1 2 | 1 2 3');
});

test('a file that cannot be read names the place and the cause, and the work stays', async ({
  app,
  page,
}) => {
  await app.cell(0, 0).click();
  const picture = await app.picture();
  await app.pick(',a,b\np,1,0\nq,7,1\n', 'weights.csv');
  await expect(page.getByRole('alert')).toContainText(
    'weights.csv was not opened. Line 3, column 2: “7” is not 0 or 1',
  );
  await app.expectPicture(picture);
  await app.press('Dismiss');
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('the offer to read differently goes by the kind of error, not by its words', async ({
  app,
}) => {
  await app.pick(',a,b\np,1,0\nq,document,1\n');
  await expect(app.button('Read it differently…')).toBeVisible();
  await app.pick('{"format":"staircase","version":1}', 'cut.json');
  await expect(app.page.getByRole('alert')).toContainText('cut.json');
  await expect(app.button('Read it differently…')).toHaveCount(0);
});

test('cells copied from a spreadsheet, a list or a link are pasted anywhere', async ({
  app,
  page,
}) => {
  await app.paste('\tMon\tTue\r\nNorth\tx\t\r\nSouth\tx\tx\r\n');
  await app.expectPicture('10/11');
  await app.expectLabels('North South | Mon Tue');
  await page.getByRole('textbox', { name: 'Formula' }).focus();
  await app.paste('[[0, 1, 1],\n [1, 1, 0]]');
  await app.expectPicture('011/110');
});

test('a guess can be changed afterwards, without leaving a second work', async ({ app, page }) => {
  await app.pick('0,1\n1,0\n1,1');
  await app.expectPicture('01/10/11');
  await app.press('Change…');
  await page.getByRole('combobox', { name: 'The table is' }).selectOption('a list of pairs');
  await expect(page.getByRole('dialog')).toContainText('2 × 2, a list of 3 allowed pairs');
  await app.press('Open the matrix');
  await app.expectPicture('01/11');
  expect(await app.savedTitles()).toEqual(['matrix.csv']);
});

test('a matrix can be typed, with its reading shown as it goes', async ({ app, page }) => {
  await app.command('Paste');
  await page.getByRole('textbox', { name: 'Matrix as text' }).fill('011\n17');
  await expect(page.getByRole('alert')).toContainText('Line 2');
  await expect(app.button('Open the matrix')).toBeDisabled();
  await page.getByRole('textbox', { name: 'Matrix as text' }).fill('011\n110');
  await app.press('Open the matrix');
  await app.expectPicture('011/110');
});

test('1s with blanks and printouts are pasted, and what is passed over is said', async ({
  app,
  page,
}) => {
  await app.paste('\tp\tq\tr\noak\t1\t\t1\nelm\t\t1\t1\n');
  await app.expectPicture('101/011');
  await app.paste('> m\n     [,1] [,2]\n[1,]    1    0\n[2,]    1    1\n');
  await app.expectPicture('10/11');
  await app.paste(',p,q,Total\noak,1,1,2\nelm,0,1,1\n');
  await app.expectPicture('11/01');
  await expect(page.getByText('Column 4, “Total”, was passed over as totals.')).toBeVisible();
});

test('counts are refused with an offer to allow anything but 0', async ({ app }) => {
  await app.paste(',a,b\np,5,0\nq,1,2\n');
  await app.press('Allow anything but 0');
  await app.expectPicture('10/11');
  await app.press('Change…');
  await expect(
    app.page.getByRole('combobox', { name: 'Allowed is' }).locator(':checked'),
  ).toHaveText('anything but 0');
});

test('a dropped file is read or named, whatever it is called', async ({ app, page }) => {
  const drop = async (bytes: Uint8Array): Promise<void> => {
    const dataTransfer = await page.evaluateHandle(
      (content) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([Uint8Array.from(content)], 'data'));
        return transfer;
      },
      [...bytes],
    );
    await page.dispatchEvent('main', 'drop', { dataTransfer });
  };
  await drop(Buffer.from('%%MatrixMarket matrix coordinate pattern general\n2 2 1\n1 2\n'));
  await app.expectPicture('01/00');
  await drop(
    workbook(
      {
        One: [
          [null, 'a', 'b'],
          ['p', 'x'],
          ['q', null, 'x'],
        ],
      },
      { merged: ['B2:C2'] },
    ),
  );
  await app.expectPicture('11/01');
  await drop(Buffer.from(',\xcc\xee\xf1\xea\xe2\xe0,b\np,1,0', 'latin1'));
  await app.expectLabels('p | Москва b');
  await drop(Buffer.from('p cnf 2 1\n1 -2 0\n'));
  await expect(page.getByRole('alert')).toContainText('DIMACS');
});
