import type { ReactNode } from 'react';
import { layOutVariables } from '../../core/views/drawing/networkLayout.ts';
import { readNetworkText } from '../../core/formats/networkText/networkText.ts';
import { remembered } from '../../core/basics/remembered.ts';

const drawn = new Map<string, ReactNode>();

function draw(text: string): ReactNode {
  // Only the graph is drawn, so wide ranges are cut short.
  const { variables, constraints } = readNetworkText(text.replace(/\.\.\d{3,}/g, '..1'));
  const scopes = constraints.map(({ scope }) => scope.toSorted());
  const points = layOutVariables(variables.length, scopes).map(({ x, y }) => [
    10 + 80 * x,
    10 + 80 * y,
  ]);
  const shapes = new Set(
    scopes.map((scope) => `M${scope.map((variable) => points[variable]).join(' ')}z`),
  );
  return (
    <>
      <path d={[...shapes].join('')} strokeWidth={shapes.size > 40 ? 0.2 : 1.2} />
      {points.map(([x, y], index) => (
        <circle key={index} cx={x} cy={y} r={variables.length > 10 ? 3 : 6} />
      ))}
    </>
  );
}

interface GraphThumbnailProps {
  /** A built-in network, as text. */
  readonly text: string;
  /** A first drawing takes a frame or more, so it stays blank until its turn. */
  readonly hasTurn: boolean;
}

export function GraphThumbnail({ text, hasTurn }: GraphThumbnailProps): ReactNode {
  return (
    <svg className="thumbnail graph-thumbnail" viewBox="0 0 100 100" aria-hidden>
      {hasTurn ? remembered(drawn, text, () => draw(text)) : drawn.get(text)}
    </svg>
  );
}
