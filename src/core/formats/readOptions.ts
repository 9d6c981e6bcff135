import type { DecodedText } from './decode.ts';
import type { Document } from './document/document.ts';

/** A text, or the bytes of a file. */
export type FileContent = string | Uint8Array;

/** Overrules the reader's guesses. Whatever is left out is guessed. */
export interface ReadOptions {
  /** Whether a sheet is the matrix itself or a list of its allowed pairs. */
  readonly shape?: 'matrix' | 'pairs';
  /** Whether the first row holds labels. */
  readonly header?: boolean;
  /** How many columns at the start hold labels. */
  readonly labelColumns?: number;
  /** Whether a cell may be any number, such as a count: anything but 0 is then allowed. */
  readonly nonzero?: boolean;
  /** False keeps a last row or column that looks like totals. */
  readonly totals?: boolean;
  /** One character; a space stands for any run of white space. */
  readonly separator?: string;
  /** A name that TextDecoder knows, such as "shift_jis". */
  readonly encoding?: string;
  /** The name of a workbook's sheet. */
  readonly sheet?: string;
  /** What a MiniZinc model may include, by the path from its folder or by the name alone. */
  readonly files?:
    Readonly<Record<string, FileContent>> | ((path: string) => FileContent | undefined);
  /** A MiniZinc model's data files. If they come by name, a refusal names the one at fault. */
  readonly data?: readonly FileContent[] | Readonly<Record<string, FileContent>>;
}

/** What a reader is given. Only `readProblem` can decode, since the detector of encodings is large. */
export interface ReaderOptions extends ReadOptions {
  readonly decode?: (content: FileContent, encoding?: string) => DecodedText;
}

/** Another input that was probably meant. */
export interface Suggestion {
  /** A few words for a button. */
  readonly label: string;
  /** The whole input, to be read in place of the given one. */
  readonly text: string;
}

/** What a reader of one format gives. */
export interface Parsed extends Document {
  /** How the input was understood, in phrases such as "no labels". */
  readonly remarks: readonly string[];
  /** Where another reading is about as likely. */
  readonly warnings?: readonly string[];
  readonly suggestions?: readonly Suggestion[];
  /** What was given or guessed. */
  readonly choices?: ReadOptions;
}
