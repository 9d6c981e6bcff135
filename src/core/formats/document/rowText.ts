// Rows of a matrix as text: one digit a cell, or in hexadecimal four cells a digit.
import { blankRows, type BitMatrix } from '../../basics/bits/bitMatrix.ts';
import { fullSet, has, type BitSet } from '../../basics/bits/bitSet.ts';

/** The first cell is a digit's highest bit, but a word's lowest. */
const MIRRORED = [0, 8, 4, 12, 2, 10, 6, 14, 1, 9, 5, 13, 3, 11, 7, 15];
const HEX_DIGITS = MIRRORED.map((nibble) => nibble.toString(16));
const HEX_PAIRS = HEX_DIGITS.flatMap((second) => HEX_DIGITS.map((first) => first + second));

export const digitsOf = (row: BitSet, width: number): string[] =>
  Array.from({ length: width }, (_, column) => (has(row, column) ? '1' : '0'));

const BYTE_DIGITS = Array.from({ length: 256 }, (_, byte) =>
  digitsOf(Uint32Array.of(byte), 8).join(''),
);

/** `texts` has one for each value of a byte. */
function spell(row: BitSet, width: number, texts: readonly string[]): string {
  let text = '';
  for (let byte = 0; byte * 8 < width; byte++)
    text += texts[(row[byte >>> 2] >>> (byte * 8)) & 255];
  return text;
}

export const binaryOf = (row: BitSet, width: number): string =>
  spell(row, width, BYTE_DIGITS).slice(0, width);

export const hexLength = (width: number): number => Math.ceil(width / 4);

export const hexOf = (row: BitSet, width: number): string =>
  spell(row, width, HEX_PAIRS).slice(0, hexLength(width));

/** The texts must be valid and of the right length. Padding bits are ignored. */
export function matrixOfHex(texts: readonly string[], width: number): BitMatrix {
  const rows = blankRows(texts.length, width);
  const lastWord = fullSet(width).at(-1) ?? 0;
  rows.forEach((bits, row) => {
    const text = texts[row];
    for (let digit = 0; digit < text.length; digit++) {
      const code = text.charCodeAt(digit);
      bits[digit >>> 3] |= MIRRORED[code > 57 ? code - 87 : code - 48] << (digit * 4);
    }
    bits[bits.length - 1] &= lastWord;
  });
  return { width, rows };
}

/** A small matrix as "011/101". */
export const pictureOf = ({ rows, width }: BitMatrix): string =>
  rows.map((row) => binaryOf(row, width)).join('/');
