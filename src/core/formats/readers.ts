// The formats that are written as text, in the order in which they are asked.
import type { Progress } from '../problem/progress.ts';
import { looksLikeAispace, readAispace } from './aispace/readAispace.ts';
import { looksLikeCsp, readCsp } from './csp/readCsp.ts';
import { withoutFalseFormulas } from './document/falseFormulas.ts';
import { linkData } from './document/link.ts';
import { unpackText } from './document/packedText.ts';
import { looksLikeDocument, readDocument } from './document/readDocument.ts';
import { readMiniZinc } from './minizinc/readMiniZinc.ts';
import { looksLikeMiniZinc } from './minizinc/recognise.ts';
import { looksLikeNetworkText } from './networkText/networkText.ts';
import {
  looksLikeFormula,
  looksLikeLongFormula,
  readTypedFormula,
  readTypedNetwork,
} from './networkText/typedReaders.ts';
import type { Parsed, ReadOptions } from './readOptions.ts';
import { readSheet } from './sheet/readSheet.ts';
import { looksLikeContext, readContext } from './text/context.ts';
import { looksLikeMatrixMarket, readMatrixMarket } from './text/matrixMarket.ts';
import { looksLikeSheet, readTextSheet } from './text/textSheet.ts';
import { looksLikeXcsp2, readXcsp2 } from './xcsp2/readXcsp2.ts';
import { looksLikeXml, readXcsp3 } from './xcsp3/readXcsp3.ts';

export interface Reader {
  /**
   * Whether the text was meant to be in this format, mistakes and all, so that the error comes
   * from the right reader. It is asked of any input, so it looks only at a bounded part.
   */
  readonly recognises: (text: string) => boolean;
  /** The text has no byte-order mark, and "\n" for every line end. Throws InputError. */
  readonly read: (text: string, options: ReadOptions, onProgress?: Progress) => Parsed;
}

export const readTable = (text: string, options: ReadOptions): Parsed =>
  readSheet(readTextSheet(text, options), options);

function readStored(text: string, remark: string): Parsed {
  const document = readDocument(text);
  return { ...document, ...withoutFalseFormulas(document.problem), remarks: [remark] };
}

/** The first that recognises a text reads it. */
export const READERS: readonly Reader[] = [
  {
    recognises: (text) => linkData(text) !== null,
    read: (text) => readStored(unpackText(linkData(text) ?? ''), 'a Staircase link'),
  },
  { recognises: looksLikeMatrixMarket, read: readMatrixMarket },
  { recognises: looksLikeContext, read: readContext },
  { recognises: looksLikeDocument, read: (text) => readStored(text, 'a Staircase document') },
  { recognises: looksLikeXcsp2, read: (text, _, onProgress) => readXcsp2(text, onProgress) },
  { recognises: looksLikeAispace, read: (text, _, onProgress) => readAispace(text, onProgress) },
  { recognises: looksLikeCsp, read: (text, _, onProgress) => readCsp(text, onProgress) },
  {
    recognises: looksLikeXml,
    read: (text, _, onProgress) => ({ problem: readXcsp3(text, onProgress), remarks: ['XCSP3'] }),
  },
  { recognises: looksLikeMiniZinc, read: readMiniZinc },
  { recognises: looksLikeFormula, read: readTypedFormula },
  { recognises: looksLikeNetworkText, read: readTypedNetwork },
  { recognises: looksLikeSheet, read: readTable },
  { recognises: looksLikeLongFormula, read: readTypedFormula },
];
