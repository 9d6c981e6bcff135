import type { ReactNode } from 'react';
import { FigurePreview } from '../../../components/figure/FigurePreview.tsx';
import type { Drawing } from '../../../core/views/drawing/drawing.ts';
import type { Task } from '../../tasks/task.ts';
import { useTask } from '../../tasks/useTask.ts';
import { Waiting } from '../../views/common/Waiting.tsx';

interface PreviewProps {
  /** A text as its result is a refusal. */
  readonly task: Task<unknown>;
  readonly drawing?: Drawing;
}

/** The drawing on white paper, or why it is not there. */
export function Preview({ task, drawing }: PreviewProps): ReactNode {
  const { value } = useTask(task);
  return (
    <div className={drawing ? 'figure-preview paper' : 'figure-preview'}>
      {drawing && <FigurePreview drawing={drawing} />}
      {typeof value === 'string' && <p role="alert">{value}</p>}
      <Waiting task={task} what="Drawing" />
    </div>
  );
}
