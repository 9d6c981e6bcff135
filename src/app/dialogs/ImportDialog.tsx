import { clsx } from 'clsx';
import { useMemo, useState, type ReactNode } from 'react';
import { Button } from '../../components/controls/Button.tsx';
import { Dialog, type Closable } from '../../components/controls/Dialog.tsx';
import { useKeptText } from '../../components/controls/keptText.ts';
import { Syntax } from '../../components/controls/Syntax.tsx';
import { Thumbnail } from '../../components/matrix/Thumbnail.tsx';
import { Label, LabelSeries } from '../../components/text/Label.tsx';
import { sampleScene } from '../../core/views/drawing/sample.ts';
import type { Suggestion } from '../../core/formats/readOptions.ts';
import type { Reading } from '../../core/formats/readProblem.ts';
import { isZip } from '../../core/formats/workbook/parts.ts';
import { isLoneMatrix } from '../../core/problem/problem.ts';
import { likelihoodOf } from '../opening/lessonSources.ts';
import { causeOf } from '../opening/reading.ts';
import { openReading, openText, PASTED } from '../opening/sources.ts';
import { openAddressIn } from '../page/pastedAddress.ts';
import { useLastValue, useTask } from '../tasks/useTask.ts';
import { workerTask } from '../tasks/workerTask.ts';
import type { Source } from '../workspace/workspace.ts';
import { ReadOptionFields } from './ReadOptionFields.tsx';

const HINT =
  'Cells from a spreadsheet, rows of digits, a Python, MATLAB, LaTeX or Markdown table, a list of allowed pairs, a lesson, or a link.';

interface PreviewProps {
  readonly reading: Reading;
  readonly onAccept: (suggestion: Suggestion) => void;
}

function nounFor(reading?: Reading): string {
  if (!reading || isLoneMatrix(reading.problem)) return 'matrix';
  return reading.problem.constraints.length === 1 ? 'constraint' : 'network';
}

function Preview({ reading, onAccept }: PreviewProps): ReactNode {
  const scene = useMemo(() => sampleScene(reading.problem, 0), [reading]);
  return (
    <>
      {scene && <Thumbnail scene={scene} />}
      <div aria-live="polite">
        <strong>{reading.description}</strong>
        {reading.warnings.map((warning) => (
          <p key={warning}>{warning}</p>
        ))}
        {reading.suggestions && (
          <div className="flex-wrap">
            {reading.suggestions.map((suggestion) => (
              <Button key={suggestion.text} look="outline" onClick={() => onAccept(suggestion)}>
                {suggestion.label}
              </Button>
            ))}
          </div>
        )}
        {reading.problem.variables.slice(0, 2).map(({ name, labels }) => (
          <p key={name} className="soft">
            <Label text={name} />: <LabelSeries labels={labels} />
          </p>
        ))}
      </div>
    </>
  );
}

/** Shows how an input is read before it is opened, and lets the user overrule each guess. */
export default function ImportDialog({
  source: given,
  onClose,
}: Closable & { readonly source?: Source }): ReactNode {
  const [source, setSource] = useState<Source>(given ?? { name: PASTED, input: '', options: {} });
  const { input, options, name } = source;
  useKeptText(
    () => (given ? '' : 'paste'),
    () => (given ? null : source),
    (typed) => typed && setSource(typed),
  );
  const task = useMemo(
    () => (input === '' ? null : workerTask('read', { input, options })),
    [input, options],
  );
  const answer = useTask(task);
  const reading = answer.value;
  const isReading = answer.status === 'running';
  const last = useLastValue(isReading ? undefined : answer);
  const likelihood = useMemo(
    () => (typeof input === 'string' ? likelihoodOf(input) : null),
    [input],
  );
  const isLesson = likelihood === 'possible' ? last?.error !== undefined : likelihood !== null;
  const finish = (): void => {
    if (isLesson) void openText(String(input));
    else if (reading) void openReading(source, reading);
    onClose();
  };
  return (
    <Dialog
      title={typeof input === 'string' ? 'Paste or type' : `How to read ${name}`}
      size="medium"
      onClose={onClose}
    >
      <div className="form">
        {typeof input === 'string' && (
          <label className="field">
            <span className="visually-hidden">Matrix as text</span>
            <textarea
              rows={7}
              wrap="off"
              spellCheck={false}
              placeholder={HINT}
              value={input}
              onPaste={({ clipboardData }) => input || openAddressIn(clipboardData.getData('text'))}
              onChange={({ target }) => setSource({ ...source, input: target.value })}
            />
          </label>
        )}
        {typeof input === 'string' && <Syntax topics={['Networks', 'Formulas', 'Domains']} />}
        <ReadOptionFields
          kind={typeof input === 'string' ? 'text' : isZip(input) ? 'workbook' : 'file'}
          options={options}
          choices={last?.value?.choices ?? {}}
          onChange={(next) => setSource({ ...source, options: next })}
        />
        <div className={clsx('import-outcome flex-row', { soft: isReading })} aria-busy={isReading}>
          {isLesson ? (
            <p role="status">This is a lesson. It will be saved under My work.</p>
          ) : last?.value ? (
            <Preview
              reading={last.value}
              onAccept={({ text }) => setSource({ ...source, input: text })}
            />
          ) : last?.error ? (
            <p role="alert" className="error-message">
              {causeOf(last.error)}
            </p>
          ) : (
            <p className="soft">What you type is read and shown here.</p>
          )}
        </div>
        <div className="form-actions">
          {isReading && <progress aria-label="Reading" value={answer.share || undefined} />}
          <Button look="outline" onClick={onClose}>
            Cancel
          </Button>
          <Button look="primary" disabled={!reading && !isLesson} onClick={finish}>
            Open the {isLesson ? 'lesson' : nounFor(last?.value)}
          </Button>
        </div>
      </div>
    </Dialog>
  );
}
