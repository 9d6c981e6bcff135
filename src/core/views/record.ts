import { range } from '../basics/numbers.ts';
import type { Phrase } from '../basics/wording/phrase.ts';
import type { Animation } from './drawing/animation.ts';
import type { Arrangement, Part } from './drawing/compose.ts';
import type { Drawing } from './drawing/drawing.ts';
import type { OptionName } from './options.ts';
import type { Need, Prepared } from './preparations.ts';
import type { ProblemForm, Shown } from './view.ts';

/** A view, declared once. Screens, lessons, the clicker, embeds, Export and the command all read this. */
export interface ViewRecord<Its extends Need = Need> {
  readonly title: string;
  /** What it applies to. */
  readonly forms: readonly ProblemForm[];
  /** Whether Export and Share offer it beside the view on screen. */
  readonly isMain?: boolean;
  readonly options: readonly OptionName[];
  /** The slow work that it is drawn from. */
  readonly needs?: Its;
  /** The times at which a clicker halts, in rising order. The last is the end. Without them it has no player. */
  stops?(shown: Shown, prepared: Prepared[Its]): number[];
  draw(shown: Shown, prepared: Prepared[Its], arrangement: Arrangement): Part | Drawing;
  /** The sentence under the picture, where `draw` sets none. */
  caption?(shown: Shown, prepared: Prepared[Its]): Phrase;
  /** What a bare figure leaves out, where `draw` sets that itself. */
  readonly notes?: string;
  animate?(
    shown: Shown,
    prepared: Prepared[Its],
    most: number,
    arrangement: Arrangement,
  ): Animation;
}

/** Lets the compiler follow `needs` to what the record's functions are given. */
export const record = <Its extends Need = never>(view: ViewRecord<Its>): ViewRecord => view;

export const ANY_FORM = ['matrix', 'table', 'network'] as const;

/** No run takes more presses of a clicker than this. */
export const MOST_PRESSES = 12;

/** At most `most` of the numbers from 1 to `end`, evenly spread, with `end` among them. */
export function spread(end: number, most = MOST_PRESSES): number[] {
  const size = Math.min(end, most);
  return range(size).map((index) => Math.ceil(((index + 1) * end) / size));
}
