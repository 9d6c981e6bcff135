// A student's answers as stored facts. No mark is stored: it is worked out from the answer.
import { isAnswerTo, type Answer } from '../exercises/answer.ts';
import type { Exercise, ExerciseSet } from '../exercises/exercise.ts';
import { isRight } from '../exercises/judge.ts';
import { solve } from '../exercises/solve.ts';
import type { Lesson, Prediction, Section } from '../lesson/lesson.ts';
import { plainText } from '../lesson/prose.ts';
import { exerciseIn, fingerprintOf } from './homework.ts';

/** A fact that was cleared is empty, and one that was never noted is absent. */
export type Facts = Readonly<Partial<Record<string, string>>>;

export interface AnswerKeys {
  /** Holds an exercise's answer as JSON, or what `guessText` gives. */
  readonly answer: string;
  /** Holds "shown" if a solution was looked at before the answer was right. */
  readonly status: string;
  /** Holds when either last changed, where another version of the lesson may want to know. */
  readonly time?: string;
}

export type Tick = 'solved' | 'shown' | undefined;

export function keysInSet({ seed, difficulty, kind }: ExerciseSet, index: number): AnswerKeys {
  const status = `exercise:${seed}:${difficulty}:${kind}:${index}`;
  return { answer: `answer:${status}`, status };
}

/** The course's sections keep their ids. */
export const keysInCourse = (id: string): AnswerKeys => ({
  answer: `guess:${id}`,
  status: `status:${id}`,
});

export const keysAt = (place: string): Required<AnswerKeys> => ({
  answer: `answer:${place}`,
  status: `status:${place}`,
  time: `time:${place}`,
});

/** Neither the way a figure is drawn nor the spacing of its block is part of what it asks. */
const askedIn = (source: string): string =>
  source
    .replace(/\b(?:view|lanes|step)=\S+/g, '')
    .replace(/[^\S\n]+/g, ' ')
    .replace(/^ | $/gm, '');

/** A name for each question, from what it asks. Equal questions are numbered in their order. */
export function questionsOf({ sections }: Lesson): Map<Section, string> {
  const names = new Map<Section, string>();
  const counts = new Map<string, number>();
  for (const section of sections) {
    const { prediction, figure } = section;
    const name =
      prediction && figure
        ? fingerprintOf(askedIn(figure.source))
        : exerciseIn(section)?.fingerprint;
    if (!name) continue;
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    names.set(section, count > 1 ? `${name}-${count}` : name);
  }
  return names;
}

/** A lesson under My work is known by its id, and one from a link or a file by its title. */
export const scopeOf = ({ title }: Lesson, savedId?: string): string =>
  savedId ? `own:${savedId}:` : `titled:${fingerprintOf(title)}:`;

/** Null unless what is stored is an answer to this exercise. */
export function answerIn(facts: Facts, keys: AnswerKeys, exercise: Exercise): Answer | null {
  // The first release stored that an exercise was solved, but not how.
  if (facts[keys.answer] === undefined && facts[keys.status] === 'solved') return solve(exercise);
  try {
    const answer: unknown = JSON.parse(facts[keys.answer] ?? 'null');
    return isAnswerTo(exercise, answer) ? answer : null;
  } catch {
    return null;
  }
}

export const isTouched = (facts: Facts, { answer, status }: AnswerKeys): boolean =>
  Boolean(facts[answer] || facts[status]);

/** "solved" exactly when a hand-in would earn the point. */
export function markIn(facts: Facts, keys: AnswerKeys, exercise: Exercise): Tick {
  if (facts[keys.status] === 'shown') return 'shown';
  const answer = answerIn(facts, keys, exercise);
  return answer && isRight(exercise, answer) ? 'solved' : undefined;
}

/** The guess of a reader who asked to be shown. */
export const NO_GUESS = -1;

/** A choice is stored by its words, so that it may move among the others. */
export const guessText = ({ choices }: Prediction, guess: number): string =>
  guess in choices ? JSON.stringify(plainText(choices[guess])) : String(NO_GUESS);

/** Undefined if none is stored, or its choice has gone. Former releases stored the choice's place. */
export function guessIn(text: string | undefined, prediction: Prediction): number | undefined {
  if (text && /^-?\d+$/.test(text)) return Number(text);
  const place = prediction.choices.findIndex((_, guess) => guessText(prediction, guess) === text);
  return place < 0 ? undefined : place;
}
