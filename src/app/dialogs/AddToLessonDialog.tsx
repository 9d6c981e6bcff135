import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { Dialog, type Closable } from '../../components/controls/Dialog.tsx';
import { Field } from '../../components/controls/Field.tsx';
import { FormDialog } from '../../components/controls/FormDialog.tsx';
import { Thumbnail } from '../../components/matrix/Thumbnail.tsx';
import type { ExerciseKind } from '../../core/teaching/exercises/exercise.ts';
import { sampleScene } from '../../core/views/drawing/sample.ts';
import { THE_END } from '../../core/views/options.ts';
import { formOf, leavesValuesOut, type ProblemForm } from '../../core/views/view.ts';
import { escapeMarkdown } from '../../core/teaching/lesson/writeBlock.ts';
import { InputError, quote } from '../../core/problem/inputError.ts';
import { describeSize } from '../../core/problem/problem.ts';
import { abbreviationOf } from '../../core/theory/propagation/levels.ts';
import { VIEWS, viewsWith } from '../../core/views/views.ts';
import {
  changeLesson,
  createLesson,
  findLesson,
  listLessons,
  NEW_LESSON,
  showLesson,
  type OwnLesson,
} from '../opening/ownLessons.ts';
import { offersOnPage, type Offer } from '../page/offers.ts';
import { withShownLanes } from '../page/lanes.ts';
import { dropNews, notify, showsWork, usePage } from '../page/page.ts';
import { summaryOfLesson } from '../saving/lessonText.ts';
import { shownIn } from '../workspace/shown.ts';
import { workOf } from '../workspace/workspace.ts';
import { checkRoom, figureIn, lookOf, sectionFor, withSection, type Look } from './addition.ts';

const EXERCISE_NAMES: Record<ExerciseKind, string> = {
  prune: 'Exercise: prune the subdomain',
  counterexample: 'Exercise: find a counterexample',
  order: 'Exercise: find a working order',
  obstruction: 'Exercise: find an obstruction',
  repair: 'Exercise: repair it by one flip',
};

const looksFor = (form: ProblemForm): string[][] => [
  ...viewsWith(({ forms }) => forms.includes(form)).map((view) => [view, VIEWS[view].title]),
  ...Object.entries(form === 'matrix' ? EXERCISE_NAMES : {}).map(([kind, name]) => [
    `exercise ${kind}`,
    name,
  ]),
];

function offersOnScreen(): ReturnType<typeof offersOnPage> {
  const page = usePage.getState();
  if (!showsWork(page)) return offersOnPage();
  const state = page.workspace.getState();
  return [
    {
      offer: { title: workOf(state).title, figure: shownIn(withShownLanes(state)) },
      isNearest: true,
    },
  ];
}

function describe(offer: Offer, look: Look): string {
  const shown = figureIn(offer);
  const { problem, view, options, time } = shown;
  const isWhole = look.startsWith('exercise') && look !== 'exercise prune';
  return [
    describeSize(problem),
    leavesValuesOut(shown) && !isWhole && 'with its subdomain',
    ['pruning', 'propagation'].includes(look) && abbreviationOf(options.level),
    time && time < THE_END && look === view && `at step ${time}`,
  ]
    .filter(Boolean)
    .join(' · ');
}

function OfferPicture({ offer }: { readonly offer: Offer }): ReactNode {
  const scene = useMemo(() => sampleScene(figureIn(offer).problem, 0), [offer]);
  return scene ? <Thumbnail scene={scene} /> : <span className="lesson-mark" />;
}

/** `lesson` is the id of a lesson, or else `start` begins a new one. */
async function append(
  section: string,
  title: string,
  start: string,
  lesson?: string,
): Promise<void> {
  const draft = (lesson && (await findLesson(lesson))) || createLesson(start);
  const before = draft.getState().text;
  const after = withSection(before, section);
  changeLesson(draft, after);
  const line = before.trimEnd().split('\n').length + 2;
  const undo = (): void => {
    const { text } = draft.getState();
    if (text !== after)
      return notify('refusal', 'The lesson has changed since. Remove the section in the editor.');
    changeLesson(draft, before);
    dropNews();
  };
  notify(
    'news',
    `Added ${quote(title)} to ${quote(summaryOfLesson(after).title)}.`,
    { label: 'Edit the lesson', run: () => showLesson(draft.getState().id, line) },
    { label: 'Take it out', run: undo },
  );
}

