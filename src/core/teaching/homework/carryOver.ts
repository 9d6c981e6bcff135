// Brings a student's answers along from other versions of a lesson, and from former releases.
import type { Lesson } from '../lesson/lesson.ts';
import { checksumOf } from './homework.ts';
import { guessIn, guessText, keysAt, questionsOf, scopeOf, type Facts } from './progress.ts';

/** Former releases knew a handed lesson by its title and all its questions together. */
function formerScopeOf({ title, sections }: Lesson, savedId?: string): string {
  const questions = sections
    .filter(({ prediction, exercise }) => prediction ?? exercise)
    .map(({ id, figure, prediction }) => [id, figure?.source, prediction?.answer]);
  return savedId ? `my:${savedId}:` : `handed:${checksumOf(JSON.stringify([title, questions]))}:`;
}

/**
 * The facts to add when a lesson opens. Nothing tells an edited lesson from another one, so a
 * question that is untouched here starts from its latest answer anywhere. That stays as it is.
 */
export function carriedOver(facts: Facts, lesson: Lesson, savedId?: string): Facts {
  const [scope, former] = [scopeOf(lesson, savedId), formerScopeOf(lesson, savedId)];
  const timeOf = (place: string): number => Number(facts[keysAt(place).time] ?? 0);
  const answered = Object.keys(facts)
    .flatMap((key) => /^(?:answer|status):(.*)/.exec(key)?.[1] ?? [])
    .sort((one, other) => timeOf(other) - timeOf(one));
  const added: Record<string, string | undefined> = {};
  for (const [{ id, prediction }, name] of questionsOf(lesson)) {
    if (answered.includes(scope + name)) continue;
    const keys = keysAt(scope + name);
    const guess = prediction ? guessIn(facts[`guess:${former}${id}`], prediction) : undefined;
    // Former releases gave equal exercises one answer.
    const place =
      answered.find((other) => other === former + name.split('-')[0]) ??
      answered.find((other) => other.endsWith(`:${name}`));
    if (prediction && guess !== undefined) added[keys.answer] = guessText(prediction, guess);
    else if (place) {
      const { answer, status } = keysAt(place);
      added[keys.answer] = facts[answer];
      if (facts[status] === 'shown') added[keys.status] = 'shown';
    }
  }
  return Object.fromEntries(Object.entries(added).filter(([, value]) => value));
}
