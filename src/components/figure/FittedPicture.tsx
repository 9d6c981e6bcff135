import { clsx } from 'clsx';
import { useMemo, useRef, type ComponentProps, type ReactNode } from 'react';
import type { Part } from '../../core/views/drawing/compose.ts';
import { TYPE, type Room } from '../../core/views/drawing/room.ts';
import { useElementSize, type ElementSize } from '../controls/useElementSize.ts';
import { Picture } from './Picture.tsx';
import './fitted.css';

/** The pixels to a unit at which a drawing's smallest type is the page's. */
export const scaleOf = ({ rem, leastType = 0 }: ElementSize): number =>
  (rem * Math.max(TYPE / 16, leastType)) / TYPE;

type PictureProps = ComponentProps<typeof Picture>;

export function ScaledPicture({
  scale,
  ...props
}: PictureProps & { readonly scale: number }): ReactNode {
  const { width = 0, height = 0 } = props.drawing;
  return <Picture fits width={width * scale} height={height * scale} {...props} />;
}

interface FittedPictureProps<Drawn extends Part> extends Pick<
  PictureProps,
  'className' | 'onGesture' | 'role' | 'aria-label'
> {
  /** Nothing is drawn or painted again while this and the room stay the same. */
  readonly draw: (room: Room) => Drawn & { readonly description?: string };
  /** The picture takes the height that it needs. Otherwise it fills the height that it is given. */
  readonly flows?: boolean;
  /** A room of more units than this enlarges the picture instead, unless the page has large type. */
  readonly widest?: number;
  /** What is laid over the picture. */
  readonly children?: (drawn: Drawn, scale: number) => ReactNode;
}

/** Draws for the room that the page gives it, so that type keeps its size at any width. */
export function FittedPicture<Drawn extends Part>({
  draw,
  flows,
  widest = Infinity,
  className,
  children,
  onGesture,
  role,
  'aria-label': label,
}: FittedPictureProps<Drawn>): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const size = useElementSize(ref);
  const scale = size ? Math.max(scaleOf(size), size.leastType ? 0 : size.width / widest) : 1;
  const [width, height] = [size?.width ?? 0, flows ? Infinity : (size?.height ?? 0)];
  const drawing = useMemo(
    () => (width && height ? draw({ width: width / scale, height: height / scale }) : null),
    [draw, width, height, scale],
  );
  const picture = useMemo(
    () =>
      drawing && (
        <ScaledPicture
          {...{ drawing, scale, onGesture }}
          role={role ?? (label ? 'group' : 'none')}
          aria-label={label ?? drawing.description}
        />
      ),
    [drawing, scale, onGesture, role, label],
  );
  return (
    <div ref={ref} className={clsx('fitted', { flows }, className)}>
      {picture}
      {drawing && children?.(drawing, scale)}
    </div>
  );
}