interface AdditionProps extends Closable {
  readonly offers: ReturnType<typeof offersOnPage>;
  readonly lessons: readonly OwnLesson[];
}

function AdditionForm({ offers, lessons, onClose }: AdditionProps): ReactNode {
  const [chosen, setChosen] = useState(offers.findIndex(({ isNearest }) => isNearest));
  const [id, setId] = useState(lessons.at(0)?.id ?? '');
  const [ownLook, setLook] = useState<Look | null>(null);
  const { offer } = offers[chosen];
  const look = ownLook ?? lookOf(offer);
  const submit = (fields: FormData): void => {
    const [title, name] = ['title', 'lesson-title'].map((field) =>
      String(fields.get(field) ?? '').trim(),
    );
    const lesson = lessons.find((other) => other.id === id);
    if (!title) throw new InputError('Give the section a title.');
    if (!lesson && !name) throw new InputError('Give the lesson a title.');
    const section = sectionFor(offer, look, title);
    const start = lesson?.text ?? `# ${escapeMarkdown(name)}\n`;
    checkRoom(start, section);
    void append(section, title, start, lesson?.id);
  };
  return (
    <FormDialog title="Add to lesson" action="Add" onSubmit={submit} onClose={onClose}>
      <Field
        key={chosen}
        label="Section title"
        name="title"
        type="text"
        defaultValue={offer.title}
      />
      {offers.length > 1 && (
        <div role="radiogroup" aria-label="Figure" className="offers flex-wrap">
          {offers.map((other, index) => (
            <label key={index} title={other.offer.title}>
              <input
                type="radio"
                name="figure"
                aria-label={`${index + 1}. ${other.offer.title}`}
                checked={index === chosen}
                onChange={() => (setChosen(index), setLook(null))}
              />
              <OfferPicture offer={other.offer} />
            </label>
          ))}
        </div>
      )}
      <div className="offer flex-row">
        {offers.length === 1 && <OfferPicture offer={offer} />}
        <div className="field">
          <label className="field">
            Show it as
            <select value={look} onChange={({ target }) => setLook(target.value as Look)}>
              {looksFor(formOf(figureIn(offer).problem)).map(([value, name]) => (
                <option key={value} value={value}>
                  {name}
                </option>
              ))}
            </select>
          </label>
          <p className="soft small">{describe(offer, look)}</p>
        </div>
      </div>
      {lessons.length > 0 && (
        <label className="field">
          At the end of
          <select value={id} onChange={({ target }) => setId(target.value)}>
            {lessons.map((lesson) => (
              <option key={lesson.id} value={lesson.id}>
                {lesson.title}
              </option>
            ))}
            <option value="">A new lesson…</option>
          </select>
        </label>
      )}
      {!id && (
        <Field
          label="Title of the new lesson"
          name="lesson-title"
          type="text"
          defaultValue="My lesson"
        />
      )}
    </FormDialog>
  );
}

/** Takes the view on screen as a new section of one of the user's lessons. */
export default function AddToLessonDialog({ onClose }: Closable): ReactNode {
  const [offers] = useState(offersOnScreen);
  const [lessons, setLessons] = useState<readonly OwnLesson[] | null>(null);
  useEffect(() => void listLessons().then(setLessons), []);
  if (offers.length)
    return lessons && <AdditionForm offers={offers} lessons={lessons} onClose={onClose} />;
  return (
    <Dialog title="Add to lesson" onClose={onClose}>
      <div className="form">
        <p>
          This page shows no figure. Go to a matrix, a network, a lesson or an exercise, and add it
          from there.
        </p>
        <div className="form-actions">
          <a className="button primary" href={NEW_LESSON} onClick={onClose}>
            Write a lesson
          </a>
        </div>
      </div>
    </Dialog>
  );
}
