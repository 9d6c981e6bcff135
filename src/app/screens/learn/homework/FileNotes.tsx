import type { ReactNode } from 'react';
import { NOTE_KINDS, type FileNote } from '../../../../core/teaching/homework/grade.ts';
import { plural } from '../../../../core/basics/wording/counts.ts';

/** Up to this many are listed without a press. */
const FEW = 5;

const HEADINGS: Record<FileNote['kind'], string> = {
  unreadable: 'Left out, as they cannot be read',
  elsewhere: 'Left out, as they are for other exercises',
  repeated: 'Repeated, and counted once',
  name: 'The same name with other answers',
  version: 'For another version, and graded as far as it agrees',
  answer: 'With an impossible answer',
  wording: 'For another wording, and graded in full',
};

/** Names every file that was left out, or graded with a doubt. */
export function FileNotes({ notes }: { readonly notes: readonly FileNote[] }): ReactNode {
  if (!notes.length) return null;
  return (
    <section className="file-notes" aria-label="Files to look at">
      <h3>Files to look at</h3>
      {NOTE_KINDS.map((kind) => {
        const own = notes.filter((note) => note.kind === kind);
        return (
          own.length > 0 && (
            <details key={kind} open={own.length <= FEW}>
              <summary>
                {HEADINGS[kind]}: {plural(own.length, 'file')}
              </summary>
              <ul>
                {own.map(({ path, name, message }, index) => (
                  <li key={index}>
                    <bdi>{path}</bdi>
                    {name && (
                      <>
                        {' '}
                        (<bdi>{name}</bdi>)
                      </>
                    )}{' '}
                    <span className="soft">{message}</span>
                  </li>
                ))}
              </ul>
            </details>
          )
        );
      })}
    </section>
  );
}
