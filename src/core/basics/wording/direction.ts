const LETTER = String.raw`\p{sc=Hebrew}\p{sc=Arabic}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}\p{sc=Adlam}`;
/** What may stand inside one right-to-left label. Anything else parts it from the next. */
const INSIDE = String.raw`${LETTER}\p{M}\p{N}\p{Join_Control}،؛؟ـ_'’./ -`;
const QUOTED = String.raw`“[^\p{L}”]*[${LETTER}][^”]*”`;
const LABEL = new RegExp(
  String.raw`${QUOTED}|[${LETTER}](?:[${INSIDE}]*[${LETTER}\p{M}\p{N}])?`,
  'gu',
);
const LEFT_TO_RIGHT_MARK = '\u200e';

/**
 * In "א, ב" a browser takes both labels and the comma for one right-to-left phrase, and shows the
 * second first. An invisible mark after each label keeps their order. This is for display only.
 */
export const inReadingOrder = (text: string): string =>
  text.replace(LABEL, (label) => label + LEFT_TO_RIGHT_MARK);

const START = new RegExp(String.raw`^\P{L}*[${LETTER}]`, 'u');

export const startsRightToLeft = (text: string): boolean => START.test(text);
