import type { Lesson } from '../../../core/teaching/lesson/lesson.ts';
import { lessonTask } from '../../tasks/lessonTask.ts';
import { resultOf, type Task } from '../../tasks/task.ts';
import { COURSE } from './course/texts.ts';

/** Enough for the course, and for a few lessons besides. */
const MOST_KEPT = 12;
const readings = new Map<string, Task<Lesson>>();

/** The same text gives the same task, so a lesson that was shown lately is there at once. */
export function readingOf(text: string): Task<Lesson> {
  const task = readings.get(text) ?? lessonTask(text);
  readings.delete(text);
  readings.set(text, task);
  for (const oldest of [...readings.keys()].slice(0, -MOST_KEPT)) readings.delete(oldest);
  return task;
}

/** Reads lessons of the course that may be opened next, one after the other, so that one worker does. */
export async function readAhead(...places: number[]): Promise<void> {
  for (const place of places.filter((other) => other in COURSE))
    await resultOf(readingOf(COURSE[place])).catch(() => readings.delete(COURSE[place]));
}
