import { Crosshair, Hand, Scan, ZoomIn, ZoomOut } from 'lucide-react';
import { use, type ReactNode } from 'react';
import { IconButton } from '../controls/Button.tsx';
import { ShowsTools } from '../controls/showsTools.ts';
import type { CameraControls } from './useCamera.ts';

export const ZOOM_STEP = 1.6;

interface ZoomToolsProps {
  readonly camera: CameraControls;
  readonly dragPans: boolean;
  /** This is given while some cell breaks a condition. */
  readonly onShowFault?: () => void;
  readonly onDragPans: (dragPans: boolean) => void;
}

/** The tools are shown for a matrix whose cells could be larger; on a calm screen, only if they must be. */
export function ZoomTools({
  camera,
  dragPans,
  onShowFault,
  onDragPans,
}: ZoomToolsProps): ReactNode {
  const { zoomed, cell, cellRange, rem, fitsLabels } = camera.geometry;
  const isOffered = use(ShowsTools) ? cell < 2 * rem : !fitsLabels;
  if (!zoomed && !isOffered) return null;
  return (
    <div className="tools zoom-tools">
      {onShowFault && (zoomed || !fitsLabels) && (
        <IconButton
          className="show-fault"
          icon={Crosshair}
          label="Go to an offending cell"
          caption="Offending cell"
          onClick={onShowFault}
        />
      )}
      <IconButton
        icon={Hand}
        label="Drag to pan"
        caption="Pan"
        aria-pressed={dragPans}
        disabled={!zoomed}
        onClick={() => onDragPans(!dragPans)}
      />
      <IconButton
        icon={ZoomOut}
        label="Zoom out"
        caption="Out"
        aria-disabled={!zoomed}
        onClick={() => camera.zoomBy(1 / ZOOM_STEP)}
      />
      <IconButton
        icon={ZoomIn}
        label="Zoom in"
        caption="In"
        aria-disabled={cell >= cellRange[1]}
        onClick={() => camera.zoomBy(ZOOM_STEP)}
      />
      <IconButton
        icon={Scan}
        label="Fit the whole matrix"
        caption="Fit"
        aria-disabled={!zoomed}
        onClick={camera.fit}
      />
    </div>
  );
}
