import { useEffect, useMemo, useState } from 'react';
import type { Lesson, Remark } from '../../../../core/teaching/lesson/lesson.ts';
import { checkLessonSize } from '../../../../core/teaching/lesson/limits.ts';
import { lessonTask } from '../../../tasks/lessonTask.ts';
import { createTask, type Task } from '../../../tasks/task.ts';
import { useLastValue, useTask } from '../../../tasks/useTask.ts';
import { refusalRemark, remarksOn } from './remarks.ts';

/**
 * In milliseconds after a key. Dropping a reading ends its worker, with the blocks that it
 * remembers, so one that is under way gets longer to finish.
 */
const PAUSE = { usual: 150, reading: 1500 };

interface Reading {
  /** The last that could be read. */
  readonly lesson?: Lesson;
  readonly remarks?: readonly Remark[];
  /** Whether the text as a whole is refused, so that `lesson` is from before. */
  readonly isRefused: boolean;
  /** Whether all this is about the present text. */
  readonly isCurrent: boolean;
}

function taskFor(text: string): Task<Lesson> {
  try {
    checkLessonSize(new Blob([text]).size);
    return lessonTask(text);
  } catch (error) {
    return createTask(() => Promise.reject(error));
  }
}

/** Reads a text that is being typed. */
export function useReading(text: string): Reading {
  const [read, setRead] = useState(text);
  const answer = useTask(useMemo(() => taskFor(read), [read]));
  const isRunning = answer.status === 'running';
  useEffect(() => {
    const timer = setTimeout(() => setRead(text), isRunning ? PAUSE.reading : PAUSE.usual);
    return () => clearTimeout(timer);
  }, [text, isRunning]);
  const last = useLastValue(isRunning ? undefined : answer);
  const remarks = useMemo(
    () => last && (last.value ? remarksOn(last.value) : [refusalRemark(last.error)]),
    [last],
  );
  return {
    lesson: useLastValue(answer.value),
    remarks,
    isRefused: last?.status === 'failed',
    isCurrent: read === text && !isRunning,
  };
}
