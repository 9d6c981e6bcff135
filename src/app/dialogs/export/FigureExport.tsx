import { useMemo, useState, type ReactNode } from 'react';
import { pngOf } from '../../../components/figure/paintDrawing.ts';
import { inGreys, type Drawing } from '../../../core/views/drawing/drawing.ts';
import { writeSvg } from '../../../core/formats/write/svg.ts';
import { writeTikz } from '../../../core/formats/write/tikz.ts';
import { createTask } from '../../tasks/task.ts';
import { useTask } from '../../tasks/useTask.ts';
import { Chooser, StyleChoices, type Styled } from './Chooser.tsx';
import { Downloads, type Offer } from './Downloads.tsx';
import { Preview } from './Preview.tsx';
import { makingTask, type Subject } from './subject.ts';

const NOTHING: Drawing = { description: '', width: 1, height: 1, shapes: [] };

const offersOf = (drawing: Drawing, suffix: string): Offer[] => [
  {
    name: 'SVG',
    ending: `${suffix}.svg`,
    use: 'sharp at any size, with real text',
    content: () => writeSvg(drawing),
  },
  {
    name: 'PNG',
    ending: `${suffix}.png`,
    use: 'for slides',
    content: { start: () => createTask(() => pngOf(drawing)) },
  },
  {
    name: 'TikZ',
    ending: `${suffix}.tikz.tex`,
    use: 'for LaTeX documents',
    content: () => writeTikz(drawing),
  },
];

interface FigureExportProps extends Styled {
  readonly subject: Subject;
  /** What stands under the figure's own downloads. */
  readonly children: ReactNode;
}

export function FigureExport({
  subject: { title, figures },
  style,
  onStyle,
  children,
}: FigureExportProps): ReactNode {
  const [chosen, setChosen] = useState(figures[0]);
  const { isBare, blackAndWhite } = style;
  const task = useMemo(() => makingTask(chosen, { isBare, most: 1 }), [chosen, isBare]);
  const { value } = useTask(task);
  const drawing = useMemo(
    () => (typeof value !== 'object' ? undefined : blackAndWhite ? inGreys(value) : value),
    [value, blackAndWhite],
  );
  return (
    <div className="export">
      <div>
        <Chooser label="Figure" choices={figures} chosen={chosen} onChoose={setChosen} />
        <Preview task={task} drawing={drawing} />
        <StyleChoices notes={chosen.notes} style={style} onStyle={onStyle} />
      </div>
      <div>
        <h3>This figure</h3>
        <Downloads
          leads
          title={title}
          offers={offersOf(drawing ?? NOTHING, chosen.suffix)}
          isDisabled={!drawing}
        />
        {children}
      </div>
    </div>
  );
}
