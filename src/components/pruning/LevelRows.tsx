import { clsx } from 'clsx';
import { use, useId, useRef, type ReactNode } from 'react';
import type { BitSet } from '../../core/basics/bits/bitSet.ts';
import type { Scene } from '../../core/views/drawing/scene.ts';
import { LEVEL_RULES, type Level } from '../../core/theory/propagation/levels.ts';
import type { Frame } from '../../core/theory/propagation/trace.ts';
import { describeTally } from '../../core/theory/propagation/words.ts';
import { AXES, across, byAxis, COLUMNS, type Pair } from '../../core/basics/grid/axes.ts';
import { plural } from '../../core/basics/wording/counts.ts';
import { ShowsTools } from '../controls/showsTools.ts';
import { useElementSize, type ElementSize } from '../controls/useElementSize.ts';
import { DomainStrip, namedWidth } from './DomainStrip.tsx';
import './pruning.css';

/** In rem: a lane's padding and gaps, its level's initials, and the narrowest bar. */
const ROOM = { padding: 1, gap: 0.9, initials: 2.8, leastBar: 8 };
/** Below this width in rem, a lane's two strips stack. */
const STACKS_BELOW = 33;

/** What each level does: a few words, and the rest of the sentence for where there is room. */
const GISTS: Record<Level, readonly [string, string]> = {
  bc: ['tests the ends', ' only: the first and the last value'],
  rc: ['tests all, loosely', ': a ruled-out value may still count as a partner'],
  ac: ['tests every value', ', and keeps it if an allowed partner is left'],
};

interface Strips {
  readonly axes: Scene['axes'];
  readonly selected: readonly BitSet[];
  readonly disputed: readonly BitSet[];
}

interface LevelRowsProps {
  readonly levels: readonly Level[];
  /** A lane without a frame shows only its name. */
  readonly frames: Readonly<Record<Level, Frame | null>>;
  /** The values of a matrix's two variables. Without them the lanes only count, side by side. */
  readonly strips?: Strips;
  readonly showsOutcome: boolean;
  /** Whether each lane gives its level's full name and what it does. */
  readonly explains?: boolean;
  readonly chosen: Level;
  readonly onChoose: (level: Level) => void;
}

interface Fit {
  readonly stacked: boolean;
  /** For each variable, whether its labels have room. */
  readonly named: Pair<boolean>;
}

/** `width` is that of the lanes, in rem. `checks` is what their counts need of it. */
function fitStrips(
  { axes, selected }: Strips,
  { width: pixels, rem, leastType }: ElementSize,
  checks: number,
  explains?: boolean,
): Fit {
  const width = pixels / rem;
  const needed = byAxis((axis) => namedWidth(axes[axis], selected[axis], leastType));
  const room = width - ROOM.padding - ROOM.gap;
  // An explained lane has its name and its count on a line above the values.
  const sideBySide = explains ? room : room - ROOM.initials - checks - 2 * ROOM.gap;
  if (width < STACKS_BELOW && !(explains && needed[0] + needed[1] <= sideBySide))
    return {
      stacked: true,
      named: byAxis((axis) => needed[axis] <= (explains ? room : room - checks)),
    };
  const named = byAxis((axis) => {
    const other = needed[across(axis)];
    const isNamedFirst = other < needed[axis] || (other === needed[axis] && axis === COLUMNS);
    return needed[axis] + (isNamedFirst ? other : Math.min(other, ROOM.leastBar)) <= sideBySide;
  });
  return { stacked: false, named };
}

/** Shows what each level leaves of one subdomain, in a lane that the user can choose. */
export function LevelRows({
  levels,
  frames,
  strips,
  showsOutcome,
  explains,
  chosen,
  onChoose,
}: LevelRowsProps): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const group = useId();
  const showsChecks = use(ShowsTools);
  const room = useElementSize(ref);
  const mostChecks = Math.max(...levels.map((level) => frames[level]?.checks ?? 0));
  const checks = Math.max(
    4.2,
    plural(mostChecks, 'check').length * 0.58 * (room?.leastType || 0.8),
  );
  const { stacked = false, named = [] } =
    (strips && room && fitStrips(strips, room, checks, explains)) ?? {};
  const columns = AXES.map((axis) =>
    named[axis] ? 'minmax(max-content, auto)' : 'minmax(0, 1fr)',
  ).join(' ');
  const valuesIn = (frame: Frame): ReactNode =>
    strips ? (
      AXES.map((axis) => (
        <DomainStrip
          key={axis}
          scene={strips.axes[axis]}
          selected={strips.selected[axis]}
          kept={frame.kept[axis]}
          disputed={strips.disputed[axis]}
          tested={frame.step?.arc === axis ? frame.step.position : null}
          named={named[axis] ?? false}
        />
      ))
    ) : (
      <span className="level-tally">{describeTally(frame, showsOutcome)}</span>
    );
  return (
    <div
      ref={ref}
      role="radiogroup"
      aria-label="Level"
      className={clsx('level-rows', { stacked, explained: explains, counting: !strips })}
      style={
        strips && !stacked
          ? { gridTemplateColumns: explains ? columns : `max-content ${columns} max-content` }
          : undefined
      }
    >
      {levels.map((level) => {
        const { abbreviation, name } = LEVEL_RULES[level];
        const frame = frames[level];
        return (
          <label key={level} className="level-row" data-level={level}>
            <span className="level-name flex-row" title={name}>
              <input
                type="radio"
                name={group}
                aria-label={abbreviation}
                checked={level === chosen}
                onChange={() => onChoose(level)}
              />
              {explains ? (
                <span>
                  <span className="level-full-name">{name}</span> ({abbreviation}){' '}
                  <span className="level-gist soft">
                    {GISTS[level][0]}
                    <span className="in-full">{GISTS[level][1]}</span>
                  </span>
                </span>
              ) : (
                abbreviation
              )}
            </span>
            {frame && valuesIn(frame)}
            <span
              className="level-checks small soft"
              title={frame ? 'Cells or tuples read' : undefined}
            >
              {frame ? showsChecks && plural(frame.checks, 'check') : name}
            </span>
          </label>
        );
      })}
    </div>
  );
}
