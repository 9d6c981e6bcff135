// What the Export dialog can draw. Nothing is drawn, or worked out, until it is chosen.
import type { Animation } from '../../../core/views/drawing/animation.ts';
import type { Drawing } from '../../../core/views/drawing/drawing.ts';
import { InputError } from '../../../core/problem/inputError.ts';
import { createTask, pause, resultOf, type Task } from '../../tasks/task.ts';

export interface Request {
  /** Leaves out the lanes and the sentence. */
  readonly isBare: boolean;
  /** The most stills of an animation. */
  readonly most: number;
  /** Waits for a task, for as long as this choice is wanted. */
  resultOf<T>(task: Task<T>): Promise<T>;
}

export interface Choice<T> {
  readonly name: string;
  /** Follows the title in a file's name, as in "-graph". */
  readonly suffix: string;
  /** What `isBare` leaves out, if anything. */
  readonly notes?: string;
  make(request: Request): T | Promise<T>;
}

/** The first of each list is the nearest to what is on screen. */
export interface Subject {
  readonly title: string;
  readonly figures: readonly Choice<Drawing>[];
  readonly animations: readonly Choice<Animation>[];
}

export const messageOf = (error: unknown): string =>
  error instanceof InputError ? error.message : `The browser refused (${String(error)}).`;

/** Its result is what the choice makes, or why that was refused. */
export const makingTask = <T>(
  choice: Choice<T>,
  settings: Omit<Request, 'resultOf'>,
): Task<T | string> =>
  createTask(async (run) => {
    const follow = <Value>(task: Task<Value>): Promise<Value> => {
      // The task is the screen's too, where it must stay cancelled.
      if (task.read().status === 'cancelled')
        throw new InputError('This needs work that was cancelled. Press “Try again” first.');
      return resultOf(task, run);
    };
    await pause(run);
    try {
      return await choice.make({ ...settings, resultOf: follow });
    } catch (error) {
      if (error instanceof InputError) return error.message;
      throw error;
    }
  });
