import { Pencil } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../../../../components/controls/Button.tsx';
import { normalised } from '../../../../core/teaching/lesson/recognise.ts';
import { quote } from '../../../../core/problem/inputError.ts';
import { keepLesson, showLesson } from '../../../opening/ownLessons.ts';
import { notify } from '../../../page/page.ts';
import type { LessonSource } from '../../../page/shownLesson.ts';
import { summaryOfLesson } from '../../../saving/lessonText.ts';

async function edit({ savedId, text }: LessonSource): Promise<void> {
  if (savedId) return showLesson(savedId, 0);
  const { id } = await keepLesson(normalised(text));
  showLesson(id, 0);
  notify(
    'news',
    `This is your own copy of ${quote(summaryOfLesson(text).title)}, saved under My work.`,
  );
}

/** Opens the user's own lesson in the editor, or else a copy of someone else's. */
export function EditButton({ source }: { readonly source: LessonSource }): ReactNode {
  return (
    <Button icon={Pencil} onClick={() => void edit(source)}>
      {source.savedId ? 'Edit' : 'Copy and edit'}
    </Button>
  );
}
