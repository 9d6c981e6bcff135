import type { ExerciseSet } from '../../../../core/teaching/exercises/exercise.ts';
import { homeworkOfSet, type Homework } from '../../../../core/teaching/homework/homework.ts';
import { createTask, pausing, type Task } from '../../../tasks/task.ts';

export const setTask = (set: ExerciseSet, count: number): Task<Homework> =>
  createTask((run) => homeworkOfSet(set, count, pausing(run)));
