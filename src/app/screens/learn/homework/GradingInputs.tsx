import { FileText, Files, FolderOpen, type LucideIcon } from 'lucide-react';
import { useRef, type ReactNode } from 'react';
import { Button } from '../../../../components/controls/Button.tsx';
import { plainLine } from '../../../../core/teaching/homework/handIn.ts';
import { titleOf } from '../../../../core/teaching/homework/homework.ts';
import { quote } from '../../../../core/problem/inputError.ts';
import { plural } from '../../../../core/basics/wording/counts.ts';
import { changeGrading, NO_GRADING, useGrading, withFiles } from '../../../page/grading.ts';
import { notify } from '../../../page/page.ts';
import { CountField } from './CountField.tsx';
import type { HomeworkChoice } from './useHomework.ts';

const MOST_ERRORS = 3;

interface PickerProps {
  readonly icon: LucideIcon;
  readonly children: string;
  /** Names the file input. */
  readonly label: string;
  readonly takes: 'lesson' | 'files' | 'folder';
  readonly isPrimary?: boolean;
}

/** The readers are fetched with the first file, since they hold the detector of encodings. */
async function take(files: File[], takes: PickerProps['takes']): Promise<void> {
  const { receive, receiveLesson } = await import('../../../page/receiving.ts');
  await (takes === 'lesson' ? receiveLesson(files[0]) : receive(files, true));
}

function Picker({ icon, children, label, takes, isPrimary }: PickerProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button
        look={isPrimary ? 'primary' : 'outline'}
        icon={icon}
        onClick={() => input.current?.click()}
      >
        {children}
      </Button>
      <input
        ref={input}
        type="file"
        hidden
        aria-label={label}
        multiple={takes !== 'lesson'}
        {...(takes === 'folder' && { webkitdirectory: '' })}
        onChange={({ target }) => {
          const files = [...(target.files ?? [])];
          // The same file can then be chosen again.
          target.value = '';
          if (files.length) void take(files, takes);
        }}
      />
    </>
  );
}

function Standing({
  chosen,
  origins,
  homework,
  refusal,
  errors,
  isLoading,
}: HomeworkChoice): ReactNode {
  if (refusal)
    return (
      <p role="alert" className="error-message">
        {refusal}
      </p>
    );
  if (!chosen && origins.length && !isLoading)
    return (
      <p role="alert" className="error-message">
        The hand-ins are for {quote(plainLine(titleOf(origins[0].origin)))}. Choose that lesson, or
        drop its .md file here.
      </p>
    );
  return (
    <>
      <p className="soft">
        {homework
          ? `${plural(homework.exercises.length, 'exercise')}, one point each.`
          : 'Hand-ins find your saved lesson, or their generated set, by themselves.'}
      </p>
      {errors.slice(0, MOST_ERRORS).map(({ line, message }, index) => (
        <p key={index} className="error-message">
          Line {line}: {message}
        </p>
      ))}
    </>
  );
}

/** The hand-ins, and what they are graded against. */
export function GradingInputs({ choice }: { readonly choice: HomeworkChoice }): ReactNode {
  const { candidates, chosen, count, setCount } = choice;
  const grading = useGrading();
  const { received } = grading;
  const clear = async (): Promise<void> => {
    await changeGrading(() => NO_GRADING);
    const run = (): void => void changeGrading((now) => withFiles(grading, now.received));
    notify('news', 'The hand-ins are removed from this browser.', {
      label: 'Bring them back',
      run,
    });
  };
  return (
    <div className="grading-inputs">
      <section className="panel hand-ins-zone" aria-label="Hand-ins">
        <h3>Hand-ins</h3>
        <div className="flex-wrap">
          <Picker
            icon={FolderOpen}
            label="Folder of hand-ins"
            takes="folder"
            isPrimary={!received.length}
          >
            Choose a folder
          </Picker>
          <Picker icon={Files} label="Hand-in files" takes="files">
            Files or a zip
          </Picker>
          {(received.length > 0 || grading.lessonFile) && (
            <Button onClick={() => void clear()}>Remove all</Button>
          )}
        </div>
        <p className="soft">
          {received.length
            ? `${plural(received.length, 'file')}, kept in this browser. You can add more.`
            : 'Or drop them anywhere. They stay on this computer.'}
        </p>
      </section>
      <section className="panel" aria-label="Graded against">
        <h3>Lesson</h3>
        <div className="flex-wrap">
          {candidates.length > 0 && (
            <select
              className="select outline"
              aria-label="Lesson"
              value={chosen?.key ?? ''}
              onChange={({ target: { value } }) => void changeGrading(() => ({ choice: value }))}
            >
              {!chosen && <option value="">Choose a lesson…</option>}
              {candidates.map(({ key, label }) => (
                <option key={key} value={key}>
                  {label}
                </option>
              ))}
            </select>
          )}
          {count !== undefined && <CountField count={count} onChange={setCount} />}
          <Picker
            icon={FileText}
            label="Lesson file"
            takes="lesson"
            isPrimary={!chosen && received.length > 0}
          >
            Open its .md file
          </Picker>
        </div>
        <Standing {...choice} />
      </section>
    </div>
  );
}
