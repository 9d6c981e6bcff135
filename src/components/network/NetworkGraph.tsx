import { clsx } from 'clsx';
import { useMemo, useState, type CSSProperties, type ReactNode } from 'react';
import type { Point } from '../../core/views/drawing/drawing.ts';
import { arrowOn, withDragged, type FittedGraph } from '../../core/views/drawing/networkFit.ts';
import type { ArcState } from '../../core/views/drawing/networkScene.ts';
import type { Card } from '../../core/views/drawing/networkSpacing.ts';
import type { VerdictKind, VerdictSummary } from '../../core/theory/verdict/verdict.ts';
import { VERDICT_LABELS } from '../../core/theory/verdict/words.ts';
import { Thumbnail } from '../matrix/Thumbnail.tsx';
import { clamp } from '../../core/basics/numbers.ts';
import { VariableNode } from './VariableNode.tsx';
import { VerdictMark } from './VerdictMark.tsx';
import './networkGraph.css';

/** How near to a variable's card a connector must end, in rem. */
const SNAP_DISTANCE = 1.2;

interface NetworkGraphProps {
  readonly graph: FittedGraph;
  /** One rem has this many pixels. */
  readonly rem: number;
  readonly verdicts: readonly (VerdictSummary | undefined)[] | undefined;
  readonly filter: VerdictKind | null;
  readonly chosen: { readonly variable: number; readonly constraints: readonly number[] };
  /** The user dragged the named variables to these places. Both coordinates run from 0 to 1. */
  readonly dragged: ReadonlyMap<string, Point>;
  readonly onDrag: (dragged: ReadonlyMap<string, Point>) => void;
  readonly noteOf: (variable: number) => string;
  /** Whether the chosen variable has the button that adds a constraint. */
  readonly hasConnector: boolean;
  /** This is given while a propagation is shown, and makes each arc a button. */
  readonly arcs?: {
    stateOf(constraint: number, place: number): ArcState;
    revise(constraint: number, place: number): void;
  };
  readonly onVariable: (variable: number) => void;
  readonly onEditVariable: (variable?: number) => void;
  readonly onConstraint: (constraint: number) => void;
  readonly onOpenConstraint: (constraint: number) => void;
  readonly onConnect: (scope: readonly number[]) => void;
}

