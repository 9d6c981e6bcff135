import { useMemo, useState, type ReactNode } from 'react';
import { clamp } from '../../core/basics/numbers.ts';
import type { Network } from '../../core/problem/network/network.ts';
import { VERDICT_LABELS } from '../../core/theory/verdict/words.ts';
import type { Point } from '../../core/views/drawing/drawing.ts';
import { drawCards, REM, type GraphState } from '../../core/views/drawing/networkCards.ts';
import { arrowOn, withDragged, type FittedGraph } from '../../core/views/drawing/networkFit.ts';
import { domainNote } from '../../core/views/drawing/networkScene.ts';
import { scaledCard } from '../../core/views/drawing/networkSpacing.ts';
import { ScaledPicture } from '../figure/FittedPicture.tsx';
import { VariableHandles } from './VariableHandles.tsx';
import './networkGraph.css';

/** How near to a variable's card a connector must end, in rem. */
const SNAP_DISTANCE = 1.2;
/** In pixels. The button of a dot is larger than the dot. */
const LEAST_TARGET = 24;

interface NetworkGraphProps {
  readonly network: Network;
  readonly graph: FittedGraph;
  /** One rem has this many pixels. */
  readonly rem: number;
  readonly state: GraphState;
  /** The user dragged the named variables to these places. Both coordinates run from 0 to 1. */
  readonly dragged: ReadonlyMap<string, Point>;
  readonly onDrag: (dragged: ReadonlyMap<string, Point>) => void;
  /** Whether variables have the button that adds a constraint. */
  readonly hasConnector: boolean;
  /** While the state has a frame, each arc is a button. */
  readonly onRevise: (arc: number) => void;
  readonly onVariable: (variable: number) => void;
  readonly onEditVariable: (variable?: number) => void;
  readonly onConstraint: (constraint: number) => void;
  readonly onOpenConstraint: (constraint: number) => void;
  readonly onConnect: (scope: readonly number[]) => void;
}

/** Paints the graph, and lays a button over each card and arrow. */
export function NetworkGraph({
  network,
  graph,
  rem,
  state,
  dragged,
  hasConnector,
  ...on
}: NetworkGraphProps): ReactNode {
  const [connector, setConnector] = useState<(Point & { from: number }) | null>(null);
  const placed = useMemo(() => withDragged(graph, dragged), [graph, dragged]);
  const { subgraph, detail, room } = placed;
  const { verdicts, chosen, frame, kept = frame?.kept } = state;
  const points = placed.variables.map((card) => scaledCard(card, rem));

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

  return (
    <div
      role="group"
      aria-label="Constraint graph"
      className="network-graph"
      onDoubleClick={({ target, currentTarget }) => target === currentTarget && on.onEditVariable()}
    >
      <svg aria-hidden className="layer" stroke="var(--ink)" strokeWidth={3.5}>
        {connector && (
          <line
            x1={points[connector.from].x}
            y1={points[connector.from].y}
            x2={connector.x}
            y2={connector.y}
          />
        )}
      </svg>
      <ScaledPicture drawing={drawCards(network, placed, state)} scale={rem / REM} />
      {(detail === 'line' ? [] : subgraph.constraints).map(({ index, name, scope }, node) => {
        const kind = verdicts?.[index];
        const { x, y, width, height } = scaledCard(placed.constraints[node], rem);
        return (
          <button
            key={name}
            type="button"
            className="constraint-node anchored"
            aria-label={`Constraint ${name}${kind ? `, ${VERDICT_LABELS[kind]}` : ''}`}
            aria-pressed={chosen?.constraints.includes(index)}
            title={`${name}: ${scope.map((end) => subgraph.variables[end].name).join(', ')}`}
            style={{
              left: x,
              top: y,
              width: Math.max(LEAST_TARGET, width),
              height: Math.max(LEAST_TARGET, height),
            }}
            onClick={() => on.onConstraint(index)}
            onDoubleClick={() => on.onOpenConstraint(index)}
          />
        );
      })}
      {(frame ? subgraph.constraints : []).flatMap(({ index, name, scope }, node) =>
        scope.map((end, place) => {
          const { x, y } = arrowOn(placed.constraints[node], placed.variables[end]);
          const label = `Revise ${subgraph.variables[end].name} against ${name}`;
          return (
            <button
              key={label}
              type="button"
              className="arc-button anchored"
              aria-label={label}
              title={label}
              style={{ left: x * rem, top: y * rem }}
              onClick={() => on.onRevise(network.firstArcs[index] + place)}
            />
          );
        }),
      )}
      {subgraph.variables.map(({ index, name }, at) => (
        <VariableHandles
          key={name}
          {...{ name, hasConnector }}
          note={domainNote(network.problem.variables[index], kept?.[index])}
          at={points[at]}
          isChosen={index === chosen?.variable}
          onChoose={() => on.onVariable(index)}
          onEdit={() => on.onEditVariable(index)}
          onMove={(to) => move(name, to)}
          onDragConnector={(to) => setConnector({ ...to, from: at })}
          onConnect={(isCancelled) => connect(at, isCancelled)}
        />
      ))}
    </div>
  );
}
