/** Work that yields between its passes over a matrix, so that a page can answer in between. */
export type Steps<T> = Generator<void, T, void>;

export function allSteps<T>(steps: Steps<T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
