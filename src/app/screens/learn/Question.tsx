import { Check, X } from 'lucide-react';
import { useId, type ReactNode } from 'react';
import { Button } from '../../../components/controls/Button.tsx';
import { AreLinksLive, Markdown } from '../../../components/text/Markdown.tsx';
import { NO_GUESS } from '../../../core/teaching/homework/progress.ts';
import type { Inline, Prediction } from '../../../core/teaching/lesson/lesson.ts';

interface QuestionProps {
  readonly prediction: Prediction;
  readonly onGuess?: (guess: number) => void;
}

/** Browsers leave mathematics out of a button's name. */
function nameByText(button: HTMLButtonElement | null): void {
  if (button) button.ariaLabel = button.querySelector('math') && button.textContent;
}

export function Question({ prediction: { question, choices }, onGuess }: QuestionProps): ReactNode {
  const id = useId();
  return (
    <div role="group" aria-labelledby={id} className="question">
      <p className="overline">Predict</p>
      <p id={id}>
        <Markdown nodes={question} />
      </p>
      <div className="choices">
        <AreLinksLive value={false}>
          {choices.map((choice, index) => (
            <Button
              key={index}
              ref={(button) => nameByText(button)}
              look="outline"
              onClick={() => onGuess?.(index)}
            >
              <span>
                <Markdown nodes={choice} />
              </span>
            </Button>
          ))}
        </AreLinksLive>
      </div>
      {onGuess && (
        <Button look="link" onClick={() => onGuess(NO_GUESS)}>
          Just show me
        </Button>
      )}
    </div>
  );
}

function endsSentence(words: Inline): boolean {
  const last = words.at(-1);
  return last?.type === 'text' && /[.!?…]$/.test(last.value);
}

interface OutcomeProps {
  readonly prediction: Prediction;
  readonly guess?: number;
}

/** The question with its right answer, and how the guess fared. */
export function Outcome({
  prediction: { question, choices, answer },
  guess = NO_GUESS,
}: OutcomeProps): ReactNode {
  const kind = guess === answer ? 'right' : guess in choices ? 'wrong' : 'shown';
  return (
    <p className="outcome" data-outcome={kind}>
      {kind === 'right' && <Check role="img" aria-label="Right" />}
      {kind === 'wrong' && <X role="img" aria-label="Wrong" />}
      <span>
        <Markdown nodes={question} />{' '}
        {kind === 'wrong' && (
          <>
            <del>
              <Markdown nodes={choices[guess]} />
            </del>{' '}
            <span aria-hidden>→ </span>
          </>
        )}
        <strong>
          <Markdown nodes={choices[answer]} />
          {!endsSentence(choices[answer]) && '.'}
        </strong>
      </span>
    </p>
  );
}
