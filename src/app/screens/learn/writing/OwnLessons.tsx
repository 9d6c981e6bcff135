import { useEffect, useState, type ReactNode } from 'react';
import { listLessons, ownLessonAddress, type OwnLesson } from '../../../opening/ownLessons.ts';
import { FILE_LESSON, lessonElementContent, OWN_TITLE } from '../../../page/ownFile.ts';
import { usePage } from '../../../page/page.ts';

/** The lessons that are not the course's: that of a hand-out's file, and the user's own. */
export function OwnLessons(): ReactNode {
  const [lessons, setLessons] = useState<readonly OwnLesson[]>([]);
  // My work may have renamed or deleted one.
  const dialog = usePage((page) => page.dialog);
  useEffect(() => void listLessons().then(setLessons), [dialog]);
  const cards = [
    ...(lessonElementContent() ? [[FILE_LESSON, OWN_TITLE, 'The lesson in this file.']] : []),
    ...lessons.map(({ id, title, size }) => [
      ownLessonAddress(id),
      String(title),
      String(size).replace('Lesson', 'Your lesson'),
    ]),
  ];
  return (
    <ul aria-label="Your lessons" hidden={!cards.length}>
      {cards.map(([address, title, note]) => (
        <li key={address}>
          <a className="lesson-card panel" href={address}>
            <strong>{title}</strong> <span className="soft">{note}</span>
          </a>
        </li>
      ))}
    </ul>
  );
}
