import { line, scaleLinear } from 'd3';
import { useRef, type ReactNode } from 'react';
import { useElementSize } from '../controls/useElementSize.ts';
import './search.css';

export interface ShareLine {
  readonly name: string;
  /** From 0 to 1, for each depth. */
  readonly shares: readonly number[];
}

/** In rem. */
const MARGINS = { left: 3.2, right: 1.2, top: 0.8, bottom: 2.7 };
const MOST_DOTS = 40;

/** Shares of the constraints against the depth in a search tree. `depth` is marked. */
export function SharePlot({
  lines,
  depth,
}: {
  readonly lines: readonly ShareLine[];
  readonly depth: number | null;
}): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const { width = 0, height = 0, rem = 16 } = useElementSize(ref) ?? {};
  const deepest = Math.max(1, lines[0].shares.length - 1);
  const x = scaleLinear([0, deepest], [MARGINS.left * rem, width - MARGINS.right * rem]);
  const y = scaleLinear([0, 1], [height - MARGINS.bottom * rem, MARGINS.top * rem]);
  const pathOf = line<number>((_, at) => x(at), y).defined(Number.isFinite);
  return (
    <>
      <ul className="share-key flex-wrap small" aria-label="Lines">
        {lines.map(({ name }, index) => (
          <li key={name} className="flex-row">
            <svg viewBox="0 0 24 6" aria-hidden>
              <path data-curve={index} d="M0,3H24" />
            </svg>
            {name}
          </li>
        ))}
      </ul>
      <div ref={ref} className="share-plot">
        {width > 0 && (
          <svg
            role="img"
            aria-label="Share of the constraints against depth"
            width={width}
            height={height}
          >
            {y.ticks(4).map((share) => (
              <g key={share}>
                <line x1={x(0)} x2={x(deepest)} y1={y(share)} y2={y(share)} />
                <text x={x(0) - rem / 2} y={y(share)} dy="0.35em" textAnchor="end">
                  {Math.round(100 * share)}%
                </text>
              </g>
            ))}
            {x
              .ticks(Math.min(deepest, 8))
              .filter(Number.isInteger)
              .map((at) => (
                <text key={at} x={x(at)} y={y(0) + 1.1 * rem}>
                  {at}
                </text>
              ))}
            <text x={x(deepest / 2)} y={height - 0.3 * rem}>
              depth: the number of decisions made
            </text>
            {depth !== null && depth <= deepest && (
              <line className="marked" x1={x(depth)} x2={x(depth)} y1={y(0)} y2={y(1)} />
            )}
            {lines
              .map(({ name, shares }, index) => (
                <path key={name} data-curve={index} d={pathOf(shares) ?? ''} />
              ))
              .reverse()}
            {deepest <= MOST_DOTS &&
              lines[0].shares.map(
                (share, at) =>
                  Number.isFinite(share) && (
                    <circle key={at} cx={x(at)} cy={y(share)} r={rem / 4} />
                  ),
              )}
          </svg>
        )}
      </div>
    </>
  );
}
