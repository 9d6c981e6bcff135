// What saving needs to know of the two things that are saved: a workspace's work, and a lesson.
import type { StoreApi } from 'zustand';
import type { Document } from '../../core/formats/document/document.ts';
import { writeCompactDocument } from '../../core/formats/document/writeDocument.ts';
import { isLoneMatrix, weightOf } from '../../core/problem/problem.ts';
import { resultOf } from '../tasks/task.ts';
import { workerTask } from '../tasks/workerTask.ts';
import {
  screenOf,
  workOf,
  type Work,
  type Workspace,
  type WorkspaceState,
} from '../workspace/workspace.ts';
import { extendTitle, summaryOfLesson } from './lessonText.ts';
import { summaryOf } from './preview.ts';
import { COPY_ENDING, type Content, type SavedWork } from './workDatabase.ts';

/** One of the user's lessons, as this tab has it. `id` is that of its record. */
export type Draft = StoreApi<{ readonly id: string; readonly text: string }>;

export type Savable = Workspace | Draft;

/** A savable thing as it is at one moment. */
export interface Snapshot {
  /** As `weightOf` gives it; for a lesson, its characters. */
  readonly weight: number;
  /** `text` is the result of `writeInWorker`, if that was used. */
  readonly content: (text?: string) => Content;
  readonly writeInWorker?: () => Promise<string>;
  readonly isEditedSince: () => boolean;
}

const isDraft = (savable: Savable): savable is Draft => 'text' in savable.getState();

export const isEdit = (state: WorkspaceState, before: WorkspaceState): boolean =>
  workOf(state).problem !== workOf(before).problem || workOf(state).title !== workOf(before).title;

function documentOf(state: WorkspaceState): Document {
  const [work, { constraint }] = [workOf(state), state];
  const view = { screen: screenOf(state), constraint };
  return { ...work, view: isLoneMatrix(work.problem) && state.isIsolated ? undefined : view };
}

export const lessonContent = (text: string): Content => ({
  kind: 'lesson',
  ...summaryOfLesson(text),
  preview: [],
  text,
});

export function snapshotOf(savable: Savable): Snapshot {
  if (isDraft(savable)) {
    const { text } = savable.getState();
    return {
      weight: text.length,
      content: () => lessonContent(text),
      isEditedSince: () => savable.getState().text !== text,
    };
  }
  const state = savable.getState();
  const { title, problem } = workOf(state);
  return {
    weight: weightOf(problem),
    content: (text = writeCompactDocument(documentOf(state))) => ({
      title,
      ...summaryOf(problem),
      text,
    }),
    writeInWorker: () => resultOf(workerTask('serialise', documentOf(state))),
    isEditedSince: () => isEdit(savable.getState(), state),
  };
}

/** Takes the title of the copy that its edits have gone to. */
export function becomeCopy(savable: Savable, copy: SavedWork): void {
  if (isDraft(savable))
    return savable.setState(({ text }) => ({ id: copy.id, text: extendTitle(text, COPY_ENDING) }));
  const retitle = (work: Work): Work => ({ ...work, title: work.title + COPY_ENDING });
  savable.setState(({ history: { past, present, future } }) => ({
    history: { past: past.map(retitle), present: retitle(present), future: future.map(retitle) },
  }));
}
