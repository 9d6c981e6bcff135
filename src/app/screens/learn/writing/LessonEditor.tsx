import { BookOpen, Download, Presentation } from 'lucide-react';
import { useEffect, useLayoutEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { Button } from '../../../../components/controls/Button.tsx';
import { SectionAddress } from '../../../../components/text/Markdown.tsx';
import { ownLessonAddress } from '../../../opening/ownLessons.ts';
import { nameThePage, replaceAddress } from '../../../page/navigation.ts';
import { togglePresenting } from '../../../page/presenting.ts';
import { useShownLesson, type LessonSource } from '../../../page/shownLesson.ts';
import { downloadLesson } from '../../../saving/download.ts';
import { summaryOfLesson } from '../../../saving/lessonText.ts';
import type { Draft } from '../../../saving/savable.ts';
import { LEARN } from '../addresses.ts';
import { useLessonKeys } from '../progress.ts';
import { EditorTools } from './EditorTools.tsx';
import { editorOf, goToLine, markRemarks } from './editorView.ts';
import { PreviewPane } from './PreviewPane.tsx';
import { RemarkList } from './RemarkList.tsx';
import { useReading } from './useReading.ts';
import './editor.css';

interface LessonEditorProps {
  readonly draft: Draft;
  readonly source: LessonSource;
  /** Where the address puts the cursor. */
  readonly line?: number;
}

const PANES = ['Write', 'Preview'] as const;

export default function LessonEditor({ draft, source, line }: LessonEditorProps): ReactNode {
  const { text, addressOf } = source;
  const editor = editorOf(draft);
  const { view } = editor;
  const holder = useRef<HTMLDivElement>(null);
  const [pane, setPane] = useState<(typeof PANES)[number]>('Write');
  const { lesson, remarks, isRefused, isCurrent } = useReading(text);
  const { title } = useMemo(() => summaryOfLesson(text), [text]);

  useLayoutEffect(() => {
    holder.current?.append(view.dom);
    scrollTo(0, 0);
    view.dispatch({ scrollIntoView: true });
    // On a phone the focus would bring up the keyboard.
    if (matchMedia('(pointer: fine)').matches) view.focus();
    return () => view.dom.remove();
  }, [view]);
  useEffect(() => {
    if (!line) return;
    goToLine(view, line);
    replaceAddress(addressOf());
  }, [view, line, addressOf]);
  useEffect(() => {
    // Until the next reading, the former marks move with the text.
    if (remarks && isCurrent) markRemarks(view, remarks);
  }, [view, remarks, isCurrent]);
  // The list of remarks takes its room from the text, and must not cover the cursor.
  const listed = remarks?.length;
  useEffect(() => {
    if (view.hasFocus) view.dispatch({ scrollIntoView: true });
  }, [view, listed]);
  useEffect(() => nameThePage(`Editing ${title}`), [title]);
  // What a former release stored is taken over before an edit can change its meaning.
  useLessonKeys(source, lesson);
  useEffect(() => useShownLesson.setState({ source }), [source]);
  useEffect(() => () => useShownLesson.setState({ source: null }), []);

  const present = (): void => {
    replaceAddress(addressOf());
    togglePresenting();
  };
  return (
    <div className="lesson-editor" data-pane={pane} aria-busy={!isCurrent}>
      <header className="flex-wrap">
        <div className="editor-title">
          <a className="overline" href={LEARN}>
            Learn
          </a>
          <h2 className="truncated">{title}</h2>
        </div>
        <div role="group" aria-label="Pane" className="editor-panes tools">
          {PANES.map((other) => (
            <button
              key={other}
              type="button"
              className="tab"
              aria-current={other === pane || undefined}
              onClick={() => setPane(other)}
            >
              {other}
            </button>
          ))}
        </div>
        <div className="tools">
          <Button icon={Download} title="Download as Markdown" onClick={() => downloadLesson(text)}>
            <span className="wide-only">Download</span>
          </Button>
          <a
            className="button quiet"
            title="See it as students do"
            href={ownLessonAddress(draft.getState().id)}
          >
            <BookOpen aria-hidden /> View
          </a>
          <Button look="primary" icon={Presentation} onClick={present}>
            Present
          </Button>
        </div>
      </header>
      <section className="editor-text panel" aria-label="Editor">
        <EditorTools editor={editor} />
        <div ref={holder} className="editor-holder" />
        <RemarkList lesson={lesson} remarks={remarks} onChoose={(at) => goToLine(view, at)} />
      </section>
      <SectionAddress value={addressOf}>
        <PreviewPane {...{ editor, lesson, isRefused }} isChosen={pane === 'Preview'} />
      </SectionAddress>
    </div>
  );
}
