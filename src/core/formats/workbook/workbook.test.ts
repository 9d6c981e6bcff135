import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readAsText as read } from '../../testing/readings.ts';
import { refusalOf } from '../../testing/refusals.ts';
import { workbook } from '../../testing/workbook.ts';
import { readProblem } from '../readProblem.ts';

const styles = `<numFmts><numFmt numFmtId="164" formatCode="ddd d mmm"/></numFmts>
  <cellStyleXfs><xf numFmtId="9"/></cellStyleXfs>
  <cellXfs>${[0, 14, 20, 9, 164, 1].map((id) => `<xf numFmtId="${id}"/>`).join('')}</cellXfs>`;
const styled = (value, style) => ({ xml: `s="${style}"><v>${value}</v>` });

test('labels are as the sheet shows them, and cells as it holds them', () => {
  const One = [
    [
      null,
      styled(45352, 1),
      styled(0, 2),
      styled(1, 3),
      styled(45352, 4),
      styled('7.0000000000000007E-2', 0),
    ],
    ['a_x000D_\nb', styled(1, 3), 0, 1, 0, 1],
    [true, 0, 1, 1, 0, 0],
  ];
  expect(read(workbook({ One }, { styles }))).toEqual([
    '10101/01100',
    'a\nb|TRUE',
    '2024-03-01|0:00|100%|Fri 1 Mar|0.07',
  ]);
  const rounded = workbook(
    {
      One: [
        [null, 'a', 'b'],
        ['p', styled(0.6, 5), 0],
      ],
    },
    { styles },
  );
  expect(refusalOf(rounded, readProblem).message).toContain('“0.6”');
});

test('dates may count from 1904', () => {
  const One = [
    [null, styled(43890, 1), 'b'],
    ['p', 1, 0],
  ];
  expect(read(workbook({ One }, { styles, settings: '<workbookPr date1904="1"/>' }))[2]).toBe(
    '2024-03-01|b',
  );
});

test('a merged cell stands for each cell that it covers', () => {
  const One = [
    ['Plan'],
    [null, null, 'A', null, 'B'],
    [null, null, 'u', 'v', 'u', 'v'],
    ['Mon', 'am', 'x'],
    [null, 'pm', null, null, null, 'x'],
  ];
  const merged = ['A1:F1', 'C2:D2', 'E2:F2', 'A4:A5', 'C4:E4'];
  expect(read(workbook({ One }, { merged }))).toEqual([
    '1110/0001',
    'Mon am|Mon pm',
    'A u|A v|B u|B v',
  ]);
  expect(refusalOf(workbook({ One }, { merged: ['C4:XFD1048576'] }), readProblem).kind).toBe(
    'limit',
  );
});

test('formulas are refused if they were never calculated', () => {
  const withFormula = (xml, settings = '') =>
    workbook(
      {
        One: [
          [null, 'a', 'b'],
          ['p', 1, { xml }],
          ['q', 1, 1],
        ],
      },
      { settings },
    );
  expect(refusalOf(withFormula('><f>1-1</f><v></v>'), readProblem).message).toContain(
    'Row 2, column 3: this formula',
  );
  expect(readProblem(withFormula('><f>1-1</f><v>0</v>')).warnings).toEqual([]);
  const stale = (value) =>
    withFormula(`><f>1-1</f><v>${value}</v>`, '<calcPr fullCalcOnLoad="1"/>');
  expect(() => readProblem(stale(0))).toThrow('all of them hold 0');
  expect(readProblem(stale(1)).warnings).toEqual([expect.stringContaining('formulas')]);
  expect(read(withFormula('t="str"><f>""</f><v></v>'))[0]).toBe('10/11');
});

const related = (...targets) =>
  `<Relationships>${targets.map(([type, path]) => `<Relationship Id="${type}1" Type="any/${type}" Target="${path}"/>`).join('')}</Relationships>`;
const scattered = (change = {}) => {
  const files = {
    '_rels/.rels': related(['officeDocument', '/book/main.xml']),
    'Book/Main.xml': '<workbook><sheet name="One" r:id="worksheet1"/></workbook>',
    'Book/_rels/Main.xml.rels': related(
      ['worksheet', './one.xml'],
      ['sharedStrings', '../words.xml'],
    ),
    'Book/One.xml':
      '<row r="1"><c t="s"><v>0</v></c><c><v><![CDATA[1]]></v></c><c><v>0</v></c></row>',
    'WORDS.XML': '<sst><si><t>a <![CDATA[& b]]></t></si></sst>',
    ...change,
  };
  return zipSync(
    Object.fromEntries(Object.entries(files).map(([path, xml]) => [path, strToU8(xml)])),
  );
};

test('parts are found by their relationships, in any letter case, and CDATA is read', () => {
  expect(read(scattered())).toEqual(['10', 'a & b', '1|2']);
});

test('a workbook whose labels are missing is refused', () => {
  expect(() => readProblem(scattered({ 'WORDS.XML': '<sst/>' }))).toThrow('damaged');
});

test('a stray cell in the last row meets the limit on values', () => {
  const rows = [1, 1_048_576].map((row) => `<row r="${row}"><c><v>1</v></c></row>`).join('');
  expect(() => readProblem(scattered({ 'Book/One.xml': `<s>${rows}</s>` }))).toThrow(
    /65,536 for one variable.*row 1,048,576/,
  );
});
