import type { Lesson } from '../../core/teaching/lesson/lesson.ts';
import type { Task } from './task.ts';
import { workerTask } from './workerTask.ts';

/** A few lines of someone else's text can stand for any amount of work, so it is read in the worker. */
export const lessonTask = (text: string): Task<Lesson> => workerTask('readLesson', text);
