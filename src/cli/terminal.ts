export interface Terminal {
  /** A file that `isExact` keeps its control characters, unless it goes to a screen. */
  print(text: string, isExact?: boolean): void;
  readonly isScreen?: boolean;
  warn(text: string): void;
  /** Replaces the one line of progress, which an empty text clears. Absent where nobody watches. */
  showProgress?(text: string): void;
  /** Lets `stop` take the first Ctrl+C, until the function that it gives is called. */
  onInterrupt?(stop: () => void): () => void;
}

export const EXIT = { done: 0, failed: 1, wrongCall: 2, interrupted: 130 } as const;

/** In milliseconds, before the first report of progress and between two. */
export const REPORT_INTERVAL = 250;
const LINE_WIDTH = 76;

/** The command line itself is wrong. */
export class UsageError extends Error {}

/** Writes each control character but the line end as JSON does, so that JSON still means the same. */
const printable = (text: string): string =>
  text.replace(/[^\P{Cc}\n]/gu, (code) => `\\u${code.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** The same terminal, on which a file's control characters cannot act. */
export const guarded = (terminal: Terminal): Terminal => ({
  ...terminal,
  print: (text, isExact) => terminal.print(isExact && !terminal.isScreen ? text : printable(text)),
  warn: (text) => terminal.warn(printable(text)),
});

/** A heading with its lines indented. A line end in a label does not start a line. */
export const reportText = (heading: string, lines: readonly string[]): string =>
  [heading, ...lines].map((line) => line.replaceAll('\n', ' ')).join('\n  ');

/** Several to an indented line, so that hundreds fit a screen. */
export function packedLines(items: readonly string[]): string[] {
  const lines: string[] = [];
  for (const item of items) {
    const text = `  ${item}`;
    if ((lines.at(-1)?.length ?? Infinity) + text.length > LINE_WIDTH) lines.push(text);
    else lines[lines.length - 1] += text;
  }
  return lines;
}

export const listDomains = (names: readonly string[], values: readonly string[][]): string =>
  names
    .map((name, index) => `${name} ∈ {${values[index].join(', ')}}`)
    .join('  ')
    .replaceAll('\n', ' ');

export function oneOf<const T extends string>(
  flag: string,
  given: string | undefined,
  options: readonly T[],
): T {
  const found = options.find((option) => option === given?.toLowerCase());
  if (!found) throw new UsageError(`${flag} must be one of ${options.join(', ')}.`);
  return found;
}
