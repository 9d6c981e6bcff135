export const HOMEWORK_LIMITS = {
  /** Of one hand-in. */
  bytes: 2 ** 18,
  /** Graded together, with those inside archives. */
  files: 5000,
  /** Of a student's name. */
  characters: 100,
  /** Of a generated set. */
  exercises: 100,
} as const;
