import { useEffect, useState, type ReactNode } from 'react';
import { Button } from '../../../components/controls/Button.tsx';
import { readLessonQuery } from '../../../core/teaching/handout/lessonLink.ts';
import type { Figure } from '../../../core/teaching/lesson/lesson.ts';
import { InputError } from '../../../core/problem/inputError.ts';
import { causeOf } from '../../opening/reading.ts';
import { makeOpen, nameThePage } from '../../page/navigation.ts';
import { usePage } from '../../page/page.ts';
import { lessonTask } from '../../tasks/lessonTask.ts';
import { resultOf } from '../../tasks/task.ts';
import { FigureCard } from '../../views/figures/FigureCard.tsx';
import { figureWorkspace } from '../../views/figures/figureWorkspace.ts';
import EmbedBar from './EmbedBar.tsx';

interface Titled {
  readonly title: string;
  readonly figure: Figure;
}

/** The figure's workspace is the open one, so that the keys and the link act on it. */
const start = ({ title, figure }: Titled): void => makeOpen(figureWorkspace(title, figure));

/** The address holds a lesson of one section. */
async function openFigure(): Promise<Titled> {
  const text = readLessonQuery(new URLSearchParams(location.hash.split('?')[1]));
  const { title = '', figure, fault } = (await resultOf(lessonTask(text))).sections.at(0) ?? {};
  if (!figure) throw new InputError(fault?.message ?? 'The link holds no figure.');
  nameThePage(title);
  start({ title, figure });
  return { title, figure };
}

/** One figure alone, filling its frame. */
export default function EmbeddedFigure(): ReactNode {
  const [opened, setOpened] = useState<Titled | string>();
  const workspace = usePage((page) => page.workspace);
  useEffect(() => void openFigure().then(setOpened, (error) => setOpened(causeOf(error))), []);
  if (typeof opened !== 'object')
    return (
      <main className={opened ? 'crash' : 'screen-loading'}>
        {opened ? <p role="alert">{opened}</p> : <progress aria-label="Loading" />}
      </main>
    );
  const kept = new WeakMap([[opened.figure, workspace]]);
  return (
    <>
      <main className="embedded-figure">
        <h1 className="visually-hidden">{opened.title}</h1>
        <FigureCard key={workspace.getState().id} {...opened} kept={kept} hasTools={false} fills />
      </main>
      <EmbedBar>
        <Button look="link" onClick={() => start(opened)}>
          Reset
        </Button>
      </EmbedBar>
    </>
  );
}
