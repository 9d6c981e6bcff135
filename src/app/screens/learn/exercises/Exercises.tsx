import { Check, Eye, FileDown, Printer, Shuffle } from 'lucide-react';
import { useEffect, useMemo, useRef, type ReactNode } from 'react';
import { Button } from '../../../../components/controls/Button.tsx';
import { CopyButton } from '../../../../components/controls/CopyButton.tsx';
import { onDemand } from '../../../../components/controls/onDemand.tsx';
import {
  DIFFICULTIES,
  type Exercise,
  type ExerciseSet,
} from '../../../../core/teaching/exercises/exercise.ts';
import { exerciseAt } from '../../../../core/teaching/exercises/generate.ts';
import { withUsualNames } from '../../../../core/teaching/exercises/naming.ts';
import {
  isTouched,
  keysInSet,
  markIn,
  type Facts,
  type Tick,
} from '../../../../core/teaching/homework/progress.ts';
import { remembered } from '../../../../core/basics/remembered.ts';
import { between } from '../../../../core/basics/random/random.ts';
import { range } from '../../../../core/basics/numbers.ts';
import { isLocalFile, isOnThisComputer } from '../../../page/host.ts';
import { replaceAddress } from '../../../page/navigation.ts';
import { notify } from '../../../page/page.ts';
import { wholeLink } from '../../../saving/link.ts';
import { exercisesAddress, LEARN, queryOf, setIn, worksheetAddress } from '../addresses.ts';
import { LAST_SET, note, useProgress } from '../progress.ts';
import { useArrival } from '../useArrival.ts';
import { ExerciseCard } from './ExerciseCard.tsx';
import { KIND_NAMES } from './wording.tsx';
import './exercises.css';

const SetHandIn = onDemand(() => import('../homework/SetHandIn.tsx'));

const IN_A_ROW = 10;
const LEVEL_NAMES = ['Level 1: first steps', 'Level 2: practice', 'Level 3: challenge'];

const freshSeed = (): number => between(1000, 99_999, Math.random);

/** The set that a query names, or else a new one. */
function setOrNew(query: string | undefined): ExerciseSet {
  const fresh = { seed: freshSeed(), difficulty: 1, kind: 'mixed' } as const;
  try {
    return setIn(new URLSearchParams(query)) ?? fresh;
  } catch {
    return fresh;
  }
}

/** Drawing an exercise takes milliseconds, so it is done once, and only to judge an answer. */
const drawn = new Map<string, Exercise>();

function markInSet(facts: Facts, set: ExerciseSet, index: number): Tick {
  const keys = keysInSet(set, index);
  const draw = (): Exercise => remembered(drawn, keys.answer, () => exerciseAt(set, index));
  return isTouched(facts, keys) ? markIn(facts, keys, draw()) : undefined;
}

/** Within the homework, if there is any. What lies a whole row back is passed over. */
function firstOpen(set: ExerciseSet, count: number | null): number {
  const { facts } = useProgress.getState();
  const isPassed = (index: number): unknown =>
    [index, index + IN_A_ROW].every((at) => isTouched(facts, keysInSet(set, at))) ||
    markInSet(facts, set, index);
  let index = 0;
  while (index + 1 !== count && isPassed(index)) index++;
  return index;
}

interface NumbersProps {
  readonly set: ExerciseSet;
  readonly index: number;
  readonly addressOf: (index: number) => string;
}

function Numbers({ set, index, addressOf }: NumbersProps): ReactNode {
  const facts = useProgress((progress) => progress.facts);
  const start = index - (index % IN_A_ROW);
  const link = (to: number, text: ReactNode, label: string, state?: string): ReactNode => (
    <a
      key={label}
      href={addressOf(to)}
      aria-label={label}
      data-state={state}
      aria-current={to === index ? 'step' : undefined}
    >
      {text}
    </a>
  );
  return (
    <nav aria-label="Exercises of this set" className="exercise-numbers flex-wrap">
      {start > 0 && link(start - 1, '‹', 'Earlier exercises')}
      {range(IN_A_ROW).map((step) => {
        const state = markInSet(facts, set, start + step);
        const Mark = state === 'solved' ? Check : Eye;
        return link(
          start + step,
          <>
            {start + step + 1}
            {state && <Mark aria-hidden />}
          </>,
          `Exercise ${start + step + 1}${state ? `, ${state}` : ''}`,
          state,
        );
      })}
      {link(start + IN_A_ROW, '›', 'Later exercises')}
    </nav>
  );
}

