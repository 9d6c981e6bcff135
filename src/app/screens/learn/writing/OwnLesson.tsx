import { useCallback, useEffect, useMemo, useState, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { onDemand } from '../../../../components/controls/onDemand.tsx';
import {
  findLesson,
  isLessonShown,
  keepLesson,
  openDraft,
  ownLessonAddress,
} from '../../../opening/ownLessons.ts';
import { replaceAddress } from '../../../page/navigation.ts';
import { usePage } from '../../../page/page.ts';
import { watchOtherTabs } from '../../../saving/journal.ts';
import type { Draft } from '../../../saving/savable.ts';
import type { LearnPageProps } from '../addresses.ts';
import { Contents } from '../Contents.tsx';
import { LessonView } from '../LessonView.tsx';
import { STARTING_TEXT } from './startingText.ts';

const LessonEditor = onDemand(() => import('./LessonEditor.tsx'));

const MISSING =
  'That lesson is not under My work in this browser. To pass a lesson on, use Share or download it.';

function DraftPage({ draft, path, query }: LearnPageProps & { readonly draft: Draft }): ReactNode {
  const { id, text } = useStore(draft);
  const isPresenting = usePage((page) => page.isPresenting);
  const isEdited = query.has('edit');
  // A talk that starts in the editor keeps "edit" in its addresses, and so ends there.
  const addressOf = useCallback(
    (section?: string) => ownLessonAddress(id, isEdited, section),
    [id, isEdited],
  );
  const source = useMemo(() => ({ text, addressOf, savedId: id }), [text, addressOf, id]);
  useEffect(() => watchOtherTabs(() => void findLesson(id)), [id]);
  // After a clash with another tab, the draft goes on as a copy.
  useEffect(
    () =>
      draft.subscribe((now, before) => {
        if (now.id !== before.id && isLessonShown(before.id))
          replaceAddress(ownLessonAddress(now.id, isEdited));
      }),
    [draft, isEdited],
  );
  if (!isEdited || isPresenting) return <LessonView source={source} section={path[2]} />;
  return (
    <LessonEditor
      {...{ draft, source }}
      line={Math.floor(Number(query.get('line'))) || undefined}
    />
  );
}

/** `#/learn/my/ID`, with a section or with `?edit`. The id "new" starts a lesson. */
export default function OwnLesson({ path, query }: LearnPageProps): ReactNode {
  const [, id = ''] = path;
  const [sought, setSought] = useState<string | null>(null);
  useEffect(() => {
    if (id !== 'new') return void findLesson(id).then(() => setSought(id));
    void keepLesson(STARTING_TEXT).then(
      (kept) => isLessonShown(id) && replaceAddress(ownLessonAddress(kept.id, true)),
    );
  }, [id]);
  const draft = openDraft(id);
  if (draft) return <DraftPage {...{ draft, path, query }} />;
  return sought === id && <Contents refusal={MISSING} />;
}
