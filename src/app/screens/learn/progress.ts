// What a student has done. One key for each fact, so that tabs never overwrite each other's.
import { useEffect, useMemo } from 'react';
import { create } from 'zustand';
import { carriedOver } from '../../../core/teaching/homework/carryOver.ts';
import {
  keysAt,
  keysInCourse,
  questionsOf,
  scopeOf,
  type AnswerKeys,
  type Facts,
} from '../../../core/teaching/homework/progress.ts';
import type { Lesson, Section } from '../../../core/teaching/lesson/lesson.ts';
import type { LessonSource } from '../../page/shownLesson.ts';
import {
  askToPersist,
  PROGRESS_PREFIX as PREFIX,
  storedProgress,
} from '../../saving/persistence.ts';

const storedFacts = (): Facts =>
  Object.fromEntries(
    Object.entries(storedProgress()).map(([key, value]) => [key.slice(PREFIX.length), value]),
  );

export const useProgress = create<{ readonly facts: Facts; readonly isKept: boolean }>(() => ({
  facts: storedFacts(),
  isKept: true,
}));
addEventListener(
  'storage',
  () => useProgress.getState().isKept && useProgress.setState({ facts: storedFacts() }),
);

/** Undefined forgets the fact. Where the storage fails, it holds until the tab closes. */
export function note(key: string, value: string | undefined): void {
  useProgress.setState(({ facts }) => ({ facts: { ...facts, [key]: value } }));
  try {
    if (value === undefined) localStorage.removeItem(PREFIX + key);
    else localStorage.setItem(PREFIX + key, value);
  } catch {
    useProgress.setState({ isKept: false });
  }
}

export function noteAnswer(keys: AnswerKeys, part: 'answer' | 'status', value: string): void {
  note(keys[part], value);
  askToPersist();
  if (keys.time) note(keys.time, String(Date.now()));
}

export function clearAnswer(keys: AnswerKeys): void {
  if (useProgress.getState().facts[keys.status]) note(keys.status, undefined);
  noteAnswer(keys, 'answer', '');
}

/** Where each question of a lesson keeps its answer. */
export type LessonKeys = ReadonlyMap<Section, AnswerKeys>;

/** Also takes over the answers that were given in other versions of the lesson. */
export function useLessonKeys({ place, savedId }: LessonSource, lesson?: Lesson): LessonKeys {
  const isCourse = place !== undefined;
  useEffect(() => {
    if (!lesson || isCourse) return;
    const added = carriedOver(useProgress.getState().facts, lesson, savedId);
    for (const [key, value] of Object.entries(added)) note(key, value);
  }, [lesson, isCourse, savedId]);
  return useMemo(() => {
    const keys = new Map<Section, AnswerKeys>();
    if (lesson)
      for (const [section, name] of questionsOf(lesson))
        keys.set(
          section,
          isCourse ? keysInCourse(section.id) : keysAt(scopeOf(lesson, savedId) + name),
        );
    return keys;
  }, [lesson, isCourse, savedId]);
}

/** Of generated exercises. It judges none, since that would mean drawing them all. */
export const countTried = (facts: Facts): number =>
  new Set(Object.keys(facts).flatMap((key) => (facts[key] && /exercise:.*/.exec(key)?.[0]) || []))
    .size;

/** Its value is the query of the set that was last worked on. */
export const LAST_SET = 'set';
