// The text editor of one draft. It outlives its page, so that undo survives View and Present.
import { acceptCompletion, autocompletion } from '@codemirror/autocomplete';
import {
  defaultKeymap,
  history,
  historyKeymap,
  isolateHistory,
  redoDepth,
  undoDepth,
} from '@codemirror/commands';
import { lintGutter, setDiagnostics } from '@codemirror/lint';
import { EditorState } from '@codemirror/state';
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from '@codemirror/view';
import { createStore, type StoreApi } from 'zustand';
import type { Remark } from '../../../../core/teaching/lesson/lesson.ts';
import { changeLesson } from '../../../opening/ownLessons.ts';
import { dropNews } from '../../../page/page.ts';
import { flush } from '../../../saving/autosave.ts';
import type { Draft } from '../../../saving/savable.ts';
import { completeLesson } from './completion.ts';
import { lessonLanguage } from './language.ts';

export interface Editor {
  readonly view: EditorView;
  readonly status: StoreApi<{
    readonly line: number;
    readonly canUndo: boolean;
    readonly canRedo: boolean;
  }>;
}

/** Takes over a change from elsewhere, as a step of undo that leaves the cursor where it is. */
function follow(view: EditorView, text: string): void {
  const former = view.state.doc.toString();
  if (former === text) return;
  const shorter = Math.min(former.length, text.length);
  let [from, kept] = [0, 0];
  while (from < shorter && former[from] === text[from]) from++;
  while (kept < shorter - from && former.at(-1 - kept) === text.at(-1 - kept)) kept++;
  view.dispatch({
    changes: { from, to: former.length - kept, insert: text.slice(from, text.length - kept) },
    annotations: isolateHistory.of('full'),
  });
}

function createEditor(draft: Draft): Editor {
  const status = createStore(() => ({ line: 1, canUndo: false, canRedo: false }));
  const extensions = [
    lineNumbers(),
    lintGutter(),
    history(),
    highlightSpecialChars(),
    lessonLanguage,
    autocompletion({ override: [completeLesson], icons: false }),
    keymap.of([
      ...defaultKeymap,
      ...historyKeymap,
      { key: 'Tab', run: acceptCompletion },
      { key: 'Mod-s', run: () => (void flush(), true) },
    ]),
    EditorView.lineWrapping,
    EditorView.scrollMargins.of(() => ({ bottom: 48 })),
    EditorView.contentAttributes.of({ 'aria-label': 'Lesson text', tabindex: '0' }),
    // The page opens a dropped file, so it must not land in the text too.
    EditorView.domEventHandlers({
      drop: ({ dataTransfer }) => Boolean(dataTransfer?.files.length),
    }),
    EditorView.updateListener.of(({ state, docChanged, selectionSet }) => {
      if (docChanged) {
        changeLesson(draft, state.doc.toString());
        dropNews();
      }
      if (!docChanged && !selectionSet) return;
      const { number: line } = state.doc.lineAt(state.selection.main.head);
      status.setState({ line, canUndo: undoDepth(state) > 0, canRedo: redoDepth(state) > 0 });
    }),
  ];
  const view = new EditorView({
    state: EditorState.create({ doc: draft.getState().text, extensions }),
  });
  draft.subscribe(({ text }) => follow(view, text));
  return { view, status };
}

const editors = new WeakMap<Draft, Editor>();

export function editorOf(draft: Draft): Editor {
  const editor = editors.get(draft) ?? createEditor(draft);
  editors.set(draft, editor);
  return editor;
}

const lineIn = ({ state: { doc } }: EditorView, line: number): { from: number; to: number } =>
  doc.line(Math.max(1, Math.min(line, doc.lines)));

export function goToLine(view: EditorView, line: number): void {
  const anchor = lineIn(view, line).from;
  view.dispatch({
    selection: { anchor },
    effects: EditorView.scrollIntoView(anchor, { y: 'center' }),
  });
  view.focus();
}

export function markRemarks(view: EditorView, remarks: readonly Remark[]): void {
  const diagnostics = remarks.map(({ kind, line, message }) => {
    const { from, to } = lineIn(view, line);
    return { from, to, severity: kind, message };
  });
  view.dispatch(setDiagnostics(view.state, diagnostics));
}
