import { memo, useDeferredValue, useEffect, useRef, type ReactNode } from 'react';
import { useStore } from 'zustand';
import type { Lesson } from '../../../../core/teaching/lesson/lesson.ts';
import { LessonPreview } from '../LessonPreview.tsx';
import type { Editor } from './editorView.ts';

const Preview = memo(LessonPreview);

interface PreviewPaneProps {
  readonly editor: Editor;
  readonly lesson?: Lesson;
  readonly isRefused: boolean;
  /** On a phone, where it takes the place of the text. */
  readonly isChosen: boolean;
}

/** It scrolls to the section that the cursor enters, and is otherwise left where the author put it. */
export function PreviewPane(props: PreviewPaneProps): ReactNode {
  const { editor, isRefused, isChosen } = props;
  // Drawing a long lesson again gives way to the next key.
  const lesson = useDeferredValue(props.lesson);
  const pane = useRef<HTMLElement>(null);
  const place = useStore(editor.status, ({ line }) =>
    lesson?.sections.findLastIndex((section) => section.line <= line),
  );
  const line = (place !== undefined && lesson?.sections[place]?.line) || 1;
  const isReady = lesson !== undefined;
  const target = useRef(line);
  useEffect(() => void (target.current = line), [line]);
  useEffect(() => {
    const box = pane.current;
    const section = box?.querySelector(`[data-line="${target.current}"]`);
    if (box && section)
      box.scrollTop += section.getBoundingClientRect().top - box.getBoundingClientRect().top;
    if (box && place === -1) box.scrollTop = 0;
  }, [place, isReady, isChosen]);
  return (
    <section ref={pane} className="editor-preview" aria-label="Preview" tabIndex={0}>
      {isRefused && (
        <p className="preview-stopped">
          {lesson
            ? 'This preview is from before the error.'
            : 'There is no preview until the error is mended.'}{' '}
          Your text is kept whole, and can be downloaded.
        </p>
      )}
      {lesson ? (
        <Preview lesson={lesson} />
      ) : (
        !isRefused && <progress aria-label="Reading the lesson" className="screen-loading" />
      )}
    </section>
  );
}
