import { refusal } from '../problem/inputError.ts';

/** Without a byte-order mark, and with "\n" for every line end. Refuses what is no text. */
export function tidyText(text: string): string {
  if (text.slice(0, 4096).includes('\0')) {
    throw refusal(
      'encoding',
      'This is not a text file. Save the table as CSV or .xlsx and open that.',
    );
  }
  // A file that was converted twice has "\r\r\n" for one line end, but "\r\r" alone is two.
  return text.replace(/^\uFEFF+/, '').replace(/\r{1,4}\n|\r/g, '\n');
}
