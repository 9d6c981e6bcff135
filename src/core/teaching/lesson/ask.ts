// A question that a block can ask. None holds its answer: the engine works that out from the figure.
import { refusal } from '../../problem/inputError.ts';
import type { ProblemForm } from '../../views/view.ts';
import type { Figure } from './lesson.ts';
import type { ValueLists } from '../../problem/valueText.ts';

/** `of` is the option of that name. */
export type Subject = Figure & { readonly of?: string };

export type Finding = boolean | number | ValueLists;

export interface Ask {
  readonly forms: readonly ProblemForm[];
  readonly question: (subject: Subject) => string;
  /** Throws InputError where the engine cannot be sure. */
  readonly find: (subject: Subject) => Finding;
  /** A number that is one figure divided by another, or a share in per cent, and so no count. */
  readonly scale?: 'ratio' | 'percent';
}

export const ANY = ['matrix', 'table', 'network'] as const;

export function unsure(reason: string): never {
  throw refusal('invalid', `This question cannot be judged: ${reason}.`);
}
