// Bytes as text. The detector is large, so the page imports this file only once it has bytes.
import { chardet } from 'jschardet';
import { quote, refusal } from '../problem/inputError.ts';
import { tidyText } from './tidyText.ts';

// Part of every JavaScript runtime that we support, though not of the language's own types.
declare const TextDecoder: new (encoding: string) => {
  decode(bytes: Uint8Array, options?: { stream: boolean }): string;
};

export interface DecodedText {
  readonly text: string;
  /** Absent for input that was text already. */
  readonly encoding?: string;
  /** Set when the encoding was a guess, so that labels may look wrong. */
  readonly warnings?: readonly string[];
}

/** What the detector may answer, and what TextDecoder calls it. */
const ENCODINGS: Record<string, string> = {
  'utf-8': 'utf-8',
  'utf-8-sig': 'utf-8',
  'utf-16': 'utf-16le',
  'utf-16-le': 'utf-16le',
  'utf-16-be': 'utf-16be',
  ...Object.fromEntries(
    [1252, 1250, 1251, 1253, 1254, 1255, 1256, 1257, 874].map((page) => [
      `cp${page}`,
      `windows-${page}`,
    ]),
  ),
  'koi8-r': 'koi8-r',
  cp932: 'shift_jis',
  euc_jis_2004: 'euc-jp',
  gb18030: 'gbk',
  big5hkscs: 'big5',
  cp949: 'euc-kr',
  ascii: 'utf-8',
};

function encodingOf(bytes: Uint8Array): string {
  // The plain `detect` stops after 200 kB, and a sheet's first accent may come later.
  const { encoding } = chardet.detect(bytes, {
    includeEncodings: Object.keys(ENCODINGS),
    compatNames: false,
    maxBytes: bytes.length || 1,
  });
  // It has one name for both byte orders, and none for what it takes to be no text.
  return encoding === 'utf-16' && bytes[0] === 0xfe ? 'utf-16be' : ENCODINGS[encoding ?? 'utf-8'];
}

function decodeAs(bytes: Uint8Array, encoding: string): string {
  try {
    // Without `stream`, some Node versions take Windows-1252 for Latin-1 and lose € and curly quotes.
    return new TextDecoder(encoding).decode(bytes, { stream: true });
  } catch {
    throw refusal('option', `There is no encoding ${quote(encoding)}.`);
  }
}

/** The text of a file, as `tidyText` gives it. */
export function decode(input: Uint8Array | string, given?: string): DecodedText {
  if (typeof input === 'string') return { text: tidyText(input) };
  const encoding = given || encodingOf(input);
  const text = tidyText(decodeAs(input, encoding));
  if (given || (encoding.startsWith('utf') && !text.includes('\uFFFD'))) return { text, encoding };
  const name = encoding.toUpperCase().replace('WINDOWS', 'Windows');
  const doubt = encoding.startsWith('utf')
    ? `Some characters of the file could not be read as ${name}.`
    : `The file is not UTF-8, so it was read as ${name}.`;
  return { text, encoding, warnings: [`${doubt} If labels look wrong, choose its encoding.`] };
}