/** Draws each variable as a card with its values, and each constraint as a card between them. */
export function NetworkGraph({
  graph,
  rem,
  verdicts,
  filter,
  chosen,
  dragged,
  noteOf,
  hasConnector,
  arcs,
  ...on
}: NetworkGraphProps): ReactNode {
  const [connector, setConnector] = useState<Point | null>(null);
  const placed = useMemo(() => withDragged(graph, dragged), [graph, dragged]);
  const { subgraph, detail, side, type, room } = placed;
  const inPixels = ({ x, y, width, height }: Card): Card => ({
    x: x * rem,
    y: y * rem,
    width: width * rem,
    height: height * rem,
  });
  const [points, centres] = [placed.variables.map(inPixels), placed.constraints.map(inPixels)];

  const move = (name: string, { x, y }: Point): void =>
    on.onDrag(
      new Map(dragged).set(name, {
        x: clamp(x / rem / room.width, 0, 1),
        y: clamp(y / rem / room.height, 0, 1),
      }),
    );
  const connect = (from: number, isCancelled = false): void => {
    const to = points.findIndex(
      ({ x, y, width, height }, other) =>
        connector &&
        other !== from &&
        Math.abs(x - connector.x) < width / 2 + SNAP_DISTANCE * rem &&
        Math.abs(y - connector.y) < height / 2 + SNAP_DISTANCE * rem,
    );
    setConnector(null);
    if (!isCancelled && (to >= 0 || !connector))
      on.onConnect(
        [from, to].filter((end) => end >= 0).map((end) => subgraph.variables[end].index),
      );
  };
  const edges = subgraph.constraints.flatMap(({ index, name, scope }, node) =>
    scope.map((end, place) => ({
      index,
      name,
      node,
      place,
      end,
      from: centres[node],
      to: points[end],
      state: arcs?.stateOf(index, place),
    })),
  );
  const isFaded = (constraint: number): boolean =>
    filter !== null && verdicts?.[constraint]?.kind !== filter;
  const source = points[subgraph.variables.findIndex(({ index }) => index === chosen.variable)];

  return (
    <div
      role="group"
      aria-label="Constraint graph"
      className="network-graph"
      data-detail={detail}
      style={
        {
          '--name-type': `${type.name}rem`,
          '--note-type': `${type.note}rem`,
          '--thumbnail': `${Math.round(side * rem)}px`,
        } as CSSProperties
      }
      onDoubleClick={({ target, currentTarget }) => target === currentTarget && on.onEditVariable()}
    >
      <svg aria-hidden className="layer">
        {edges.map(({ index, place, from, to, state }) => (
          <line
            key={`${index} ${place}`}
            className={clsx(state, {
              faded: isFaded(index),
              revised: detail === 'line' && chosen.constraints.includes(index),
            })}
            data-status={verdicts?.[index]?.kind}
            x1={from.x}
            y1={from.y}
            x2={to.x}
            y2={to.y}
          />
        ))}
        {connector && source && (
          <line className="revised" x1={source.x} y1={source.y} x2={connector.x} y2={connector.y} />
        )}
      </svg>
      {subgraph.constraints.map(({ index, name, label, scope, scene }, node) => {
        if (detail === 'line') return null;
        const kind = verdicts?.[index]?.kind;
        const { x, y, width, height } = centres[node];
        const sample = side ? scene() : null;
        const revised = edges.some((edge) => edge.node === node && edge.state === 'revised');
        return (
          <button
            key={name}
            type="button"
            className={clsx('constraint-node anchored', { faded: isFaded(index), revised })}
            aria-label={`Constraint ${name}${kind ? `, ${VERDICT_LABELS[kind]}` : ''}`}
            aria-pressed={chosen.constraints.includes(index)}
            title={`${name}: ${scope.map((end) => subgraph.variables[end].name).join(', ')}`}
            data-status={kind}
            style={{ left: x, top: y, width, height }}
            onClick={() => on.onConstraint(index)}
            onDoubleClick={() => on.onOpenConstraint(index)}
          >
            {sample && <Thumbnail scene={sample} />}
            {detail !== 'dot' && <bdi>{label}</bdi>}
            {kind && <VerdictMark kind={kind} />}
          </button>
        );
      })}
      {arcs &&
        edges.map(({ index, name, node, place, end, state }) => {
          const arrow = arrowOn(placed.constraints[node], placed.variables[end]);
          return (
            <button
              key={`${name} ${place}`}
              type="button"
              className={clsx('arc-button anchored', state)}
              aria-label={`Revise ${subgraph.variables[end].name} against ${name}`}
              title={`Revise ${subgraph.variables[end].name} against ${name}`}
              style={{
                left: arrow.x * rem,
                top: arrow.y * rem,
                rotate: `${arrow.angle}rad`,
              }}
              onClick={() => arcs.revise(index, place)}
            />
          );
        })}
      {subgraph.variables.map(({ index, name, label }, at) => (
        <VariableNode
          key={name}
          {...{ name, label, hasConnector }}
          note={noteOf(index)}
          at={points[at]}
          isChosen={index === chosen.variable}
          isTested={edges.some(({ end, state }) => end === at && state === 'revised')}
          onChoose={() => on.onVariable(index)}
          onEdit={() => on.onEditVariable(index)}
          onMove={(to) => move(name, to)}
          onDragConnector={setConnector}
          onConnect={(isCancelled) => connect(at, isCancelled)}
        />
      ))}
    </div>
  );
}
