import { Download, Printer } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { Button } from '../../components/controls/Button.tsx';
import { Dialog, type Closable } from '../../components/controls/Dialog.tsx';
import { Remark } from '../../components/controls/Remark.tsx';
import { writeHandout } from '../../core/teaching/handout/handoutFile.ts';
import { lessonQuery } from '../../core/teaching/handout/lessonLink.ts';
import type { Lesson } from '../../core/teaching/lesson/lesson.ts';
import { withoutNotes } from '../../core/teaching/lesson/notes.ts';
import { formatCount, plural } from '../../core/basics/wording/counts.ts';
import { causeOf } from '../opening/reading.ts';
import { isOnThisComputer } from '../page/host.ts';
import { printLesson } from '../page/printing.ts';
import type { LessonSource } from '../page/shownLesson.ts';
import { fetchSingleFile } from '../page/singleFile.ts';
import { download } from '../saving/download.ts';
import { sharedLessonAddress, wholeLink } from '../saving/link.ts';
import { lessonTask } from '../tasks/lessonTask.ts';
import { useTask } from '../tasks/useTask.ts';
import { Waiting } from '../views/common/Waiting.tsx';
import { CopyRow, LocalLinkNote, LONGEST_LINK } from './ShareRows.tsx';

/** Half of what Firefox opens. */
const HOPELESS_LINK = 500_000;

interface ShareLessonProps extends Closable {
  readonly source: LessonSource;
}

interface WayProps {
  readonly lesson: Lesson;
  readonly text: string;
  readonly isPrimary: boolean;
}

function Errors({ lesson }: Pick<WayProps, 'lesson'>): ReactNode {
  const errors = lesson.remarks.filter(({ kind }) => kind === 'error');
  if (!errors.length) return null;
  const [{ line, message }] = errors;
  const place = errors.length > 1 ? `The first is on line ${line}` : `It is on line ${line}`;
  const amount = plural(errors.length, 'error');
  return (
    <Remark
      isMistake
      message={`This lesson has ${amount}, so students would miss part of it. ${place}: ${message}`}
    />
  );
}

function AsFile({ lesson: { title }, text, isPrimary }: WayProps): ReactNode {
  const [isBusy, setBusy] = useState(false);
  const [failure, setFailure] = useState('');
  const save = async (): Promise<void> => {
    if (isBusy) return;
    setBusy(true);
    setFailure('');
    try {
      download(title, '.html', writeHandout(await fetchSingleFile(), title, text));
    } catch (error) {
      setFailure(causeOf(error));
    }
    setBusy(false);
  };
  return (
    <>
      <div className="form-row copy-row share-way">
        <p>
          One HTML file{' '}
          <span className="soft">It opens in any browser, with live figures and no network.</span>
        </p>
        <Button
          look={isPrimary ? 'primary' : 'outline'}
          icon={Download}
          onClick={() => void save()}
        >
          {isBusy ? 'Preparing…' : 'Download file'}
        </Button>
      </div>
      {failure && <Remark isMistake message={failure} />}
    </>
  );
}

function Ways({ source, lesson, onClose }: ShareLessonProps & Pick<WayProps, 'lesson'>): ReactNode {
  const { sections } = lesson;
  const [keepsNotes, setKeepsNotes] = useState(false);
  const [section, setSection] = useState(
    () => sections.find(({ id }) => source.addressOf(id) === location.hash)?.id ?? '',
  );
  const forStudents = useMemo(() => withoutNotes(source.text), [source.text]);
  const hasNotes = forStudents !== source.text;
  const text = keepsNotes ? source.text : forStudents;
  // Every copy of Staircase has the course, so a link need not hold it.
  const query = useMemo(
    () => (source.place === undefined ? lessonQuery(text) : ''),
    [source, text],
  );
  const link = wholeLink(
    query ? sharedLessonAddress(query, section) : source.addressOf(section || undefined),
  );
  const isLong = link.length > LONGEST_LINK;
  const prefersFile = isLong || isOnThisComputer();
  const print = (): void => {
    onClose();
    void printLesson();
  };
  const asFile = <AsFile lesson={lesson} text={text} isPrimary={prefersFile} />;
  return (
    <div className="form share-lesson">
      <Errors lesson={lesson} />
      {prefersFile && <section className="form">{asFile}</section>}
      <section className="form">
        {link.length > HOPELESS_LINK ? (
          <p className="soft">This lesson is too large for a link.</p>
        ) : (
          <>
            <CopyRow label="Link" action="Copy link" text={link} isPrimary={!prefersFile} />
            <label className="choice">
              It opens at
              <select
                className="select outline"
                value={section}
                onChange={({ target }) => setSection(target.value)}
              >
                <option value="">the start</option>
                {sections.map(
                  ({ id, title, continues }) =>
                    (id === section || (title && !continues)) && (
                      <option key={id} value={id}>
                        {title || id}
                      </option>
                    ),
                )}
              </select>
            </label>
            {isLong && (
              <Remark
                message={`This link has ${formatCount(link.length)} characters. Mail programs and course platforms may cut one past ${formatCount(LONGEST_LINK)}, so the file is safer.`}
              />
            )}
            <LocalLinkNote />
          </>
        )}
      </section>
      {!prefersFile && <section className="form">{asFile}</section>}
      <section className="form-row copy-row share-way">
        <p>
          On paper <span className="soft">The text and the figures, also as a PDF.</span>
        </p>
        <Button look="outline" icon={Printer} onClick={print}>
          Print
        </Button>
      </section>
      {hasNotes && (
        <section>
          <label className="choice">
            <input
              type="checkbox"
              checked={keepsNotes}
              onChange={() => setKeepsNotes(!keepsNotes)}
            />
            Keep the speaker’s notes in the {query ? 'link and the file' : 'file'}
          </label>
        </section>
      )}
    </div>
  );
}

/** The three ways to hand out the lesson that is shown. */
export default function ShareLesson({ source, onClose }: ShareLessonProps): ReactNode {
  const task = useMemo(() => lessonTask(source.text), [source.text]);
  const { value: lesson, error, status } = useTask(task);
  return (
    <Dialog title="Share this lesson" size="medium" onClose={onClose}>
      {lesson ? (
        <Ways source={source} lesson={lesson} onClose={onClose} />
      ) : status === 'failed' ? (
        <Remark isMistake message={`This lesson cannot be handed out. ${causeOf(error)}`} />
      ) : (
        <Waiting task={task} what="Checking the lesson" />
      )}
    </Dialog>
  );
}
