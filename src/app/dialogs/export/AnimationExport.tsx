import { useMemo, useState, type ReactNode } from 'react';
import {
  animationInGreys,
  MOST_STILLS,
  type Animation,
} from '../../../core/views/drawing/animation.ts';
import { writeBeamer, writeBeamerFrame } from '../../../core/formats/write/beamer.ts';
import { formatCount, plural } from '../../../core/basics/wording/counts.ts';
import { createTask, pause, type Task } from '../../tasks/task.ts';
import { useLastValue, useTask } from '../../tasks/useTask.ts';
import { Chooser, StyleChoices, type Styled } from './Chooser.tsx';
import { Downloads, type Offer } from './Downloads.tsx';
import { Preview } from './Preview.tsx';
import { makingTask, type Subject } from './subject.ts';

const FRAME_LIMITS = [10, 20, 40, MOST_STILLS.usual, 120, MOST_STILLS.limit];
const NOTHING: Animation = { stills: [], moments: 0 };

const gifTask = (animation: Animation): Task<Blob> =>
  createTask(async (run) => {
    const { gifOf } = await import('../../../components/figure/gif.ts');
    return gifOf(animation, (share) => {
      run.report(share);
      return pause(run);
    });
  });

const offersOf = (animation: Animation, title: string, suffix: string): Offer[] => [
  {
    name: 'GIF',
    ending: `${suffix}.gif`,
    use: 'plays by itself',
    content: { start: () => gifTask(animation) },
  },
  {
    name: 'Beamer frame',
    ending: `${suffix}-frame.tex`,
    use: 'for your own talk',
    content: () => writeBeamerFrame(animation, title),
  },
  {
    name: 'Beamer document',
    ending: `${suffix}-beamer.tex`,
    use: 'compiles as it is',
    content: () => writeBeamer(animation, title),
  },
];

function describeLength({ stills, moments }: Animation): string {
  const seconds =
    stills.reduce((sum, { duration, approach }) => sum + duration + (approach?.duration ?? 0), 0) /
    1000;
  const frames =
    moments > stills.length
      ? `The run has ${formatCount(moments)} steps, and is thinned to ${plural(stills.length, 'frame')}.`
      : `${plural(stills.length, 'frame')}${stills.some(({ approach }) => approach) ? '; in the GIF the lines slide between them' : ''}.`;
  return `${frames} The GIF lasts ${Math.round(seconds)} s, and starts again.`;
}

interface AnimationExportProps extends Styled {
  readonly subject: Subject;
  readonly children: ReactNode;
}

export function AnimationExport({
  subject: { title, animations },
  style,
  onStyle,
  children,
}: AnimationExportProps): ReactNode {
  const [chosen, setChosen] = useState(animations[0]);
  const [most, setMost] = useState(MOST_STILLS.usual);
  const { isBare, blackAndWhite } = style;
  const task = useMemo(() => makingTask(chosen, { isBare, most }), [chosen, isBare, most]);
  const { value } = useTask(task);
  const animation = useMemo(
    () => (typeof value !== 'object' ? NOTHING : blackAndWhite ? animationInGreys(value) : value),
    [value, blackAndWhite],
  );
  const { stills, moments } = animation;
  const [place, setPlace] = useState({ chosen, index: 0 });
  const index = place.chosen === chosen ? Math.max(0, Math.min(place.index, stills.length - 1)) : 0;
  // The menu stays while another number of frames is being drawn, and so keeps the focus.
  const isLong = (useLastValue(moments || undefined) ?? 0) > FRAME_LIMITS[0];
  return (
    <div className="export">
      <div>
        <Chooser label="Animation" choices={animations} chosen={chosen} onChoose={setChosen} />
        <Preview task={task} drawing={stills.at(index)?.drawing} />
        <label className="frame-slider flex-row small soft">
          Frame
          <input
            type="range"
            min={1}
            max={stills.length || 1}
            value={index + 1}
            disabled={!stills.length}
            onChange={({ target }) => setPlace({ chosen, index: target.valueAsNumber - 1 })}
          />
          <span aria-hidden>{stills.length > 0 && `${index + 1} of ${stills.length}`}</span>
        </label>
        <StyleChoices notes={chosen.notes} style={style} onStyle={onStyle} />
      </div>
      <div>
        <h3>This animation</h3>
        <Downloads
          leads
          title={title}
          offers={offersOf(animation, title, chosen.suffix)}
          isDisabled={!stills.length}
        />
        <p className="export-length small" aria-live="polite">
          {stills.length > 0 && describeLength(animation)}
        </p>
        {isLong && (
          <label className="export-length flex-row small">
            Frames, at most
            <select
              className="select outline"
              value={most}
              onChange={({ target }) => setMost(Number(target.value))}
            >
              {FRAME_LIMITS.map((limit) => (
                <option key={limit}>{limit}</option>
              ))}
            </select>
          </label>
        )}
        {children}
      </div>
    </div>
  );
}
