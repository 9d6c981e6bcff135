// The file that a student hands in. It holds answers, and neither a score nor a matrix.
import * as v from 'valibot';
import { DIFFICULTIES, EXERCISE_KINDS, MOST_SEED } from '../exercises/exercise.ts';
import { refusal, type InputError } from '../../problem/inputError.ts';
import type { Origin } from './homework.ts';
import { HOMEWORK_LIMITS } from './limits.ts';
import { HAND_IN_TAG } from './recognise.ts';

const VERSION = 1;

export interface HandedAnswer {
  /** The exercise's fingerprint. */
  readonly exercise: string;
  /** Null for none. It is checked only against the exercise, when it is graded. */
  readonly answer: unknown;
  /** Whether a solution was shown before the exercise was solved. */
  readonly shown: boolean;
}

export interface HandIn {
  readonly name: string;
  /** By the student's clock, in ISO 8601; else empty. */
  readonly saved: string;
  readonly origin: Origin;
  readonly answers: readonly HandedAnswer[];
}

/** One line, without the characters that would act on a terminal or turn the text around it. */
export const plainLine = (text: string): string =>
  text
    .replace(/[\u202A-\u202E\u2066-\u2069\u200B]|\p{Cs}/gu, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .normalize();

/** Refuses a name that is blank or too long. */
export function studentName(typed: string): string {
  const name = plainLine(typed);
  if (!/[^\p{Default_Ignorable_Code_Point}\s]/u.test(name))
    throw refusal('invalid', 'A hand-in needs a name.');
  if ([...name].length > HOMEWORK_LIMITS.characters)
    throw refusal('limit', `A name has at most ${HOMEWORK_LIMITS.characters} characters.`);
  return name;
}

export function writeHandIn({ name, saved, origin, answers }: HandIn): string {
  const about =
    'set' in origin
      ? { set: { seed: origin.set.seed, level: origin.set.difficulty, kind: origin.set.kind } }
      : origin;
  const head = { format: HAND_IN_TAG, version: VERSION, name: studentName(name), saved, ...about };
  const fields = Object.entries(head).map(
    ([key, value]) => `  "${key}": ${JSON.stringify(value)},`,
  );
  const lines = answers.map((answer) => `    ${JSON.stringify(answer)}`);
  return ['{', ...fields, '  "answers": [', lines.join(',\n'), '  ]', '}', ''].join('\n');
}

/** Any other field, such as a score, is ignored. */
const SCHEMA = v.object({
  version: v.literal(VERSION),
  name: v.string(),
  saved: v.fallback(v.pipe(v.string(), v.isoTimestamp()), ''),
  lesson: v.optional(v.object({ title: v.string(), wording: v.string() })),
  set: v.optional(
    v.object({
      seed: v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(MOST_SEED)),
      level: v.picklist(DIFFICULTIES),
      kind: v.picklist(['mixed', ...EXERCISE_KINDS]),
    }),
  ),
  answers: v.pipe(
    v.array(v.object({ exercise: v.string(), answer: v.unknown(), shown: v.boolean() })),
    v.nonEmpty(),
  ),
});

export const notAHandIn = (): InputError => refusal('unsupported', 'It is not a hand-in.');

export function checkHandInSize(bytes: number): void {
  if (bytes > HOMEWORK_LIMITS.bytes)
    throw refusal(
      'unsupported',
      `It is not a hand-in, which has at most ${HOMEWORK_LIMITS.bytes / 1024} KiB.`,
    );
}

function parse(text: string, isGuessed: boolean): Record<string, unknown> {
  if (!text.trim()) throw refusal('unsupported', 'It is empty.');
  if (!text.includes(`"${HAND_IN_TAG}"`)) throw notAHandIn();
  // A guessed code page could give the points to a misspelt name.
  if (isGuessed) throw refusal('encoding', 'It is damaged: it was saved again, and not as UTF-8.');
  try {
    return Object(JSON.parse(text));
  } catch {
    throw refusal('damaged', 'It is damaged or was cut short.');
  }
}

/**
 * `isGuessed` says that the text's encoding is in doubt. A refusal of the kind `unsupported` means
 * that the file is something else altogether.
 */
export function readHandIn(text: string, isGuessed = false): HandIn {
  const data = parse(text, isGuessed);
  if (data.format !== HAND_IN_TAG) throw notAHandIn();
  if (typeof data.version === 'number' && data.version > VERSION)
    throw refusal(
      'invalid',
      `It has version ${data.version} of the format, and needs a newer Staircase.`,
    );
  const damagedAt = (path: string): InputError =>
    refusal('damaged', `It is damaged: “${path}” is missing or wrong.`, { path });
  const result = v.safeParse(SCHEMA, data, { abortEarly: true });
  if (!result.success) throw damagedAt(v.getDotPath(result.issues[0]) ?? '');
  const { name, saved, lesson, set, answers } = result.output;
  const origin = set
    ? !lesson && { set: { seed: set.seed, difficulty: set.level, kind: set.kind } }
    : lesson && { lesson };
  if (!origin) throw damagedAt('lesson');
  if (set && answers.length > HOMEWORK_LIMITS.exercises)
    throw refusal(
      'limit',
      `A set is handed in with at most ${HOMEWORK_LIMITS.exercises} exercises.`,
    );
  return { name: studentName(name), saved, origin, answers };
}