const addressWith = (set: ExerciseSet, count: number | null, index?: number): string =>
  exercisesAddress(set, index) + (count === null ? '' : `&count=${count}`);

/** Without a set it takes the last one, and without a number the first exercise that is not done. */
export function Exercises({
  wanted,
  number,
  count = null,
}: {
  readonly wanted: ExerciseSet | null;
  readonly number: number | null;
  /** With it, the first so many exercises are homework to hand in. */
  readonly count?: number | null;
}): ReactNode {
  const query = wanted && queryOf(wanted);
  const set = useMemo(() => setOrNew(query ?? useProgress.getState().facts[LAST_SET]), [query]);
  const { seed, difficulty, kind } = set;
  const index = number === null ? firstOpen(set, count) : number - 1;
  const exercise = useMemo(() => withUsualNames(exerciseAt(set, index)), [set, index]);
  const heading = useArrival('Exercises');
  useEffect(() => {
    replaceAddress(addressWith(set, count, index));
    note(LAST_SET, queryOf(set));
  }, [set, count, index, number]);
  const addressOf = (to?: number): string => addressWith(set, count, to);
  const setCount = (other: number): void => replaceAddress(addressWith(set, other, index));
  const handIn = useRef<HTMLDivElement>(null);
  const goToHandIn = (): void => {
    setCount(count ?? IN_A_ROW);
    requestAnimationFrame(() => handIn.current?.focus());
  };
  const change = (part: Partial<ExerciseSet>): void =>
    location.assign(addressWith({ ...set, ...part }, count));
  const keys = keysInSet(set, index);
  const classLink = wholeLink(addressOf());
  const copyLink = (): string => {
    if (isLocalFile() || isOnThisComputer())
      notify('news', 'To open this link, students paste it into their own Staircase.');
    return classLink;
  };
  const next = (): void => {
    location.assign(addressOf(index + 1));
    heading.current?.focus();
  };

  return (
    <>
      <header className="page-heading">
        <p className="overline">
          <a href={LEARN}>Learn</a> · Set {seed}
          {count !== null && ` · Hand in the first ${count}`}
        </p>
        <h2 ref={heading} tabIndex={-1}>
          Exercises
        </h2>
        <div className="tools">
          <Button icon={Shuffle} onClick={() => change({ seed: freshSeed() })}>
            New set
          </Button>
          <CopyButton
            text={copyLink}
            onFailure={() =>
              notify('warning', `The browser would not copy. The link is ${classLink}`)
            }
          >
            Copy class link
          </CopyButton>
          <a className="button quiet" href={worksheetAddress(set, IN_A_ROW)}>
            <Printer aria-hidden /> Worksheet
          </a>
          <Button icon={FileDown} onClick={goToHandIn}>
            Hand in
          </Button>
        </div>
      </header>
      <div className="exercise-choices flex-wrap flex-row">
        <select
          className="select outline"
          aria-label="Level"
          value={difficulty}
          onChange={({ target }) => change({ difficulty: DIFFICULTIES[target.selectedIndex] })}
        >
          {DIFFICULTIES.map((level) => (
            <option key={level} value={level}>
              {LEVEL_NAMES[level - 1]}
            </option>
          ))}
        </select>
        <select
          className="select outline"
          aria-label="Kind"
          value={kind}
          onChange={({ target }) => change({ kind: target.value as ExerciseSet['kind'] })}
        >
          {Object.entries(KIND_NAMES).map(([value, name]) => (
            <option key={value} value={value}>
              {name}
            </option>
          ))}
        </select>
        <Numbers set={set} index={index} addressOf={addressOf} />
      </div>
      <ExerciseCard
        key={keys.answer}
        exercise={exercise}
        number={index + 1}
        keys={keys}
        onNext={next}
      />
      {count !== null && (
        <div ref={handIn} tabIndex={-1} className="set-hand-in">
          <SetHandIn key={queryOf(set)} {...{ set, count, addressOf }} onCount={setCount} />
        </div>
      )}
    </>
  );
}
