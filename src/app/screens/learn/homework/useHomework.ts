// What hand-ins can be graded against, and which of those is taken.
import { useEffect, useMemo, useState } from 'react';
import type { ExerciseSet } from '../../../../core/teaching/exercises/exercise.ts';
import { fitOf } from '../../../../core/teaching/homework/grade.ts';
import type { HandIn } from '../../../../core/teaching/homework/handIn.ts';
import {
  lessonHomework,
  titleOf,
  type Homework,
} from '../../../../core/teaching/homework/homework.ts';
import {
  handInsOf,
  originKey,
  originsOf,
  type NamedOrigin,
} from '../../../../core/teaching/homework/origins.ts';
import type { Remark } from '../../../../core/teaching/lesson/lesson.ts';
import { listLessons } from '../../../opening/ownLessons.ts';
import { causeOf } from '../../../opening/reading.ts';
import { changeGrading, useGrading } from '../../../page/grading.ts';
import { summaryOfLesson } from '../../../saving/lessonText.ts';
import { createTask, resultOf } from '../../../tasks/task.ts';
import { useTask } from '../../../tasks/useTask.ts';
import { readingOf } from '../reading.ts';
import { setTask } from './setTask.ts';

export interface Candidate {
  readonly key: string;
  readonly label: string;
  /** Either a lesson's text, or a set with the number of exercises that most hand-ins hold. */
  readonly text?: string;
  readonly set?: ExerciseSet;
  readonly count?: number;
}

export interface HomeworkChoice {
  readonly candidates: readonly Candidate[];
  readonly chosen?: Candidate;
  /** What the hand-ins name, the commonest first. */
  readonly origins: readonly NamedOrigin[];
  /** Of a set. */
  readonly count?: number;
  setCount(count: number): void;
  readonly homework?: Homework;
  readonly isLoading: boolean;
  /** Why there is no homework, or what is wrong with its lesson. */
  readonly refusal?: string;
  readonly errors: readonly Remark[];
}

export const savedKey = (id: string): string => `saved:${id}`;

const seenCandidate = (text: string): Candidate => ({
  key: 'seen',
  label: summaryOfLesson(text).title,
  text,
});

/** The set that most hand-ins name, or else the lesson that they match best, whatever its title. */
async function bestFor(handIns: HandIn[], all: Candidate[]): Promise<Candidate | undefined> {
  const commonest = originKey(originsOf(handIns)[0].origin);
  const set = all.find(({ key }) => key === commonest);
  if (set) return set;
  let best: Candidate | undefined;
  let bestFit = 0;
  for (const candidate of all) {
    if (!candidate.text || !/exercise/i.test(candidate.text)) continue;
    const lesson = await resultOf(readingOf(candidate.text)).catch(() => null);
    const fit = lesson ? fitOf(lessonHomework(lesson), handIns) : 0;
    if (fit > bestFit) [best, bestFit] = [candidate, fit];
    if (fit === 1) break;
  }
  return best;
}

export function useHomework(): HomeworkChoice {
  const { received, recent, lessonFile, seenText, choice, counts } = useGrading();
  const [saved, setSaved] = useState<Candidate[] | null>(null);
  useEffect(
    () =>
      void listLessons().then((lessons) =>
        setSaved(lessons.map(({ id, title, text }) => ({ key: savedKey(id), label: title, text }))),
      ),
    [],
  );
  const candidates = useMemo((): Candidate[] => {
    const own = saved ?? [];
    const seen =
      seenText === null
        ? []
        : [own.find(({ text }) => text === seenText) ?? seenCandidate(seenText)];
    return [
      ...(lessonFile ? [{ key: 'file', label: lessonFile.name, text: lessonFile.text }] : []),
      ...new Set([...seen, ...own]),
      ...originsOf(handInsOf(received)).flatMap(({ origin, count }) =>
        'set' in origin ? { key: originKey(origin), label: titleOf(origin), ...origin, count } : [],
      ),
    ];
  }, [lessonFile, seenText, saved, received]);
  const picked = candidates.find(({ key }) => key === choice);
  const handIns = useMemo(() => handInsOf(received.slice(-recent)), [received, recent]);
  const search = useMemo(
    () =>
      saved && !picked && handIns.length ? createTask(() => bestFor(handIns, candidates)) : null,
    [saved, picked, handIns, candidates],
  );
  const best = useTask(search);
  const chosen = picked ?? best.value;

  const { key = '', text, set } = chosen ?? {};
  const count = counts[key] ?? chosen?.count;
  const read = useTask(useMemo(() => (text === undefined ? null : readingOf(text)), [text]));
  const drawn = useTask(useMemo(() => (set && count ? setTask(set, count) : null), [set, count]));
  const ofLesson = useMemo(() => read.value && lessonHomework(read.value), [read.value]);
  const isEmpty = ofLesson?.exercises.length === 0;
  return {
    candidates,
    chosen,
    origins: originsOf(handIns),
    count,
    setCount: (other) => void changeGrading((now) => ({ counts: { ...now.counts, [key]: other } })),
    homework: isEmpty ? undefined : (ofLesson ?? drawn.value),
    isLoading: !saved || [best, read, drawn].some(({ status }) => status === 'running'),
    refusal:
      read.status === 'failed'
        ? causeOf(read.error)
        : isEmpty
          ? 'This lesson has no exercise.'
          : undefined,
    errors: read.value?.remarks.filter(({ kind }) => kind === 'error') ?? [],
  };
}
