import { clsx } from 'clsx';
import {
  createElement,
  memo,
  useState,
  type ComponentProps,
  type KeyboardEvent,
  type ReactNode,
  type SyntheticEvent,
} from 'react';
import type { Part } from '../../core/views/drawing/compose.ts';
import { isBlank, type Group, type Shape } from '../../core/views/drawing/drawing.ts';
import { svgElementOf, type SvgElement } from '../../core/views/drawing/svgElement.ts';
import { ARROWS } from '../controls/arrowKeys.ts';
import './picture.css';

/**
 * The pointer and the focus both `point` at a target and `leave` it. A click, Enter and Space
 * `press` it. To `grab` is to put the pointer down, and a target that then captures it hears each
 * `drag`. A `key` whose default is not prevented may
 * move the focus to the next target.
 */
export type Gesture = 'point' | 'leave' | 'press' | 'grab' | 'drag' | 'key';

type Id = NonNullable<Group['id']>;

interface PictureProps<Target extends Id> extends ComponentProps<'svg'> {
  /** Without a size it is a layer, which its styles place. */
  readonly drawing: Pick<Part, 'shapes'> & Partial<Part>;
  /** For targets that use the arrow keys themselves. */
  readonly tabsToEach?: boolean;
  /** Scales the picture to the size that its styles give it. Otherwise a unit is a pixel. */
  readonly fits?: boolean;
  readonly onGesture?: (gesture: Gesture, id: Target, event: SyntheticEvent) => void;
}

const painted = (element: SvgElement | string, key: number): ReactNode =>
  typeof element === 'string'
    ? element
    : createElement(element.tag, { key, ...element.attributes }, element.children?.map(painted));

const Painted = memo(({ shape }: { readonly shape: Shape }) => painted(svgElementOf(shape), 0));

function inGroups(shapes: readonly Shape[]): { group: Group; members: Shape[] }[] {
  const groups: ReturnType<typeof inGroups> = [];
  shapes.forEach((shape, index) => {
    if (index && shape.group === shapes[index - 1].group) groups.at(-1)?.members.push(shape);
    else groups.push({ group: shape.group ?? {}, members: [shape] });
  });
  return groups;
}

const dataOf = ({ mark, data }: Group): object =>
  Object.fromEntries(
    Object.entries<unknown>({ mark, ...data }).map(([name, value]) => [
      `data-${name}`,
      value === false ? undefined : value,
    ]),
  );

function moveFocus(event: KeyboardEvent<SVGGElement>): void {
  if (event.defaultPrevented || !(event.key in ARROWS)) return;
  event.preventDefault();
  const { currentTarget } = event;
  const stops = [...(currentTarget.parentNode?.querySelectorAll<SVGGElement>('[tabindex]') ?? [])];
  stops.at((stops.indexOf(currentTarget) + ARROWS[event.key][1]) % stops.length)?.focus();
}

/**
 * Paints a drawing in the page's theme. Its named targets are one stop for Tab, and the arrow keys
 * move among them. Screen readers meet only what has a label.
 */
export function Picture<Target extends Id = Id>({
  drawing: { width, height, shapes },
  fits,
  tabsToEach,
  onGesture,
  className,
  children,
  ...attributes
}: PictureProps<Target>): ReactNode {
  const [cursor, setCursor] = useState<Id>();
  const groups = inGroups(shapes.filter((shape) => !isBlank(shape)));
  const stops = groups.flatMap(({ group }) => (onGesture && group.label ? (group.id ?? []) : []));
  const tabStop = stops.find((id) => id === cursor) ?? stops[0];

  function handlersOf({ id, label, role }: Group): ComponentProps<'g'> | undefined {
    if (id === undefined || !onGesture) return;
    const report = (gesture: Gesture) => (event: SyntheticEvent) =>
      onGesture(gesture, id as Target, event);
    return {
      className: 'target',
      tabIndex: label ? (tabsToEach || id === tabStop ? 0 : -1) : undefined,
      onPointerEnter: report('point'),
      // A finger leaves as it lifts, and what it pointed at should stay lit.
      onPointerLeave: (event) => event.pointerType !== 'touch' && report('leave')(event),
      onPointerDown: report('grab'),
      onPointerMove: (event) =>
        event.currentTarget.hasPointerCapture(event.pointerId) && report('drag')(event),
      onClick: report('press'),
      onFocus: (event) => {
        setCursor(id);
        report('point')(event);
      },
      onBlur: report('leave'),
      onKeyDown: (event) => {
        const presses = role === 'button' && (event.key === 'Enter' || event.key === ' ');
        if (presses) event.preventDefault();
        report(presses ? 'press' : 'key')(event);
        moveFocus(event);
      },
    };
  }

  // A group keeps its element while others come and go, so that it keeps the focus too.
  const counts = new Map<string, number>();
  function keyOf({ id, mark }: Group): string {
    const name = `${mark} ${id}`;
    counts.set(name, (counts.get(name) ?? 0) + 1);
    return `${name} ${counts.get(name)}`;
  }

  return (
    <svg
      role={attributes['aria-label'] ? 'group' : 'none'}
      className={clsx('picture', className)}
      {...(fits ? { viewBox: `0 0 ${width} ${height}` } : { width, height })}
      {...attributes}
    >
      {groups.map(({ group, members }) => (
        <g
          key={keyOf(group)}
          role={group.label && (group.role ?? 'img')}
          aria-label={group.label}
          aria-hidden={group.label ? undefined : true}
          aria-pressed={group.isPressed}
          {...dataOf(group)}
          {...handlersOf(group)}
        >
          {members.map((shape, index) => (
            <Painted key={index} shape={shape} />
          ))}
        </g>
      ))}
      {children}
    </svg>
  );
}
