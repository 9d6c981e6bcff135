function widthOf(character: string): number {
  if (/[ilj.,:;'|!() ]/.test(character)) return 0.32;
  if (/[frt]/.test(character)) return 0.42;
  if (/[mwMW]/.test(character)) return 0.92;
  if (/[\p{Lu}#=<>+]/u.test(character)) return 0.7;
  return character < '\u2E80' ? 0.6 : 1.05;
}

const ASCII_WIDTHS = Float64Array.from({ length: 128 }, (_, code) =>
  widthOf(String.fromCharCode(code)),
);

/** In ems. An estimate, so that a layout needs no font and is the same everywhere. */
export function textWidth(text: string): number {
  let total = 0;
  let at = 0;
  // Most labels are ASCII, which needs no string for each character.
  for (; at < Math.min(text.length, 80) && text.charCodeAt(at) < 128; at++)
    total += ASCII_WIDTHS[text.charCodeAt(at)];
  if (at < text.length)
    for (const character of text.slice(at, 80))
      total += ASCII_WIDTHS[character.charCodeAt(0)] ?? widthOf(character);
  return total;
}

export const widestText = (texts: readonly string[]): number =>
  texts.reduce((widest, text) => Math.max(widest, textWidth(text)), 0);

/** "a2" is written as an italic a with the subscript 2. Null for a label that is ordinary text. */
export function asSymbol(label: string): { letter: string; index: string } | null {
  const match = /^([A-Za-zα-ω])(\d{0,4})$/.exec(label);
  return match && { letter: match[1], index: match[2] };
}

/** The symbols among names of which some are words. Q beside WA and NT is set as a word too. */
export function symbolsAmongWords(named: readonly { name: string }[]): Set<string> {
  const symbols = named.map(({ name }) => name).filter(asSymbol);
  return new Set(symbols.length < named.length ? symbols : []);
}
