// The formats that are written as text, in the order in which they are asked.
import type { Progress } from '../problem/progress.ts';
import { looksLikeAispace, readAispace } from './aispace/readAispace.ts';
import { looksLikeCsp, readCsp } from './csp/readCsp.ts';
import { linkData } from './document/link.ts';
import { unpackText } from './document/packedText.ts';
import { looksLikeDocument, readDocument } from './document/readDocument.ts';
import { readMiniZinc } from './minizinc/readMiniZinc.ts';
import { looksLikeMiniZinc } from './minizinc/recognise.ts';
import { looksLikeNetworkText } from './networkText/networkText.ts';
import {
  looksLikeFormula,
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
  /** The format, as the user would call it. */
  readonly name: string;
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

/** The first that recognises a text reads it. */
export const READERS: readonly Reader[] = [
  {
    name: 'a Staircase link',
    recognises: (text) => linkData(text) !== null,
    read: (text) => ({
      ...readDocument(unpackText(linkData(text) ?? '')),
      remarks: ['a Staircase link'],
    }),
  },
  { name: 'Matrix Market', recognises: looksLikeMatrixMarket, read: readMatrixMarket },
  { name: 'a formal context', recognises: looksLikeContext, read: readContext },
  {
    name: 'a Staircase document',
    recognises: looksLikeDocument,
    read: (text) => ({ ...readDocument(text), remarks: ['a Staircase document'] }),
  },
  {
    name: 'XCSP 2',
    recognises: looksLikeXcsp2,
    read: (text, _, onProgress) => readXcsp2(text, onProgress),
  },
  {
    name: 'AIspace',
    recognises: looksLikeAispace,
    read: (text, _, onProgress) => readAispace(text, onProgress),
  },
  {
    name: 'a .csp file',
    recognises: looksLikeCsp,
    read: (text, _, onProgress) => readCsp(text, onProgress),
  },
  {
    name: 'XCSP3',
    recognises: looksLikeXml,
    read: (text, _, onProgress) => ({ problem: readXcsp3(text, onProgress), remarks: ['XCSP3'] }),
  },
  {
    name: 'MiniZinc',
    recognises: looksLikeMiniZinc,
    read: readMiniZinc,
  },
  { name: 'a formula', recognises: looksLikeFormula, read: readTypedFormula },
  { name: 'a network as text', recognises: looksLikeNetworkText, read: readTypedNetwork },
  { name: 'a table', recognises: looksLikeSheet, read: readTable },
];
