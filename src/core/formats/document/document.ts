import type { Problem } from '../../problem/problem.ts';
import type { Selection } from '../../problem/selection.ts';
import type { OptionTexts } from '../../views/optionRules.ts';
import type { ViewName } from '../../views/viewNames.ts';

export const FORMAT_TAG = 'staircase';
export const FORMAT_VERSION = 1;

/** Where in a problem its reader should start. */
export interface View {
  readonly screen: 'workbench' | 'network';
  /** The constraint in focus, by its index. */
  readonly constraint?: number;
  /** Without it, the screen opens as usual. */
  readonly name?: ViewName;
  readonly options?: OptionTexts;
  readonly step?: number;
}

/** What a file, a link or a saved work holds. Verdicts are never part of it. */
export interface Document {
  readonly title?: string;
  readonly problem: Problem;
  readonly selection?: Selection;
  readonly view?: View;
}
