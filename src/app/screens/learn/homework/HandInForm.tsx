import { Download } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Button } from '../../../../components/controls/Button.tsx';
import { Field } from '../../../../components/controls/Field.tsx';
import { Series } from '../../../../components/text/Label.tsx';
import { studentName, writeHandIn } from '../../../../core/teaching/homework/handIn.ts';
import { titleOf, type Homework } from '../../../../core/teaching/homework/homework.ts';
import { answerIn, type AnswerKeys } from '../../../../core/teaching/homework/progress.ts';
import { InputError } from '../../../../core/problem/inputError.ts';
import { plural } from '../../../../core/basics/wording/counts.ts';
import { notify } from '../../../page/page.ts';
import { download } from '../../../saving/download.ts';
import { clearAnswer, note, useProgress } from '../progress.ts';
import './homework.css';

const NAME = 'name';
const MOST_NAMED = 12;

interface HandInFormProps {
  readonly homework: Homework;
  /** Another homework is on its way, so this one cannot be handed in. */
  readonly isStale?: boolean;
  /** One for each exercise. */
  readonly keys: readonly AnswerKeys[];
  /** The number of the exercise at a place, as a way to get there. */
  readonly linkTo: (place: number) => ReactNode;
  /** Whether the lesson's predictions hold an answer, and how starting afresh clears them. */
  readonly hasGuessed?: boolean;
  readonly onClear?: () => void;
  /** Further fields, after the name. */
  readonly children?: ReactNode;
}

/** Says what is still open, takes a name and downloads the hand-in. */
export default function HandInForm({
  homework: { origin, exercises },
  isStale,
  keys,
  linkTo,
  hasGuessed,
  onClear,
  children,
}: HandInFormProps): ReactNode {
  const facts = useProgress((progress) => progress.facts);
  const [refusal, setRefusal] = useState<string | null>(null);
  const [downloaded, setDownloaded] = useState<string | null>(null);
  const name = facts[NAME] ?? '';
  const answers = exercises.map(({ exercise, fingerprint }, place) => ({
    exercise: fingerprint,
    answer: answerIn(facts, keys[place], exercise),
    shown: facts[keys[place].status] === 'shown',
  }));
  const content = JSON.stringify([name, answers]);
  const open = answers.flatMap(({ answer, shown }, place) => (answer || shown ? [] : [place]));
  const shown = answers.flatMap((answer, place) => (answer.shown ? [place] : []));
  const listed = (places: number[]): ReactNode => (
    <>
      {places.length > 1 ? 'exercises' : 'exercise'}{' '}
      <Series items={places.slice(0, MOST_NAMED).map(linkTo)} total={places.length} />
    </>
  );

  const handIn = (): void => {
    try {
      const text = writeHandIn({ name, saved: new Date().toISOString(), origin, answers });
      download(
        `${[...studentName(name)].slice(0, 30).join('')} ${titleOf(origin)} `,
        '.hand-in.json',
        text,
      );
      setDownloaded(content);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      setRefusal(error.message);
    }
  };
  const startAfresh = (): void => {
    note(NAME, undefined);
    keys.forEach(clearAnswer);
    onClear?.();
    setDownloaded(null);
    const cleared = Object.entries(useProgress.getState().facts).filter(
      ([key, now]) => now !== facts[key],
    );
    const restore = (): void => cleared.forEach(([key]) => note(key, facts[key]));
    notify('news', 'The name and the answers are cleared.', {
      label: 'Bring them back',
      run: restore,
    });
  };

  return (
    <form
      className="hand-in-form"
      onSubmit={(event) => {
        event.preventDefault();
        handIn();
      }}
    >
      <p className="hand-in-state">
        {open.length ? (
          <>Still unanswered: {listed(open)}.</>
        ) : (
          `Nothing is unanswered in ${plural(answers.length, 'exercise')}.`
        )}{' '}
        {shown.length > 0 && (
          <>
            The file says that a solution was shown for {listed(shown)}, which then earns no point.
          </>
        )}
      </p>
      <div className="hand-in-fields flex-wrap">
        <Field
          label="Your name"
          type="text"
          dir="auto"
          autoComplete="name"
          aria-invalid={refusal !== null}
          value={name}
          onChange={({ target }) => {
            note(NAME, target.value || undefined);
            setRefusal(null);
          }}
        />
        {children}
        <Button type="submit" look="primary" icon={Download} disabled={isStale}>
          Download hand-in
        </Button>
      </div>
      {refusal && (
        <p role="alert" className="error-message">
          {refusal}
        </p>
      )}
      <p role="status" aria-label="Download">
        {downloaded &&
          (downloaded === content
            ? 'Downloaded. Nothing has been sent: give the file to your lecturer.'
            : 'The name or the answers have changed since your download.')}
      </p>
      <p className="soft small">
        This is for practice, not for an exam: the Workbench can solve any exercise.{' '}
        {(name || open.length < answers.length || hasGuessed) && (
          <Button look="link" onClick={startAfresh}>
            Start afresh
          </Button>
        )}
      </p>
    </form>
  );
}
