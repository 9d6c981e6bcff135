const COLOUR_NAMES = new Set(
  `red green blue yellow orange purple violet pink brown cyan magenta black white grey gray ivory
  rouge vert bleu jaune rot grün blau gelb rojo verde azul amarillo rosso blu giallo`.split(/\s+/),
);

/** "red", "Dark green" and "sky_blue" name colours. */
const isColourName = (label: string): boolean =>
  COLOUR_NAMES.has(label.toLowerCase().replace(/^.*[\s_-]/, ''));

/** Longer lists are not read, since a picture is made at each edit. */
const MOST_COLOURS = 32;

/**
 * Whether a variable's values are colours: two of them are named so, or they are R, G and B.
 * Their pictures stay grey, since a blue cell for (red, red) would mislead.
 */
export const namesColours = (labels: readonly string[]): boolean =>
  labels.length <= MOST_COLOURS &&
  (labels.filter(isColourName).length >= Math.min(2, labels.length || 1) ||
    /^bgry?$/i.test(labels.toSorted().join('')));
